"""Gathers the latencies that one module declares and another needs. Verilog-2005 cannot look into a module for them.

`EANUPC_SAMPLE_GATE_LATENCY stands for the localparam LATENCY of eanupc_sample_gate, and
`EANUPC_CLASSIFIER_GRADE_LATENCY for GRADE_LATENCY of eanupc_classifier.
"""

import re
from pathlib import Path

from source_error import SourceError

USE = re.compile(r"`(EANUPC_\w*LATENCY)\b")
DECLARATION = re.compile(r"localparam integer (\w+) *= *([^;]+);")


class Latencies:
    def __init__(self, root: Path) -> None:
        self.sources = {path.stem.upper(): path.read_text() for path in (root / "rtl").rglob("*.v")}

    def declared(self, macro: str) -> int:
        for module, text in self.sources.items():
            name = macro.removeprefix(f"{module}_")
            if name in dict(DECLARATION.findall(text)):
                return self.value(module, name)
        raise SourceError(f"rtl: `{macro} is used, but no module of that name declares such a localparam integer")

    def value(self, module: str, term: str) -> int:
        if term.isdigit():
            return int(term)
        if term.startswith("`"):
            return self.declared(term[1:])
        expression = dict(DECLARATION.findall(self.sources[module])).get(term)
        if expression is None:
            raise SourceError(f"{module.lower()}: a latency must be a sum of numbers and localparams, but has {term}")
        terms = re.findall(r"([+-]?)([^+-]+)", re.sub(r"\s", "", expression))
        return sum((-1 if sign == "-" else 1) * self.value(module, each) for sign, each in terms)

    def verilog_include(self) -> str:
        macros = sorted({macro for text in self.sources.values() for macro in USE.findall(text)})
        lines = [
            "// Made from the localparams of these names by `make generate`. Do not edit.",
            "// The latency of a module, in clocks, for the others that must keep step with it.",
            "`ifndef EANUPC_LATENCIES_VH",
            "`define EANUPC_LATENCIES_VH",
            "",
            *(f"`define {macro} {self.declared(macro)}" for macro in macros),
            "",
            "`endif",
        ]
        return "\n".join(lines) + "\n"

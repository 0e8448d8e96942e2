"""Loads the register map, and has PeakRDL make its C header."""

import tempfile
from pathlib import Path

from peakrdl_cheader.c_standards import CStandard
from peakrdl_cheader.exporter import CHeaderExporter
from systemrdl.compiler import RDLCompiler
from systemrdl.node import AddrmapNode, FieldNode, RegNode

SOURCE = "rtl/bus/eanupc_registers.rdl"
NOTICE = f"Made from {SOURCE} by `make generate`. Do not edit."


def load(path: Path, version: str) -> AddrmapNode:
    compiler = RDLCompiler()
    compiler.compile_file(str(path))
    major, minor, patch = map(int, version.split("."))
    return compiler.elaborate(inst_name="eanupc", parameters={"MAJOR": major, "MINOR": minor, "PATCH": patch}).top


def reset_of(field: FieldNode) -> int | None:
    """A field that shows a parameter has no reset value."""
    value = field.get_property("reset")
    return value if isinstance(value, int) else None


def reset_value(register: RegNode) -> int:
    return sum((reset_of(field) or 0) << field.lsb for field in register.fields())


def meaning_of(node: RegNode | FieldNode) -> str:
    return " ".join(filter(None, [node.get_property("desc"), node.get_property("details")]))


def c_header(top: AddrmapNode) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "eanupc_registers.h")
        # From C11 on it would include <assert.h>, which a freestanding compiler need not have.
        CHeaderExporter().export(top, str(path), std=CStandard.gnu99, reuse_typedefs=False)
        return f"// {NOTICE}\n{path.read_text()}"

"""Loads the register map, and has PeakRDL make its C header."""

import tempfile
from pathlib import Path

from peakrdl_cheader.c_standards import CStandard
from peakrdl_cheader.exporter import CHeaderExporter
from systemrdl.compiler import RDLCompiler
from systemrdl.node import AddrmapNode, FieldNode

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


def c_header(top: AddrmapNode) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "eanupc_registers.h")
        # From C11 on it would include <assert.h>, which a freestanding compiler need not have.
        CHeaderExporter().export(top, str(path), std=CStandard.gnu99, reuse_typedefs=False)
        return f"// {NOTICE}\n{path.read_text()}"

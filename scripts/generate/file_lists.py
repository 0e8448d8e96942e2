"""The lists of the library's RTL, made from the tree."""

from pathlib import Path
from string import Template

NOTICE = "Made from the files under rtl/ by `make generate`. Do not edit."


def library_files(root: Path, pattern: str) -> list[Path]:
    """Relative to rtl/. Board tops are whole designs, some with vendor primitives, so they are no part of it."""
    paths = (path.relative_to(root / "rtl") for path in (root / "rtl").rglob(pattern))
    return sorted(path for path in paths if path.parts[0] != "board")


def plain_list(root: Path) -> str:
    folders = sorted({path.parent for path in library_files(root, "*.vh")})
    lines = [
        f"// {NOTICE} Paths are relative to this file.",
        *(f"+incdir+{folder.as_posix()}" for folder in folders),
        *(path.as_posix() for path in library_files(root, "*.v")),
    ]
    return "\n".join(lines) + "\n"


def fusesoc_core(root: Path, version: str, configurations: str) -> str:
    files = [
        *(f"rtl/{path.as_posix()}: {{is_include_file: true}}" for path in library_files(root, "*.vh")),
        *(f"rtl/{path.as_posix()}" for path in library_files(root, "*.v")),
    ]
    template = Template(Path(__file__).with_name("eanupc.core.in").read_text())
    return template.substitute(
        notice="Made from scripts/generate/eanupc.core.in and the files under rtl/ by `make generate`. Do not edit.",
        version=version,
        configurations=configurations,
        files="\n".join(f"      - {file}" for file in files),
    )

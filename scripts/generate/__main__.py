"""Writes the files that are made from others, or checks that they are up to date.

python scripts/generate [--check]
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import file_lists
import register_include
import register_manual
import register_map
from systemrdl.messages import RDLCompileError

ROOT = Path(__file__).resolve().parents[2]


def project_version() -> str:
    match = re.search(r"project\(eanupc VERSION (\d+\.\d+\.\d+)", (ROOT / "CMakeLists.txt").read_text())
    if match is None:
        sys.exit("generate: CMakeLists.txt gives no version of the form 1.2.3")
    return match[1]


def generated_files() -> Iterator[tuple[str, str]]:
    version = project_version()
    try:
        top = register_map.load(ROOT / register_map.SOURCE, version)
    except RDLCompileError:
        sys.exit(f"generate: {register_map.SOURCE} has errors, so nothing was written")
    yield from {
        "rtl/common/eanupc_registers.vh": register_include.render(top),
        "include/eanupc_registers.h": register_map.c_header(top),
        "docs/registers.md": register_manual.render(top),
    }.items()
    # Last, as they list the include above.
    yield "rtl/eanupc.f", file_lists.plain_list(ROOT)
    yield "eanupc.core", file_lists.fusesoc_core(ROOT, version)


def replace(path: Path, text: str) -> None:
    """Never leaves half a file."""
    draft = path.with_name(path.name + ".new")
    draft.write_text(text)
    draft.replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="generate", description="Writes the files that are made from others.")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is stale")
    check = parser.parse_args().check

    stale = []
    for name, text in generated_files():
        if (ROOT / name).exists() and (ROOT / name).read_text() == text:
            continue
        if check:
            stale.append(name)
        else:
            replace(ROOT / name, text)
            print(f"Wrote {name}")
    if stale:
        sys.exit(f"generate: stale: {', '.join(stale)}; run `make generate` and commit the result")


if __name__ == "__main__":
    main()

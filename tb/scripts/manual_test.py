"""The manual's links lead somewhere, and the tutorial's commands print what it says.

manual_test.py links
manual_test.py tutorial PROGRAM
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links() -> Iterator[str]:
    pages = [*SOURCE.glob("*.md"), *SOURCE.glob("docs/*.md"), *SOURCE.glob("tb/*/README.md")]
    assert len(pages) > 20
    for page in pages:
        for link in re.findall(r"\]\((?!http)([^)]+)\)", page.read_text()):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                yield f"{page.name} links to {link}"
    for page in SOURCE.glob("docs/*.md"):
        if f"(docs/{page.name})" not in (SOURCE / "README.md").read_text():
            yield f"README.md does not list {page.name}"


def wrong_steps(program: Path) -> Iterator[str]:
    blocks = re.findall(r"^```console\n(.*?)^```", (SOURCE / "docs/tutorial.md").read_text(), re.MULTILINE | re.DOTALL)
    steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks), re.MULTILINE)
    assert len(steps) > 5
    # The tutorial's make is not a part of the one that runs the tests.
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "MFLAGS"))}
    environment["PATH"] = f"{program.parent}{os.pathsep}{environment['PATH']}"
    with tempfile.TemporaryDirectory() as folder:
        for part in ("rtl", "scripts", "constraints"):
            shutil.copytree(SOURCE / part, Path(folder, part))
        shutil.copy(SOURCE / "Makefile", folder)
        for command, printed in steps:
            shell = ["bash", "-o", "pipefail", "-c", f"exec 2>&1; {command}"]
            run = subprocess.run(shell, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True, check=False)
            if run.returncode != 0 or not re.fullmatch(".+".join(map(re.escape, printed.split("..."))), run.stdout):
                yield f"$ {command}\ngave status {run.returncode} and\n{run.stdout}in place of\n{printed}"


faults = list(broken_links() if sys.argv[1] == "links" else wrong_steps(Path(sys.argv[2]).resolve()))
sys.exit("\n".join(faults) if faults else 0)

"""Runs slang with the arguments given. PyPI has its library, but not its program."""

import shlex
import sys

from pyslang import driver  # type: ignore[import-not-found]


def compiles(arguments: list[str]) -> bool:
    slang = driver.Driver()
    slang.addStandardArgs()
    return bool(
        slang.parseCommandLine(shlex.join(["slang", *arguments]), driver.CommandLineOptions())
        and slang.processOptions()
        and slang.parseAllSources()
        and slang.runFullCompilation(quiet=True)
    )


if __name__ == "__main__":
    sys.exit(0 if compiles(sys.argv[1:]) else 1)

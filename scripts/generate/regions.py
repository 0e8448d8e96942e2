"""Fills the generated parts of a file that is otherwise written by hand.

A part lies between a comment that holds `BEGIN GENERATED: name` and one that holds `END GENERATED`.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from source_error import SourceError

PART = re.compile(r"(BEGIN GENERATED: (?P<name>[\w -]*\w)[^\n]*\n).*?^([^\n]*END GENERATED[^\n]*\n)", re.S | re.M)
COMMENT = re.compile(r"//[^\n]*")


@dataclass(frozen=True)
class Items:
    """Part of a Verilog list, such as of ports. Each line but a directive is one item."""

    lines: list[str]


Maker = Callable[[], list[str] | Items]


def with_commas(items: Items, after: str) -> list[str]:
    """Verilog allows no comma after the last item of a list, so that one depends on what follows the part."""
    lines = list(items.lines)
    places = [place for place, line in enumerate(lines) if not line.startswith("`")]
    ends_list = COMMENT.sub("", after).lstrip().startswith(")")
    for place in places[:-1] if ends_list else places:
        lines[place] += ","
    return lines


def filled(name: str, text: str, makers: Mapping[str, Maker]) -> str:
    def fill(part: re.Match[str]) -> str:
        if part["name"] not in makers:
            raise SourceError(f'{name}: nothing makes the generated part "{part["name"]}"')
        made = makers[part["name"]]()
        lines = with_commas(made, text[part.end() :]) if isinstance(made, Items) else made
        return part[1] + "".join(f"{line}\n" for line in lines) + part[3]

    result, count = PART.subn(fill, text)
    if count != text.count("BEGIN GENERATED"):
        raise SourceError(f"{name}: a BEGIN GENERATED has no name, or no END GENERATED")
    return result

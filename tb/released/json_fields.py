"""Prints the path and kind of every field in the lines of JSON on standard input, such as `.scans[].grade number`."""

import json
import sys
from collections.abc import Iterator

KINDS = {type(None): "null", bool: "boolean", int: "number", float: "number", str: "string"}


def fields(path: str, value: object) -> Iterator[str]:
    if isinstance(value, dict):
        for name, member in value.items():
            yield from fields(f"{path}.{name}", member)
    elif isinstance(value, list):
        for element in value:
            yield from fields(f"{path}[]", element)
    else:
        yield f"{path} {KINDS[type(value)]}"


for field in sorted({field for line in sys.stdin for field in fields(sys.argv[1], json.loads(line))}):
    print(field)

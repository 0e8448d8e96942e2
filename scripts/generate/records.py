"""Reads the records that cross stages from their Verilog includes."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from source_error import SourceError

SOURCE = "rtl/common/eanupc_records.vh"
IMAGER_SOURCE = "rtl/common/eanupc_imager_records.vh"

Release = tuple[int, ...]
FIRST_RELEASE: Release = (0, 1, 0)


def release_of(text: str) -> Release:
    return tuple(map(int, text.split(".")))


@dataclass(frozen=True)
class Field:
    record: str  # as in its macro: "READ"
    name: str  # as in its port and in the model: "addon_length"
    lsb: int
    bits: int
    since: Release = FIRST_RELEASE
    has_port: bool = True

    @property
    def macro(self) -> str:
        return f"`EANUPC_{self.record}_{self.name.upper()}"


Records = dict[str, list[Field]]


def check_filled(source: str, record: str, bits: int, fields: list[Field]) -> None:
    taken = 0
    for field in sorted(fields, key=lambda field: field.lsb):
        if field.lsb != taken:
            raise SourceError(f"{source}: {field.macro} starts at bit {field.lsb}, but the next free bit is {taken}")
        taken += field.bits
    if taken != bits:
        raise SourceError(f"{source}: EANUPC_{record}_BITS is {bits}, but its fields take {taken}")


def parse(root: Path, source: str) -> Records:
    text = (root / source).read_text()
    records: Records = {}
    for record, bits in re.findall(r"^`define EANUPC_(\w+)_BITS +(\d+)", text, re.M):
        fields = []
        line = rf"^`define EANUPC_{record}_(?!BITS )(\w+) +(?:(\d+):)?(\d+)(?:.*Since ([\d.]+\d))?(.*No port\.)?"
        for name, msb, lsb, since, no_port in re.findall(line, text, re.M):
            field = Field(record, name.lower(), int(lsb), int(msb or lsb) - int(lsb) + 1, has_port=not no_port)
            fields.append(replace(field, since=release_of(since)) if since else field)
        check_filled(source, record, int(bits), fields)
        records[record] = fields
    return records


def flattened_result(records: Records) -> list[Field]:
    """A result's fields, with those of its read in place of the read, in the order of the released ports."""
    own = {field.name: field for field in records["RESULT"]}
    read_bits = sum(field.bits for field in records["READ"])
    read = own.pop("read")
    if (read.lsb, read.bits) != (0, read_bits):
        raise SourceError(f"{SOURCE}: EANUPC_RESULT_READ must be {read_bits - 1}:0, to hold a whole read")
    shared = [field for field in records["READ"] if field.name != "addon_doubtful"]
    return [own.pop("no_read"), *shared, *own.values()]


def load(root: Path) -> Records:
    records = parse(root, SOURCE) | parse(root, IMAGER_SOURCE)
    records["RESULT"] = flattened_result(records)
    return {record: [field for field in fields if field.has_port] for record, fields in records.items()}

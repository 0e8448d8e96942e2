"""Which field of a result each result register shows, from the `shows` property of the register description."""

import re
from dataclasses import dataclass

from records import Field, Records
from register_map import SOURCE, meaning_of
from source_error import SourceError
from systemrdl.node import AddrmapNode, FieldNode

FIRST_ADDRESS = 0x080


@dataclass(frozen=True)
class Shown:
    node: FieldNode
    field: Field
    first_bit: int  # of the field

    @property
    def lsb(self) -> int:
        """Within the result registers, taken as one long word."""
        return 8 * (self.node.parent.absolute_address - FIRST_ADDRESS) + self.node.lsb


def load(top: AddrmapNode, records: Records) -> list[Shown]:
    fields = {field.name: field for field in records["RESULT"]}
    shown = []
    for node in (field for register in top.registers() for field in register.fields()):
        if text := node.get_property("shows"):
            match = re.fullmatch(r"(\w+)(?: from bit (\d+))?", text)
            if match is None or match[1] not in fields:
                raise SourceError(f'{SOURCE}: {node.get_path()} shows "{text}", which is no field of a result')
            shown.append(Shown(node, fields[match[1]], int(match[2] or 0)))
    for field in fields.values():
        if sum(each.node.width for each in shown if each.field == field) != field.bits:
            raise SourceError(f"{SOURCE}: the result registers must show all {field.bits} bits of {field.name}, once")
    return shown


def beat_assignments(shown: list[Shown]) -> list[str]:
    lines = []
    for each in shown:
        source = each.field.macro if each.node.width == each.field.bits else None
        source = source or f"{each.field.lsb + each.first_bit}+:{each.node.width}"
        name = f"{each.node.parent.inst_name}.{each.node.inst_name}"
        lines.append(f"m_axis_tdata[{each.lsb}+:{each.node.width}] = result[{source}];  // {name}")
    return lines


def manual_table(shown: list[Shown], fields: list[Field]) -> list[str]:
    rows = ["| port | meaning |", "| --- | --- |"]
    for field in fields:
        parts = [each.node for each in shown if each.field == field]
        meaning = meaning_of(parts[0]) if len(parts) == 1 else parts[0].get_property("details")
        port = f"result_{field.name}_o" + (f"[{field.bits - 1}:0]" if field.bits > 1 else "")
        rows.append(f"| `{port}` | {meaning} |")
    return rows

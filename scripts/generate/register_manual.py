"""The register map as a page of the manual."""

from register_map import NOTICE, reset_of
from systemrdl.node import AddrmapNode, FieldNode, RegNode

INTRODUCTION = """\
# Registers

These are the 32-bit registers of `eanupc_axi`. [Buses](buses.md) tells how to use them, and [Ports](ports.md) has more
on each setting and each field of a result. Bits that are not listed read as zero; write them as zero.

Access is R for read, W for write, W1 for a write of 1 that starts an action, and W1C for a write of 1 that clears."""

# By the first address of each block.
HEADINGS = {
    0x000: "Identity",
    0x040: "Control",
    0x080: "Results",
    0x100: "Settings",
    0x200: "Counters\n\nEach has `COUNTER_BITS` bits, and stops at all ones.",
}


def access_of(field: FieldNode) -> str:
    if field.get_property("singlepulse"):
        return "W1"
    if field.get_property("woclr"):
        return "R, W1C"
    return "R, W" if field.is_sw_writable else "R"


def rows_of(register: RegNode) -> list[str]:
    rows: list[str] = []
    for field in register.fields():
        first = not rows
        reset = reset_of(field)
        meanings = [register.get_property("desc") if first else None, field.get_property("desc")]
        cells = [
            f"0x{register.absolute_address:03X}" if first else "",
            f"`{register.inst_name}`" if first else "",
            f"`{field.inst_name}`",
            f"{field.lsb}" if field.width == 1 else f"{field.msb}:{field.lsb}",
            access_of(field),
            "" if reset is None else f"{reset}" if reset < 256 else f"0x{reset:X}",
            " ".join(filter(None, meanings)),
        ]
        rows.append(f"| {' | '.join(cells)} |")
    return rows


def render(top: AddrmapNode) -> str:
    lines = [f"<!-- {NOTICE} -->", INTRODUCTION]
    for register in top.registers():
        if heading := HEADINGS.get(register.absolute_address):
            lines += [
                f"\n## {heading}\n",
                "| offset | register | field | bits | access | reset | meaning |",
                "| --- | --- | --- | --- | --- | --- | --- |",
            ]
        lines += rows_of(register)
    return "\n".join(lines) + "\n"

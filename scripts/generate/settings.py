"""The settings of the core, from the register description: as a Verilog vector, a C++ record and a table."""

from dataclasses import dataclass

from records import FIRST_RELEASE, Field, release_of
from register_map import NOTICE, SOURCE, meaning_of, reset_value
from source_error import SourceError
from systemrdl.node import AddrmapNode, RegNode

PAGE = range(0x100, 0x200)

# A replay shifts the vector in, highest bit first, and a board keeps only the last bits that it has room for. So later
# settings go on top, where an older board loses them. These two come next, so that they cost nothing without MATCHING.
OF_THE_MATCHER = ("match_types", "match_addons")


@dataclass(frozen=True)
class Setting:
    field: Field
    register: RegNode

    @property
    def usual(self) -> int:
        return reset_value(self.register)


def checked(setting: Setting) -> Setting:
    place = f"{SOURCE}: {setting.register.inst_name}"
    if max(field.msb for field in setting.register.fields()) + 1 != setting.field.bits:
        raise SourceError(f"{place}: the fields of a setting must start at bit 0, and leave no gap")
    if setting.field.since > FIRST_RELEASE and setting.usual != 0:
        raise SourceError(f"{place}: a new setting must reset to 0, as that is what a released design gives its port")
    return setting


def load(top: AddrmapNode) -> list[Setting]:
    """In the order of their ports."""

    def since(register: RegNode) -> tuple[int, ...]:
        text = register.get_property("since")
        return release_of(text) if text else FIRST_RELEASE

    def rank(register: RegNode) -> tuple[tuple[int, ...], bool, int]:
        return since(register), register.inst_name.lower() in OF_THE_MATCHER, -register.absolute_address

    settings = []
    lsb = 0
    for register in sorted((each for each in top.registers() if each.absolute_address in PAGE), key=rank):
        bits = sum(field.width for field in register.fields())
        field = Field("SETTINGS", register.inst_name.lower(), lsb, bits, since(register))
        settings.append(checked(Setting(field, register)))
        lsb += bits
    return sorted(settings, key=lambda setting: (setting.field.since, setting.register.absolute_address))


def verilog_include(settings: list[Setting]) -> str:
    bits = sum(setting.field.bits for setting in settings)
    usual = sum(setting.usual << setting.field.lsb for setting in settings)
    lines = [
        f"// {NOTICE}",
        "// The settings of the core as one vector, with a named range for each.",
        "`ifndef EANUPC_SETTINGS_VH",
        "`define EANUPC_SETTINGS_VH",
        "",
        f"`define EANUPC_SETTINGS_BITS {bits}",
        f"`define EANUPC_USUAL_SETTINGS {bits}'h{usual:X}",
        "",
    ]
    for setting in settings:
        field = setting.field
        place = f"{field.lsb + field.bits - 1}:{field.lsb}" if field.bits > 1 else f"{field.lsb}"
        lines.append(f"`define {field.macro[1:]} {place}  // usually {setting.usual}")
    return "\n".join([*lines, "", "`endif", ""])


def from_registers(settings: list[Setting]) -> list[str]:
    def word(setting: Setting) -> str:
        return f"words[{setting.register.inst_name}_ADDRESS[7:2]]"

    return [f"assign settings_o[{each.field.macro}] = {word(each)}[{each.field.bits - 1}:0];" for each in settings]


def cpp_header(settings: list[Setting]) -> str:
    members = []
    for setting in settings:
        bits, name = setting.field.bits, setting.field.name
        members.append(f"  // {setting.register.get_property('desc')}")
        if bits == 1:
            members.append(f"  bool {name} = {'true' if setting.usual else 'false'};")
        else:
            members.append(
                f"  std::uint{min(size for size in (8, 16, 32) if size >= bits)}_t {name} = {setting.usual};"
            )
    lines = [f"// {NOTICE}", "#pragma once", "", "#include <cstdint>", "", "namespace eanupc {", ""]
    lines += ["// With their usual values. docs/ports.md says more of each.", "struct Settings {", *members, "};"]
    return "\n".join([*lines, "", "}  // namespace eanupc", ""])


def bits_described(register: RegNode) -> str:
    fields = list(register.fields())
    if len(fields) == 1:
        return ""
    if all(field.get_property("desc") for field in fields):
        return " ".join(f"Bit {field.lsb}: {field.get_property('desc')}" for field in fields)
    return f"From bit 0 up: {', '.join(f'`{field.inst_name}`' for field in fields)}."


def manual_table(settings: list[Setting]) -> list[str]:
    rows = ["| port | usual | meaning |", "| --- | --- | --- |"]
    for setting in settings:
        field = setting.field
        port = f"{field.name}_i" + (f"[{field.bits - 1}:0]" if field.bits > 1 else "")
        meaning = " ".join(filter(None, [meaning_of(setting.register), bits_described(setting.register)]))
        rows.append(f"| `{port}` | {setting.usual} | {meaning} |")
    return rows

"""The fields of each record as C++ list macros, which pair the RTL's vectors and ports with the model's members."""

import register_map
from records import Field, Records
from result_registers import Shown

HEADER = f"""\
// Made from the records in rtl/common/ and {register_map.SOURCE} by `make generate`. Do not edit.
//
// The list of a record calls FIELD(name, member, lowest_bit, bits, ...) for each field, and passes on its own last
// arguments. `member` is the field in the model, and `lowest_bit` its place in the RTL's vector.
#pragma once

// clang-format off"""

# The model holds these as plain words of bits.
WORDS = ("MARKS", "DROPPED", "LOST_FRAME")
MEMBERS = {"cues": "cues.bits"}
# Released vectors and programs have the model's ports in an order that puts these after their record's other fields.
LISTED_LAST = ("addon_doubtful", "no_read", "reads")


def list_macro(head: str, entries: list[str]) -> str:
    return " \\\n  ".join([f"#define {head}", *entries])


def record_list(record: str, fields: list[Field]) -> str:
    entries = [
        f"FIELD({field.name}, {MEMBERS.get(field.name, field.name)}, {field.lsb}, {field.bits}, __VA_ARGS__)"
        for field in sorted(fields, key=lambda field: (field.since, field.name in LISTED_LAST))
    ]
    return list_macro(f"EANUPC_{record}_FIELDS(FIELD, ...)", entries)


def register_list(shown: list[Shown]) -> str:
    entries = [f"PART({each.field.name}, {each.first_bit}, {each.lsb // 32}, {each.lsb % 32})" for each in shown]
    words = max(each.lsb for each in shown) // 32 + 1
    return "\n".join(
        [
            "// PART(member, its_first_bit, word, lowest_bit) for each result register's field but `valid`.",
            list_macro("EANUPC_RESULT_REGISTER_PARTS(PART)", entries),
            f"namespace eanupc {{ inline constexpr int kResultRegisterWords = {words}; }}",
        ]
    )


def cpp_header(all_records: Records, shown: list[Shown]) -> str:
    lists = [record_list(record, fields) for record, fields in all_records.items() if record not in WORDS]
    return "\n\n".join([HEADER, *lists, register_list(shown), "// clang-format on\n"])

"""The register map as a Verilog-2005 include: addresses, the places of fields, and functions of an address."""

from collections.abc import Callable

from register_map import NOTICE, reset_value
from systemrdl.node import AddrmapNode, RegNode


def stored_bits(register: RegNode) -> int:
    return sum(
        (1 << field.width) - 1 << field.lsb
        for field in register.fields()
        if field.is_sw_readable and field.is_sw_writable and not field.is_hw_writable
    )


def function(top: AddrmapNode, name: str, width: int, value_of: Callable[[RegNode], int]) -> list[str]:
    return [
        f"function [{width - 1}:0] {name}(input [11:0] address);",
        "  case (address)",
        *(
            f"    {register.inst_name}_ADDRESS: {name} = {width}'h{value_of(register):X};"
            for register in top.registers()
            if value_of(register)
        ),
        f"    default: {name} = 0;",
        "  endcase",
        "endfunction",
        "",
    ]


def render(top: AddrmapNode) -> str:
    lines = [
        f"// {NOTICE}",
        "// Include this inside a module. No module needs all of it, and nested modules each have a copy.",
        "// verilator lint_save",
        "// verilator lint_off UNUSEDPARAM",
        "// verilator lint_off VARHIDDEN",
        "",
    ]
    for register in top.registers():
        lines.append(f"localparam [11:0] {register.inst_name}_ADDRESS = 12'h{register.absolute_address:03X};")
        lines += (
            f"localparam integer {register.inst_name}_{field.inst_name.upper()}_LSB = {field.lsb};"
            for field in register.fields()
        )
    lines += [
        "",
        *function(top, "is_mapped", 1, lambda _: 1),
        *function(top, "is_writable", 1, lambda register: int(register.has_sw_writable)),
        "// The bits that keep what software writes.",
        *function(top, "stored_bits", 32, stored_bits),
        *function(top, "reset_value", 32, reset_value),
        "// verilator lint_restore",
    ]
    return "\n".join(lines) + "\n"

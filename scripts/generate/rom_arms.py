"""The body of eanupc_rom: for each size of ROM, a `case` with one arm for each address."""

ADDRESS_BITS = (8, 9)


def case_statements() -> list[str]:
    lines = ["generate"]
    for bits in ADDRESS_BITS:
        lines += [f"if (ADDRESS_BITS == {bits}) begin : g_{1 << bits}_words", "always @*", "case (address_i)"]
        lines += [f"{bits}'d{address}: word = WORDS[{address}*WIDTH+:WIDTH];" for address in range(1 << bits)]
        lines += ["endcase", "end"]
    return [*lines, "endgenerate"]

// Stands in for the ECP5's PLL, with feedback from CLKOP.
module EHXPLLL #(
    parameter         FEEDBK_PATH  = "CLKOP",
    parameter integer CLKI_DIV     = 1,
    parameter integer CLKFB_DIV    = 1,
    parameter integer CLKOP_DIV    = 8,
    parameter integer CLKOP_CPHASE = 0,
    parameter         CLKOP_ENABLE = "ENABLED"
) (
    input  wire CLKI,
    input  wire CLKFB,
    input  wire RST,
    input  wire STDBY,
    output wire CLKOP,
    output wire LOCK
);
  wire unused = &{CLKFB, CLKOP_DIV, CLKOP_CPHASE};

  eanupc_pll_stand_in #(
      .MULTIPLIER(CLKFB_DIV),
      .DIVISOR   (CLKI_DIV)
  ) pll (
      .clk_i   (CLKI),
      .rst_i   (RST || STDBY || FEEDBK_PATH != "CLKOP" || CLKOP_ENABLE != "ENABLED"),
      .clk_o   (CLKOP),
      .locked_o(LOCK)
  );
endmodule

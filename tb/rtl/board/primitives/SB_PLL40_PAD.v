// Stands in for the iCE40's PLL, with simple feedback.
module SB_PLL40_PAD #(
    parameter       FEEDBACK_PATH = "SIMPLE",
    parameter [3:0] DIVR          = 0,
    parameter [6:0] DIVF          = 0,
    parameter [2:0] DIVQ          = 0,
    parameter [2:0] FILTER_RANGE  = 0
) (
    input  wire PACKAGEPIN,
    input  wire RESETB,
    input  wire BYPASS,
    output wire PLLOUTGLOBAL,
    output wire LOCK
);
  wire unused = &FILTER_RANGE;

  eanupc_pll_stand_in #(
      .MULTIPLIER({25'd0, DIVF} + 1),
      .DIVISOR   ({28'd0, DIVR} + 1 << DIVQ)
  ) pll (
      .clk_i   (PACKAGEPIN),
      .rst_i   (!RESETB || BYPASS || FEEDBACK_PATH != "SIMPLE"),
      .clk_o   (PLLOUTGLOBAL),
      .locked_o(LOCK)
  );
endmodule

// Stands in for the PLL of Xilinx's 7 series.
module PLLE2_BASE #(
    parameter real    CLKIN1_PERIOD  = 0.0,
    parameter integer DIVCLK_DIVIDE  = 1,
    parameter integer CLKFBOUT_MULT  = 5,
    parameter integer CLKOUT0_DIVIDE = 1
) (
    input  wire CLKIN1,
    input  wire CLKFBIN,
    input  wire RST,
    input  wire PWRDWN,
    output wire CLKFBOUT,
    output wire CLKOUT0,
    output wire LOCKED
);
  wire unused = CLKFBIN;
  assign CLKFBOUT = CLKIN1;

  eanupc_pll_stand_in #(
      .MULTIPLIER(CLKFBOUT_MULT),
      .DIVISOR   (DIVCLK_DIVIDE * CLKOUT0_DIVIDE)
  ) pll (
      .clk_i   (CLKIN1),
      .rst_i   (RST || PWRDWN || CLKIN1_PERIOD <= 0.0),
      .clk_o   (CLKOUT0),
      .locked_o(LOCKED)
  );
endmodule

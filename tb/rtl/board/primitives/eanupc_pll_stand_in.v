// What the PLLs' stand-ins share. It passes the clock through, and locks after some of them.
// It tells the bench the ratio, and the bench drives the input at the rate that the output would have.
module eanupc_pll_stand_in #(
    parameter integer MULTIPLIER = 1,
    parameter integer DIVISOR    = 1
) (
    input  wire clk_i,
    input  wire rst_i,
    output wire clk_o,
    output wire locked_o
);
  reg [7:0] locked_q = 0;

  initial $c("void eanupc_note_pll(int, int); eanupc_note_pll(", MULTIPLIER, ", ", DIVISOR, ");");

  always @(posedge clk_i) locked_q <= {locked_q[6:0], !rst_i};

  assign clk_o    = clk_i;
  assign locked_o = locked_q[7];
endmodule

`default_nettype none

// Whether a > b, for each of LANES pairs of numbers that come one bit a clock, lowest first.
// The answer is there in the first clock of rest.
module eanupc_serial_above #(
    parameter integer LANES = 1
) (
    input  wire             clk_i,
    input  wire             rest_i,
    input  wire [LANES-1:0] a_i,
    input  wire [LANES-1:0] b_i,
    output reg  [LANES-1:0] above_o
);
  // The highest place in which they differ decides.
  wire [LANES-1:0] differ = a_i ^ b_i;

  always @(posedge clk_i) above_o <= rest_i ? {LANES{1'b0}} : (differ & a_i) | (~differ & above_o);
endmodule

`default_nettype wire

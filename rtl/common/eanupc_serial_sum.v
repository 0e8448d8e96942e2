`default_nettype none

// a + b, or with SUBTRACT a - b, for each of LANES pairs of numbers that come one bit a clock, lowest first.
// A bit of the sum comes in the clock of its operands.
module eanupc_serial_sum #(
    parameter integer LANES    = 1,
    parameter integer SUBTRACT = 0
) (
    input  wire             clk_i,
    input  wire             rest_i,  // the next clock starts new numbers
    input  wire [LANES-1:0] a_i,
    input  wire [LANES-1:0] b_i,
    output wire [LANES-1:0] sum_o,
    output reg  [LANES-1:0] carry_o  // or borrow, out of the bits before this one
);
  assign sum_o = a_i ^ b_i ^ carry_o;

  wire [LANES-1:0] a = SUBTRACT != 0 ? ~a_i : a_i;

  always @(posedge clk_i) carry_o <= rest_i ? {LANES{1'b0}} : (a & b_i) | (carry_o & (a | b_i));
endmodule

`default_nettype wire

`default_nettype none

// As eanupc_assertion, for a value that must not change: with must_hold_i, it is what it was a clock before.
module eanupc_hold_assertion #(
    parameter integer WIDTH = 1
) (
    input wire             clk_i,
    input wire             rst_i,
    input wire             must_hold_i,
    input wire [WIDTH-1:0] value_i
);
  reg [WIDTH-1:0] earlier_q;

  always @(posedge clk_i) earlier_q <= value_i;

  eanupc_assertion unchanged (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!must_hold_i || value_i == earlier_q)
  );
endmodule

`default_nettype wire

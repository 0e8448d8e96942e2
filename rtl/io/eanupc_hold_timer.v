`default_nettype none

// Comes on one clock after a start, and stays on until 2^BITS ticks have followed the latest one.
module eanupc_hold_timer #(
    parameter integer BITS = 3
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire tick_i,
    input  wire start_i,
    output wire on_o
);
  reg [BITS:0] count_q;  // the ticks so far, under a bit that their carry clears

  assign on_o = count_q[BITS];

  always @(posedge clk_i) begin
    if (start_i) count_q <= {1'b1, {BITS{1'b0}}};
    else if (tick_i && on_o) count_q <= count_q + 1'b1;
    if (rst_i) count_q[BITS] <= 1'b0;
  end
endmodule

`default_nettype wire

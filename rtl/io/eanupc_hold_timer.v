`default_nettype none

// Stays on until 2^BITS ticks have followed the latest start.
module eanupc_hold_timer #(
    parameter integer BITS = 3
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire tick_i,
    input  wire start_i,
    output wire on_o
);
  reg [BITS:0] count_q;  // the top bit is cleared by the carry

  assign on_o = count_q[BITS];

  always @(posedge clk_i) begin
    if (start_i) count_q <= {1'b1, {BITS{1'b0}}};
    else if (tick_i && on_o) count_q <= count_q + 1'b1;
    if (rst_i) count_q[BITS] <= 1'b0;
  end
endmodule

`default_nettype wire

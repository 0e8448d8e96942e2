`include "eanupc_power_up.vh"
`default_nettype none

// Brings levels from outside a clock's domain into it. Two clocks.
// The bits cross independently, so a value of several bits must change one bit at a time.
module eanupc_synchroniser #(
    parameter integer WIDTH = 1
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] async_i,
    output wire [WIDTH-1:0] level_o
);
  (* async_reg = "true" *) reg [WIDTH-1:0] metastable_q = 0, settled_q = 0;

  always @(posedge clk_i) begin
    metastable_q <= async_i;
    settled_q    <= metastable_q;
  end

  assign level_o = settled_q;
endmodule

`default_nettype wire

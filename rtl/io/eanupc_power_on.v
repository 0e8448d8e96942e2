`include "eanupc_power_up.vh"
`default_nettype none

// Holds a design in reset until its PLL has been locked for RESET_CLOCKS. locked_i may be asynchronous.
// Flip-flops start at zero on an FPGA, so the reset is long enough even if the clock starts only with the lock.
module eanupc_power_on (
    input  wire clk_i,
    input  wire locked_i,
    output wire running_o
);
  localparam integer RESET_CLOCKS = 4;  // as eanupc_scanner needs

  wire locked;
  reg [RESET_CLOCKS-1:0] locked_q = 0;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(locked_i),
      .level_o(locked)
  );

  always @(posedge clk_i) locked_q <= locked ? {locked_q[RESET_CLOCKS-2:0], 1'b1} : 0;

  assign running_o = locked_q[RESET_CLOCKS-1];
endmodule

`default_nettype wire

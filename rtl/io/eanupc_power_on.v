`default_nettype none

// Holds a design in reset until its PLL has been locked for some clocks. locked_i may be asynchronous.
// Flip-flops start at zero on an FPGA, so the reset is long enough even if the clock starts only with the lock.
module eanupc_power_on (
    input  wire clk_i,
    input  wire locked_i,
    output wire running_o
);
  wire locked;
  reg [3:0] locked_q = 0;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(locked_i),
      .level_o(locked)
  );

  always @(posedge clk_i) locked_q <= locked ? {locked_q[2:0], 1'b1} : 4'd0;

  assign running_o = locked_q[3];
endmodule

`default_nettype wire

`include "eanupc_power_up.vh"
`default_nettype none

// Stops a simulation, or fails a proof, on a clock on which a contract is broken. The instance's name gives the rule.
// It checks from the first reset on, and never during one.
//
// Instances stand at the end of a module, within `ifdef EANUPC_ASSERTIONS, so synthesis does not see them.
module eanupc_assertion (
    input wire clk_i,
    input wire rst_i,
    input wire holds_i
);
  reg was_reset_q = 1'b0;

  always @(posedge clk_i) if (rst_i) was_reset_q <= 1'b1;

  wire broken = was_reset_q && !rst_i && !holds_i;

`ifdef FORMAL
  always @* assert (!broken);
`elsif EANUPC_ASSERTIONS
  always @(posedge clk_i)
    if (broken) begin
      $display("FAIL: the assertion %m does not hold");
      $stop;
    end
`else
  wire unused = broken;
`endif
endmodule

`default_nettype wire

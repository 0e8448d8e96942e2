`include "eanupc_power_up.vh"
`default_nettype none

// Takes out pulses of up to SAMPLES samples: the level changes only when one more than that agree.
// Each clean edge comes SAMPLES late, so no width changes. It takes no clock.
module eanupc_pulse_filter #(
    parameter integer SAMPLES = 1
) (
    input  wire clk_i,
    input  wire strobe_i,  // take a sample
    input  wire level_i,
    output wire level_o
);
  localparam integer BITS = $clog2(SAMPLES + 1);

  reg held_q = 1'b0;
  reg [BITS-1:0] differing_q = 0;  // samples in a row, before this one

  assign level_o = differing_q == SAMPLES[BITS-1:0] ? level_i : held_q;

  always @(posedge clk_i)
    if (strobe_i) begin
      held_q      <= level_o;
      differing_q <= level_i == level_o ? {BITS{1'b0}} : differing_q + 1'b1;
    end
endmodule

`default_nettype wire

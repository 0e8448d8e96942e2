`include "eanupc_scanner_timing.vh"
`default_nettype none

// One count of clocks for everything slow in a scanner, with two ticks that each last a clock.
module eanupc_timebase (
    input  wire                         clk_i,
    input  wire                         rst_i,
    output reg  [`EANUPC_TIME_BITS-1:0] time_o,
    output reg                          fast_tick_o,  // every 2^FAST_BITS clocks: about 10 us at 50 MHz
    output reg                          slow_tick_o   // every 2^SLOW_BITS clocks: about 10 ms
);
  localparam integer FAST_BITS = 9;
  localparam integer SLOW_BITS = 19;

  always @(posedge clk_i) begin
    time_o      <= rst_i ? 0 : time_o + 1'b1;
    fast_tick_o <= &time_o[FAST_BITS-1:0];
    slow_tick_o <= fast_tick_o && time_o[SLOW_BITS-1:FAST_BITS] == 0;
  end
endmodule

`default_nettype wire

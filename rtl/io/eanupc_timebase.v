`default_nettype none

// One count of clocks for everything slow in a scanner, with two ticks that last a clock.
module eanupc_timebase (
    input  wire        clk_i,
    input  wire        rst_i,
    output reg  [19:0] time_o,
    output reg         fast_tick_o,  // every 2^9 clocks
    output reg         slow_tick_o   // every 2^19
);
  always @(posedge clk_i) begin
    time_o      <= rst_i ? 20'd0 : time_o + 1'b1;
    fast_tick_o <= &time_o[8:0];
    slow_tick_o <= fast_tick_o && time_o[18:9] == 0;
  end
endmodule

`default_nettype wire

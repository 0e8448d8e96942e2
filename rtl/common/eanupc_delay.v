`default_nettype none

// Delays a value by CLOCKS clocks (1 or more), in flip-flops.
// After a reset it gives zeros. Tie rst_i low for data that has a valid beside it, and so needs no reset.
module eanupc_delay #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 1
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [WIDTH-1:0] data_i,
    output wire [WIDTH-1:0] data_o
);
  reg [CLOCKS*WIDTH-1:0] stages_q;
  wire [(CLOCKS+1)*WIDTH-1:0] taps = {stages_q, data_i};  // word n is the value of n clocks ago

  always @(posedge clk_i) stages_q <= rst_i ? {CLOCKS * WIDTH{1'b0}} : taps[CLOCKS*WIDTH-1:0];

  assign data_o = taps[CLOCKS*WIDTH+:WIDTH];
endmodule

`default_nettype wire

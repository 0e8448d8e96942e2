`default_nettype none

// The mean of each block of 2^SCALE samples, counted from the start of the scan, and the mean of the
// block before. One clock.
module eanupc_block_mean #(
    parameter integer BITS  = 12,
    parameter integer SCALE = 1
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire [     2:0] phase_i,     // the sample's number in its scan, modulo 8
    input  wire [BITS-1:0] sample_i,
    output reg             complete_o,
    output wire [BITS-1:0] mean_o,      // only with complete_o
    output reg  [BITS-1:0] previous_o   // means nothing for a scan's first block
);
  localparam [2:0] MASK = (1 << SCALE) - 1;

  reg [BITS+SCALE-1:0] sum_q;
  wire [BITS+SCALE-1:0] sample = {{SCALE{1'b0}}, sample_i};

  always @(posedge clk_i) begin
    complete_o <= valid_i && (phase_i & MASK) == MASK;
    if (valid_i || SCALE == 0) sum_q <= (phase_i & MASK) == 0 ? sample : sum_q + sample;
    if (complete_o) previous_o <= mean_o;
  end

  assign mean_o = sum_q[SCALE+:BITS];
endmodule

`default_nettype wire

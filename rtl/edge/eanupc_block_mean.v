`default_nettype none

// The mean of each block of 2^SCALE samples, counted from the start of the scan, and the mean of the
// block before. One clock.
module eanupc_block_mean #(
    parameter integer BITS  = 12,
    parameter integer SCALE = 1    // 0 to 3
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire [     2:0] phase_i,     // the sample's number in its scan, modulo 8
    input  wire [BITS-1:0] sample_i,
    output reg             complete_o,  // that sample was the last of a block
    output wire [BITS-1:0] mean_o,      // only with complete_o; rounded down
    output reg  [BITS-1:0] previous_o   // means nothing for a scan's first block
);
  localparam [2:0] LAST_IN_BLOCK = (1 << SCALE) - 1;

  reg [BITS+SCALE-1:0] sum_q;

  wire [BITS+SCALE-1:0] sample = {{SCALE{1'b0}}, sample_i};
  wire [2:0] number_in_block = phase_i & LAST_IN_BLOCK;

  always @(posedge clk_i) begin
    complete_o <= valid_i && number_in_block == LAST_IN_BLOCK;
    // A block of one sample has no sum to keep over idle clocks, so it needs no enable.
    if (valid_i || SCALE == 0) sum_q <= number_in_block == 0 ? sample : sum_q + sample;
    if (complete_o) previous_o <= mean_o;
  end

  assign mean_o = sum_q[SCALE+:BITS];
endmodule

`default_nettype wire

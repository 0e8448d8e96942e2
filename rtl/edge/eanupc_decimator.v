`default_nettype none

// Averages an oversampled signal into points, which takes off noise and lets the stages after it work
// at one scale. A sample that completes a block carries the block's mean as a point. Five clocks.
module eanupc_decimator #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    input  wire                   valid_i,
    input  wire                   first_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    output reg                    point_o,
    output reg  [            1:0] scale_o,    // the block held 2^scale samples
    output reg  [SAMPLE_BITS-1:0] level_o,
    output wire [SAMPLE_BITS-1:0] previous_o  // the block of the same size before it
);
  reg [2:0] next_phase_q;
  reg [SAMPLE_BITS-1:0] previous_nq;
  wire [2:0] phase = first_i ? 3'd0 : next_phase_q;
  wire [1:0] scale;
  wire late_valid;
  wire [2:0] late_phase;
  wire [SAMPLE_BITS-1:0] late_sample;
  wire [3:0] complete;
  wire [SAMPLE_BITS-1:0] means[0:3], previous[0:3];

  always @(posedge clk_i) if (valid_i) next_phase_q <= phase + 1'b1;

  eanupc_scale_picker scale_picker (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .valid_i (valid_i),
      .first_i (first_i),
      .phase_i (phase),
      .sample_i(sample_i[SAMPLE_BITS-1-:8]),
      .scale_o (scale)
  );

  eanupc_delay #(
      .CLOCKS(3)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(valid_i),
      .data_o(late_valid)
  );

  eanupc_delay #(
      .WIDTH (3 + SAMPLE_BITS),
      .CLOCKS(3)
  ) wait_for_scale (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({phase, sample_i}),
      .data_o({late_phase, late_sample})
  );

  genvar each;
  generate
    for (each = 0; each < 4; each = each + 1) begin : g_scale
      eanupc_block_mean #(
          .BITS (SAMPLE_BITS),
          .SCALE(each)
      ) block_mean (
          .clk_i     (clk_i),
          .valid_i   (late_valid && !rst_i),
          .phase_i   (late_phase),
          .sample_i  (late_sample),
          .complete_o(complete[each]),
          .mean_o    (means[each]),
          .previous_o(previous[each])
      );
    end
  endgenerate

  always @(posedge clk_i) begin
    point_o     <= !rst_i && complete[0] && complete[scale];
    scale_o     <= scale;
    level_o     <= means[scale];
    previous_nq <= ~previous[scale];
  end

  assign previous_o = ~previous_nq;
endmodule

`default_nettype wire

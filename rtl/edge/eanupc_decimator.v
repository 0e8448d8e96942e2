`include "eanupc_latencies.vh"
`default_nettype none

// Averages an oversampled signal into points, which takes off noise and lets the stages after it work
// at one scale. A sample that completes a block carries the block's mean as a point. LATENCY clocks.
//
// The means are formed at every scale all the time, so the scale can change on any sample.
module eanupc_decimator #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    input  wire                   valid_i,
    input  wire                   first_i,     // the sample starts a scan
    input  wire [SAMPLE_BITS-1:0] sample_i,
    output reg                    point_o,
    output reg  [            1:0] scale_o,     // the block held 2^scale samples
    output reg  [SAMPLE_BITS-1:0] level_o,     // its mean
    output wire [SAMPLE_BITS-1:0] previous_o,  // the mean of the block of the same size before it
    output wire                   as_stair_o,  // see eanupc_shelf_finder
    output wire                   gently_o
);
  localparam integer SCALES = 4;
  localparam integer LATENCY = `EANUPC_SCALE_PICKER_LATENCY + 1;
  localparam integer WAIT = LATENCY - 2;  // the means take a clock, and so does the choice among them

  reg [2:0] next_phase_q;
  wire [2:0] phase = first_i ? 3'd0 : next_phase_q;  // the sample's number in its scan, modulo 8

  always @(posedge clk_i) if (valid_i) next_phase_q <= phase + 1'b1;

  wire as_stair, gently;

  eanupc_shelf_finder shelf_finder (
      .clk_i     (clk_i),
      .valid_i   (valid_i),
      .first_i   (first_i),
      .sample_i  (sample_i[SAMPLE_BITS-1-:8]),
      .as_stair_o(as_stair),
      .gently_o  (gently)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(LATENCY - 1)
  ) shelf_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({as_stair, gently}),
      .data_o({as_stair_o, gently_o})
  );

  wire [1:0] picked;

  eanupc_scale_picker scale_picker (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .valid_i (valid_i),
      .first_i (first_i),
      .phase_i (phase),
      .sample_i(sample_i[SAMPLE_BITS-1-:8]),
      .leaves_i(as_stair || gently),
      .gently_i(gently),
      .scale_o (picked)
  );

  // The sample waits, so that its means are ready with its scale.
  wire late_valid;
  wire [2:0] late_phase;
  wire [SAMPLE_BITS-1:0] late_sample;

  eanupc_delay #(
      .CLOCKS(WAIT)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(valid_i),
      .data_o(late_valid)
  );

  eanupc_delay #(
      .WIDTH (3 + SAMPLE_BITS),
      .CLOCKS(WAIT)
  ) sample_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({phase, sample_i}),
      .data_o({late_phase, late_sample})
  );

  wire [SCALES-1:0] complete;
  wire [SAMPLE_BITS-1:0] means[0:SCALES-1], previous_means[0:SCALES-1];

  genvar scale;
  generate
    for (scale = 0; scale < SCALES; scale = scale + 1) begin : g_scale
      eanupc_block_mean #(
          .BITS (SAMPLE_BITS),
          .SCALE(scale)
      ) block_mean (
          .clk_i     (clk_i),
          .valid_i   (late_valid && !rst_i),
          .phase_i   (late_phase),
          .sample_i  (late_sample),
          .complete_o(complete[scale]),
          .mean_o    (means[scale]),
          .previous_o(previous_means[scale])
      );
    end
  endgenerate

  reg [SAMPLE_BITS-1:0] previous_nq;

  // Every sample completes a block of one. Asking for that too keeps point_o defined before any scale is picked.
  wire has_sample = complete[0];

  always @(posedge clk_i) begin
    point_o     <= !rst_i && has_sample && complete[picked];
    scale_o     <= picked;
    level_o     <= means[picked];
    previous_nq <= ~previous_means[picked];
  end

  assign previous_o = ~previous_nq;
endmodule

`default_nettype wire

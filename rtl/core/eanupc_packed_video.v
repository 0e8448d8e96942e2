`include "eanupc_imager_records.vh"
`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// eanupc_imager before a decoder, with the settings and the result as vectors. It is for eanupc_video and the camera
// scanner. A result is offered once its place has been found.
module eanupc_packed_video #(
    // BEGIN GENERATED: parameters by CONFIG
    parameter         [127:0] CONFIG      = "standard",
    parameter integer         SAMPLE_BITS = CONFIG == "small" ? 1 : CONFIG == "tiny" ? 1 : 12,
    parameter integer         WIDTH_BITS  = 14,
    parameter integer         GRADING     = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         VOTE_SLOTS  = CONFIG == "small" ? 4 : CONFIG == "tiny" ? 1 : 8,
    parameter integer         QUEUE_DEPTH = CONFIG == "tiny" ? 1 : 16,
    parameter integer         JOINING     = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         MATCHING    = CONFIG == "full" ? 1 : 0,
    // END GENERATED
    parameter integer         MAX_WIDTH   = 640,
    parameter integer         MAX_HEIGHT  = 480,
    parameter integer         BANDS       = 16,
    parameter integer         BINS        = 1024
) (
    input  wire                               clk_i,
    input  wire                               rst_i,
    input  wire                               pixel_valid_i,
    input  wire [                        7:0] pixel_i,
    input  wire                               start_of_frame_i,
    input  wire                               end_of_line_i,
    input  wire                               end_of_presentation_i,
    input  wire                               enable_i,
    input  wire [  `EANUPC_SETTINGS_BITS-1:0] settings_i,
    output wire                               result_valid_o,
    input  wire                               result_ready_i,
    output wire [    `EANUPC_RESULT_BITS-1:0] result_o,
    output wire                               place_known_o,
    output wire [                       12:0] place_x_o,
    output wire [                       12:0] place_y_o,
    output wire [                        7:0] place_angle_o,
    output wire [                        3:0] rejection_o,
    output wire [                       15:0] dropped_count_o,
    output wire [`EANUPC_LOST_FRAME_BITS-1:0] lost_frame_o,
    output wire [                       15:0] lost_frame_count_o,
    output wire                               busy_o
);
  generate
    if (GRADING != 1) begin : g_bad_grading
      eanupc_GRADING_must_be_1_after_a_camera stop ();
    end
  endgenerate

  wire sample_valid, end_of_scan, end_of_presentation, imager_busy, decoder_busy, decoded;
  wire [11:0] sample;
  wire result_taken = result_valid_o && result_ready_i;

  // verilator lint_save
  // verilator lint_off PINCONNECTEMPTY
  eanupc_imager #(
      .MAX_WIDTH (MAX_WIDTH),
      .MAX_HEIGHT(MAX_HEIGHT),
      .BANDS     (BANDS),
      .BINS      (BINS)
  ) imager (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .pixel_valid_i        (pixel_valid_i),
      .pixel_i              (pixel_i),
      .start_of_frame_i     (start_of_frame_i),
      .end_of_line_i        (end_of_line_i),
      .end_of_presentation_i(end_of_presentation_i),
      .enable_i             (enable_i),
      .sample_valid_o       (sample_valid),
      .sample_o             (sample),
      .end_of_scan_o        (end_of_scan),
      .end_of_presentation_o(end_of_presentation),
      .decoder_busy_i       (decoder_busy),
      .decoder_matches_i    (MATCHING != 0),
      .result_valid_i       (decoded),
      .result_ready_i       (result_taken),
      .result_no_read_i     (result_o[`EANUPC_RESULT_NO_READ]),
      .result_type_i        (result_o[`EANUPC_READ_TYPE]),
      .result_source_i      (result_o[`EANUPC_READ_SOURCE]),
      .result_reverse_i     (result_o[`EANUPC_READ_REVERSE]),
      .result_scan_i        (result_o[`EANUPC_READ_SCAN]),
      .result_position_i    (result_o[`EANUPC_READ_POSITION]),
      .result_module_size_i (result_o[`EANUPC_READ_MODULE_SIZE]),
      .place_valid_o        (result_valid_o),
      .place_known_o        (place_known_o),
      .place_x_o            (place_x_o),
      .place_y_o            (place_y_o),
      .place_angle_o        (place_angle_o),
      .busy_o               (imager_busy),
      .lost_frame_o         (lost_frame_o),
      .lost_frame_count_o   (lost_frame_count_o),
      .trace_frame_o        (),
      .trace_pixel_valid_o  (),
      .trace_pixel_o        (),
      .trace_vector_valid_o (),
      .trace_vector_o       (),
      .trace_tile_valid_o   (),
      .trace_tile_o         (),
      .trace_rating_valid_o (),
      .trace_rating_o       (),
      .trace_region_valid_o (),
      .trace_region_o       (),
      .trace_plan_valid_o   (),
      .trace_bin_axis_o     (),
      .trace_band_axis_o    (),
      .trace_hit_valid_o    (),
      .trace_hit_o          ()
  );

  eanupc_packed_decoder #(
      .CONFIG     (CONFIG),
      // BEGIN GENERATED: first parameters passed on
      .SAMPLE_BITS(SAMPLE_BITS),
      .WIDTH_BITS (WIDTH_BITS),
      .GRADING    (GRADING),
      .VOTE_SLOTS (VOTE_SLOTS),
      .QUEUE_DEPTH(QUEUE_DEPTH),
      .JOINING    (JOINING),
      .MATCHING   (MATCHING)
      // END GENERATED
  ) decoder (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (sample_valid),
      .sample_i             (sample[11-:SAMPLE_BITS]),
      .end_of_scan_i        (end_of_scan),
      .end_of_presentation_i(end_of_presentation),
      .reverse_sweep_i      (1'b0),
      .enable_i             (1'b1),
      .settings_i           (settings_i),
      .result_valid_o       (decoded),
      .result_ready_i       (result_taken),
      .result_o             (result_o),
      .rejection_o          (rejection_o),
      .dropped_count_o      (dropped_count_o),
      .busy_o               (decoder_busy),
      .trace_vote_marks_o   (),
      .trace_vote_valid_o   (),
      .trace_dropped_o      ()
  );
  // verilator lint_restore

  assign busy_o = imager_busy || decoder_busy || (decoded && !result_valid_o);

  wire unused = &sample;
endmodule

`default_nettype wire

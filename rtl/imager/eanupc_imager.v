`include "eanupc_imager_records.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// Finds bar codes in the frames of a camera, at any angle, and makes scans across them for eanupc_decoder.
// It takes a pixel on any clock, and keeps no frame. docs/camera.md describes the ports.
//
//            +-> survey -> search -+ plan
//   gate ----+                     v
//            +--------------> projector -> band store -> player -> samples
//                                                          |
//                                   results -> locator <- log
module eanupc_imager #(
    parameter integer MAX_WIDTH  = 640,
    parameter integer MAX_HEIGHT = 480,
    parameter integer BANDS      = 16,
    parameter integer BINS       = 1024,
    parameter integer SCAN_PAUSE = 0
) (
    input  wire                                clk_i,
    input  wire                                rst_i,
    // Pixels.
    input  wire                                pixel_valid_i,
    input  wire [                         7:0] pixel_i,
    input  wire                                start_of_frame_i,
    input  wire                                end_of_line_i,
    input  wire                                end_of_presentation_i,
    input  wire                                enable_i,
    // Scans, for the decoder.
    output wire                                sample_valid_o,
    output wire [                        11:0] sample_o,
    output wire                                end_of_scan_o,
    output wire                                end_of_presentation_o,
    input  wire                                decoder_busy_i,
    input  wire                                decoder_matches_i,      // tie it to the decoder's MATCHING
    // The decoder's result port, which it only watches.
    input  wire                                result_valid_i,
    input  wire                                result_ready_i,
    input  wire                                result_no_read_i,
    input  wire [                         1:0] result_type_i,
    input  wire [                         1:0] result_source_i,
    input  wire                                result_reverse_i,
    input  wire [                        15:0] result_scan_i,
    input  wire [                        15:0] result_position_i,
    input  wire [                        15:0] result_module_size_i,
    // The place of the result that is on that port.
    output wire                                place_valid_o,
    output wire                                place_known_o,
    output wire [                        12:0] place_x_o,
    output wire [                        12:0] place_y_o,
    output wire [                         7:0] place_angle_o,
    // Status.
    output wire                                busy_o,
    output wire [ `EANUPC_LOST_FRAME_BITS-1:0] lost_frame_o,
    output wire [                        15:0] lost_frame_count_o,
    // Each boundary between stages. Leave these open in a design.
    output wire [      `EANUPC_FRAME_BITS-1:0] trace_frame_o,
    output wire                                trace_pixel_valid_o,
    output wire [      `EANUPC_PIXEL_BITS-1:0] trace_pixel_o,
    output wire                                trace_vector_valid_o,
    output wire [`EANUPC_EDGE_VECTOR_BITS-1:0] trace_vector_o,
    output wire                                trace_tile_valid_o,
    output wire [       `EANUPC_TILE_BITS-1:0] trace_tile_o,
    output wire                                trace_rating_valid_o,
    output wire [     `EANUPC_RATING_BITS-1:0] trace_rating_o,
    output wire                                trace_region_valid_o,
    output wire [     `EANUPC_REGION_BITS-1:0] trace_region_o,
    output wire                                trace_plan_valid_o,
    output wire [       `EANUPC_AXIS_BITS-1:0] trace_bin_axis_o,
    output wire [       `EANUPC_AXIS_BITS-1:0] trace_band_axis_o,
    output wire                                trace_hit_valid_o,
    output wire [        `EANUPC_HIT_BITS-1:0] trace_hit_o
);
  // As in eanupc_decoder, a missing module stops every tool, and its name gives the cause.
  generate
    if (MAX_WIDTH < 128 || MAX_WIDTH > 8192) begin : g_bad_max_width
      eanupc_MAX_WIDTH_must_be_128_to_8192 stop ();
    end
    if (MAX_HEIGHT < 128 || MAX_HEIGHT > 8192) begin : g_bad_max_height
      eanupc_MAX_HEIGHT_must_be_128_to_8192 stop ();
    end
    if (BANDS != 4 && BANDS != 8 && BANDS != 16 && BANDS != 32) begin : g_bad_bands
      eanupc_BANDS_must_be_4_8_16_or_32 stop ();
    end
    if (BINS != 512 && BINS != 1024 && BINS != 2048) begin : g_bad_bins
      eanupc_BINS_must_be_512_1024_or_2048 stop ();
    end
    if (SCAN_PAUSE < 0 || SCAN_PAUSE > 1_000_000) begin : g_bad_scan_pause
      eanupc_SCAN_PAUSE_must_be_0_to_1000000 stop ();
    end
  endgenerate

  // Tiles grow with the frame's width, as eanupc_frame_gate says.
  localparam integer LARGEST_SIZE = MAX_WIDTH > 4096 ? 2 : MAX_WIDTH > 1024 ? 1 : 0;
  localparam integer COLUMN_BITS = MAX_WIDTH > 2048 ? 7 : MAX_WIDTH > 512 ? 6 : 5;
  localparam integer ROWS = MAX_HEIGHT / 16;

  // A step is under half of the distance between bands, and a place is at most a step for each pixel to the far corner.
  localparam integer STEP_BITS = `EANUPC_PLACE_FRACTION - $clog2(BANDS);
  localparam integer CORNER_BITS = $clog2(MAX_WIDTH + MAX_HEIGHT);
  localparam integer PLACE_BITS = STEP_BITS + CORNER_BITS;

  // ---- Pixels to tiles

  wire [`EANUPC_TILING_BITS-1:0] frame_tiling;
  wire [`EANUPC_LOST_FRAME_BITS-1:0] bad_frame;
  wire [1:0] tile_size;

  eanupc_frame_gate #(
      .MAX_WIDTH (MAX_WIDTH),
      .MAX_HEIGHT(MAX_HEIGHT)
  ) frame_gate (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .pixel_valid_i        (pixel_valid_i),
      .pixel_i              (pixel_i),
      .start_of_frame_i     (start_of_frame_i),
      .end_of_line_i        (end_of_line_i),
      .end_of_presentation_i(end_of_presentation_i),
      .enable_i             (enable_i),
      .frame_o              (trace_frame_o),
      .tiling_o             (frame_tiling),
      .tile_size_o          (tile_size),
      .pixel_valid_o        (trace_pixel_valid_o),
      .pixel_o              (trace_pixel_o),
      .lost_o               (bad_frame)
  );

  eanupc_survey #(
      .MAX_WIDTH   (MAX_WIDTH),
      .COLUMN_BITS (COLUMN_BITS),
      .LARGEST_SIZE(LARGEST_SIZE)
  ) survey (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .tile_size_i   (tile_size),
      .pixel_valid_i (trace_pixel_valid_o),
      .pixel_i       (trace_pixel_o),
      .vector_valid_o(trace_vector_valid_o),
      .vector_o      (trace_vector_o),
      .tile_valid_o  (trace_tile_valid_o),
      .tile_o        (trace_tile_o)
  );

  // ---- What is done with each frame

  wire search_due, search_starts, retiled, stop_search, searching, no_region;
  wire [`EANUPC_TILING_BITS-1:0] searched_tiling;
  wire [`EANUPC_WIDTH_OF_PLAN-1:0] new_plan, gathered_plan, played_plan;
  wire gathering, page, page_waits, late;
  wire play, play_blank, play_ends_presentation, player_busy;

  eanupc_frame_sequencer frame_sequencer (
      .clk_i                   (clk_i),
      .rst_i                   (rst_i),
      .frame_i                 (trace_frame_o),
      .tiling_i                (frame_tiling),
      .search_o                (search_due),
      .retiled_o               (retiled),
      .tiling_o                (searched_tiling),
      .stop_search_o           (stop_search),
      .searching_o             (searching),
      .no_region_i             (no_region),
      .plan_valid_i            (trace_plan_valid_o),
      .plan_i                  (new_plan),
      .gathering_o             (gathering),
      .page_o                  (page),
      .gathered_plan_o         (gathered_plan),
      .player_busy_i           (player_busy),
      .play_o                  (play),
      .play_blank_o            (play_blank),
      .play_ends_presentation_o(play_ends_presentation),
      .played_plan_o           (played_plan),
      .page_waits_o            (page_waits),
      .late_o                  (late)
  );

  // ---- Tiles to a plan

  eanupc_delay #(
      .CLOCKS(`EANUPC_SURVEY_LATENCY)
  ) last_tile_delay (
      .clk_i (clk_i),
      .rst_i (rst_i || stop_search),
      .data_i(search_due),
      .data_o(search_starts)
  );

  eanupc_search #(
      .COLUMN_BITS (COLUMN_BITS),
      .ROWS        (ROWS),
      .LARGEST_SIZE(LARGEST_SIZE),
      .BANDS       (BANDS),
      .BINS        (BINS),
      .PLACE_BITS  (PLACE_BITS),
      .STEP_BITS   (STEP_BITS)
  ) search (
      .clk_i         (clk_i),
      .rst_i         (rst_i || stop_search),
      .tile_valid_i  (trace_tile_valid_o),
      .tile_i        (trace_tile_o),
      .search_i      (search_starts),
      .retiled_i     (retiled),
      .tiling_i      (searched_tiling),
      .rating_valid_o(trace_rating_valid_o),
      .rating_o      (trace_rating_o),
      .region_valid_o(trace_region_valid_o),
      .region_o      (trace_region_o),
      .no_region_o   (no_region),
      .plan_valid_o  (trace_plan_valid_o),
      .plan_o        (new_plan)
  );

  assign trace_bin_axis_o  = new_plan[`EANUPC_BIN_AXIS_OF_PLAN];
  assign trace_band_axis_o = new_plan[`EANUPC_BAND_AXIS_OF_PLAN];

  // ---- Pixels to bands, and bands to scans

  wire [1:0] read_pages;
  wire clear, announcing, scan_starts;
  wire [$clog2(BANDS)-1:0] read_band;
  wire [$clog2(BINS)-1:0] read_bin, left_out;
  wire [`EANUPC_WIDTH_OF_BIN-1:0] stored;
  wire [15:0] played_scan;

  eanupc_projector #(
      .BANDS     (BANDS),
      .BINS      (BINS),
      .PLACE_BITS(PLACE_BITS),
      .STEP_BITS (STEP_BITS)
  ) projector (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .pixel_valid_i(trace_pixel_valid_o),
      .pixel_i      (trace_pixel_o),
      .gathering_i  (gathering),
      .page_i       (page),
      .plan_i       (gathered_plan),
      .hit_valid_o  (trace_hit_valid_o),
      .hit_o        (trace_hit_o)
  );

  eanupc_band_store #(
      .BANDS(BANDS),
      .BINS (BINS)
  ) band_store (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .hit_valid_i(trace_hit_valid_o),
      .hit_i      (trace_hit_o),
      .read_i     (read_pages),
      .clear_i    (clear),
      .band_i     (read_band),
      .bin_i      (read_bin),
      .bin_o      (stored)
  );

  eanupc_band_player #(
      .BANDS     (BANDS),
      .BINS      (BINS),
      .SCAN_PAUSE(SCAN_PAUSE)
  ) band_player (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .play_i               (play),
      .page_i               (!page),
      .blank_i              (play_blank),
      .ends_presentation_i  (play_ends_presentation),
      .busy_o               (player_busy),
      .read_o               (read_pages),
      .clear_o              (clear),
      .band_o               (read_band),
      .bin_o                (read_bin),
      .stored_i             (stored),
      .decoder_matches_i    (decoder_matches_i),
      .decoder_busy_i       (decoder_busy_i),
      .result_waits_i       (result_valid_i),
      .sample_valid_o       (sample_valid_o),
      .sample_o             (sample_o),
      .end_of_scan_o        (end_of_scan_o),
      .end_of_presentation_o(end_of_presentation_o),
      .announcing_o         (announcing),
      .scan_o               (played_scan),
      .scan_starts_o        (scan_starts),
      .left_out_o           (left_out)
  );

  // ---- Results to places

  wire known, wants_origin, wants_y;
  wire [$clog2(BINS)-1:0] logged_left_out;
  wire [6:0] logged_angle;
  wire [PLACE_BITS-1:0] bin_term, band_term;

  eanupc_visit_log #(
      .BANDS     (BANDS),
      .BINS      (BINS),
      .PLACE_BITS(PLACE_BITS)
  ) visit_log (
      .clk_i         (clk_i),
      .played_scan_i (played_scan),
      .plan_i        (played_plan),
      .announcing_i  (announcing),
      .scan_starts_i (scan_starts),
      .left_out_i    (left_out),
      .scan_i        (result_scan_i),
      .known_o       (known),
      .left_out_o    (logged_left_out),
      .angle_o       (logged_angle),
      .wants_origin_i(wants_origin),
      .wants_y_i     (wants_y),
      .bin_term_o    (bin_term),
      .band_term_o   (band_term)
  );

  eanupc_locator #(
      .BANDS     (BANDS),
      .BINS      (BINS),
      .PLACE_BITS(PLACE_BITS),
      .WALK_BITS (CORNER_BITS + 4)
  ) locator (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .result_valid_i(result_valid_i),
      .result_ready_i(result_ready_i),
      .no_read_i     (result_no_read_i),
      .type_i        (result_type_i),
      .source_i      (result_source_i),
      .reverse_i     (result_reverse_i),
      .scan_i        (result_scan_i),
      .position_i    (result_position_i),
      .module_size_i (result_module_size_i),
      .known_i       (known),
      .left_out_i    (logged_left_out),
      .angle_i       (logged_angle),
      .wants_origin_o(wants_origin),
      .wants_y_o     (wants_y),
      .bin_term_i    (bin_term),
      .band_term_i   (band_term),
      .valid_o       (place_valid_o),
      .located_o     (place_known_o),
      .x_o           (place_x_o),
      .y_o           (place_y_o),
      .angle_o       (place_angle_o)
  );

  // ---- Status

  assign busy_o       = searching || page_waits || play || player_busy;
  assign lost_frame_o = bad_frame | {{`EANUPC_LOST_FRAME_BITS - 1{1'b0}}, late} << `EANUPC_LOST_FRAME_LATE;

  eanupc_event_counter #(
      .SOURCES(`EANUPC_LOST_FRAME_BITS)
  ) lost_frame_counter (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .events_i(lost_frame_o),
      .count_o (lost_frame_count_o)
  );
endmodule

`default_nettype wire

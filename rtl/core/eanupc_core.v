`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The stages of the decoder, and the records that pass between them.
//
//   samples -> edge timing -> classifier -> state machine -> matcher -> voter -> results
//                      elements      characters        reads      votes
//
// Without MATCHING the reads are the votes. eanupc_decoder is the shell around this, and gives the contract.
module eanupc_core #(
    parameter integer SAMPLE_BITS       = 12,
    parameter integer WIDTH_BITS        = 14,
    parameter integer GRADING           = 1,
    parameter integer VOTE_SLOTS        = 8,
    parameter integer QUEUE_DEPTH       = 16,
    parameter integer JOINING           = 1,
    parameter integer MATCHING          = 0,
    parameter integer MIN_SAMPLE_CLOCKS = 1,
    parameter integer MINIMAL           = 0
) (
    input  wire                                    clk_i,
    input  wire                                    rst_i,
    // Samples, high for light. The marks and enable_i count only with a valid sample.
    input  wire                                    sample_valid_i,
    input  wire [                 SAMPLE_BITS-1:0] sample_i,
    input  wire                                    end_of_scan_i,
    input  wire                                    end_of_presentation_i,
    input  wire                                    reverse_sweep_i,
    input  wire                                    enable_i,
    input  wire [       `EANUPC_SETTINGS_BITS-1:0] settings_i,
    // Results and status.
    output wire                                    result_valid_o,
    input  wire                                    result_ready_i,
    output wire [         `EANUPC_RESULT_BITS-1:0] result_o,
    output wire [                             3:0] rejection_o,
    output wire [                            15:0] dropped_count_o,
    output wire                                    busy_o,
    // Stage boundaries. A payload is zero unless it is valid.
    output wire [          `EANUPC_MARKS_BITS-1:0] trace_element_marks_o,
    output wire                                    trace_element_valid_o,
    output wire [                  WIDTH_BITS-1:0] trace_element_width_o,
    output wire                                    trace_element_bar_o,
    output wire                                    trace_element_last_o,
    output wire                                    trace_pair_valid_o,
    output wire [                  WIDTH_BITS-1:0] trace_pair_newest_o,
    output wire [                  WIDTH_BITS-1:0] trace_pair_width_o,
    output wire                                    trace_window_valid_o,
    output wire [                  WIDTH_BITS-2:0] trace_window_width_o,
    output wire [          `EANUPC_MARKS_BITS-1:0] trace_character_marks_o,
    output wire                                    trace_character_valid_o,
    output wire [      `EANUPC_CHARACTER_BITS-1:0] trace_character_o,
    output wire                                    trace_grade_valid_o,
    output wire [          `EANUPC_GRADE_BITS-1:0] trace_grade_o,
    output wire                                    trace_candidate_valid_o,
    output wire [      `EANUPC_CANDIDATE_BITS-1:0] trace_candidate_o,
    output wire [          `EANUPC_MARKS_BITS-1:0] trace_read_marks_o,
    output wire                                    trace_read_valid_o,
    output wire [           `EANUPC_READ_BITS-1:0] trace_read_o,
    output wire                                    trace_match_space_valid_o,
    output wire [    `EANUPC_MATCH_SPACE_BITS-1:0] trace_match_space_o,
    output wire                                    trace_match_candidate_valid_o,
    output wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] trace_match_candidate_o,
    output wire                                    trace_match_point_valid_o,
    output wire [    `EANUPC_MATCH_POINT_BITS-1:0] trace_match_point_o,
    output wire                                    trace_match_fit_valid_o,
    output wire [      `EANUPC_MATCH_FIT_BITS-1:0] trace_match_fit_o,
    output wire                                    trace_match_pass_valid_o,
    output wire [     `EANUPC_MATCH_PASS_BITS-1:0] trace_match_pass_o,
    output wire                                    trace_match_choice_valid_o,
    output wire [   `EANUPC_MATCH_CHOICE_BITS-1:0] trace_match_choice_o,
    output wire                                    trace_match_verdict_valid_o,
    output wire [  `EANUPC_MATCH_VERDICT_BITS-1:0] trace_match_verdict_o,
    output wire                                    trace_match_done_o,
    output wire [          `EANUPC_MARKS_BITS-1:0] trace_vote_marks_o,
    output wire                                    trace_vote_valid_o,
    output wire [           `EANUPC_READ_BITS-1:0] trace_vote_o,
    output wire [        `EANUPC_DROPPED_BITS-1:0] trace_dropped_o
);
  // As in eanupc_decoder, a missing module stops every tool, and its name gives the cause.
  generate
    if (SAMPLE_BITS != 1 && (SAMPLE_BITS < 8 || SAMPLE_BITS > 12)) begin : g_bad_sample_bits
      eanupc_SAMPLE_BITS_must_be_1_or_8_to_12 stop ();
    end
    if (WIDTH_BITS < 10 || WIDTH_BITS > 18) begin : g_bad_width_bits
      eanupc_WIDTH_BITS_must_be_10_to_18 stop ();
    end
    if (GRADING != 0 && (GRADING != 1 || SAMPLE_BITS == 1)) begin : g_bad_grading
      eanupc_GRADING_must_be_0_or_with_analog_samples_1 stop ();
    end
    if (MINIMAL == 0 && VOTE_SLOTS != 2 && VOTE_SLOTS != 4 && VOTE_SLOTS != 8) begin : g_bad_vote_slots
      eanupc_VOTE_SLOTS_must_be_2_4_or_8 stop ();
    end
    if (MINIMAL == 0 && (QUEUE_DEPTH < 2 || QUEUE_DEPTH > 256 || (QUEUE_DEPTH & QUEUE_DEPTH - 1) != 0)) begin : g_bad_queue_depth
      eanupc_QUEUE_DEPTH_must_be_a_power_of_2_from_2_to_256 stop ();
    end
    if (JOINING != 0 && (JOINING != 1 || GRADING == 0)) begin : g_bad_joining
      eanupc_JOINING_must_be_0_or_with_GRADING_1 stop ();
    end
    if (MATCHING != 0 && (MATCHING != 1 || GRADING == 0 || WIDTH_BITS != 14)) begin : g_bad_matching
      eanupc_MATCHING_must_be_0_or_with_GRADING_and_14_WIDTH_BITS_1 stop ();
    end
    if (MIN_SAMPLE_CLOCKS < 1 || MIN_SAMPLE_CLOCKS > (MATCHING != 0 ? 1 : 255)) begin : g_bad_min_sample_clocks
      eanupc_MIN_SAMPLE_CLOCKS_must_be_1_or_without_MATCHING_up_to_255 stop ();
    end
    if (MINIMAL != 0 && (MINIMAL != 1 || SAMPLE_BITS != 1 || MIN_SAMPLE_CLOCKS < 4)) begin : g_bad_minimal
      eanupc_MINIMAL_must_be_0_or_with_1_SAMPLE_BITS_and_4_MIN_SAMPLE_CLOCKS_or_more_1 stop ();
    end
    if (MINIMAL != 0 && (VOTE_SLOTS != 1 || QUEUE_DEPTH != 1)) begin : g_bad_minimal_voter
      eanupc_VOTE_SLOTS_and_QUEUE_DEPTH_must_be_1_with_MINIMAL stop ();
    end
  endgenerate

  // Slow samples let the classifier and the state machine work one bit a clock: see eanupc_serial.vh.
  localparam integer SERIAL_FROM = SAMPLE_BITS == 1 ? `EANUPC_QUEUED_SAMPLE_CLOCKS : `EANUPC_UNHURRIED_SAMPLE_CLOCKS;
  localparam integer SERIAL = MIN_SAMPLE_CLOCKS >= SERIAL_FROM ? 1 : 0;

  wire [`EANUPC_SETTINGS_BITS-1:0] minimal_settings;
  wire [`EANUPC_SETTINGS_BITS-1:0] settings = MINIMAL != 0 ? minimal_settings : settings_i;

  eanupc_minimal_settings fewer_settings (
      .settings_i(settings_i),
      .settings_o(minimal_settings)
  );

  // ---- Samples to elements

  wire [WIDTH_BITS-1:0] element_width, element_age;
  wire element_bar, element_faint, element_last, classifier_ready, checking, dropped_sample;

  eanupc_edge_timing #(
      .SAMPLE_BITS      (SAMPLE_BITS),
      .WIDTH_BITS       (WIDTH_BITS),
      .MIN_SAMPLE_CLOCKS(MIN_SAMPLE_CLOCKS),
      .SERIAL           (SERIAL)
  ) edge_timing (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (sample_valid_i),
      .sample_i             (sample_i),
      .end_of_scan_i        (end_of_scan_i),
      .end_of_presentation_i(end_of_presentation_i),
      .reverse_sweep_i      (reverse_sweep_i),
      .enable_i             (enable_i),
      .classifier_ready_i   (classifier_ready),
      .checking_i           (checking),
      .dropped_o            (dropped_sample),
      .marks_o              (trace_element_marks_o),
      .element_valid_o      (trace_element_valid_o),
      .element_width_o      (element_width),
      .element_age_o        (element_age),
      .element_bar_o        (element_bar),
      .element_faint_o      (element_faint),
      .element_last_o       (element_last)
  );

  // ---- Elements to characters

  wire [WIDTH_BITS-1:0] pair_newest, pair_width;
  wire [WIDTH_BITS-2:0] window_width;
  wire [`EANUPC_CHARACTER_BITS-1:0] character;
  wire [`EANUPC_GRADE_BITS-1:0] grade;
  wire [`EANUPC_SERIAL_BITS-1:0] serial;

  generate
    if (SERIAL != 0) begin : g_serial
      eanupc_serial_classifier #(
          .WIDTH_BITS(WIDTH_BITS),
          .GRADING   (GRADING)
      ) classifier (
          .clk_i            (clk_i),
          .rst_i            (rst_i),
          .marks_i          (trace_element_marks_o),
          .element_valid_i  (trace_element_valid_o),
          .element_width_i  (element_width),
          .element_bar_i    (element_bar),
          .element_faint_i  (element_faint),
          .element_last_i   (element_last),
          .ready_o          (classifier_ready),
          .serial_o         (serial),
          .pair_valid_o     (trace_pair_valid_o),
          .pair_newest_o    (pair_newest),
          .pair_width_o     (pair_width),
          .window_valid_o   (trace_window_valid_o),
          .window_width_o   (window_width),
          .marks_o          (trace_character_marks_o),
          .character_valid_o(trace_character_valid_o),
          .character_o      (character),
          .grade_valid_o    (trace_grade_valid_o),
          .grade_o          (grade)
      );
    end else begin : g_parallel
      assign classifier_ready = 1'b1;
      assign serial           = 0;

      eanupc_classifier #(
          .WIDTH_BITS(WIDTH_BITS),
          .GRADING   (GRADING)
      ) classifier (
          .clk_i            (clk_i),
          .rst_i            (rst_i),
          .marks_i          (trace_element_marks_o),
          .element_valid_i  (trace_element_valid_o),
          .element_width_i  (element_width),
          .element_bar_i    (element_bar),
          .element_faint_i  (element_faint),
          .element_last_i   (element_last),
          .pair_valid_o     (trace_pair_valid_o),
          .pair_newest_o    (pair_newest),
          .pair_width_o     (pair_width),
          .window_valid_o   (trace_window_valid_o),
          .window_width_o   (window_width),
          .marks_o          (trace_character_marks_o),
          .character_valid_o(trace_character_valid_o),
          .character_o      (character),
          .grade_valid_o    (trace_grade_valid_o),
          .grade_o          (grade)
      );
    end
  endgenerate

  // ---- Characters to reads

  localparam integer SERIAL_CLASSIFIER_CLOCKS = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS) + 1;
  localparam integer CLASSIFIER_CLOCKS = SERIAL != 0 ? SERIAL_CLASSIFIER_CLOCKS : `EANUPC_CLASSIFIER_LATENCY;

  wire digit_valid, read_valid, state_machine_busy;
  wire [3:0] digit;
  wire [`EANUPC_CANDIDATE_BITS-1:0] candidate;
  wire [`EANUPC_MARKS_BITS-1:0] read_marks;
  wire [`EANUPC_READ_BITS-1:0] read;
  wire [`EANUPC_DROPPED_BITS-1:0] state_machine_dropped;

  eanupc_state_machine #(
      .WIDTH_BITS(WIDTH_BITS),
      .GRADING   (GRADING),
      .JOINING   (JOINING),
      .SERIAL    (SERIAL),
      .MARKS_LEAD(CLASSIFIER_CLOCKS)
  ) state_machine (
      .clk_i            (clk_i),
      .rst_i            (rst_i),
      .settings_i       (settings),
      .marks_i          (trace_character_marks_o),
      .early_marks_i    (trace_element_marks_o),
      .serial_i         (serial),
      .pair_valid_i     (trace_pair_valid_o),
      .pair_newest_i    (pair_newest),
      .pair_width_i     (pair_width),
      .window_valid_i   (trace_window_valid_o),
      .window_width_i   (window_width),
      .character_valid_i(trace_character_valid_o),
      .character_i      (character),
      .grade_valid_i    (trace_grade_valid_o),
      .grade_i          (grade),
      .candidate_valid_o(trace_candidate_valid_o),
      .candidate_o      (candidate),
      .marks_o          (read_marks),
      .digit_valid_o    (digit_valid),
      .digit_o          (digit),
      .read_valid_o     (read_valid),
      .read_o           (read),
      .rejection_o      (rejection_o),
      .checking_o       (checking),
      .busy_o           (state_machine_busy),
      .dropped_o        (state_machine_dropped)
  );

  // ---- Reads to votes

  wire vote_valid, matcher_busy;
  wire [`EANUPC_MARKS_BITS-1:0] vote_marks;
  wire [`EANUPC_READ_BITS-1:0] vote;
  wire [`EANUPC_DROPPED_BITS-1:0] matcher_dropped;

  generate
    if (MATCHING != 0) begin : g_matching
      eanupc_matcher #(
          .SAMPLE_BITS(SAMPLE_BITS)
      ) matcher (
          .clk_i                  (clk_i),
          .rst_i                  (rst_i),
          .settings_i             (settings),
          .sample_i               (sample_i),
          .element_valid_i        (trace_element_valid_o),
          .element_width_i        (element_width),
          .element_age_i          (element_age),
          .element_bar_i          (element_bar),
          .element_last_i         (element_last),
          .marks_i                (read_marks),
          .read_valid_i           (read_valid),
          .read_i                 (read),
          .marks_o                (vote_marks),
          .vote_valid_o           (vote_valid),
          .vote_o                 (vote),
          .busy_o                 (matcher_busy),
          .dropped_o              (matcher_dropped),
          .trace_space_valid_o    (trace_match_space_valid_o),
          .trace_space_o          (trace_match_space_o),
          .trace_candidate_valid_o(trace_match_candidate_valid_o),
          .trace_candidate_o      (trace_match_candidate_o),
          .trace_point_valid_o    (trace_match_point_valid_o),
          .trace_point_o          (trace_match_point_o),
          .trace_fit_valid_o      (trace_match_fit_valid_o),
          .trace_fit_o            (trace_match_fit_o),
          .trace_pass_valid_o     (trace_match_pass_valid_o),
          .trace_pass_o           (trace_match_pass_o),
          .trace_choice_valid_o   (trace_match_choice_valid_o),
          .trace_choice_o         (trace_match_choice_o),
          .trace_verdict_valid_o  (trace_match_verdict_valid_o),
          .trace_verdict_o        (trace_match_verdict_o),
          .trace_done_o           (trace_match_done_o)
      );
    end else begin : g_edges_only
      wire unused = &element_age;

      assign vote_marks                                               = read_marks;
      assign vote_valid                                               = read_valid;
      assign vote                                                     = read;
      assign {matcher_busy, matcher_dropped, trace_match_done_o}      = 0;
      assign {trace_match_space_valid_o, trace_match_space_o}         = 0;
      assign {trace_match_candidate_valid_o, trace_match_candidate_o} = 0;
      assign {trace_match_point_valid_o, trace_match_point_o}         = 0;
      assign {trace_match_fit_valid_o, trace_match_fit_o}             = 0;
      assign {trace_match_pass_valid_o, trace_match_pass_o}           = 0;
      assign {trace_match_choice_valid_o, trace_match_choice_o}       = 0;
      assign {trace_match_verdict_valid_o, trace_match_verdict_o}     = 0;
    end
  endgenerate

  assign busy_o = state_machine_busy || matcher_busy;

  // ---- Votes to results

  wire [`EANUPC_DROPPED_BITS-1:0] voter_dropped;

  generate
    if (MINIMAL != 0) begin : g_minimal
      eanupc_minimal_voter voter (
          .clk_i         (clk_i),
          .rst_i         (rst_i),
          .settings_i    (settings),
          .marks_i       (vote_marks),
          .digit_valid_i (digit_valid),
          .digit_i       (digit),
          .read_valid_i  (vote_valid),
          .read_i        (vote),
          .result_ready_i(result_ready_i),
          .result_valid_o(result_valid_o),
          .result_o      (result_o),
          .dropped_o     (voter_dropped)
      );
    end else begin : g_voting
      eanupc_voter #(
          .VOTE_SLOTS (VOTE_SLOTS),
          .QUEUE_DEPTH(QUEUE_DEPTH),
          .GRADING    (GRADING),
          .SPELT      (MATCHING == 0 ? 1 : 0)
      ) voter (
          .clk_i         (clk_i),
          .rst_i         (rst_i),
          .settings_i    (settings),
          .marks_i       (vote_marks),
          .digit_valid_i (digit_valid),
          .digit_i       (digit),
          .read_valid_i  (vote_valid),
          .read_i        (vote),
          .result_ready_i(result_ready_i),
          .result_valid_o(result_valid_o),
          .result_o      (result_o),
          .dropped_o     (voter_dropped)
      );
    end
  endgenerate

  // ---- Drops

  // The matcher's bits are the highest. It never comes with slow samples, so a dropped sample has one of them.
  localparam integer KINDS_WITHOUT_MATCHER = `EANUPC_DROPPED_MATCH + (MIN_SAMPLE_CLOCKS > 1 ? 1 : 0);
  localparam integer DROP_KINDS = MATCHING != 0 ? `EANUPC_DROPPED_BITS : KINDS_WITHOUT_MATCHER;

  wire [`EANUPC_DROPPED_BITS-1:0] edge_timing_dropped = dropped_sample ? 1 << `EANUPC_DROPPED_MATCH : 0;

  assign trace_dropped_o = edge_timing_dropped | state_machine_dropped | matcher_dropped | voter_dropped;

  eanupc_event_counter #(
      .SOURCES(DROP_KINDS)
  ) drop_counter (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .events_i(trace_dropped_o[DROP_KINDS-1:0]),
      .count_o (dropped_count_o)
  );

  // ---- The trace

  assign trace_element_width_o                    = trace_element_valid_o ? element_width : 0;
  assign trace_element_bar_o                      = trace_element_valid_o && element_bar;
  assign trace_element_last_o                     = trace_element_valid_o && element_last;
  assign trace_pair_newest_o                      = trace_pair_valid_o ? pair_newest : 0;
  assign trace_pair_width_o                       = trace_pair_valid_o ? pair_width : 0;
  assign trace_window_width_o                     = trace_window_valid_o ? window_width : 0;
  assign trace_character_o                        = trace_character_valid_o ? character : 0;
  assign trace_grade_o                            = trace_grade_valid_o ? grade : 0;
  assign trace_candidate_o                        = trace_candidate_valid_o ? candidate : 0;
  assign trace_read_o                             = read_valid ? read : 0;
  assign trace_vote_o                             = vote_valid ? vote : 0;

  // No output is assigned from another: Verilator's SystemC would copy its value of the clock before.
  assign {trace_read_marks_o, trace_read_valid_o} = {read_marks, read_valid};
  assign {trace_vote_marks_o, trace_vote_valid_o} = {vote_marks, vote_valid};
endmodule

`default_nettype wire

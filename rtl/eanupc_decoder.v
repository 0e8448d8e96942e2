// An EAN/UPC bar code decoder (ISO/IEC 15420): scan samples in, confirmed numbers out.
//
// It takes a sample on every clock and never stalls. What it reads depends on the samples and marks
// alone, not on idle clocks, unless it counts a drop. A setting takes effect on the next clock, in every
// stage at once. docs/ports.md describes each port.
module eanupc_decoder #(
    // The configurations are defined here and nowhere else: CMake reads these lines for the C++ model.
    parameter [127:0] CONFIG      = "standard",
    parameter integer SAMPLE_BITS = CONFIG == "small" ? 1 : 12,
    parameter integer WIDTH_BITS  = 14,
    parameter integer GRADING     = CONFIG == "small" ? 0 : 1,
    parameter integer VOTE_SLOTS  = CONFIG == "small" ? 4 : 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer JOINING     = CONFIG == "small" ? 0 : 1,
    parameter integer MATCHING    = CONFIG == "full" ? 1 : 0
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    // Samples, high for light. The marks and enable_i count only with a valid sample.
    input  wire                   sample_valid_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    input  wire                   end_of_scan_i,
    input  wire                   end_of_presentation_i,
    input  wire                   reverse_sweep_i,
    input  wire                   enable_i,
    // Settings.
    input  wire [            3:0] types_i,
    input  wire [            1:0] addons_i,
    input  wire [            1:0] polarities_i,
    input  wire                   strict_i,
    input  wire                   reduced_quiet_i,
    input  wire                   upce1_i,
    input  wire                   join_halves_i,
    input  wire [            3:0] match_types_i,
    input  wire [            1:0] match_addons_i,
    input  wire [            1:0] security_i,
    input  wire [            3:0] confirm_reads_i,
    input  wire [            4:0] confirm_margin_i,
    input  wire [            3:0] confirm_addon_reads_i,
    input  wire [            1:0] addon_mode_i,
    input  wire [            5:0] addon_prefixes_i,
    input  wire [            7:0] addon_wait_i,
    input  wire                   single_pass_i,
    input  wire [           23:0] timeout_samples_i,
    input  wire [           15:0] same_symbol_time_i,
    // Results.
    output wire                   result_valid_o,
    input  wire                   result_ready_i,
    output wire                   result_no_read_o,
    output wire [            1:0] result_type_o,
    output wire [           51:0] result_gtin_o,
    output wire [            1:0] result_addon_length_o,
    output wire [           19:0] result_addon_o,
    output wire                   result_reverse_o,
    output wire [           15:0] result_scan_o,
    output wire [           15:0] result_position_o,
    output wire [           15:0] result_module_size_o,
    output wire [            3:0] result_margin_o,
    output wire [            1:0] result_source_o,
    output wire [            7:0] result_reads_o,
    // Status.
    output wire [            3:0] rejection_o,
    output wire [           15:0] dropped_count_o,
    output wire                   busy_o,
    // Stage boundaries. A payload is zero unless it is valid. Left open, these cost nothing.
    output wire [            3:0] trace_element_marks_o,
    output wire                   trace_element_valid_o,
    output wire [ WIDTH_BITS-1:0] trace_element_width_o,
    output wire                   trace_element_bar_o,
    output wire                   trace_element_last_o,
    output wire                   trace_pair_valid_o,
    output wire [ WIDTH_BITS-1:0] trace_pair_newest_o,
    output wire [ WIDTH_BITS-1:0] trace_pair_width_o,
    output wire                   trace_window_valid_o,
    output wire [ WIDTH_BITS-2:0] trace_window_width_o,
    output wire [            3:0] trace_character_marks_o,
    output wire                   trace_character_valid_o,
    output wire                   trace_character_legal_o,
    output wire [            3:0] trace_character_digit_o,
    output wire                   trace_character_set_a_o,
    output wire                   trace_character_bar_o,
    output wire                   trace_character_last_o,
    output wire [            6:0] trace_character_cues_o,
    output wire                   trace_grade_valid_o,
    output wire [            3:0] trace_grade_margin_o,
    output wire [            6:0] trace_grade_darkness_o,
    output wire                   trace_candidate_valid_o,
    output wire [            1:0] trace_candidate_layout_o,
    output wire                   trace_candidate_reverse_o,
    output wire [            1:0] trace_candidate_addons_o,
    output wire                   trace_candidate_half_o,
    output wire [            3:0] trace_read_marks_o,
    output wire                   trace_read_valid_o,
    output wire [            1:0] trace_read_type_o,
    output wire [           51:0] trace_read_gtin_o,
    output wire [            1:0] trace_read_addon_length_o,
    output wire [           19:0] trace_read_addon_o,
    output wire                   trace_read_addon_doubtful_o,
    output wire                   trace_read_reverse_o,
    output wire [           15:0] trace_read_scan_o,
    output wire [           15:0] trace_read_position_o,
    output wire [           15:0] trace_read_module_size_o,
    output wire [            3:0] trace_read_margin_o,
    output wire [            1:0] trace_read_source_o,
    output wire                   trace_match_space_valid_o,
    output wire                   trace_match_space_unfinished_o,
    output wire                   trace_match_space_opens_scan_o,
    output wire                   trace_match_space_ends_run_o,
    output wire [           16:0] trace_match_space_end_o,
    output wire [           13:0] trace_match_space_width_o,
    output wire                   trace_match_candidate_valid_o,
    output wire [           16:0] trace_match_candidate_start_o,
    output wire [           14:0] trace_match_candidate_span_o,
    output wire [            3:0] trace_match_candidate_layouts_o,
    output wire                   trace_match_point_valid_o,
    output wire [           11:0] trace_match_point_level_o,
    output wire                   trace_match_fit_valid_o,
    output wire [            4:0] trace_match_fit_pattern_o,
    output wire [            7:0] trace_match_fit_misfit_o,
    output wire [            7:0] trace_match_fit_gap_o,
    output wire                   trace_match_pass_valid_o,
    output wire [            2:0] trace_match_pass_layout_o,
    output wire                   trace_match_pass_reverse_o,
    output wire [            3:0] trace_match_pass_look_o,
    output wire [            3:0] trace_match_pass_characters_o,
    output wire [           11:0] trace_match_pass_cost_o,
    output wire                   trace_match_choice_valid_o,
    output wire [            4:0] trace_match_choice_pattern_o,
    output wire [            4:0] trace_match_choice_offset_o,
    output wire                   trace_match_verdict_valid_o,
    output wire [            2:0] trace_match_verdict_outcome_o,
    output wire [            3:0] trace_match_verdict_margin_o,
    output wire [            5:0] trace_match_verdict_bend_o,
    output wire [            4:0] trace_match_verdict_before_o,
    output wire [            4:0] trace_match_verdict_after_o,
    output wire                   trace_match_done_o,
    output wire [            3:0] trace_vote_marks_o,
    output wire                   trace_vote_valid_o,
    output wire [            1:0] trace_vote_type_o,
    output wire [           51:0] trace_vote_gtin_o,
    output wire [            1:0] trace_vote_addon_length_o,
    output wire [           19:0] trace_vote_addon_o,
    output wire                   trace_vote_addon_doubtful_o,
    output wire                   trace_vote_reverse_o,
    output wire [           15:0] trace_vote_scan_o,
    output wire [           15:0] trace_vote_position_o,
    output wire [           15:0] trace_vote_module_size_o,
    output wire [            3:0] trace_vote_margin_o,
    output wire [            1:0] trace_vote_source_o,
    output wire [            6:0] trace_dropped_o
);
  // Verilog-2005 has no $error. A missing module stops every tool, and its name gives the cause.
  generate
    if (CONFIG != "small" && CONFIG != "standard" && CONFIG != "full") begin : g_bad_config
      eanupc_CONFIG_must_be_small_standard_or_full stop ();
    end
    if (SAMPLE_BITS != 1 && (SAMPLE_BITS < 8 || SAMPLE_BITS > 12)) begin : g_bad_sample_bits
      eanupc_SAMPLE_BITS_must_be_1_or_8_to_12 stop ();
    end
    if (WIDTH_BITS < 10 || WIDTH_BITS > 18) begin : g_bad_width_bits
      eanupc_WIDTH_BITS_must_be_10_to_18 stop ();
    end
    if (GRADING != 0 && (GRADING != 1 || SAMPLE_BITS == 1)) begin : g_bad_grading
      eanupc_GRADING_must_be_0_or_with_analog_samples_1 stop ();
    end
    if (VOTE_SLOTS != 2 && VOTE_SLOTS != 4 && VOTE_SLOTS != 8) begin : g_bad_vote_slots
      eanupc_VOTE_SLOTS_must_be_2_4_or_8 stop ();
    end
    if (QUEUE_DEPTH < 2 || QUEUE_DEPTH > 256 || (QUEUE_DEPTH & QUEUE_DEPTH - 1) != 0) begin : g_bad_queue_depth
      eanupc_QUEUE_DEPTH_must_be_a_power_of_2_from_2_to_256 stop ();
    end
    if (JOINING != 0 && (JOINING != 1 || GRADING == 0)) begin : g_bad_joining
      eanupc_JOINING_must_be_0_or_with_GRADING_1 stop ();
    end
    if (MATCHING != 0 && (MATCHING != 1 || GRADING == 0 || WIDTH_BITS != 14)) begin : g_bad_matching
      eanupc_MATCHING_must_be_0_or_with_GRADING_and_14_WIDTH_BITS_1 stop ();
    end
  endgenerate

  wire [WIDTH_BITS-1:0] element_width, element_age;
  wire element_bar, element_last;

  eanupc_edge_timing #(
      .SAMPLE_BITS(SAMPLE_BITS),
      .WIDTH_BITS (WIDTH_BITS)
  ) edge_timing (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (sample_valid_i),
      .sample_i             (sample_i),
      .end_of_scan_i        (end_of_scan_i),
      .end_of_presentation_i(end_of_presentation_i),
      .reverse_sweep_i      (reverse_sweep_i),
      .enable_i             (enable_i),
      .marks_o              (trace_element_marks_o),
      .element_valid_o      (trace_element_valid_o),
      .element_width_o      (element_width),
      .element_age_o        (element_age),
      .element_bar_o        (element_bar),
      .element_last_o       (element_last)
  );

  wire legal, set_a, bar, last;
  wire [WIDTH_BITS-1:0] pair_newest, pair_width;
  wire [WIDTH_BITS-2:0] window_width;
  wire [3:0] digit, grade_margin;
  wire [6:0] cues;
  wire [6:0] darkness;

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
      .element_last_i   (element_last),
      .pair_valid_o     (trace_pair_valid_o),
      .pair_newest_o    (pair_newest),
      .pair_width_o     (pair_width),
      .window_valid_o   (trace_window_valid_o),
      .window_width_o   (window_width),
      .marks_o          (trace_character_marks_o),
      .character_valid_o(trace_character_valid_o),
      .character_legal_o(legal),
      .character_digit_o(digit),
      .character_set_a_o(set_a),
      .character_bar_o  (bar),
      .character_last_o (last),
      .character_cues_o (cues),
      .grade_valid_o    (trace_grade_valid_o),
      .grade_margin_o   (grade_margin),
      .grade_darkness_o (darkness)
  );

  wire candidate_reverse, candidate_half, read_valid, addon_doubtful, reverse;
  wire [1:0] candidate_layout, candidate_addons, symbol_type, addon_length, source;
  wire [51:0] gtin;
  wire [19:0] addon;
  wire [15:0] scan, position, module_size;
  wire [3:0] read_marks, margin;

  eanupc_state_machine #(
      .WIDTH_BITS(WIDTH_BITS),
      .GRADING   (GRADING),
      .JOINING   (JOINING)
  ) state_machine (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .strict_i             (strict_i),
      .reduced_quiet_i      (reduced_quiet_i),
      .upce1_i              (upce1_i),
      .join_halves_i        (join_halves_i),
      .types_i              (types_i),
      .addons_i             (addons_i),
      .polarities_i         (polarities_i),
      .marks_i              (trace_character_marks_o),
      .pair_valid_i         (trace_pair_valid_o),
      .pair_newest_i        (pair_newest),
      .pair_width_i         (pair_width),
      .window_valid_i       (trace_window_valid_o),
      .window_width_i       (window_width),
      .character_valid_i    (trace_character_valid_o),
      .character_legal_i    (legal),
      .character_digit_i    (digit),
      .character_set_a_i    (set_a),
      .character_bar_i      (bar),
      .character_last_i     (last),
      .character_cues_i     (cues),
      .grade_valid_i        (trace_grade_valid_o),
      .grade_margin_i       (grade_margin),
      .grade_darkness_i     (darkness),
      .candidate_valid_o    (trace_candidate_valid_o),
      .candidate_layout_o   (candidate_layout),
      .candidate_reverse_o  (candidate_reverse),
      .candidate_addons_o   (candidate_addons),
      .candidate_half_o     (candidate_half),
      .marks_o              (read_marks),
      .read_valid_o         (read_valid),
      .read_type_o          (symbol_type),
      .read_gtin_o          (gtin),
      .read_addon_length_o  (addon_length),
      .read_addon_o         (addon),
      .read_addon_doubtful_o(addon_doubtful),
      .read_reverse_o       (reverse),
      .read_scan_o          (scan),
      .read_position_o      (position),
      .read_module_size_o   (module_size),
      .read_margin_o        (margin),
      .read_source_o        (source),
      .rejection_o          (rejection_o),
      .dropped_o            (trace_dropped_o[1:0])
  );

  wire vote_valid, vote_addon_doubtful, vote_reverse;
  wire [1:0] vote_type, vote_addon_length, vote_source;
  wire [51:0] vote_gtin;
  wire [19:0] vote_addon;
  wire [15:0] vote_scan, vote_position, vote_module_size;
  wire [3:0] vote_marks, vote_margin;
  wire [34:0] match_space;
  wire [36:0] match_candidate;
  wire [12:0] match_point;
  wire [21:0] match_fit;
  wire [24:0] match_pass;
  wire [10:0] match_choice;
  wire [23:0] match_verdict;

  generate
    if (MATCHING != 0) begin : g_matching
      eanupc_matcher #(.SAMPLE_BITS(SAMPLE_BITS)) matcher (
          .clk_i                (clk_i),
          .rst_i                (rst_i),
          .types_i              (types_i & match_types_i),
          .addons_i             (addons_i & match_addons_i),
          .polarities_i         (polarities_i),
          .strict_i             (strict_i),
          .sample_i             (sample_i),
          .element_valid_i      (trace_element_valid_o),
          .element_width_i      (element_width),
          .element_age_i        (element_age),
          .element_bar_i        (element_bar),
          .element_last_i       (element_last),
          .marks_i              (read_marks),
          .read_valid_i         (read_valid),
          .read_type_i          (symbol_type),
          .read_gtin_i          (gtin),
          .read_addon_length_i  (addon_length),
          .read_addon_i         (addon),
          .read_addon_doubtful_i(addon_doubtful),
          .read_reverse_i       (reverse),
          .read_position_i      (position),
          .read_module_size_i   (module_size),
          .read_margin_i        (margin),
          .read_source_i        (source),
          .marks_o              (vote_marks),
          .vote_valid_o         (vote_valid),
          .vote_type_o          (vote_type),
          .vote_gtin_o          (vote_gtin),
          .vote_addon_length_o  (vote_addon_length),
          .vote_addon_o         (vote_addon),
          .vote_addon_doubtful_o(vote_addon_doubtful),
          .vote_reverse_o       (vote_reverse),
          .vote_scan_o          (vote_scan),
          .vote_position_o      (vote_position),
          .vote_module_size_o   (vote_module_size),
          .vote_margin_o        (vote_margin),
          .vote_source_o        (vote_source),
          .busy_o               (busy_o),
          .dropped_o            (trace_dropped_o[6:5]),
          .trace_space_o        (match_space),
          .trace_candidate_o    (match_candidate),
          .trace_point_o        (match_point),
          .trace_fit_o          (match_fit),
          .trace_pass_o         (match_pass),
          .trace_choice_o       (match_choice),
          .trace_verdict_o      (match_verdict),
          .trace_done_o         (trace_match_done_o)
      );
    end else begin : g_edges_only
      wire unused = &{match_types_i, match_addons_i, element_age};

      assign {vote_marks, vote_valid, vote_type, vote_gtin, vote_addon_length, vote_addon} =
          {read_marks, read_valid, symbol_type, gtin, addon_length, addon};
      assign {vote_addon_doubtful, vote_reverse, vote_scan, vote_position, vote_module_size, vote_margin, vote_source} =
          {addon_doubtful, reverse, scan, position, module_size, margin, source};
      assign {busy_o, trace_match_done_o, trace_dropped_o[6:5]} = 0;
      assign {match_space, match_candidate, match_point, match_fit, match_pass, match_choice, match_verdict} = 0;
    end
  endgenerate

  eanupc_voter #(
      .VOTE_SLOTS (VOTE_SLOTS),
      .QUEUE_DEPTH(QUEUE_DEPTH),
      .GRADING    (GRADING)
  ) voter (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .addons_i             (addons_i),
      .security_i           (security_i),
      .confirm_reads_i      (confirm_reads_i),
      .confirm_margin_i     (confirm_margin_i),
      .confirm_addon_reads_i(confirm_addon_reads_i),
      .addon_mode_i         (addon_mode_i),
      .addon_prefixes_i     (addon_prefixes_i),
      .addon_wait_i         (addon_wait_i),
      .single_pass_i        (single_pass_i),
      .timeout_samples_i    (timeout_samples_i),
      .same_symbol_time_i   (same_symbol_time_i),
      .marks_i              (vote_marks),
      .read_valid_i         (vote_valid),
      .read_type_i          (vote_type),
      .read_gtin_i          (vote_gtin),
      .read_addon_length_i  (vote_addon_length),
      .read_addon_i         (vote_addon),
      .read_addon_doubtful_i(vote_addon_doubtful),
      .read_reverse_i       (vote_reverse),
      .read_scan_i          (vote_scan),
      .read_position_i      (vote_position),
      .read_module_size_i   (vote_module_size),
      .read_margin_i        (vote_margin),
      .read_source_i        (vote_source),
      .result_ready_i       (result_ready_i),
      .result_valid_o       (result_valid_o),
      .result_no_read_o     (result_no_read_o),
      .result_type_o        (result_type_o),
      .result_gtin_o        (result_gtin_o),
      .result_addon_length_o(result_addon_length_o),
      .result_addon_o       (result_addon_o),
      .result_reverse_o     (result_reverse_o),
      .result_scan_o        (result_scan_o),
      .result_position_o    (result_position_o),
      .result_module_size_o (result_module_size_o),
      .result_margin_o      (result_margin_o),
      .result_source_o      (result_source_o),
      .result_reads_o       (result_reads_o),
      .dropped_o            (trace_dropped_o[4:2])
  );

  localparam integer DROP_KINDS = MATCHING != 0 ? 7 : 5;

  eanupc_event_counter #(.SOURCES(DROP_KINDS)) drop_counter (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .events_i(trace_dropped_o[DROP_KINDS-1:0]),
      .count_o (dropped_count_o)
  );

  assign {trace_element_width_o, trace_element_bar_o, trace_element_last_o} =
      trace_element_valid_o ? {element_width, element_bar, element_last} : 0;
  assign {trace_pair_newest_o, trace_pair_width_o} = trace_pair_valid_o ? {pair_newest, pair_width} : 0;
  assign trace_window_width_o = trace_window_valid_o ? window_width : 0;
  assign {trace_character_legal_o, trace_character_digit_o, trace_character_set_a_o, trace_character_bar_o,
          trace_character_last_o, trace_character_cues_o} =
      trace_character_valid_o ? {legal, digit, set_a, bar, last, cues} : 0;
  assign {trace_grade_margin_o, trace_grade_darkness_o} = trace_grade_valid_o ? {grade_margin, darkness} : 0;
  assign {trace_candidate_layout_o, trace_candidate_reverse_o, trace_candidate_addons_o, trace_candidate_half_o} =
      trace_candidate_valid_o ? {candidate_layout, candidate_reverse, candidate_addons, candidate_half} : 0;
  assign {trace_read_type_o, trace_read_gtin_o, trace_read_addon_length_o, trace_read_addon_o, trace_read_reverse_o,
          trace_read_scan_o, trace_read_position_o, trace_read_module_size_o, trace_read_margin_o,
          trace_read_source_o, trace_read_addon_doubtful_o} = read_valid ?
      {symbol_type, gtin, addon_length, addon, reverse, scan, position, module_size, margin, source, addon_doubtful} : 0;
  assign {trace_match_space_valid_o, trace_match_space_unfinished_o, trace_match_space_opens_scan_o,
          trace_match_space_ends_run_o, trace_match_space_end_o, trace_match_space_width_o} = match_space;
  assign {trace_match_candidate_valid_o, trace_match_candidate_start_o, trace_match_candidate_span_o,
          trace_match_candidate_layouts_o} = match_candidate;
  assign {trace_match_point_valid_o, trace_match_point_level_o} = match_point;
  assign {trace_match_fit_valid_o, trace_match_fit_pattern_o, trace_match_fit_misfit_o, trace_match_fit_gap_o} =
          match_fit;
  assign {trace_match_pass_valid_o, trace_match_pass_layout_o, trace_match_pass_reverse_o, trace_match_pass_look_o,
          trace_match_pass_characters_o, trace_match_pass_cost_o} = match_pass;
  assign {trace_match_choice_valid_o, trace_match_choice_pattern_o, trace_match_choice_offset_o} = match_choice;
  assign {trace_match_verdict_valid_o, trace_match_verdict_outcome_o, trace_match_verdict_margin_o,
          trace_match_verdict_bend_o, trace_match_verdict_before_o, trace_match_verdict_after_o} = match_verdict;
  assign {trace_vote_type_o, trace_vote_gtin_o, trace_vote_addon_length_o, trace_vote_addon_o,
          trace_vote_addon_doubtful_o, trace_vote_reverse_o, trace_vote_scan_o, trace_vote_position_o,
          trace_vote_module_size_o, trace_vote_margin_o, trace_vote_source_o} = vote_valid ?
      {vote_type, vote_gtin, vote_addon_length, vote_addon, vote_addon_doubtful, vote_reverse, vote_scan,
          vote_position, vote_module_size, vote_margin, vote_source} : 0;

  // No output is assigned from another: Verilator's SystemC would copy its value of the clock before.
  assign {trace_read_marks_o, trace_read_valid_o} = {read_marks, read_valid};
  assign {trace_vote_marks_o, trace_vote_valid_o} = {vote_marks, vote_valid};
endmodule

`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// An EAN/UPC bar code decoder (ISO/IEC 15420): scan samples in, confirmed numbers out.
//
// It takes a sample every MIN_SAMPLE_CLOCKS clocks and never stalls. What it reads depends on the samples
// and marks alone, not on idle clocks, unless it counts a drop. A setting takes effect on the next clock, in every
// stage at once. docs/ports.md describes each port. Leave the trace ports open: they then cost nothing.
//
// This is only a shell, which gives each setting and each field of a record a port. The logic starts in eanupc_core.
module eanupc_decoder #(
    // BEGIN GENERATED: parameters by CONFIG
    parameter         [127:0] CONFIG            = "standard",
    parameter integer         SAMPLE_BITS       = CONFIG == "small" ? 1 : CONFIG == "tiny" ? 1 : 12,
    parameter integer         WIDTH_BITS        = 14,
    parameter integer         GRADING           = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         VOTE_SLOTS        = CONFIG == "small" ? 4 : CONFIG == "tiny" ? 1 : 8,
    parameter integer         QUEUE_DEPTH       = CONFIG == "tiny" ? 1 : 16,
    parameter integer         JOINING           = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         MATCHING          = CONFIG == "full" ? 1 : 0,
    // END GENERATED
    // BEGIN GENERATED: later parameters by CONFIG
    parameter integer         MIN_SAMPLE_CLOCKS = CONFIG == "tiny" ? 4 : 1,
    parameter integer         MINIMAL           = CONFIG == "tiny" ? 1 : 0
    // END GENERATED
) (
    // BEGIN GENERATED: flat ports
    input  wire                   clk_i,
    input  wire                   rst_i,
    input  wire                   sample_valid_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    input  wire                   end_of_scan_i,
    input  wire                   end_of_presentation_i,
    input  wire                   reverse_sweep_i,
    input  wire                   enable_i,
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
    output wire [            3:0] rejection_o,
    output wire [           15:0] dropped_count_o,
    output wire                   busy_o,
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
    output wire [            6:0] trace_dropped_o,
    output wire                   trace_grade_crisp_o
    // END GENERATED
);
  // Verilog-2005 has no $error. A missing module stops every tool, and its name gives the cause.
  generate
    // BEGIN GENERATED: check of CONFIG
    if (CONFIG != "small" && CONFIG != "standard" && CONFIG != "full" && CONFIG != "tiny") begin : g_bad_config
      eanupc_CONFIG_must_be_small_standard_full_or_tiny stop ();
    end
    // END GENERATED
  endgenerate

  // BEGIN GENERATED: vectors
  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire [`EANUPC_CHARACTER_BITS-1:0] trace_character;
  wire [`EANUPC_GRADE_BITS-1:0] trace_grade;
  wire [`EANUPC_CANDIDATE_BITS-1:0] trace_candidate;
  wire [`EANUPC_READ_BITS-1:0] trace_read;
  wire [`EANUPC_MATCH_SPACE_BITS-1:0] trace_match_space;
  wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] trace_match_candidate;
  wire [`EANUPC_MATCH_POINT_BITS-1:0] trace_match_point;
  wire [`EANUPC_MATCH_FIT_BITS-1:0] trace_match_fit;
  wire [`EANUPC_MATCH_PASS_BITS-1:0] trace_match_pass;
  wire [`EANUPC_MATCH_CHOICE_BITS-1:0] trace_match_choice;
  wire [`EANUPC_MATCH_VERDICT_BITS-1:0] trace_match_verdict;
  wire [`EANUPC_READ_BITS-1:0] trace_vote;
  // END GENERATED

  // BEGIN GENERATED: settings from ports
  assign settings[`EANUPC_SETTINGS_TYPES]               = types_i;
  assign settings[`EANUPC_SETTINGS_ADDONS]              = addons_i;
  assign settings[`EANUPC_SETTINGS_POLARITIES]          = polarities_i;
  assign settings[`EANUPC_SETTINGS_STRICT]              = strict_i;
  assign settings[`EANUPC_SETTINGS_REDUCED_QUIET]       = reduced_quiet_i;
  assign settings[`EANUPC_SETTINGS_UPCE1]               = upce1_i;
  assign settings[`EANUPC_SETTINGS_JOIN_HALVES]         = join_halves_i;
  assign settings[`EANUPC_SETTINGS_MATCH_TYPES]         = match_types_i;
  assign settings[`EANUPC_SETTINGS_MATCH_ADDONS]        = match_addons_i;
  assign settings[`EANUPC_SETTINGS_SECURITY]            = security_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_READS]       = confirm_reads_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_MARGIN]      = confirm_margin_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_ADDON_READS] = confirm_addon_reads_i;
  assign settings[`EANUPC_SETTINGS_ADDON_MODE]          = addon_mode_i;
  assign settings[`EANUPC_SETTINGS_ADDON_PREFIXES]      = addon_prefixes_i;
  assign settings[`EANUPC_SETTINGS_ADDON_WAIT]          = addon_wait_i;
  assign settings[`EANUPC_SETTINGS_SINGLE_PASS]         = single_pass_i;
  assign settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]     = timeout_samples_i;
  assign settings[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]    = same_symbol_time_i;
  // END GENERATED

  eanupc_core #(
      // BEGIN GENERATED: parameters passed on
      .SAMPLE_BITS      (SAMPLE_BITS),
      .WIDTH_BITS       (WIDTH_BITS),
      .GRADING          (GRADING),
      .VOTE_SLOTS       (VOTE_SLOTS),
      .QUEUE_DEPTH      (QUEUE_DEPTH),
      .JOINING          (JOINING),
      .MATCHING         (MATCHING),
      .MIN_SAMPLE_CLOCKS(MIN_SAMPLE_CLOCKS),
      .MINIMAL          (MINIMAL)
      // END GENERATED
  ) core (
      // BEGIN GENERATED: ports of the core
      .clk_i                        (clk_i),
      .rst_i                        (rst_i),
      .sample_valid_i               (sample_valid_i),
      .sample_i                     (sample_i),
      .end_of_scan_i                (end_of_scan_i),
      .end_of_presentation_i        (end_of_presentation_i),
      .reverse_sweep_i              (reverse_sweep_i),
      .enable_i                     (enable_i),
      .settings_i                   (settings),
      .result_valid_o               (result_valid_o),
      .result_ready_i               (result_ready_i),
      .result_o                     (result),
      .rejection_o                  (rejection_o),
      .dropped_count_o              (dropped_count_o),
      .busy_o                       (busy_o),
      .trace_element_marks_o        (trace_element_marks_o),
      .trace_element_valid_o        (trace_element_valid_o),
      .trace_element_width_o        (trace_element_width_o),
      .trace_element_bar_o          (trace_element_bar_o),
      .trace_element_last_o         (trace_element_last_o),
      .trace_pair_valid_o           (trace_pair_valid_o),
      .trace_pair_newest_o          (trace_pair_newest_o),
      .trace_pair_width_o           (trace_pair_width_o),
      .trace_window_valid_o         (trace_window_valid_o),
      .trace_window_width_o         (trace_window_width_o),
      .trace_character_marks_o      (trace_character_marks_o),
      .trace_character_valid_o      (trace_character_valid_o),
      .trace_character_o            (trace_character),
      .trace_grade_valid_o          (trace_grade_valid_o),
      .trace_grade_o                (trace_grade),
      .trace_candidate_valid_o      (trace_candidate_valid_o),
      .trace_candidate_o            (trace_candidate),
      .trace_read_marks_o           (trace_read_marks_o),
      .trace_read_valid_o           (trace_read_valid_o),
      .trace_read_o                 (trace_read),
      .trace_match_space_valid_o    (trace_match_space_valid_o),
      .trace_match_space_o          (trace_match_space),
      .trace_match_candidate_valid_o(trace_match_candidate_valid_o),
      .trace_match_candidate_o      (trace_match_candidate),
      .trace_match_point_valid_o    (trace_match_point_valid_o),
      .trace_match_point_o          (trace_match_point),
      .trace_match_fit_valid_o      (trace_match_fit_valid_o),
      .trace_match_fit_o            (trace_match_fit),
      .trace_match_pass_valid_o     (trace_match_pass_valid_o),
      .trace_match_pass_o           (trace_match_pass),
      .trace_match_choice_valid_o   (trace_match_choice_valid_o),
      .trace_match_choice_o         (trace_match_choice),
      .trace_match_verdict_valid_o  (trace_match_verdict_valid_o),
      .trace_match_verdict_o        (trace_match_verdict),
      .trace_match_done_o           (trace_match_done_o),
      .trace_vote_marks_o           (trace_vote_marks_o),
      .trace_vote_valid_o           (trace_vote_valid_o),
      .trace_vote_o                 (trace_vote),
      .trace_dropped_o              (trace_dropped_o)
      // END GENERATED
  );

  // BEGIN GENERATED: outputs from vectors
  assign result_no_read_o                = result[`EANUPC_RESULT_NO_READ];
  assign result_type_o                   = result[`EANUPC_READ_TYPE];
  assign result_gtin_o                   = result[`EANUPC_READ_GTIN];
  assign result_addon_length_o           = result[`EANUPC_READ_ADDON_LENGTH];
  assign result_addon_o                  = result[`EANUPC_READ_ADDON];
  assign result_reverse_o                = result[`EANUPC_READ_REVERSE];
  assign result_scan_o                   = result[`EANUPC_READ_SCAN];
  assign result_position_o               = result[`EANUPC_READ_POSITION];
  assign result_module_size_o            = result[`EANUPC_READ_MODULE_SIZE];
  assign result_margin_o                 = result[`EANUPC_READ_MARGIN];
  assign result_source_o                 = result[`EANUPC_READ_SOURCE];
  assign result_reads_o                  = result[`EANUPC_RESULT_READS];
  assign trace_character_legal_o         = trace_character[`EANUPC_CHARACTER_LEGAL];
  assign trace_character_digit_o         = trace_character[`EANUPC_CHARACTER_DIGIT];
  assign trace_character_set_a_o         = trace_character[`EANUPC_CHARACTER_SET_A];
  assign trace_character_bar_o           = trace_character[`EANUPC_CHARACTER_BAR];
  assign trace_character_last_o          = trace_character[`EANUPC_CHARACTER_LAST];
  assign trace_character_cues_o          = trace_character[`EANUPC_CHARACTER_CUES];
  assign trace_grade_margin_o            = trace_grade[`EANUPC_GRADE_MARGIN];
  assign trace_grade_darkness_o          = trace_grade[`EANUPC_GRADE_DARKNESS];
  assign trace_candidate_layout_o        = trace_candidate[`EANUPC_CANDIDATE_LAYOUT];
  assign trace_candidate_reverse_o       = trace_candidate[`EANUPC_CANDIDATE_REVERSE];
  assign trace_candidate_addons_o        = trace_candidate[`EANUPC_CANDIDATE_ADDONS];
  assign trace_candidate_half_o          = trace_candidate[`EANUPC_CANDIDATE_HALF];
  assign trace_read_type_o               = trace_read[`EANUPC_READ_TYPE];
  assign trace_read_gtin_o               = trace_read[`EANUPC_READ_GTIN];
  assign trace_read_addon_length_o       = trace_read[`EANUPC_READ_ADDON_LENGTH];
  assign trace_read_addon_o              = trace_read[`EANUPC_READ_ADDON];
  assign trace_read_addon_doubtful_o     = trace_read[`EANUPC_READ_ADDON_DOUBTFUL];
  assign trace_read_reverse_o            = trace_read[`EANUPC_READ_REVERSE];
  assign trace_read_scan_o               = trace_read[`EANUPC_READ_SCAN];
  assign trace_read_position_o           = trace_read[`EANUPC_READ_POSITION];
  assign trace_read_module_size_o        = trace_read[`EANUPC_READ_MODULE_SIZE];
  assign trace_read_margin_o             = trace_read[`EANUPC_READ_MARGIN];
  assign trace_read_source_o             = trace_read[`EANUPC_READ_SOURCE];
  assign trace_match_space_unfinished_o  = trace_match_space[`EANUPC_MATCH_SPACE_UNFINISHED];
  assign trace_match_space_opens_scan_o  = trace_match_space[`EANUPC_MATCH_SPACE_OPENS_SCAN];
  assign trace_match_space_ends_run_o    = trace_match_space[`EANUPC_MATCH_SPACE_ENDS_RUN];
  assign trace_match_space_end_o         = trace_match_space[`EANUPC_MATCH_SPACE_END];
  assign trace_match_space_width_o       = trace_match_space[`EANUPC_MATCH_SPACE_WIDTH];
  assign trace_match_candidate_start_o   = trace_match_candidate[`EANUPC_MATCH_CANDIDATE_START];
  assign trace_match_candidate_span_o    = trace_match_candidate[`EANUPC_MATCH_CANDIDATE_SPAN];
  assign trace_match_candidate_layouts_o = trace_match_candidate[`EANUPC_MATCH_CANDIDATE_LAYOUTS];
  assign trace_match_point_level_o       = trace_match_point[`EANUPC_MATCH_POINT_LEVEL];
  assign trace_match_fit_pattern_o       = trace_match_fit[`EANUPC_MATCH_FIT_PATTERN];
  assign trace_match_fit_misfit_o        = trace_match_fit[`EANUPC_MATCH_FIT_MISFIT];
  assign trace_match_fit_gap_o           = trace_match_fit[`EANUPC_MATCH_FIT_GAP];
  assign trace_match_pass_layout_o       = trace_match_pass[`EANUPC_MATCH_PASS_LAYOUT];
  assign trace_match_pass_reverse_o      = trace_match_pass[`EANUPC_MATCH_PASS_REVERSE];
  assign trace_match_pass_look_o         = trace_match_pass[`EANUPC_MATCH_PASS_LOOK];
  assign trace_match_pass_characters_o   = trace_match_pass[`EANUPC_MATCH_PASS_CHARACTERS];
  assign trace_match_pass_cost_o         = trace_match_pass[`EANUPC_MATCH_PASS_COST];
  assign trace_match_choice_pattern_o    = trace_match_choice[`EANUPC_MATCH_CHOICE_PATTERN];
  assign trace_match_choice_offset_o     = trace_match_choice[`EANUPC_MATCH_CHOICE_OFFSET];
  assign trace_match_verdict_outcome_o   = trace_match_verdict[`EANUPC_MATCH_VERDICT_OUTCOME];
  assign trace_match_verdict_margin_o    = trace_match_verdict[`EANUPC_MATCH_VERDICT_MARGIN];
  assign trace_match_verdict_bend_o      = trace_match_verdict[`EANUPC_MATCH_VERDICT_BEND];
  assign trace_match_verdict_before_o    = trace_match_verdict[`EANUPC_MATCH_VERDICT_BEFORE];
  assign trace_match_verdict_after_o     = trace_match_verdict[`EANUPC_MATCH_VERDICT_AFTER];
  assign trace_vote_type_o               = trace_vote[`EANUPC_READ_TYPE];
  assign trace_vote_gtin_o               = trace_vote[`EANUPC_READ_GTIN];
  assign trace_vote_addon_length_o       = trace_vote[`EANUPC_READ_ADDON_LENGTH];
  assign trace_vote_addon_o              = trace_vote[`EANUPC_READ_ADDON];
  assign trace_vote_addon_doubtful_o     = trace_vote[`EANUPC_READ_ADDON_DOUBTFUL];
  assign trace_vote_reverse_o            = trace_vote[`EANUPC_READ_REVERSE];
  assign trace_vote_scan_o               = trace_vote[`EANUPC_READ_SCAN];
  assign trace_vote_position_o           = trace_vote[`EANUPC_READ_POSITION];
  assign trace_vote_module_size_o        = trace_vote[`EANUPC_READ_MODULE_SIZE];
  assign trace_vote_margin_o             = trace_vote[`EANUPC_READ_MARGIN];
  assign trace_vote_source_o             = trace_vote[`EANUPC_READ_SOURCE];
  assign trace_grade_crisp_o             = trace_grade[`EANUPC_GRADE_CRISP];
  // END GENERATED

  // A result's add-on is never doubtful, and a seal is only for the core's own check.
  wire unused = &{result[`EANUPC_READ_ADDON_DOUBTFUL], result[`EANUPC_READ_SEAL], trace_read[`EANUPC_READ_SEAL], trace_vote[`EANUPC_READ_SEAL]};
endmodule

`default_nettype wire

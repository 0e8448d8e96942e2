`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Brings eanupc_decoder to three pins for place and route, and leaves nothing for synthesis to remove:
// every input comes from a shift register, and every output is folded into another.
module eanupc_synth_harness #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire clk_i,
    input  wire serial_i,
    output wire serial_o
);
  localparam integer FLAGS = 7;
  localparam integer INPUTS = FLAGS + `EANUPC_SETTINGS_BITS + SAMPLE_BITS;
  localparam integer OUTPUTS = 1 + `EANUPC_RESULT_BITS + 4 + 16 + 1;
  localparam integer FOLDS = OUTPUTS / 3 + 1;

  wire clk = clk_i;
  wire rst, sample_valid, end_of_scan, end_of_presentation, reverse_sweep, enable, result_ready;
  wire [SAMPLE_BITS-1:0] sample;
  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire result_valid, busy;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire [3:0] rejection;
  wire [15:0] dropped_count;

  reg [INPUTS-1:0] in_q;
  reg [FOLDS-1:0] out_q;
  wire [3*FOLDS-1:0] out = {{3 * FOLDS - OUTPUTS{1'b0}}, busy, dropped_count, rejection, result, result_valid};

  always @(posedge clk_i) begin
    in_q  <= {in_q[INPUTS-2:0], serial_i};
    out_q <= {out_q[FOLDS-2:0], 1'b0} ^ out[0+:FOLDS] ^ out[FOLDS+:FOLDS] ^ out[2*FOLDS+:FOLDS];
  end

  assign {sample, settings} = in_q[INPUTS-1:FLAGS];
  assign {result_ready, enable, reverse_sweep, end_of_presentation, end_of_scan, sample_valid, rst} = in_q[FLAGS-1:0];
  assign {result[`EANUPC_READ_ADDON_DOUBTFUL], result[`EANUPC_READ_SEAL]} = 0;
  assign serial_o = out_q[FOLDS-1];

  // verilator lint_off PINCONNECTEMPTY
  eanupc_decoder decoder (
      // BEGIN GENERATED: flat ports in the harness
`ifndef SYNTHESIS
      .trace_element_marks_o          (),
      .trace_element_valid_o          (),
      .trace_element_width_o          (),
      .trace_element_bar_o            (),
      .trace_element_last_o           (),
      .trace_pair_valid_o             (),
      .trace_pair_newest_o            (),
      .trace_pair_width_o             (),
      .trace_window_valid_o           (),
      .trace_window_width_o           (),
      .trace_character_marks_o        (),
      .trace_character_valid_o        (),
      .trace_character_legal_o        (),
      .trace_character_digit_o        (),
      .trace_character_set_a_o        (),
      .trace_character_bar_o          (),
      .trace_character_last_o         (),
      .trace_character_cues_o         (),
      .trace_grade_valid_o            (),
      .trace_grade_margin_o           (),
      .trace_grade_darkness_o         (),
      .trace_candidate_valid_o        (),
      .trace_candidate_layout_o       (),
      .trace_candidate_reverse_o      (),
      .trace_candidate_addons_o       (),
      .trace_candidate_half_o         (),
      .trace_read_marks_o             (),
      .trace_read_valid_o             (),
      .trace_read_type_o              (),
      .trace_read_gtin_o              (),
      .trace_read_addon_length_o      (),
      .trace_read_addon_o             (),
      .trace_read_addon_doubtful_o    (),
      .trace_read_reverse_o           (),
      .trace_read_scan_o              (),
      .trace_read_position_o          (),
      .trace_read_module_size_o       (),
      .trace_read_margin_o            (),
      .trace_read_source_o            (),
      .trace_match_space_valid_o      (),
      .trace_match_space_unfinished_o (),
      .trace_match_space_opens_scan_o (),
      .trace_match_space_ends_run_o   (),
      .trace_match_space_end_o        (),
      .trace_match_space_width_o      (),
      .trace_match_candidate_valid_o  (),
      .trace_match_candidate_start_o  (),
      .trace_match_candidate_span_o   (),
      .trace_match_candidate_layouts_o(),
      .trace_match_point_valid_o      (),
      .trace_match_point_level_o      (),
      .trace_match_fit_valid_o        (),
      .trace_match_fit_pattern_o      (),
      .trace_match_fit_misfit_o       (),
      .trace_match_fit_gap_o          (),
      .trace_match_pass_valid_o       (),
      .trace_match_pass_layout_o      (),
      .trace_match_pass_reverse_o     (),
      .trace_match_pass_look_o        (),
      .trace_match_pass_characters_o  (),
      .trace_match_pass_cost_o        (),
      .trace_match_choice_valid_o     (),
      .trace_match_choice_pattern_o   (),
      .trace_match_choice_offset_o    (),
      .trace_match_verdict_valid_o    (),
      .trace_match_verdict_outcome_o  (),
      .trace_match_verdict_margin_o   (),
      .trace_match_verdict_bend_o     (),
      .trace_match_verdict_before_o   (),
      .trace_match_verdict_after_o    (),
      .trace_match_done_o             (),
      .trace_vote_marks_o             (),
      .trace_vote_valid_o             (),
      .trace_vote_type_o              (),
      .trace_vote_gtin_o              (),
      .trace_vote_addon_length_o      (),
      .trace_vote_addon_o             (),
      .trace_vote_addon_doubtful_o    (),
      .trace_vote_reverse_o           (),
      .trace_vote_scan_o              (),
      .trace_vote_position_o          (),
      .trace_vote_module_size_o       (),
      .trace_vote_margin_o            (),
      .trace_vote_source_o            (),
      .trace_dropped_o                (),
      .trace_grade_crisp_o            (),
`endif
      .clk_i                          (clk),
      .rst_i                          (rst),
      .sample_valid_i                 (sample_valid),
      .sample_i                       (sample),
      .end_of_scan_i                  (end_of_scan),
      .end_of_presentation_i          (end_of_presentation),
      .reverse_sweep_i                (reverse_sweep),
      .enable_i                       (enable),
      .types_i                        (settings[`EANUPC_SETTINGS_TYPES]),
      .addons_i                       (settings[`EANUPC_SETTINGS_ADDONS]),
      .polarities_i                   (settings[`EANUPC_SETTINGS_POLARITIES]),
      .strict_i                       (settings[`EANUPC_SETTINGS_STRICT]),
      .reduced_quiet_i                (settings[`EANUPC_SETTINGS_REDUCED_QUIET]),
      .upce1_i                        (settings[`EANUPC_SETTINGS_UPCE1]),
      .join_halves_i                  (settings[`EANUPC_SETTINGS_JOIN_HALVES]),
      .match_types_i                  (settings[`EANUPC_SETTINGS_MATCH_TYPES]),
      .match_addons_i                 (settings[`EANUPC_SETTINGS_MATCH_ADDONS]),
      .security_i                     (settings[`EANUPC_SETTINGS_SECURITY]),
      .confirm_reads_i                (settings[`EANUPC_SETTINGS_CONFIRM_READS]),
      .confirm_margin_i               (settings[`EANUPC_SETTINGS_CONFIRM_MARGIN]),
      .confirm_addon_reads_i          (settings[`EANUPC_SETTINGS_CONFIRM_ADDON_READS]),
      .addon_mode_i                   (settings[`EANUPC_SETTINGS_ADDON_MODE]),
      .addon_prefixes_i               (settings[`EANUPC_SETTINGS_ADDON_PREFIXES]),
      .addon_wait_i                   (settings[`EANUPC_SETTINGS_ADDON_WAIT]),
      .single_pass_i                  (settings[`EANUPC_SETTINGS_SINGLE_PASS]),
      .timeout_samples_i              (settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]),
      .same_symbol_time_i             (settings[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]),
      .result_valid_o                 (result_valid),
      .result_ready_i                 (result_ready),
      .result_no_read_o               (result[`EANUPC_RESULT_NO_READ]),
      .result_type_o                  (result[`EANUPC_READ_TYPE]),
      .result_gtin_o                  (result[`EANUPC_READ_GTIN]),
      .result_addon_length_o          (result[`EANUPC_READ_ADDON_LENGTH]),
      .result_addon_o                 (result[`EANUPC_READ_ADDON]),
      .result_reverse_o               (result[`EANUPC_READ_REVERSE]),
      .result_scan_o                  (result[`EANUPC_READ_SCAN]),
      .result_position_o              (result[`EANUPC_READ_POSITION]),
      .result_module_size_o           (result[`EANUPC_READ_MODULE_SIZE]),
      .result_margin_o                (result[`EANUPC_READ_MARGIN]),
      .result_source_o                (result[`EANUPC_READ_SOURCE]),
      .result_reads_o                 (result[`EANUPC_RESULT_READS]),
      .rejection_o                    (rejection),
      .dropped_count_o                (dropped_count),
      .busy_o                         (busy)
      // END GENERATED
  );
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`default_nettype none

// Reads one candidate from the ring of samples. The planner orders the work of the other parts.
module eanupc_candidate_reader (
    input  wire                                  clk_i,
    input  wire                                  rst_i,
    input  wire                                  start_i,
    input  wire                                  cancel_i,
    input  wire [                           3:0] types_i,
    input  wire [                           1:0] addons_i,
    // The candidate, which must hold. See eanupc_candidate_finder.
    input  wire [                          16:0] origin_i,
    input  wire [                          14:0] span_i,
    input  wire [                           3:0] layouts_i,
    input  wire [                          13:0] gap_before_i,
    input  wire [                          15:0] room_before_i,
    input  wire [                          13:0] gap_after_i,
    input  wire [                          15:0] room_after_i,
    // The ring.
    output wire [                          19:0] place_o,
    input  wire [                          21:0] sum_i,
    // The read holds from done_o to the next start.
    output wire                                  done_o,
    output wire                                  read_valid_o,
    output reg  [         `EANUPC_READ_BITS-1:0] read_o,                 // with no position or scan
    // What passes between the parts. A record is zero unless it is valid.
    output wire                                  trace_point_valid_o,
    output wire [  `EANUPC_MATCH_POINT_BITS-1:0] trace_point_o,
    output wire                                  trace_fit_valid_o,
    output wire [    `EANUPC_MATCH_FIT_BITS-1:0] trace_fit_o,
    output wire                                  trace_pass_valid_o,
    output wire [   `EANUPC_MATCH_PASS_BITS-1:0] trace_pass_o,
    output wire                                  trace_choice_valid_o,
    output wire [ `EANUPC_MATCH_CHOICE_BITS-1:0] trace_choice_o,
    output wire                                  trace_verdict_valid_o,
    output wire [`EANUPC_MATCH_VERDICT_BITS-1:0] trace_verdict_o
);
  `include "eanupc_codes.vh"

  wire stop = rst_i || cancel_i;
  wire resample, resampled, search, searched, judge, judged, reverse, complete, verdict_valid;
  wire new_layout, probing, probing_after, counting;
  wire [2:0] layout, outcome, verdict_outcome;
  wire [3:0] look, matched, margin;
  wire [4:0] quarters_before, quarters_after;
  wire [5:0] bend, middle, verdict_bend;
  wire [11:0] bound, cost, overhang_before, overhang_after;
  wire [15:0] step;
  wire [16:0] origin;
  wire [51:0] digits, read_gtin;
  wire [19:0] read_addon;
  wire [3:0] read_margin;
  wire [1:0] read_type, read_addon_length;
  wire read_addon_doubtful, read_reverse;

  eanupc_match_planner planner (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .cancel_i             (cancel_i),
      .start_i              (start_i),
      .types_i              (types_i),
      .addons_i             (addons_i),
      .origin_i             (origin_i),
      .span_i               (span_i),
      .layouts_i            (layouts_i),
      .gap_before_i         (gap_before_i),
      .room_before_i        (room_before_i),
      .gap_after_i          (gap_after_i),
      .room_after_i         (room_after_i),
      .layout_o             (layout),
      .part_done_i          (resampled || searched || judged),
      .resample_o           (resample),
      .origin_o             (origin),
      .step_o               (step),
      .bend_o               (bend),
      .new_layout_o         (new_layout),
      .probing_o            (probing),
      .probing_after_o      (probing_after),
      .counting_o           (counting),
      .overhang_before_i    (overhang_before),
      .overhang_after_i     (overhang_after),
      .search_o             (search),
      .reverse_o            (reverse),
      .look_o               (look),
      .bound_o              (bound),
      .searched_i           (searched),
      .complete_i           (complete),
      .matched_i            (matched),
      .cost_i               (cost),
      .middle_i             (middle),
      .judge_o              (judge),
      .outcome_i            (outcome),
      .digits_i             (digits),
      .margin_i             (margin),
      .verdict_valid_o      (verdict_valid),
      .verdict_outcome_o    (verdict_outcome),
      .verdict_bend_o       (verdict_bend),
      .done_o               (done_o),
      .read_valid_o         (read_valid_o),
      .read_type_o          (read_type),
      .read_gtin_o          (read_gtin),
      .read_addon_length_o  (read_addon_length),
      .read_addon_o         (read_addon),
      .read_addon_doubtful_o(read_addon_doubtful),
      .read_reverse_o       (read_reverse),
      .read_margin_o        (read_margin)
  );

  always @* begin
    read_o                              = 0;
    read_o[`EANUPC_READ_TYPE]           = read_type;
    read_o[`EANUPC_READ_GTIN]           = read_gtin;
    read_o[`EANUPC_READ_ADDON_LENGTH]   = read_addon_length;
    read_o[`EANUPC_READ_ADDON]          = read_addon;
    read_o[`EANUPC_READ_ADDON_DOUBTFUL] = read_addon_doubtful;
    read_o[`EANUPC_READ_REVERSE]        = read_reverse;
    read_o[`EANUPC_READ_MARGIN]         = read_margin;
    read_o[`EANUPC_READ_MODULE_SIZE]    = {4'd0, step[15:4]};
    read_o[`EANUPC_READ_SOURCE]         = SOURCE_MATCHER;
  end

  wire [3:0] characters, first_right;
  wire [8:0] quarters;

  eanupc_match_layout sizes (
      .clk_i        (clk_i),
      .layout_i     (layout),
      .characters_o (characters),
      .first_right_o(first_right),
      .quarters_o   (quarters)
  );

  localparam [8:0] PROBE_QUARTERS = 44;

  wire point_valid;
  wire [8:0] point_index;
  wire [11:0] point_level;

  eanupc_resampler resampler (
      .clk_i        (clk_i),
      .rst_i        (stop),
      .start_i      (resample),
      .origin_i     (origin),
      .step_i       (step),
      .quarters_i   (probing ? PROBE_QUARTERS : quarters),
      .bend_i       (bend),
      .place_o      (place_o),
      .sum_i        (sum_i),
      .point_valid_o(point_valid),
      .point_index_o(point_index),
      .point_level_o(point_level),
      .done_o       (resampled)
  );

  eanupc_end_probe end_probe (
      .clk_i            (clk_i),
      .clear_i          (new_layout),
      .active_i         (probing),
      .after_i          (probing_after),
      .counting_i       (counting),
      .start_i          (resample),
      .step_i           (step),
      .point_valid_i    (point_valid),
      .point_level_i    (point_level),
      .done_i           (resampled),
      .quarters_before_o(quarters_before),
      .quarters_after_o (quarters_after),
      .length_before_o  (overhang_before),
      .length_after_o   (overhang_after)
  );

  wire window_valid, window_negative, fit_valid;
  wire [3:0] window_count;
  wire [8:0] window_index;
  wire [4:0] fit_pattern;
  wire [7:0] fit_misfit, fit_gap;
  wire [15:0] fit_sum;
  wire [30:0] fit_variance;

  eanupc_correlator correlator (
      .clk_i         (clk_i),
      .rst_i         (stop),
      .point_valid_i (point_valid),
      .point_index_i (point_index),
      .point_level_i (point_level),
      .valid_i       (window_valid),
      .count_i       (window_count),
      .index_i       (window_index),
      .look_i        (look),
      .negative_i    (window_negative),
      .fit_valid_o   (fit_valid),
      .fit_pattern_o (fit_pattern),
      .fit_misfit_o  (fit_misfit),
      .fit_gap_o     (fit_gap),
      .fit_sum_o     (fit_sum),
      .fit_variance_o(fit_variance)
  );

  wire [3:0] node_character;
  wire [4:0] last_offset, node_offset, node_previous, node_pattern;
  wire [7:0] node_gap;
  wire [11:0] node_shade;

  eanupc_offset_search offset_search (
      .clk_i            (clk_i),
      .rst_i            (stop),
      .start_i          (search),
      .layout_i         (layout),
      .characters_i     (characters),
      .first_right_i    (first_right),
      .quarters_i       (quarters),
      .reverse_i        (reverse),
      .bound_i          (bound),
      .window_valid_o   (window_valid),
      .window_count_o   (window_count),
      .window_index_o   (window_index),
      .window_negative_o(window_negative),
      .fit_valid_i      (fit_valid),
      .fit_pattern_i    (fit_pattern),
      .fit_misfit_i     (fit_misfit),
      .fit_gap_i        (fit_gap),
      .fit_sum_i        (fit_sum),
      .fit_variance_i   (fit_variance),
      .done_o           (searched),
      .complete_o       (complete),
      .matched_o        (matched),
      .cost_o           (cost),
      .middle_o         (middle),
      .last_offset_o    (last_offset),
      .node_character_i (node_character),
      .node_offset_i    (node_offset),
      .node_previous_o  (node_previous),
      .node_pattern_o   (node_pattern),
      .node_gap_o       (node_gap),
      .node_shade_o     (node_shade)
  );

  wire choice_valid;
  wire [4:0] choice_pattern;

  eanupc_path_judge path_judge (
      .clk_i           (clk_i),
      .rst_i           (stop),
      .start_i         (judge),
      .layout_i        (layout),
      .characters_i    (characters),
      .first_right_i   (first_right),
      .cost_i          (bound[9:0]),
      .last_offset_i   (last_offset),
      .node_character_o(node_character),
      .node_offset_o   (node_offset),
      .node_previous_i (node_previous),
      .node_pattern_i  (node_pattern),
      .node_gap_i      (node_gap),
      .node_shade_i    (node_shade),
      .choice_valid_o  (choice_valid),
      .choice_pattern_o(choice_pattern),
      .done_o          (judged),
      .outcome_o       (outcome),
      .digits_o        (digits),
      .margin_o        (margin)
  );

  // ---- The trace

  wire [`EANUPC_MATCH_POINT_BITS-1:0] point;
  wire [`EANUPC_MATCH_FIT_BITS-1:0] fit;
  wire [`EANUPC_MATCH_PASS_BITS-1:0] pass;
  wire [`EANUPC_MATCH_CHOICE_BITS-1:0] choice;
  wire [`EANUPC_MATCH_VERDICT_BITS-1:0] verdict;

  assign point[`EANUPC_MATCH_POINT_LEVEL]         = point_level;
  assign fit[`EANUPC_MATCH_FIT_PATTERN]           = fit_pattern;
  assign fit[`EANUPC_MATCH_FIT_MISFIT]            = fit_misfit;
  assign fit[`EANUPC_MATCH_FIT_GAP]               = fit_gap;
  assign pass[`EANUPC_MATCH_PASS_LAYOUT]          = layout;
  assign pass[`EANUPC_MATCH_PASS_REVERSE]         = reverse;
  assign pass[`EANUPC_MATCH_PASS_LOOK]            = look;
  assign pass[`EANUPC_MATCH_PASS_CHARACTERS]      = matched;
  assign pass[`EANUPC_MATCH_PASS_COST]            = cost;
  assign choice[`EANUPC_MATCH_CHOICE_PATTERN]     = choice_pattern;
  assign choice[`EANUPC_MATCH_CHOICE_OFFSET]      = node_offset;
  assign verdict[`EANUPC_MATCH_VERDICT_OUTCOME]   = verdict_outcome;
  assign verdict[`EANUPC_MATCH_VERDICT_MARGIN]    = read_margin;
  assign verdict[`EANUPC_MATCH_VERDICT_BEND]      = verdict_bend;
  assign verdict[`EANUPC_MATCH_VERDICT_BEFORE]    = quarters_before;
  assign verdict[`EANUPC_MATCH_VERDICT_AFTER]     = quarters_after;

  assign {trace_point_valid_o, trace_point_o}     = point_valid ? {1'b1, point} : 0;
  assign {trace_fit_valid_o, trace_fit_o}         = fit_valid ? {1'b1, fit} : 0;
  assign {trace_pass_valid_o, trace_pass_o}       = searched ? {1'b1, pass} : 0;
  assign {trace_choice_valid_o, trace_choice_o}   = choice_valid ? {1'b1, choice} : 0;
  assign {trace_verdict_valid_o, trace_verdict_o} = verdict_valid ? {1'b1, verdict} : 0;
endmodule

`default_nettype wire

`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Reads one candidate from the ring of samples. The planner orders the work, and one part works at a time:
//
//   resampler       makes a grid where the grid placer says, for the end probe or for the correlator
//   offset search   finds the cheapest path along that grid, from the correlator's fits
//   path judge      turns that path into digits
//
// How long it takes depends on the signal. cancel_i ends the work at once, with no done_o.
module eanupc_candidate_reader (
    input  wire                                    clk_i,
    input  wire                                    rst_i,
    input  wire                                    start_i,
    input  wire                                    cancel_i,
    input  wire [                             3:0] types_i,                // these two are taken at the start
    input  wire [                             1:0] addons_i,
    // From eanupc_candidate_finder. These must hold until the work ends.
    input  wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] candidate_i,
    input  wire [   `EANUPC_SURROUNDINGS_BITS-1:0] before_i,
    input  wire [   `EANUPC_SURROUNDINGS_BITS-1:0] after_i,
    input  wire [          `EANUPC_STAMP_BITS-1:0] closing_stamp_i,
    // eanupc_sample_ring.
    output wire [                            19:0] ring_place_o,
    input  wire [                            21:0] ring_sum_i,
    // The read comes with done_o, and holds while the candidate does. eanupc_vote_player gives it its scan and its
    // position. Until then the position is the distance from the symbol's centre to the closing sample.
    output wire                                    done_o,
    output wire                                    read_valid_o,
    output reg  [           `EANUPC_READ_BITS-1:0] read_o,
    // What passes between the parts. A record is zero unless it is valid.
    output wire                                    trace_point_valid_o,
    output wire [    `EANUPC_MATCH_POINT_BITS-1:0] trace_point_o,
    output wire                                    trace_fit_valid_o,
    output wire [      `EANUPC_MATCH_FIT_BITS-1:0] trace_fit_o,
    output wire                                    trace_pass_valid_o,
    output wire [     `EANUPC_MATCH_PASS_BITS-1:0] trace_pass_o,
    output wire                                    trace_choice_valid_o,
    output wire [   `EANUPC_MATCH_CHOICE_BITS-1:0] trace_choice_o,
    output wire                                    trace_verdict_valid_o,
    output wire [  `EANUPC_MATCH_VERDICT_BITS-1:0] trace_verdict_o
);
  wire stop = rst_i || cancel_i;

  // ---- The plan

  wire [2:0] layout;
  wire [1:0] symbol_layout;
  wire new_layout, probing, probing_after, counting, widened;
  wire probe_fits_before, probe_fits_after, addon_fits;
  wire [`EANUPC_OVERHANG_BITS-1:0] overhang_before, overhang_after;
  wire resample, resampled;
  wire [5:0] bend;
  wire search, reverse, searched, complete;
  wire [3:0] look;
  wire [11:0] best_cost;
  wire [`EANUPC_MATCH_PASS_BITS-1:0] pass;
  wire [5:0] middle;
  wire judge, judged;
  wire [2:0] outcome;
  wire [51:0] digits;
  wire [3:0] margin;
  wire verdict_valid;
  wire [`EANUPC_MATCH_VERDICT_BITS-1:0] verdict;
  wire [`EANUPC_READ_BITS-1:0] unmeasured_read;

  eanupc_match_planner planner (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .start_i            (start_i),
      .cancel_i           (cancel_i),
      .types_i            (types_i),
      .addons_i           (addons_i),
      .layouts_i          (candidate_i[`EANUPC_MATCH_CANDIDATE_LAYOUTS]),
      .layout_o           (layout),
      .symbol_layout_o    (symbol_layout),
      .new_layout_o       (new_layout),
      .probing_o          (probing),
      .probing_after_o    (probing_after),
      .counting_o         (counting),
      .widened_o          (widened),
      .probe_fits_before_i(probe_fits_before),
      .probe_fits_after_i (probe_fits_after),
      .addon_fits_i       (addon_fits),
      .quarters_before_i  (overhang_before[`EANUPC_OVERHANG_QUARTERS]),
      .quarters_after_i   (overhang_after[`EANUPC_OVERHANG_QUARTERS]),
      .resample_o         (resample),
      .bend_o             (bend),
      .resampled_i        (resampled),
      .search_o           (search),
      .reverse_o          (reverse),
      .look_o             (look),
      .best_cost_o        (best_cost),
      .searched_i         (searched),
      .pass_i             (pass),
      .complete_i         (complete),
      .middle_i           (middle),
      .judge_o            (judge),
      .judged_i           (judged),
      .outcome_i          (outcome),
      .digits_i           (digits),
      .margin_i           (margin),
      .verdict_valid_o    (verdict_valid),
      .verdict_o          (verdict),
      .done_o             (done_o),
      .read_valid_o       (read_valid_o),
      .read_o             (unmeasured_read)
  );

  wire [3:0] characters, first_right;
  wire [8:0] quarters;

  eanupc_match_layout sizes (
      .clk_i        (clk_i),
      .layout_i     (layout),
      .characters_o (characters),
      .first_right_o(first_right),
      .quarters_o   (quarters)
  );

  // ---- The grid

  localparam [8:0] PROBE_QUARTERS = 4 * (8 + 3);  // 8 modules outside an end, and 3 inside

  wire [`EANUPC_MATCH_TIME_BITS-1:0] origin;
  wire [15:0] step;

  eanupc_grid_placer grid_placer (
      .clk_i              (clk_i),
      .candidate_i        (candidate_i),
      .before_i           (before_i),
      .after_i            (after_i),
      .overhang_before_i  (overhang_before[`EANUPC_OVERHANG_LENGTH]),
      .overhang_after_i   (overhang_after[`EANUPC_OVERHANG_LENGTH]),
      .layout_i           (layout),
      .symbol_layout_i    (symbol_layout),
      .probing_i          (probing),
      .probing_after_i    (probing_after),
      .widened_i          (widened),
      .reverse_i          (unmeasured_read[`EANUPC_READ_REVERSE]),
      .origin_o           (origin),
      .step_o             (step),
      .probe_fits_before_o(probe_fits_before),
      .probe_fits_after_o (probe_fits_after),
      .addon_fits_o       (addon_fits)
  );

  wire point_valid;
  wire [8:0] point_index;
  wire [`EANUPC_MATCH_POINT_BITS-1:0] point;

  eanupc_resampler resampler (
      .clk_i        (clk_i),
      .rst_i        (stop),
      .start_i      (resample),
      .origin_i     (origin),
      .step_i       (step),
      .quarters_i   (probing ? PROBE_QUARTERS : quarters),
      .bend_i       (bend),
      .ring_place_o (ring_place_o),
      .ring_sum_i   (ring_sum_i),
      .point_valid_o(point_valid),
      .point_index_o(point_index),
      .point_o      (point),
      .done_o       (resampled)
  );

  eanupc_end_probe end_probe (
      .clk_i        (clk_i),
      .clear_i      (new_layout),
      .active_i     (probing),
      .after_i      (probing_after),
      .counting_i   (counting),
      .start_i      (resample),
      .step_i       (step),
      .point_valid_i(point_valid),
      .point_i      (point),
      .done_i       (resampled),
      .before_o     (overhang_before),
      .after_o      (overhang_after)
  );

  // ---- The path

  wire window_valid, window_negative;
  wire [3:0] window_count;
  wire [8:0] window_index;
  wire fit_valid;
  wire [`EANUPC_MATCH_FIT_BITS-1:0] fit;
  wire [15:0] fit_sum;
  wire [30:0] fit_variance;

  eanupc_correlator correlator (
      .clk_i            (clk_i),
      .rst_i            (stop),
      .point_valid_i    (point_valid),
      .point_index_i    (point_index),
      .point_i          (point),
      .window_valid_i   (window_valid),
      .window_count_i   (window_count),
      .window_index_i   (window_index),
      .window_negative_i(window_negative),
      .look_i           (look),
      .fit_valid_o      (fit_valid),
      .fit_o            (fit),
      .fit_sum_o        (fit_sum),
      .fit_variance_o   (fit_variance)
  );

  wire [3:0] node_character;
  wire [4:0] last_offset, node_offset;
  wire [`EANUPC_NODE_BITS-1:0] node;

  eanupc_offset_search offset_search (
      .clk_i            (clk_i),
      .rst_i            (stop),
      .start_i          (search),
      .layout_i         (layout),
      .reverse_i        (reverse),
      .look_i           (look),
      .bound_i          (best_cost),
      .characters_i     (characters),
      .first_right_i    (first_right),
      .quarters_i       (quarters),
      .window_valid_o   (window_valid),
      .window_count_o   (window_count),
      .window_index_o   (window_index),
      .window_negative_o(window_negative),
      .fit_valid_i      (fit_valid),
      .fit_i            (fit),
      .fit_sum_i        (fit_sum),
      .fit_variance_i   (fit_variance),
      .done_o           (searched),
      .pass_o           (pass),
      .complete_o       (complete),
      .middle_o         (middle),
      .last_offset_o    (last_offset),
      .node_character_i (node_character),
      .node_offset_i    (node_offset),
      .node_o           (node)
  );

  wire choice_valid;
  wire [`EANUPC_MATCH_CHOICE_BITS-1:0] choice;

  eanupc_path_judge path_judge (
      .clk_i           (clk_i),
      .rst_i           (stop),
      .start_i         (judge),
      .layout_i        (layout),
      .characters_i    (characters),
      .first_right_i   (first_right),
      .cost_i          (best_cost[9:0]),
      .last_offset_i   (last_offset),
      .node_character_o(node_character),
      .node_offset_o   (node_offset),
      .node_i          (node),
      .choice_valid_o  (choice_valid),
      .choice_o        (choice),
      .done_o          (judged),
      .outcome_o       (outcome),
      .digits_o        (digits),
      .margin_o        (margin)
  );

  // ---- The read's size and place

  wire [14:0] half_span = candidate_i[`EANUPC_MATCH_CANDIDATE_SPAN] >> 1;
  wire [`EANUPC_MATCH_TIME_BITS-1:0] closing_time = {closing_stamp_i[13:0], 3'd0};
  wire unused = closing_stamp_i[`EANUPC_STAMP_BITS-1];
  reg [`EANUPC_MATCH_TIME_BITS-1:0] centre_q;
  reg [`EANUPC_MATCH_TIME_BITS-1:0] distance_q;
  wire unused_eighths = &distance_q[2:0];

  always @(posedge clk_i) begin
    centre_q   <= candidate_i[`EANUPC_MATCH_CANDIDATE_START] + {2'd0, half_span};
    distance_q <= closing_time - centre_q;
  end

  always @* begin
    read_o                           = unmeasured_read;
    read_o[`EANUPC_READ_MODULE_SIZE] = step >> 4;  // four steps, from 4096ths of a sample to 64ths
    read_o[`EANUPC_READ_POSITION]    = {2'd0, distance_q[`EANUPC_MATCH_TIME_BITS-1:3]};
  end

  // ---- The trace

  assign trace_point_valid_o   = point_valid;
  assign trace_point_o         = point_valid ? point : 0;
  assign trace_fit_valid_o     = fit_valid;
  assign trace_fit_o           = fit_valid ? fit : 0;
  assign trace_pass_valid_o    = searched;
  assign trace_pass_o          = searched ? pass : 0;
  assign trace_choice_valid_o  = choice_valid;
  assign trace_choice_o        = choice_valid ? choice : 0;
  assign trace_verdict_valid_o = verdict_valid;
  assign trace_verdict_o       = verdict_valid ? verdict : 0;

`ifdef EANUPC_ASSERTIONS
  localparam integer JOB_BITS = `EANUPC_MATCH_CANDIDATE_BITS + 2 * `EANUPC_SURROUNDINGS_BITS + `EANUPC_STAMP_BITS;

  wire [JOB_BITS-1:0] job = {candidate_i, before_i, after_i, closing_stamp_i};
  reg [JOB_BITS-1:0] started_job_q;
  reg working_q;

  always @(posedge clk_i) begin
    if (start_i) started_job_q <= job;
    working_q <= !stop && (start_i || (working_q && !done_o));
  end

  eanupc_assertion starts_only_when_idle (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!start_i || !working_q)
  );
  eanupc_assertion the_candidate_holds (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!working_q || job == started_job_q)
  );
  eanupc_assertion a_judged_cost_fits_ten_bits (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!judge || best_cost[11:10] == 0)
  );
`endif
endmodule

`default_nettype wire

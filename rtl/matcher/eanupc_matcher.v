// The waveform matcher. It reads symbols that are too blurred for edges, by comparing the samples themselves with
// blurred patterns. It stands between the state machine and the voter, and passes on the reads of both as votes.
//
// It takes a sample on every clock and never stalls. The votes and their marks leave later, by as long as it has had
// to work, and in their order. A candidate that is 4,096 samples old is dropped, and counted.
module eanupc_matcher #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    input  wire [            3:0] types_i,
    input  wire [            1:0] addons_i,
    input  wire [            1:0] polarities_i,
    input  wire                   strict_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    // From the edge timing.
    input  wire                   element_valid_i,
    input  wire [           13:0] element_width_i,
    input  wire [           13:0] element_age_i,
    input  wire                   element_bar_i,
    input  wire                   element_last_i,
    // From the state machine.
    input  wire [            3:0] marks_i,
    input  wire                   read_valid_i,
    input  wire [            1:0] read_type_i,
    input  wire [           51:0] read_gtin_i,
    input  wire [            1:0] read_addon_length_i,
    input  wire [           19:0] read_addon_i,
    input  wire                   read_addon_doubtful_i,
    input  wire                   read_reverse_i,
    input  wire [           15:0] read_position_i,
    input  wire [           15:0] read_module_size_i,
    input  wire [            3:0] read_margin_i,
    input  wire [            1:0] read_source_i,
    // To the voter.
    output wire [            3:0] marks_o,
    output wire                   vote_valid_o,
    output wire [            1:0] vote_type_o,
    output wire [           51:0] vote_gtin_o,
    output wire [            1:0] vote_addon_length_o,
    output wire [           19:0] vote_addon_o,
    output wire                   vote_addon_doubtful_o,
    output wire                   vote_reverse_o,
    output wire [           15:0] vote_scan_o,
    output wire [           15:0] vote_position_o,
    output wire [           15:0] vote_module_size_o,
    output wire [            3:0] vote_margin_o,
    output wire [            1:0] vote_source_o,
    output reg                    busy_o,
    output wire [            1:0] dropped_o,  // a vote, too close to the one before; a candidate
    // What passes between the parts, each with its valid highest and zero without it. See eanupc_decoder.
    output wire [           34:0] trace_space_o,
    output wire [           36:0] trace_candidate_o,
    output wire [           12:0] trace_point_o,
    output wire [           21:0] trace_fit_o,
    output wire [           24:0] trace_pass_o,
    output wire [           10:0] trace_choice_o,
    output wire [           23:0] trace_verdict_o,
    output wire                   trace_done_o
);
  `include "eanupc_codes.vh"

  wire space_valid, space_unfinished, space_opens_scan, space_ends_run, read;
  wire [3:0] marks;
  wire [10:0] level;
  wire [13:0] space_width;
  wire [14:0] stamp;
  wire [16:0] space_end;

  eanupc_intake #(.SAMPLE_BITS(SAMPLE_BITS)) intake (
      .clk_i             (clk_i),
      .rst_i             (rst_i),
      .inverse_i         (polarities_i == 1 << LIGHT_ON_DARK),
      .sample_i          (sample_i),
      .element_valid_i   (element_valid_i),
      .element_width_i   (element_width_i),
      .element_age_i     (element_age_i),
      .element_bar_i     (element_bar_i),
      .element_last_i    (element_last_i),
      .marks_i           (marks_i),
      .read_valid_i      (read_valid_i),
      .marks_o           (marks),
      .stamp_o           (stamp),
      .level_o           (level),
      .space_valid_o     (space_valid),
      .space_unfinished_o(space_unfinished),
      .space_opens_scan_o(space_opens_scan),
      .space_ends_run_o  (space_ends_run),
      .space_end_o       (space_end),
      .space_width_o     (space_width),
      .read_o            (read)
  );

  wire [19:0] place;
  wire [21:0] sum;

  eanupc_sample_ring ring (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .sample_i(marks[MARK_SAMPLE]),
      .stamp_i (stamp[13:0]),
      .level_i (level),
      .place_i (place),
      .sum_o   (sum)
  );

  wire fence, walk, resume, skip, claim, no_spaces, ready, walked, offering, needs_samples, late, lost;
  wire [3:0] layouts;
  wire [13:0] gap_before, gap_after;
  wire [14:0] closing_stamp, horizon, near_horizon, span;
  wire [15:0] room_before, room_after;
  wire [16:0] origin;
  wire [3:0] wanted = strict_i || polarities_i == 0 ? 4'd0 : types_i | {3'd0, types_i[TYPE_UPCA]};

  eanupc_candidate_finder finder (
      .clk_i             (clk_i),
      .rst_i             (rst_i),
      .layouts_i         (wanted),
      .stamp_i           (stamp),
      .space_valid_i     (space_valid),
      .space_unfinished_i(space_unfinished),
      .space_opens_scan_i(space_opens_scan),
      .space_ends_run_i  (space_ends_run),
      .space_end_i       (space_end),
      .space_width_i     (space_width),
      .fence_i           (fence),
      .walk_i            (walk),
      .resume_i          (resume),
      .skip_i            (skip),
      .claim_i           (claim),
      .empty_o           (no_spaces),
      .ready_o           (ready),
      .walked_o          (walked),
      .offering_o        (offering),
      .needs_samples_o   (needs_samples),
      .late_o            (late),
      .dropped_o         (lost),
      .stamp_o           (closing_stamp),
      .horizon_o         (horizon),
      .near_horizon_o    (near_horizon),
      .origin_o          (origin),
      .span_o            (span),
      .layouts_o         (layouts),
      .gap_before_o      (gap_before),
      .room_before_o     (room_before),
      .gap_after_o       (gap_after),
      .room_after_o      (room_after)
  );

  wire launch, cancel, done, matched, addon_doubtful, reverse;
  wire [1:0] symbol_type, addon_length;
  wire [3:0] margin;
  wire [15:0] module_size;
  wire [19:0] addon;
  wire [51:0] gtin;

  eanupc_candidate_reader reader (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .start_i              (launch),
      .cancel_i             (cancel),
      .types_i              (types_i),
      .addons_i             (addons_i),
      .origin_i             (origin),
      .span_i               (span),
      .layouts_i            (layouts),
      .gap_before_i         (gap_before),
      .room_before_i        (room_before),
      .gap_after_i          (gap_after),
      .room_after_i         (room_after),
      .place_o              (place),
      .sum_i                (sum),
      .done_o               (done),
      .read_valid_o         (matched),
      .read_type_o          (symbol_type),
      .read_gtin_o          (gtin),
      .read_addon_length_o  (addon_length),
      .read_addon_o         (addon),
      .read_addon_doubtful_o(addon_doubtful),
      .read_reverse_o       (reverse),
      .read_module_size_o   (module_size),
      .read_margin_o        (margin),
      .trace_point_o        (trace_point_o),
      .trace_fit_o          (trace_fit_o),
      .trace_pass_o         (trace_pass_o),
      .trace_choice_o       (trace_choice_o),
      .trace_verdict_o      (trace_verdict_o)
  );

  // Reads are queued packed. The position of the matcher's own is its distance back from the closing sample.
  reg [16:0] centre_q, distance_q;
  wire unused = &distance_q[2:0];

  wire [115:0] edge_read = {
    read_type_i, read_gtin_i, read_addon_doubtful_i, read_addon_length_i, read_addon_i,
    read_margin_i, read_reverse_i, read_position_i, read_module_size_i, read_source_i
  };
  wire [115:0] match = {
    symbol_type, gtin, addon_doubtful, addon_length, addon,
    margin, reverse, {2'd0, distance_q[16:3]}, module_size, SOURCE_MATCHER
  };

  always @(posedge clk_i) begin
    centre_q   <= origin + {3'd0, span[14:1]};
    distance_q <= {closing_stamp[13:0], 3'd0} - centre_q;
  end

  wire no_reads, has_read, pop_read;
  wire [14:0] oldest_stamp;
  wire [115:0] oldest_read;

  eanupc_queue #(.WIDTH(131)) reads (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .push_i    (read),
      .data_i    ({stamp, edge_read}),
      .pop_i     (pop_read),
      .empty_o   (no_reads),
      .has_head_o(has_read),
      .head_o    ({oldest_stamp, oldest_read})
  );

  wire vote_valid, idle, dropped_candidate, playing;
  wire [14:0] vote_stamp, decided;
  wire [115:0] vote;

  eanupc_arbiter arbiter (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .samples_i          (stamp),
      .no_reads_i         (no_reads),
      .has_read_i         (has_read),
      .read_stamp_i       (oldest_stamp),
      .read_i             (oldest_read),
      .pop_read_o         (pop_read),
      .empty_i            (no_spaces),
      .ready_i            (ready),
      .walked_i           (walked),
      .offering_i         (offering),
      .late_i             (late),
      .stamp_i            (closing_stamp),
      .horizon_i          (horizon),
      .near_horizon_i     (near_horizon),
      .fence_o            (fence),
      .walk_o             (walk),
      .resume_o           (resume),
      .skip_o             (skip),
      .claim_o            (claim),
      .launch_o           (launch),
      .cancel_o           (cancel),
      .done_i             (done),
      .matched_i          (matched),
      .match_i            (match),
      .vote_valid_o       (vote_valid),
      .vote_stamp_o       (vote_stamp),
      .vote_o             (vote),
      .decided_o          (decided),
      .idle_o             (idle),
      .dropped_candidate_o(dropped_candidate),
      .dropped_vote_o     (dropped_o[1])
  );

  eanupc_vote_player player (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .marks_i              (marks),
      .stamp_i              (stamp[12:0]),
      .vote_valid_i         (vote_valid),
      .vote_stamp_i         (vote_stamp),
      .vote_i               (vote),
      .decided_i            (decided),
      .busy_o               (playing),
      .marks_o              (marks_o),
      .vote_valid_o         (vote_valid_o),
      .vote_type_o          (vote_type_o),
      .vote_gtin_o          (vote_gtin_o),
      .vote_addon_length_o  (vote_addon_length_o),
      .vote_addon_o         (vote_addon_o),
      .vote_addon_doubtful_o(vote_addon_doubtful_o),
      .vote_reverse_o       (vote_reverse_o),
      .vote_scan_o          (vote_scan_o),
      .vote_position_o      (vote_position_o),
      .vote_module_size_o   (vote_module_size_o),
      .vote_margin_o        (vote_margin_o),
      .vote_source_o        (vote_source_o)
  );

  always @(posedge clk_i) busy_o <= !rst_i && (playing || !(idle && no_spaces && no_reads || needs_samples));

  assign dropped_o[0] = dropped_candidate || lost;
  assign trace_space_o = space_valid ? {1'b1, space_unfinished, space_opens_scan, space_ends_run, space_end, space_width} : 0;
  assign trace_candidate_o = launch ? {1'b1, origin, span, layouts} : 0;
  assign trace_done_o = done;
endmodule

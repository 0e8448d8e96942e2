`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The waveform matcher. It reads symbols that are too blurred for edges, by comparing the samples themselves with
// blurred patterns. It stands between the state machine and the voter, and passes on the reads of both as votes.
//
// It takes a sample on every clock and never stalls. The votes and their marks leave later, by as long as it has had
// to work, and in their order. A candidate that is 4,096 samples old is dropped, and counted.
module eanupc_matcher #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                                    clk_i,
    input  wire                                    rst_i,
    input  wire [       `EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [                 SAMPLE_BITS-1:0] sample_i,
    // From the edge timing.
    input  wire                                    element_valid_i,
    input  wire [                            13:0] element_width_i,
    input  wire [                            13:0] element_age_i,
    input  wire                                    element_bar_i,
    input  wire                                    element_last_i,
    // From the state machine.
    input  wire [          `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                                    read_valid_i,
    input  wire [           `EANUPC_READ_BITS-1:0] read_i,
    // To the voter.
    output wire [          `EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                                    vote_valid_o,
    output wire [           `EANUPC_READ_BITS-1:0] vote_o,
    output reg                                     busy_o,
    output reg  [        `EANUPC_DROPPED_BITS-1:0] dropped_o,
    // What passes between the parts. A record is zero unless it is valid.
    output wire                                    trace_space_valid_o,
    output wire [    `EANUPC_MATCH_SPACE_BITS-1:0] trace_space_o,
    output wire                                    trace_candidate_valid_o,
    output wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] trace_candidate_o,
    output wire                                    trace_point_valid_o,
    output wire [    `EANUPC_MATCH_POINT_BITS-1:0] trace_point_o,
    output wire                                    trace_fit_valid_o,
    output wire [      `EANUPC_MATCH_FIT_BITS-1:0] trace_fit_o,
    output wire                                    trace_pass_valid_o,
    output wire [     `EANUPC_MATCH_PASS_BITS-1:0] trace_pass_o,
    output wire                                    trace_choice_valid_o,
    output wire [   `EANUPC_MATCH_CHOICE_BITS-1:0] trace_choice_o,
    output wire                                    trace_verdict_valid_o,
    output wire [  `EANUPC_MATCH_VERDICT_BITS-1:0] trace_verdict_o,
    output wire                                    trace_done_o
);
  `include "eanupc_codes.vh"

  wire [3:0] types = settings_i[`EANUPC_SETTINGS_TYPES] & settings_i[`EANUPC_SETTINGS_MATCH_TYPES];
  wire [1:0] addons = settings_i[`EANUPC_SETTINGS_ADDONS] & settings_i[`EANUPC_SETTINGS_MATCH_ADDONS];
  wire [1:0] polarities = settings_i[`EANUPC_SETTINGS_POLARITIES];
  wire strict = settings_i[`EANUPC_SETTINGS_STRICT];
  wire unused_settings = &settings_i;

  wire space_valid, read;
  wire [`EANUPC_MATCH_SPACE_BITS-1:0] space;
  wire [`EANUPC_MARKS_BITS-1:0] marks;
  wire [10:0] level;
  wire [14:0] stamp;

  eanupc_intake #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) intake (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .inverse_i      (polarities == 1 << LIGHT_ON_DARK),
      .sample_i       (sample_i),
      .element_valid_i(element_valid_i),
      .element_width_i(element_width_i),
      .element_age_i  (element_age_i),
      .element_bar_i  (element_bar_i),
      .element_last_i (element_last_i),
      .marks_i        (marks_i),
      .read_valid_i   (read_valid_i),
      .marks_o        (marks),
      .stamp_o        (stamp),
      .level_o        (level),
      .space_valid_o  (space_valid),
      .space_o        (space),
      .read_o         (read)
  );

  wire [19:0] place;
  wire [21:0] sum;

  eanupc_sample_ring ring (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .sample_i(marks[`EANUPC_MARKS_SAMPLE]),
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
  wire [3:0] wanted = strict || polarities == 0 ? 4'd0 : types | {3'd0, types[TYPE_UPCA]};

  eanupc_candidate_finder finder (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .layouts_i      (wanted),
      .stamp_i        (stamp),
      .space_valid_i  (space_valid),
      .space_i        (space),
      .fence_i        (fence),
      .walk_i         (walk),
      .resume_i       (resume),
      .skip_i         (skip),
      .claim_i        (claim),
      .empty_o        (no_spaces),
      .ready_o        (ready),
      .walked_o       (walked),
      .offering_o     (offering),
      .needs_samples_o(needs_samples),
      .late_o         (late),
      .dropped_o      (lost),
      .stamp_o        (closing_stamp),
      .horizon_o      (horizon),
      .near_horizon_o (near_horizon),
      .origin_o       (origin),
      .span_o         (span),
      .layouts_o      (layouts),
      .gap_before_o   (gap_before),
      .room_before_o  (room_before),
      .gap_after_o    (gap_after),
      .room_after_o   (room_after)
  );

  wire launch, cancel, done, matched;
  wire [`EANUPC_READ_BITS-1:0] unplaced_match;

  eanupc_candidate_reader reader (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .start_i              (launch),
      .cancel_i             (cancel),
      .types_i              (types),
      .addons_i             (addons),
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
      .read_o               (unplaced_match),
      .trace_point_valid_o  (trace_point_valid_o),
      .trace_point_o        (trace_point_o),
      .trace_fit_valid_o    (trace_fit_valid_o),
      .trace_fit_o          (trace_fit_o),
      .trace_pass_valid_o   (trace_pass_valid_o),
      .trace_pass_o         (trace_pass_o),
      .trace_choice_valid_o (trace_choice_valid_o),
      .trace_choice_o       (trace_choice_o),
      .trace_verdict_valid_o(trace_verdict_valid_o),
      .trace_verdict_o      (trace_verdict_o)
  );

  // Until the vote player has placed it, the position of a match is its distance back from the closing sample.
  reg [16:0] centre_q, distance_q;
  reg [`EANUPC_READ_BITS-1:0] match;
  wire unused = &distance_q[2:0];

  always @* begin
    match                        = unplaced_match;
    match[`EANUPC_READ_POSITION] = {2'd0, distance_q[16:3]};
  end

  always @(posedge clk_i) begin
    centre_q   <= origin + {3'd0, span[14:1]};
    distance_q <= {closing_stamp[13:0], 3'd0} - centre_q;
  end

  wire no_reads, has_read, pop_read;
  wire [`EANUPC_READ_BITS-1:0] oldest_read;
  wire [15:0] oldest_stamp = oldest_read[`EANUPC_READ_SCAN];
  wire unused_stamp_bit = oldest_stamp[15];

  // The vote player counts the scans afresh. So while a read waits in a queue, that field holds its stamp.
  reg [`EANUPC_READ_BITS-1:0] stamped_read;

  always @* begin
    stamped_read                    = read_i;
    stamped_read[`EANUPC_READ_SCAN] = {1'b0, stamp};
  end

  eanupc_queue #(
      .WIDTH(`EANUPC_READ_BITS)
  ) reads (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .push_i    (read),
      .data_i    (stamped_read),
      .pop_i     (pop_read),
      .empty_o   (no_reads),
      .has_head_o(has_read),
      .head_o    (oldest_read)
  );

  wire vote_valid, idle, dropped_candidate, dropped_vote, playing;
  wire [14:0] vote_stamp, decided;
  wire [`EANUPC_READ_BITS-1:0] vote;

  eanupc_arbiter arbiter (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .samples_i          (stamp),
      .no_reads_i         (no_reads),
      .has_read_i         (has_read),
      .read_stamp_i       (oldest_stamp[14:0]),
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
      .dropped_vote_o     (dropped_vote)
  );

  eanupc_vote_player player (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .marks_i     (marks),
      .stamp_i     (stamp[12:0]),
      .vote_valid_i(vote_valid),
      .vote_stamp_i(vote_stamp),
      .vote_i      (vote),
      .decided_i   (decided),
      .busy_o      (playing),
      .marks_o     (marks_o),
      .vote_valid_o(vote_valid_o),
      .vote_o      (vote_o)
  );

  always @(posedge clk_i) busy_o <= !rst_i && (playing || !(idle && no_spaces && no_reads || needs_samples));

  always @* begin
    dropped_o                        = 0;
    dropped_o[`EANUPC_DROPPED_MATCH] = dropped_candidate || lost;
    dropped_o[`EANUPC_DROPPED_VOTE]  = dropped_vote;
  end

  wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] candidate;

  assign candidate[`EANUPC_MATCH_CANDIDATE_START]     = origin;
  assign candidate[`EANUPC_MATCH_CANDIDATE_SPAN]      = span;
  assign candidate[`EANUPC_MATCH_CANDIDATE_LAYOUTS]   = layouts;

  assign {trace_space_valid_o, trace_space_o}         = space_valid ? {1'b1, space} : 0;
  assign {trace_candidate_valid_o, trace_candidate_o} = launch ? {1'b1, candidate} : 0;
  assign trace_done_o                                 = done;
endmodule

`default_nettype wire

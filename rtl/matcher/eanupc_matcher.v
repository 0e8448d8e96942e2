`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The waveform matcher. It reads symbols that are too blurred for edges, by comparing the samples themselves with
// blurred patterns. It stands between the state machine and the voter, and passes on the reads of both as votes.
// docs/matcher.md explains the method. These are the words that the modules use:
//
//   stamp     the number of a sample since reset
//   horizon   the stamp after which the edge pipeline can no longer read a candidate
//   grid      the signal at each quarter of a module
//   overhang  how far an end is moved outwards, where blur has hidden a guard
//   look      one version of all the patterns: a blur, and true, wide or narrow bars
//   window    the 16 points of the grid that are compared with a character's patterns
//   misfit    256 times the squared sine of the angle between a window and a pattern
//   node      one character at one offset
//   path      a pattern and an offset for each character
//
//            +-- levels --> ring ---------------------+
//            |                                        v
//   intake --+-- spaces --> finder -- candidate --> reader -- match --+
//            |                                                        v
//            +-- reads ---> queue ---------------------------------> arbiter -- votes --+
//            |                                                                          v
//            +-- marks --------------------------------------------------------------> player --> voter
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
    // Status.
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

  // ---- What to look for

  wire [3:0] types = settings_i[`EANUPC_SETTINGS_TYPES] & settings_i[`EANUPC_SETTINGS_MATCH_TYPES];
  wire [1:0] addons = settings_i[`EANUPC_SETTINGS_ADDONS] & settings_i[`EANUPC_SETTINGS_MATCH_ADDONS];
  wire [1:0] polarities = settings_i[`EANUPC_SETTINGS_POLARITIES];
  wire is_on = !settings_i[`EANUPC_SETTINGS_STRICT] && polarities != 0;
  wire only_light_on_dark = polarities == (1 << LIGHT_ON_DARK);
  wire unused_settings = &settings_i;
  reg [3:0] layouts;

  always @* begin
    layouts = types;
    if (types[TYPE_UPCA]) layouts[TYPE_EAN13] = 1'b1;  // as a layout, UPC-A is EAN-13
    if (!is_on) layouts = 0;
  end

  // ---- What comes in is stored: the levels, the edge reads and the spaces

  wire [`EANUPC_MARKS_BITS-1:0] marks;
  wire [`EANUPC_STAMP_BITS-1:0] stamp;
  wire [10:0] level;
  wire space_valid, read_valid;
  wire [`EANUPC_MATCH_SPACE_BITS-1:0] space;

  eanupc_intake #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) intake (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .inverse_i      (only_light_on_dark),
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
      .read_valid_o   (read_valid)
  );

  wire [19:0] ring_place;
  wire [21:0] ring_sum;

  eanupc_sample_ring ring (
      .clk_i   (clk_i),
      .rst_i   (rst_i),
      .sample_i(marks[`EANUPC_MARKS_SAMPLE]),
      .stamp_i (stamp),
      .level_i (level),
      .place_i (ring_place),
      .sum_o   (ring_sum)
  );

  wire no_reads, has_read, pop_read;
  wire [`EANUPC_READ_BITS-1:0] oldest_read;
  wire [`EANUPC_STAMP_BITS-1:0] oldest_read_stamp;

  eanupc_stamped_queue reads (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .push_i      (read_valid),
      .read_i      (read_i),
      .stamp_i     (stamp),
      .pop_i       (pop_read),
      .empty_o     (no_reads),
      .has_head_o  (has_read),
      .head_o      (oldest_read),
      .head_stamp_o(oldest_read_stamp)
  );

  wire fence, walk, resume, skip, claim;
  wire no_spaces, ready, walked, offering, needs_samples, late, dropped_spaces;
  wire [`EANUPC_STAMP_BITS-1:0] closing_stamp, horizon, near_horizon;
  wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] candidate;
  wire [`EANUPC_SURROUNDINGS_BITS-1:0] before_candidate, after_candidate;

  eanupc_candidate_finder finder (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .layouts_i      (layouts),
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
      .dropped_o      (dropped_spaces),
      .closing_stamp_o(closing_stamp),
      .candidate_o    (candidate),
      .before_o       (before_candidate),
      .after_o        (after_candidate),
      .horizon_o      (horizon),
      .near_horizon_o (near_horizon)
  );

  // ---- Candidates to matches

  wire launch, cancel, done, matched;
  wire [`EANUPC_READ_BITS-1:0] match;

  eanupc_candidate_reader reader (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .start_i              (launch),
      .cancel_i             (cancel),
      .types_i              (types),
      .addons_i             (addons),
      .candidate_i          (candidate),
      .before_i             (before_candidate),
      .after_i              (after_candidate),
      .closing_stamp_i      (closing_stamp),
      .ring_place_o         (ring_place),
      .ring_sum_i           (ring_sum),
      .done_o               (done),
      .read_valid_o         (matched),
      .read_o               (match),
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

  // ---- Matches and edge reads to votes

  wire vote_valid, arbiter_idle, dropped_candidate, dropped_vote, playing;
  wire [`EANUPC_STAMP_BITS-1:0] vote_stamp, decided;
  wire [`EANUPC_READ_BITS-1:0] vote;

  eanupc_arbiter arbiter (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .samples_i          (stamp),
      .no_reads_i         (no_reads),
      .has_read_i         (has_read),
      .read_stamp_i       (oldest_read_stamp),
      .read_i             (oldest_read),
      .pop_read_o         (pop_read),
      .no_spaces_i        (no_spaces),
      .ready_i            (ready),
      .walked_i           (walked),
      .offering_i         (offering),
      .late_i             (late),
      .closing_stamp_i    (closing_stamp),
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
      .idle_o             (arbiter_idle),
      .dropped_candidate_o(dropped_candidate),
      .dropped_vote_o     (dropped_vote)
  );

  eanupc_vote_player player (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .marks_i     (marks),
      .stamp_i     (stamp),
      .vote_valid_i(vote_valid),
      .vote_stamp_i(vote_stamp),
      .vote_i      (vote),
      .decided_i   (decided),
      .busy_o      (playing),
      .marks_o     (marks_o),
      .vote_valid_o(vote_valid_o),
      .vote_o      (vote_o)
  );

  // ---- Status and trace

  // More clocks would change nothing: all is decided, or the finder waits for a horizon that has not come.
  wire awaits_samples = (arbiter_idle && no_spaces && no_reads) || needs_samples;

  always @(posedge clk_i) busy_o <= !rst_i && (playing || !awaits_samples);

  always @* begin
    dropped_o                        = 0;
    dropped_o[`EANUPC_DROPPED_MATCH] = dropped_candidate || dropped_spaces;
    dropped_o[`EANUPC_DROPPED_VOTE]  = dropped_vote;
  end

  assign trace_space_valid_o     = space_valid;
  assign trace_space_o           = space_valid ? space : 0;
  assign trace_candidate_valid_o = launch;
  assign trace_candidate_o       = launch ? candidate : 0;
  assign trace_done_o            = done;
endmodule

`default_nettype wire

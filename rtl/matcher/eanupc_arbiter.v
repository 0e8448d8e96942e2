`include "eanupc_latencies.vh"
`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Goes through the edge pipeline's reads and the finder's candidates in the order of their samples, and makes one vote
// of each pass over a symbol.
//
// A candidate's partner is an edge read that comes between its end and its horizon. With a good partner it is not
// matched. If it reads as a poor partner does, the vote has the better margin and add-on of the two. If they disagree,
// one is wrong, and there is no vote.
//
// An edge read alone takes three clocks:  IDLE, CHOOSE, VOTE.
// A candidate that is read goes through:  IDLE, CHOOSE, WALK, LAUNCH, MATCH, MERGE, VOTE.
module eanupc_arbiter (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] samples_i,            // that have come so far
    // The queue of edge reads.
    input  wire                          no_reads_i,
    input  wire                          has_read_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] read_stamp_i,
    input  wire [ `EANUPC_READ_BITS-1:0] read_i,
    output wire                          pop_read_o,
    // eanupc_candidate_finder, which says what these mean.
    input  wire                          no_spaces_i,
    input  wire                          ready_i,
    input  wire                          walked_i,
    input  wire                          offering_i,
    input  wire                          late_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] closing_stamp_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] horizon_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] near_horizon_i,
    output wire                          fence_o,
    output wire                          walk_o,
    output wire                          resume_o,
    output wire                          skip_o,
    output wire                          claim_o,
    // eanupc_candidate_reader.
    output reg                           launch_o,
    output wire                          cancel_o,
    input  wire                          done_i,
    input  wire                          matched_i,
    input  wire [ `EANUPC_READ_BITS-1:0] match_i,
    // eanupc_vote_player.
    output reg                           vote_valid_o,
    output reg  [`EANUPC_STAMP_BITS-1:0] vote_stamp_o,
    output reg  [ `EANUPC_READ_BITS-1:0] vote_o,
    output reg  [`EANUPC_STAMP_BITS-1:0] decided_o,            // every vote before this sample has been given
    // Status.
    output wire                          idle_o,
    output reg                           dropped_candidate_o,
    output reg                           dropped_vote_o
);
  `include "eanupc_codes.vh"

  // In samples, each of which takes a clock or more.
  localparam [`EANUPC_STAMP_BITS-1:0] VOTE_SPACING = `EANUPC_VOTER_NEXT_READ_LATENCY;
  localparam [3:0] GOOD_MARGIN = 8;  // in sixteenths; such an edge read needs no second opinion

  localparam [2:0] IDLE = 0;  // waits for an edge read or a space
  localparam [2:0] CHOOSE = 1;  // takes the earlier of the two
  localparam [2:0] WALK = 2;  // waits while the finder looks for a candidate that this space closes
  localparam [2:0] LAUNCH = 3;  // starts the candidate's reader, unless there is no need or no time
  localparam [2:0] MATCH = 4;  // waits for the reader
  localparam [2:0] MERGE = 5;  // makes one read of the match and its partner
  localparam [2:0] VOTE = 6;  // gives the vote, unless it is too soon after the last

  reg [2:0] state_q, state_d;

  // a < b, for stamps that wrap: a difference of half their range or more is negative.
  localparam [`EANUPC_STAMP_BITS-1:0] HALF_RANGE = 1 << (`EANUPC_STAMP_BITS - 1);

  function is_before(input [`EANUPC_STAMP_BITS-1:0] a, input [`EANUPC_STAMP_BITS-1:0] b);
    is_before = a - b >= HALF_RANGE;
  endfunction

  // ---- Which comes first

  // A queue that is not empty needs a few clocks to show its head. Until then nothing can be decided.
  wire reads_settled = has_read_i || no_reads_i;
  wire spaces_settled = ready_i || no_spaces_i;
  wire nothing_waits = no_spaces_i && no_reads_i;
  wire can_choose = !nothing_waits && spaces_settled && reads_settled;
  wire read_is_first = has_read_i && (!ready_i || is_before(read_stamp_i, closing_stamp_i));
  reg takes_read_q;

  always @(posedge clk_i) if (state_q == IDLE && can_choose) takes_read_q <= read_is_first;

  // ---- The partner

  // A bare UPC-E or a half has so few spaces that it could be the next symbol, and be read before the horizon.
  wire is_bare_upce = read_i[`EANUPC_READ_TYPE] == TYPE_UPCE && read_i[`EANUPC_READ_ADDON_LENGTH] == ADDON_NONE;
  wire is_short = is_bare_upce || read_i[`EANUPC_READ_SOURCE] == SOURCE_HALVES;
  wire past_horizon = is_short ? is_before(near_horizon_i, read_stamp_i) : is_before(horizon_i, read_stamp_i);
  reg partnered_q;
  wire has_good_partner = partnered_q && read_i[`EANUPC_READ_MARGIN] >= GOOD_MARGIN;

  always @(posedge clk_i) if (state_q == WALK) partnered_q <= has_read_i && !past_horizon;

  wire agreed;
  wire [`EANUPC_READ_BITS-1:0] merged;

  eanupc_read_merger merger (
      .clk_i      (clk_i),
      .match_i    (match_i),
      .partnered_i(partnered_q),
      .partner_i  (read_i),
      .agreed_o   (agreed),
      .merged_o   (merged)
  );

  // ---- The sequence

  reg matched_q;  // so that a flipped bit of the state cannot make a vote of an unfinished match

  always @(posedge clk_i) matched_q <= done_i && matched_i;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE: begin
        if (can_choose) state_d = CHOOSE;
        else if (offering_i && !nothing_waits) state_d = WALK;  // only after an upset; each would wait for the other
      end
      CHOOSE:  state_d = takes_read_q ? VOTE : WALK;
      WALK: begin
        if (offering_i && reads_settled) state_d = LAUNCH;
        else if (walked_i) state_d = IDLE;
      end
      LAUNCH: begin
        if (has_good_partner) state_d = IDLE;  // the partner has its vote when its own turn comes
        else state_d = late_i ? WALK : MATCH;
      end
      MATCH: begin
        if (done_i) state_d = matched_i ? MERGE : WALK;
        else if (late_i) state_d = WALK;
      end
      MERGE:   state_d = agreed && matched_q ? VOTE : IDLE;
      VOTE:    state_d = IDLE;
      default: state_d = IDLE;
    endcase
  end

  wire wants_match = state_q == LAUNCH && !has_good_partner;
  wire awaits_match = state_q == MATCH && !done_i;
  wire match_failed = state_q == MATCH && done_i && !matched_i;

  assign idle_o     = state_q == IDLE;
  assign fence_o    = state_q == CHOOSE && takes_read_q;
  assign walk_o     = state_q == CHOOSE && !takes_read_q;
  assign skip_o     = state_q == LAUNCH && has_good_partner;
  assign cancel_o   = late_i && (wants_match || awaits_match);
  assign resume_o   = cancel_o || match_failed;
  assign claim_o    = state_q == MERGE;
  assign pop_read_o = fence_o || (claim_o && partnered_q);

  always @(posedge clk_i) begin
    state_q             <= state_d;
    launch_o            <= wants_match && !late_i;
    dropped_candidate_o <= cancel_o;
    if (state_q == IDLE && nothing_waits) decided_o <= samples_i;
    if (state_q == CHOOSE) decided_o <= takes_read_q ? read_stamp_i : closing_stamp_i;

    if (rst_i) begin
      state_q             <= IDLE;
      launch_o            <= 1'b0;
      dropped_candidate_o <= 1'b0;
      decided_o           <= 0;
    end
  end

  // ---- The vote

  reg [`EANUPC_STAMP_BITS-1:0] earliest_vote_q;
  reg voted_lately_q;  // earliest_vote_q counts; it is forgotten once passed, before the stamps can wrap
  wire too_soon = voted_lately_q && is_before(vote_stamp_o, earliest_vote_q);
  wire votes = state_q == VOTE && !too_soon;

  always @(posedge clk_i) begin
    if (state_q == CHOOSE) begin
      vote_o       <= read_i;
      vote_stamp_o <= read_stamp_i;
    end else if (state_q == MERGE) begin
      vote_o       <= merged;
      vote_stamp_o <= closing_stamp_i;
    end

    vote_valid_o   <= votes;
    dropped_vote_o <= state_q == VOTE && too_soon;

    if (votes) begin
      voted_lately_q  <= 1'b1;
      earliest_vote_q <= vote_stamp_o + VOTE_SPACING;
    end else if (!is_before(decided_o, earliest_vote_q)) begin
      voted_lately_q <= 1'b0;
    end

    if (rst_i) {vote_valid_o, dropped_vote_o, voted_lately_q} <= 0;
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion pops_only_a_read_at_hand (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!pop_read_o || has_read_i)
  );
`endif
endmodule

`default_nettype wire

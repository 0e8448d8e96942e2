`include "eanupc_records.vh"
`default_nettype none

// Goes through the edge pipeline's reads and the finder's candidates in the order of their samples, and makes one vote
// of each pass over a symbol.
//
// A candidate's partner is an edge read that comes between its end and its horizon. With a good partner it is not
// matched. If it reads as a poor partner does, the vote has the better margin and add-on of the two. If they disagree,
// one is wrong, and there is no vote.
module eanupc_arbiter (
    input  wire                         clk_i,
    input  wire                         rst_i,
    input  wire [                 14:0] samples_i,
    // The queue of edge reads.
    input  wire                         no_reads_i,
    input  wire                         has_read_i,
    input  wire [                 14:0] read_stamp_i,
    input  wire [`EANUPC_READ_BITS-1:0] read_i,
    output wire                         pop_read_o,
    // The finder.
    input  wire                         empty_i,
    input  wire                         ready_i,
    input  wire                         walked_i,
    input  wire                         offering_i,
    input  wire                         late_i,
    input  wire [                 14:0] stamp_i,
    input  wire [                 14:0] horizon_i,
    input  wire [                 14:0] near_horizon_i,
    output wire                         fence_o,
    output wire                         walk_o,
    output wire                         resume_o,
    output wire                         skip_o,
    output wire                         claim_o,
    // The candidate's reader.
    output reg                          launch_o,
    output wire                         cancel_o,
    input  wire                         done_i,
    input  wire                         matched_i,
    input  wire [`EANUPC_READ_BITS-1:0] match_i,
    output reg                          vote_valid_o,
    output reg  [                 14:0] vote_stamp_o,
    output reg  [`EANUPC_READ_BITS-1:0] vote_o,
    output reg  [                 14:0] decided_o,            // every vote before this sample has been given
    output wire                         idle_o,
    output reg                          dropped_candidate_o,
    output reg                          dropped_vote_o
);
  `include "eanupc_codes.vh"

  localparam [2:0] IDLE = 0, CHOOSE = 1, WALK = 2, LAUNCH = 3, MATCH = 4, MERGE = 5, VOTE = 6;
  localparam [14:0] VOTE_SPACING = 50;  // the voter needs this many clocks between reads
  localparam [3:0] GOOD_MARGIN = 8;

  function is_before(input [14:0] a, input [14:0] b);  // stamps wrap
    is_before = a - b >= 15'h4000;
  endfunction

  // The longer add-on is the better, or else the firmer. Equals that differ are in doubt.
  wire [2:0] read_rank = {read_i[`EANUPC_READ_ADDON_LENGTH], !read_i[`EANUPC_READ_ADDON_DOUBTFUL]};
  wire [2:0] match_rank = {match_i[`EANUPC_READ_ADDON_LENGTH], !match_i[`EANUPC_READ_ADDON_DOUBTFUL]};

  // A bare UPC-E or a half has so few spaces that it could be the next symbol, and be read before the horizon.
  wire is_bare_upce = read_i[`EANUPC_READ_TYPE] == TYPE_UPCE && read_i[`EANUPC_READ_ADDON_LENGTH] == ADDON_NONE;
  wire is_short = is_bare_upce || read_i[`EANUPC_READ_SOURCE] == SOURCE_HALVES;

  reg [2:0] state_q;
  reg takes_read_q, partnered_q, agreed_q, better_margin_q, better_addon_q, addons_differ_q, voted_lately_q;
  reg [14:0] earliest_vote_q;

  wire settled = has_read_i || no_reads_i;
  wire too_soon = voted_lately_q && is_before(vote_stamp_o, earliest_vote_q);

  assign idle_o     = state_q == IDLE;
  assign fence_o    = state_q == CHOOSE && takes_read_q;
  assign walk_o     = state_q == CHOOSE && !takes_read_q;
  assign skip_o     = state_q == LAUNCH && partnered_q && read_i[`EANUPC_READ_MARGIN] >= GOOD_MARGIN;
  assign cancel_o   = late_i && (state_q == LAUNCH && !skip_o || state_q == MATCH && !done_i);
  assign resume_o   = cancel_o || state_q == MATCH && done_i && !matched_i;
  assign claim_o    = state_q == MERGE;
  assign pop_read_o = fence_o || claim_o && partnered_q;

  always @(posedge clk_i) begin
    agreed_q            <= !partnered_q || read_i[`EANUPC_NUMBER_OF_READ] == match_i[`EANUPC_NUMBER_OF_READ];
    better_margin_q     <= !partnered_q || match_i[`EANUPC_READ_MARGIN] > read_i[`EANUPC_READ_MARGIN];
    better_addon_q      <= !partnered_q || match_rank > read_rank;
    addons_differ_q     <= match_rank == read_rank && match_i[`EANUPC_READ_ADDON] != read_i[`EANUPC_READ_ADDON];

    launch_o            <= state_q == LAUNCH && !skip_o && !late_i;
    dropped_candidate_o <= cancel_o;
    vote_valid_o        <= state_q == VOTE && !too_soon;
    dropped_vote_o      <= state_q == VOTE && too_soon;
    if (!is_before(decided_o, earliest_vote_q)) voted_lately_q <= 1'b0;

    case (state_q)
      IDLE:
      if (empty_i && no_reads_i) begin
        decided_o <= samples_i;
      end else if ((ready_i || empty_i) && settled) begin
        takes_read_q <= has_read_i && (!ready_i || is_before(read_stamp_i, stamp_i));
        state_q      <= CHOOSE;
      end else if (offering_i) begin  // only after an upset; each would wait for the other
        state_q <= WALK;
      end
      CHOOSE: begin
        {vote_stamp_o, vote_o} <= {read_stamp_i, read_i};
        {state_q, decided_o}   <= takes_read_q ? {VOTE, read_stamp_i} : {WALK, stamp_i};
      end
      WALK: begin
        partnered_q <= has_read_i && !(is_short ? is_before(
            near_horizon_i, read_stamp_i
        ) : is_before(
            horizon_i, read_stamp_i
        ));
        state_q <= offering_i && settled ? LAUNCH : walked_i ? IDLE : WALK;
      end
      LAUNCH: state_q <= skip_o ? IDLE : late_i ? WALK : MATCH;
      MATCH:  state_q <= resume_o ? WALK : done_i ? MERGE : MATCH;
      MERGE: begin
        vote_stamp_o <= stamp_i;
        vote_o       <= match_i;
        if (!better_addon_q) vote_o[`EANUPC_ADDON_OF_READ] <= read_i[`EANUPC_ADDON_OF_READ];
        if (!better_addon_q && addons_differ_q) vote_o[`EANUPC_READ_ADDON_DOUBTFUL] <= 1'b1;
        if (!better_margin_q) vote_o[`EANUPC_DETAILS_OF_READ] <= read_i[`EANUPC_DETAILS_OF_READ];
        state_q <= agreed_q ? VOTE : IDLE;
      end
      default: begin
        if (!too_soon) {voted_lately_q, earliest_vote_q} <= {1'b1, vote_stamp_o + VOTE_SPACING};
        state_q <= IDLE;
      end
    endcase

    if (rst_i) {state_q, decided_o, voted_lately_q, launch_o, vote_valid_o, dropped_candidate_o, dropped_vote_o} <= 0;
  end
endmodule

`default_nettype wire

`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Takes each space in turn as the quiet zone that closes a symbol, and walks back for those that could open it. Before
// it offers a candidate it walks on to the horizon: the last sample on which the edge pipeline, which waits for an
// add-on, can still read that symbol.
//
//   spaces:   ... opening ... bars and spaces ... closing ... add-on ... horizon
//                 <------------ WALKING ----------   |   ---- SEEKING ---->
//
// A step to the next space takes four clocks, either way. Times and widths are in eighths of a sample.
module eanupc_candidate_finder (
    input  wire                                    clk_i,
    input  wire                                    rst_i,
    input  wire [                             3:0] layouts_i,        // to look for, as a mask of types
    // From eanupc_intake.
    input  wire [          `EANUPC_STAMP_BITS-1:0] stamp_i,
    input  wire                                    space_valid_i,
    input  wire [    `EANUPC_MATCH_SPACE_BITS-1:0] space_i,
    // A command for any time: an edge read has been sent, so no candidate may hold its symbol.
    input  wire                                    fence_i,
    // A command while ready: look for the candidates that this space closes.
    input  wire                                    walk_i,
    // Commands while offering.
    input  wire                                    resume_i,         // look for another
    input  wire                                    skip_i,           // go to the next space
    input  wire                                    claim_i,          // the same, and none later may overlap this
    // Status.
    output wire                                    empty_o,
    output wire                                    ready_o,          // a closing space is at hand
    output wire                                    walked_o,         // it has no more candidates
    output wire                                    offering_o,
    output wire                                    needs_samples_o,  // the horizon has not come yet
    output reg                                     late_o,           // what it needs will soon be overwritten
    output reg                                     dropped_o,        // too late even to walk: all spaces go
    output reg  [          `EANUPC_STAMP_BITS-1:0] closing_stamp_o,
    // These hold while it is offering.
    output wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] candidate_o,
    output wire [   `EANUPC_SURROUNDINGS_BITS-1:0] before_o,
    output wire [   `EANUPC_SURROUNDINGS_BITS-1:0] after_o,
    output reg  [          `EANUPC_STAMP_BITS-1:0] horizon_o,
    output reg  [          `EANUPC_STAMP_BITS-1:0] near_horizon_o    // no other symbol is read by then
);
  localparam integer INDEX_BITS = 10;  // 1,024 spaces are kept

  // In spaces.
  localparam [5:0] FEWEST_BACK = 10;  // that eanupc_candidate_rule accepts
  localparam [5:0] MOST_BACK = 33;  // an EAN-13 has 30, and noise adds a few
  localparam [4:0] MOST_AHEAD = 20;  // an add-on has 16, and a candidate can close a little early
  localparam [4:0] NEAR_AHEAD = 16;  // a UPC-E has 17
  localparam [5:0] REACH_AFTER_FENCE = 4;  // a read comes a few elements after its symbol, when the next may have begun

  // The backlog at which a candidate is late, and that at which the spaces are lost.
  localparam [`EANUPC_STAMP_BITS-1:0] LATE_SAMPLES = 4096, LOST_SAMPLES = 6144;
  localparam [INDEX_BITS-1:0] LATE_SPACES = 640, LOST_SPACES = 672;

  localparam [2:0] EMPTY = 0;  // waits for a space
  localparam [2:0] LOADING = 1;  // takes it from the RAM, as the closing space
  localparam [2:0] READY = 2;  // waits for walk_i
  localparam [2:0] WALKING = 3;  // tries each earlier space as the opening one
  localparam [2:0] SEEKING = 4;  // goes through the later spaces, to the horizon
  localparam [2:0] OFFERING = 5;  // waits to be told what became of the candidate
  localparam [2:0] CLOSING = 6;  // moves on to the next space

  reg [2:0] state_q, state_d;
  reg [1:0] phase_q;  // the clock within a step

  wire loads = state_q == LOADING;
  wire starts_walk = state_q == READY && walk_i;
  wire closes = state_q == CLOSING;

  // A step back loads an opening space, gives the rule its two clocks, and takes its answer.
  wire loads_opening = state_q == WALKING && phase_q == 0;
  wire tests_opening = state_q == WALKING && phase_q == 3;

  // A step ahead waits until there is a space, loads it, and moves on.
  wire awaits_ahead = state_q == SEEKING && phase_q == 0;
  wire loads_ahead = state_q == SEEKING && phase_q == 1;
  wire steps_ahead = state_q == SEEKING && phase_q == 3;

  // ---- The spaces, and their backlog

  reg [INDEX_BITS-1:0] written_q;  // where the next goes
  reg [INDEX_BITS-1:0] head_q;  // the closing space
  reg [INDEX_BITS-1:0] index_q;  // the next to load: first the closing space, and then each before it
  reg [INDEX_BITS-1:0] ahead_index_q;  // the next on the way to the horizon

  wire [`EANUPC_MATCH_SPACE_BITS-1:0] space;
  wire [`EANUPC_STAMP_BITS-1:0] space_stamp;

  eanupc_ram #(
      .WIDTH       (`EANUPC_MATCH_SPACE_BITS + `EANUPC_STAMP_BITS),
      .ADDRESS_BITS(INDEX_BITS)
  ) spaces (
      .clk_i          (clk_i),
      .write_i        (space_valid_i),
      .write_address_i(written_q),
      .write_data_i   ({space_i, stamp_i}),
      .read_address_i (state_q == SEEKING ? ahead_index_q : index_q),
      .read_data_o    ({space, space_stamp})
  );

  wire [`EANUPC_STAMP_BITS-1:0] samples_behind = stamp_i - closing_stamp_o;
  wire [INDEX_BITS-1:0] spaces_behind = written_q - head_q;
  reg lost_q;

  always @(posedge clk_i) begin
    late_o    <= samples_behind >= LATE_SAMPLES || spaces_behind >= LATE_SPACES;
    lost_q    <= samples_behind >= LOST_SAMPLES || spaces_behind >= LOST_SPACES;
    dropped_o <= walk_i && lost_q;

    if (space_valid_i) written_q <= written_q + 1'b1;
    if (loads) index_q <= head_q - 1'b1;
    if (loads_opening) index_q <= index_q - 1'b1;
    if (closes) {head_q, index_q} <= {2{head_q + 1'b1}};
    if (starts_walk && lost_q) {head_q, index_q} <= {2{written_q}};

    if (rst_i) {written_q, head_q, index_q, dropped_o} <= 0;
  end

  // ---- The closing space

  reg closing_unfinished_q, closing_opens_scan_q;
  reg [`EANUPC_MATCH_TIME_BITS-1:0] closing_start_q, closing_end_q;
  reg [13:0] closing_width_q;

  always @(posedge clk_i) begin
    if (loads) begin
      closing_stamp_o      <= space_stamp;
      closing_unfinished_q <= space[`EANUPC_MATCH_SPACE_UNFINISHED];
      closing_opens_scan_q <= space[`EANUPC_MATCH_SPACE_OPENS_SCAN];
      closing_end_q        <= space[`EANUPC_MATCH_SPACE_END];
      closing_width_q      <= space[`EANUPC_MATCH_SPACE_WIDTH];
    end
    closing_start_q <= closing_end_q - {3'd0, closing_width_q};
  end

  // ---- How far back it may look

  reg [5:0] reach_q;  // the count of spaces before the closing one that may open a candidate
  reg restart_q;  // those spaces are unknown, after a reset or a drop
  reg offered_q;  // the closing space has had a candidate
  reg repeated_q;  // it had its candidates when it came before, unfinished

  wire starts_afresh = closing_opens_scan_q || restart_q;
  wire worth_a_walk = !starts_afresh && reach_q >= FEWEST_BACK && !repeated_q;

  always @(posedge clk_i) begin
    if (fence_i && reach_q > REACH_AFTER_FENCE) reach_q <= REACH_AFTER_FENCE;
    if (starts_walk) begin
      if (starts_afresh) reach_q <= 0;
      restart_q <= lost_q;
      offered_q <= 1'b0;
    end
    if (offering_o) begin
      if (claim_i) reach_q <= 0;
      offered_q <= 1'b1;
    end
    if (closes) begin
      if (reach_q != MOST_BACK) reach_q <= reach_q + 1'b1;
      repeated_q <= closing_unfinished_q && offered_q;
    end

    if (rst_i) begin
      restart_q  <= 1'b1;
      repeated_q <= 1'b0;
    end
  end

  // ---- The walk back

  reg [5:0] spaces_back_q;
  reg opening_unfinished_q;
  reg [`EANUPC_MATCH_TIME_BITS-1:0] opening_start_q, opening_end_q;
  reg [13:0] opening_width_q;
  reg [`EANUPC_MATCH_TIME_BITS-1:0] later_start_q;  // of the space after the opening one
  reg [13:0] widest_space_q;  // these two are of the elements that the walk has passed
  reg [15:0] widest_bar_q;
  reg [3:0] layouts_q;
  reg exhausted_q;  // no earlier space can open a candidate

  wire [15:0] bar;
  wire [14:0] span;
  wire too_far, blocked;
  wire [3:0] possible_layouts;

  eanupc_candidate_rule rule (
      .clk_i          (clk_i),
      .spaces_i       (spaces_back_q),
      .opening_end_i  (opening_end_q),
      .opening_width_i(opening_width_q),
      .closing_start_i(closing_start_q),
      .closing_width_i(closing_width_q),
      .later_start_i  (later_start_q),
      .widest_space_i (widest_space_q),
      .widest_bar_i   (widest_bar_q),
      .bar_o          (bar),
      .span_o         (span),
      .too_far_o      (too_far),
      .blocked_o      (blocked),
      .layouts_o      (possible_layouts)
  );

  wire [3:0] layouts = opening_unfinished_q ? 4'd0 : possible_layouts & layouts_i;
  wire exhausted = too_far || blocked || spaces_back_q == reach_q;

  always @(posedge clk_i) begin
    if (starts_walk) {spaces_back_q, widest_space_q, widest_bar_q} <= 0;
    if (loads_opening) begin
      spaces_back_q        <= spaces_back_q + 1'b1;
      opening_unfinished_q <= space[`EANUPC_MATCH_SPACE_UNFINISHED];
      opening_end_q        <= space[`EANUPC_MATCH_SPACE_END];
      opening_width_q      <= space[`EANUPC_MATCH_SPACE_WIDTH];
      later_start_q        <= spaces_back_q == 0 ? closing_start_q : opening_start_q;
    end
    opening_start_q <= opening_end_q - {3'd0, opening_width_q};
    if (tests_opening) begin
      layouts_q   <= layouts;
      exhausted_q <= exhausted;
      if (opening_width_q > widest_space_q) widest_space_q <= opening_width_q;
      if (bar > widest_bar_q) widest_bar_q <= bar;
    end
  end

  assign candidate_o[`EANUPC_MATCH_CANDIDATE_START]   = opening_end_q;
  assign candidate_o[`EANUPC_MATCH_CANDIDATE_SPAN]    = span;
  assign candidate_o[`EANUPC_MATCH_CANDIDATE_LAYOUTS] = layouts_q;

  // ---- The walk ahead

  reg [4:0] spaces_ahead_q;
  reg has_horizon_q;

  always @(posedge clk_i) begin
    if (loads) begin
      ahead_index_q  <= head_q + 1'b1;
      horizon_o      <= space_stamp;
      near_horizon_o <= space_stamp;
      has_horizon_q  <= space[`EANUPC_MATCH_SPACE_ENDS_RUN];
    end
    if (starts_walk) spaces_ahead_q <= 0;
    if (loads_ahead) begin
      horizon_o <= space_stamp;
      if (spaces_ahead_q < NEAR_AHEAD) near_horizon_o <= space_stamp;
      has_horizon_q <= space[`EANUPC_MATCH_SPACE_ENDS_RUN] || spaces_ahead_q == MOST_AHEAD - 1'b1;
    end
    if (steps_ahead) begin
      spaces_ahead_q <= spaces_ahead_q + 1'b1;
      ahead_index_q  <= ahead_index_q + 1'b1;
    end
  end

  // ---- The room for an add-on: back to the start of the scan, and on to the horizon

  localparam integer SIGN = `EANUPC_MATCH_TIME_BITS - 1;  // of a difference of two times

  reg [`EANUPC_MATCH_TIME_BITS-1:0] scan_start_q;
  reg long_scan_q;  // its start is so long ago that the difference would wrap
  reg [15:0] room_before_q, room_after_q;

  wire [`EANUPC_MATCH_TIME_BITS-1:0] closing_into_scan = closing_end_q - scan_start_q;
  wire [`EANUPC_MATCH_TIME_BITS-1:0] opening_into_scan = opening_start_q - scan_start_q;
  wire [15:0] horizon_end = {horizon_o[12:0] + 1'b1, 3'd0};  // 8 * (horizon + 1), as a time
  wire unused = &closing_into_scan[SIGN-1:0];

  always @(posedge clk_i) begin
    if (starts_walk) begin
      if (starts_afresh) scan_start_q <= closing_start_q;
      long_scan_q <= !starts_afresh && (long_scan_q || closing_into_scan[SIGN]);
    end

    if (long_scan_q) room_before_q <= {16{1'b1}};
    else room_before_q <= opening_into_scan[SIGN] ? 16'd0 : opening_into_scan[15:0];
    room_after_q <= closing_unfinished_q ? 16'd0 : horizon_end - closing_end_q[15:0];
  end

  assign before_o[`EANUPC_SURROUNDINGS_GAP]  = opening_width_q;
  assign before_o[`EANUPC_SURROUNDINGS_ROOM] = room_before_q;
  assign after_o[`EANUPC_SURROUNDINGS_GAP]   = closing_width_q;
  assign after_o[`EANUPC_SURROUNDINGS_ROOM]  = room_after_q;

  // ---- The sequence

  always @* begin
    state_d = state_q;
    case (state_q)
      EMPTY:   if (head_q != written_q) state_d = LOADING;
      LOADING: state_d = READY;
      READY: begin
        if (walk_i && lost_q) state_d = EMPTY;
        else if (walk_i) state_d = worth_a_walk ? WALKING : CLOSING;
      end
      WALKING: begin
        if (tests_opening && layouts != 0) state_d = has_horizon_q ? OFFERING : SEEKING;
        else if (tests_opening && exhausted) state_d = CLOSING;
      end
      SEEKING: begin
        if (steps_ahead && has_horizon_q) state_d = OFFERING;
        else if (awaits_ahead && late_o) state_d = OFFERING;  // so that the arbiter can drop it
      end
      OFFERING: begin
        if (resume_i) state_d = exhausted_q ? CLOSING : WALKING;
        else if (skip_i || claim_i) state_d = CLOSING;
      end
      CLOSING: state_d = EMPTY;
      default: state_d = CLOSING;
    endcase
  end

  wire stepping = state_q == WALKING || state_q == SEEKING;
  wire stalls = awaits_ahead && (late_o || needs_samples_o);

  always @(posedge clk_i) begin
    state_q <= state_d;
    if (stepping && !stalls) phase_q <= phase_q + 1'b1;
    if (rst_i) begin
      state_q <= EMPTY;
      phase_q <= 0;
    end
  end

  assign empty_o         = state_q == EMPTY && head_q == written_q;
  assign ready_o         = state_q == READY;
  assign offering_o      = state_q == OFFERING;
  assign walked_o        = !stepping && !offering_o;
  assign needs_samples_o = state_q == SEEKING && ahead_index_q == written_q;

`ifdef EANUPC_ASSERTIONS
  localparam [INDEX_BITS-1:0] MOST_BEHIND = {INDEX_BITS{1'b1}} - {4'd0, MOST_BACK};

  eanupc_assertion walks_only_when_ready (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!walk_i || ready_o)
  );
  eanupc_assertion only_an_offer_is_answered (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(resume_i || skip_i || claim_i) || offering_o)
  );
  eanupc_assertion spaces_within_reach_are_kept (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(spaces_behind <= MOST_BEHIND)
  );
`endif
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`default_nettype none

// Takes each space in turn as the quiet zone that closes a symbol, and walks back for those that could open it. Before
// it offers a candidate it walks on to the horizon: the last sample on which the edge pipeline, which waits for an
// add-on, can still read that symbol. A step takes four clocks. Times and widths are in eighths of a sample.
module eanupc_candidate_finder (
    input wire clk_i,
    input wire rst_i,
    input wire [3:0] layouts_i,  // a mask of the types to look for; as a layout, UPC-A is EAN-13
    // From eanupc_intake.
    input wire [14:0] stamp_i,
    input wire space_valid_i,
    input wire [`EANUPC_MATCH_SPACE_BITS-1:0] space_i,
    // Commands.
    input wire fence_i,  // an edge read has been sent, so no candidate may hold its symbol
    input wire walk_i,  // when ready
    input wire resume_i,  // when offering, as are the next two
    input wire skip_i,  // to the next space
    input wire claim_i,  // the same, and no later candidate may overlap this one
    output wire empty_o,
    output wire ready_o,
    output wire walked_o,  // the closing space has no more candidates
    output wire offering_o,
    output wire needs_samples_o,
    output reg late_o,  // the ring or a queue will soon lose what the closing space needs
    output reg dropped_o,  // even walking was too slow, and all the spaces in hand were dropped
    output reg [14:0] stamp_o,  // of the closing space
    // The candidate. A gap is a quiet zone, and room is what the scan has beyond it; that comes two clocks later.
    output reg [14:0] horizon_o,
    output reg [14:0] near_horizon_o,  // no other symbol can have been read by then
    output reg [16:0] origin_o,
    output wire [14:0] span_o,
    output reg [3:0] layouts_o,
    output reg [13:0] gap_before_o,
    output reg [15:0] room_before_o,
    output reg [13:0] gap_after_o,
    output reg [15:0] room_after_o
);
  `include "eanupc_codes.vh"

  localparam [2:0] EMPTY = 0, LOADING = 1, READY = 2, WALKING = 3, SEEKING = 4, OFFERING = 5, CLOSING = 6;

  // In spaces.
  localparam [5:0] FEWEST_BACK = 10;
  localparam [5:0] MOST_BACK = 33;
  localparam [4:0] MOST_AHEAD = 20;  // an add-on has 16, and a candidate can close a little early
  localparam [4:0] NEAR_AHEAD = 16;  // a UPC-E has 17
  localparam [5:0] REACH_AFTER_FENCE = 4;  // a read comes a few elements after its symbol, when the next may have begun

  // A backlog.
  localparam [14:0] LATE_SAMPLES = 4096, LOST_SAMPLES = 6144;
  localparam [9:0] LATE_SPACES = 640, LOST_SPACES = 672;

  reg [2:0] state_q;
  reg [1:0] phase_q;
  reg [9:0] written_q, head_q, index_q, ahead_index_q;

  wire [`EANUPC_MATCH_SPACE_BITS-1:0] space;
  wire [14:0] stamp;
  wire unfinished = space[`EANUPC_MATCH_SPACE_UNFINISHED];
  wire opens_scan = space[`EANUPC_MATCH_SPACE_OPENS_SCAN];
  wire ends_run = space[`EANUPC_MATCH_SPACE_ENDS_RUN];
  wire [16:0] end_time = space[`EANUPC_MATCH_SPACE_END];
  wire [13:0] width = space[`EANUPC_MATCH_SPACE_WIDTH];

  eanupc_ram #(
      .WIDTH       (`EANUPC_MATCH_SPACE_BITS + 15),
      .ADDRESS_BITS(10)
  ) spaces (
      .clk_i          (clk_i),
      .write_i        (space_valid_i),
      .write_address_i(written_q),
      .write_data_i   ({space_i, stamp_i}),
      .read_address_i (state_q == SEEKING ? ahead_index_q : index_q),
      .read_data_o    ({space, stamp})
  );

  assign empty_o         = state_q == EMPTY && head_q == written_q;
  assign ready_o         = state_q == READY;
  assign walked_o        = state_q != WALKING && state_q != SEEKING && state_q != OFFERING;
  assign offering_o      = state_q == OFFERING;
  assign needs_samples_o = state_q == SEEKING && ahead_index_q == written_q;

  // ---- The closing space

  reg closing_unfinished_q, closing_opens_scan_q, lost_q, long_scan_q;
  reg [16:0] closing_end_q, closing_start_q, scan_start_q, opening_start_q;
  wire [14:0] age = stamp_i - stamp_o;
  wire [9:0] backlog = written_q - head_q;
  wire [16:0] into_scan = closing_end_q - scan_start_q;
  wire [16:0] room_before = opening_start_q - scan_start_q;
  wire unused = &into_scan[15:0];

  always @(posedge clk_i) begin
    late_o          <= age >= LATE_SAMPLES || backlog >= LATE_SPACES;
    lost_q          <= age >= LOST_SAMPLES || backlog >= LOST_SPACES;
    closing_start_q <= closing_end_q - {3'd0, gap_after_o};
    opening_start_q <= origin_o - {3'd0, gap_before_o};
    room_before_o   <= long_scan_q ? 16'hffff : room_before[16] ? 16'd0 : room_before[15:0];
    room_after_o    <= closing_unfinished_q ? 16'd0 : {horizon_o[12:0] + 1'b1, 3'd0} - closing_end_q[15:0];
  end

  // ---- An opening space

  reg opening_unfinished_q;
  reg [5:0] back_q, reach_q;  // the second counts the spaces before the closing one that may open a candidate
  reg [13:0] widest_space_q;
  reg [15:0] widest_bar_q;
  reg [16:0] later_start_q;
  wire [15:0] bar;
  wire too_far, blocked;
  wire [3:0] layouts;

  eanupc_candidate_rule rule (
      .clk_i          (clk_i),
      .spaces_i       (back_q),
      .opening_end_i  (origin_o),
      .opening_width_i(gap_before_o),
      .closing_start_i(closing_start_q),
      .closing_width_i(gap_after_o),
      .later_start_i  (later_start_q),
      .widest_space_i (widest_space_q),
      .widest_bar_i   (widest_bar_q),
      .bar_o          (bar),
      .span_o         (span_o),
      .too_far_o      (too_far),
      .blocked_o      (blocked),
      .layouts_o      (layouts)
  );

  // ---- The sequence

  reg restart_q;  // the spaces before the next are unknown
  reg repeated_q;  // the closing space has had its candidates, when it was unfinished
  reg offered_q, exhausted_q, sighted_q;
  reg [4:0] ahead_q;

  wire [3:0] found = opening_unfinished_q ? 4'd0 : layouts & layouts_i;
  wire exhausted = too_far || blocked || back_q == reach_q;
  wire starts_afresh = closing_opens_scan_q || restart_q;

  always @(posedge clk_i) begin
    if (space_valid_i) written_q <= written_q + 1'b1;
    dropped_o <= walk_i && lost_q;
    if (fence_i && reach_q > REACH_AFTER_FENCE) reach_q <= REACH_AFTER_FENCE;

    case (state_q)
      EMPTY: if (head_q != written_q) state_q <= LOADING;
      LOADING: begin
        {closing_unfinished_q, closing_opens_scan_q, sighted_q}          <= {unfinished, opens_scan, ends_run};
        {stamp_o, horizon_o, near_horizon_o, closing_end_q, gap_after_o} <= {{3{stamp}}, end_time, width};
        {state_q, index_q, ahead_index_q}                                <= {READY, head_q - 1'b1, head_q + 1'b1};
      end
      READY:
      if (walk_i) begin
        {back_q, ahead_q, widest_space_q, widest_bar_q, offered_q} <= 0;
        long_scan_q                                                <= !starts_afresh && (long_scan_q || into_scan[16]);
        restart_q                                                  <= lost_q;
        if (starts_afresh) {reach_q, scan_start_q} <= {6'd0, closing_start_q};
        state_q <= starts_afresh || reach_q < FEWEST_BACK || repeated_q ? CLOSING : WALKING;
        if (lost_q) {state_q, head_q, index_q} <= {EMPTY, written_q, written_q};
      end
      WALKING: begin
        phase_q <= phase_q + 1'b1;
        if (phase_q == 0) begin
          {opening_unfinished_q, origin_o, gap_before_o} <= {unfinished, end_time, width};
          {back_q, index_q}                              <= {back_q + 1'b1, index_q - 1'b1};
          later_start_q                                  <= back_q == 0 ? closing_start_q : opening_start_q;
        end
        if (phase_q == 3) begin
          {layouts_o, exhausted_q} <= {found, exhausted};
          if (gap_before_o > widest_space_q) widest_space_q <= gap_before_o;
          if (bar > widest_bar_q) widest_bar_q <= bar;
          state_q <= found != 0 ? (sighted_q ? OFFERING : SEEKING) : exhausted ? CLOSING : WALKING;
        end
      end
      SEEKING: begin
        if (phase_q != 0 || !late_o && !needs_samples_o) phase_q <= phase_q + 1'b1;
        if (phase_q == 1) {horizon_o, sighted_q} <= {stamp, ends_run || ahead_q == MOST_AHEAD - 1'b1};
        if (phase_q == 1 && ahead_q < NEAR_AHEAD) near_horizon_o <= stamp;
        if (phase_q == 3) {ahead_q, ahead_index_q} <= {ahead_q + 1'b1, ahead_index_q + 1'b1};
        if (phase_q == 0 ? late_o : phase_q == 3 && sighted_q) state_q <= OFFERING;
      end
      OFFERING: begin
        offered_q <= 1'b1;
        if (claim_i) reach_q <= 0;
        if (resume_i || skip_i || claim_i) state_q <= resume_i && !exhausted_q ? WALKING : CLOSING;
      end
      default: begin
        {state_q, head_q, index_q} <= {EMPTY, {2{head_q + 1'b1}}};
        if (reach_q != MOST_BACK) reach_q <= reach_q + 1'b1;
        repeated_q <= closing_unfinished_q && offered_q;
      end
    endcase

    if (rst_i) {state_q, phase_q, written_q, head_q, index_q, dropped_o, repeated_q, restart_q} <= {EMPTY, 34'd0, 1'b1};
  end
endmodule

`default_nettype wire

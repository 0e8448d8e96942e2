`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Plays the marks to the voter, one sample a clock as far as they have been decided, and each vote with its sample.
// So the voter sees the same, however long the matcher takes. It never pauses for a vote, so it never falls further
// behind than the arbiter has been. Votes must be 50 samples apart, and their fields then hold for 49 clocks.
//
// A sample leaves four clocks after it is played. The digit in a name is the count of clocks since then.
module eanupc_vote_player (
    input  wire                          clk_i,
    input  wire                          rst_i,
    // From eanupc_intake.
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] stamp_i,
    // From eanupc_arbiter.
    input  wire                          vote_valid_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] vote_stamp_i,
    input  wire [ `EANUPC_READ_BITS-1:0] vote_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] decided_i,
    output wire                          busy_o,
    // To the voter.
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           vote_valid_o,
    output reg  [ `EANUPC_READ_BITS-1:0] vote_o
);
  `include "eanupc_codes.vh"

  localparam integer KEPT_BITS = 13;  // the marks of 8,192 samples are kept, which is more than the finder's backlog
  localparam integer CLOCKS_TO_HEAD = 3;  // from a push into an empty eanupc_queue

  // ---- Which sample to play

  reg [`EANUPC_STAMP_BITS-1:0] played_q;  // the samples before this one
  wire [`EANUPC_STAMP_BITS-1:0] playable;
  wire plays = played_q != playable;

  // A sample is not played until its vote has had time to reach the head of the queue.
  eanupc_delay #(
      .WIDTH (`EANUPC_STAMP_BITS),
      .CLOCKS(CLOCKS_TO_HEAD)
  ) decided_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(decided_i),
      .data_o(playable)
  );

  always @(posedge clk_i) begin
    if (plays) played_q <= played_q + 1'b1;
    if (rst_i) played_q <= 0;
  end

  assign busy_o = played_q != decided_i;

  // ---- Its marks

  reg plays1_q;
  reg [`EANUPC_MARKS_BITS-1:0] marks2_q, marks3_q;
  wire [`EANUPC_MARKS_BITS-1:0] stored_marks1;
  wire unused_stamp_bits = &stamp_i[`EANUPC_STAMP_BITS-1:KEPT_BITS];

  // Only clocks with a sample are stored, so that mark, which is the lowest, need not be.
  assign stored_marks1[`EANUPC_MARKS_SAMPLE] = 1'b1;

  eanupc_ram #(
      .WIDTH       (`EANUPC_MARKS_BITS - 1),
      .ADDRESS_BITS(KEPT_BITS)
  ) marks (
      .clk_i          (clk_i),
      .write_i        (marks_i[`EANUPC_MARKS_SAMPLE]),
      .write_address_i(stamp_i[KEPT_BITS-1:0]),
      .write_data_i   (marks_i[`EANUPC_MARKS_BITS-1:`EANUPC_MARKS_SAMPLE+1]),
      .read_address_i (played_q[KEPT_BITS-1:0]),
      .read_data_o    (stored_marks1[`EANUPC_MARKS_BITS-1:`EANUPC_MARKS_SAMPLE+1])
  );

  always @(posedge clk_i) begin
    plays1_q <= plays;
    marks2_q <= plays1_q ? stored_marks1 : 0;
    marks3_q <= marks2_q;
    marks_o  <= marks3_q;
    if (rst_i) {plays1_q, marks2_q, marks3_q, marks_o} <= 0;
  end

  // ---- Its scan and position

  reg [15:0] scan3_q;
  wire [15:0] position3;

  always @(posedge clk_i) begin
    if (marks3_q[`EANUPC_MARKS_END_OF_SCAN]) begin
      scan3_q <= marks3_q[`EANUPC_MARKS_END_OF_PRESENTATION] ? 16'd0 : scan3_q + 1'b1;
    end
    if (rst_i) scan3_q <= 0;
  end

  eanupc_position position_counter (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .marks_i   (marks2_q),
      .position_o(position3)
  );

  // ---- Its vote

  wire has_head, unused_empty;
  wire [`EANUPC_READ_BITS-1:0] head;
  wire [`EANUPC_STAMP_BITS-1:0] head_stamp;
  wire at_head = head_stamp == played_q;
  wire due = plays && has_head && at_head;
  wire missed = !plays && has_head && !at_head;  // only after an upset; it would hold up every later vote

  eanupc_stamped_queue votes (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .push_i      (vote_valid_i),
      .read_i      (vote_i),
      .stamp_i     (vote_stamp_i),
      .pop_i       (due || missed),
      .empty_o     (unused_empty),
      .has_head_o  (has_head),
      .head_o      (head),
      .head_stamp_o(head_stamp)
  );

  reg [3:1] due_q;
  reg [`EANUPC_READ_BITS-1:0] vote_q;
  reg [15:0] vote_scan_q;  // the queue does not keep this field

  // The matcher's own read comes with the direction in which it was sampled, and with its distance back from this
  // sample. A reverse sweep turns both round. A position that has saturated stays so.
  wire reverse_sweep = marks3_q[`EANUPC_MARKS_REVERSE_SWEEP];
  wire [15:0] distance = vote_q[`EANUPC_READ_POSITION];
  wire [15:0] centre = reverse_sweep ? position3 + distance : position3 - distance;

  always @(posedge clk_i) begin
    due_q        <= {due_q[2:1], due};
    vote_valid_o <= due_q[3];
    if (due_q[2]) vote_q <= head;
    if (due_q[3]) vote_scan_q <= scan3_q;
    if (due_q[3] && vote_q[`EANUPC_READ_SOURCE] == SOURCE_MATCHER) begin
      vote_q[`EANUPC_READ_REVERSE]  <= vote_q[`EANUPC_READ_REVERSE] != reverse_sweep;
      vote_q[`EANUPC_READ_POSITION] <= &position3 ? position3 : centre;
    end
    if (rst_i) {due_q, vote_valid_o} <= 0;
  end

  always @* begin
    vote_o                    = vote_q;
    vote_o[`EANUPC_READ_SCAN] = vote_scan_q;
  end

`ifdef EANUPC_ASSERTIONS
  wire [`EANUPC_STAMP_BITS-1:0] backlog = stamp_i - played_q;

  eanupc_assertion no_vote_misses_its_sample (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!missed)
  );
  eanupc_assertion plays_only_marks_that_are_kept (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(backlog < (1 << KEPT_BITS))
  );
`endif
endmodule

`default_nettype wire

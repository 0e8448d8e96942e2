`include "eanupc_records.vh"
`default_nettype none

// Plays the marks to the voter, one sample a clock as far as they have been decided, and each vote with its sample.
// So the voter sees the same, however long the matcher takes. It never pauses for a vote, so it never falls further
// behind than the arbiter has been. Votes must be 50 samples apart, and their fields then hold for 49 clocks.
module eanupc_vote_player (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire [                  12:0] stamp_i,
    // From eanupc_arbiter.
    input  wire                          vote_valid_i,
    input  wire [                  14:0] vote_stamp_i,
    input  wire [ `EANUPC_READ_BITS-1:0] vote_i,
    input  wire [                  14:0] decided_i,
    output wire                          busy_o,
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           vote_valid_o,
    output reg  [ `EANUPC_READ_BITS-1:0] vote_o
);
  `include "eanupc_codes.vh"

  reg [14:0] played_q;
  wire [14:0] decided;
  wire [`EANUPC_READ_BITS-1:0] head;
  wire [15:0] head_stamp = head[`EANUPC_READ_SCAN];
  wire unused_stamp_bit = head_stamp[15];
  wire [2:0] stored;
  wire has_head, unused_empty;
  wire plays = played_q != decided;
  wire at_head = head_stamp[14:0] == played_q;
  wire due = plays && has_head && at_head;
  wire missed = !plays && has_head && !at_head;  // only after an upset; it would hold up every later vote

  assign busy_o = played_q != decided_i;

  // By then a vote has reached the head of its queue.
  eanupc_delay #(
      .WIDTH (15),
      .CLOCKS(3)
  ) decided_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(decided_i),
      .data_o(decided)
  );

  // As in the queue of reads, the field of the scan holds the stamp.
  reg [`EANUPC_READ_BITS-1:0] stamped_vote;

  always @* begin
    stamped_vote                    = vote_i;
    stamped_vote[`EANUPC_READ_SCAN] = {1'b0, vote_stamp_i};
  end

  eanupc_queue #(
      .WIDTH(`EANUPC_READ_BITS)
  ) votes (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .push_i    (vote_valid_i),
      .data_i    (stamped_vote),
      .pop_i     (due || missed),
      .empty_o   (unused_empty),
      .has_head_o(has_head),
      .head_o    (head)
  );

  eanupc_ram #(
      .WIDTH       (3),
      .ADDRESS_BITS(13)
  ) marks (
      .clk_i          (clk_i),
      .write_i        (marks_i[`EANUPC_MARKS_SAMPLE]),
      .write_address_i(stamp_i),
      .write_data_i   (marks_i[3:1]),
      .read_address_i (played_q[12:0]),
      .read_data_o    (stored)
  );

  reg plays_q;
  reg [3:1] due_q;
  reg [`EANUPC_MARKS_BITS-1:0] marks2_q, marks3_q;
  reg [15:0] scan_q;
  wire [15:0] position;
  wire [15:0] distance = vote_o[`EANUPC_READ_POSITION];
  wire reverse_sweep = marks3_q[`EANUPC_MARKS_REVERSE_SWEEP];

  eanupc_position position_counter (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .marks_i   (marks2_q),
      .position_o(position)
  );

  always @(posedge clk_i) begin
    if (plays) played_q <= played_q + 1'b1;
    {plays_q, vote_valid_o, due_q} <= {plays, due_q, due};
    {marks_o, marks3_q, marks2_q}  <= {marks3_q, marks2_q, plays_q ? {stored, 1'b1} : 4'd0};
    if (marks3_q[`EANUPC_MARKS_END_OF_SCAN])
      scan_q <= marks3_q[`EANUPC_MARKS_END_OF_PRESENTATION] ? 16'd0 : scan_q + 1'b1;

    if (due_q[2]) vote_o <= head;
    if (due_q[2]) vote_o[`EANUPC_READ_SCAN] <= vote_o[`EANUPC_READ_SCAN];  // it is not queued
    if (due_q[3]) vote_o[`EANUPC_READ_SCAN] <= scan_q;
    if (due_q[3] && vote_o[`EANUPC_READ_SOURCE] == SOURCE_MATCHER) begin
      vote_o[`EANUPC_READ_REVERSE] <= vote_o[`EANUPC_READ_REVERSE] != reverse_sweep;
      vote_o[`EANUPC_READ_POSITION] <= &position ? position : reverse_sweep ? position + distance : position - distance;
    end

    if (rst_i) {played_q, plays_q, due_q, vote_valid_o, marks_o, marks3_q, marks2_q, scan_q} <= 0;
  end
endmodule

`default_nettype wire

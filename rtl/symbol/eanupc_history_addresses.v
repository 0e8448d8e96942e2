`include "eanupc_latencies.vh"
`include "eanupc_serial.vh"
`default_nettype none

// The history is RAMs that hold what is known of the last 256 elements. An element's address is its number since reset.
//
// An element's values come on different clocks, so one count is delayed to go with each. Counts of their own could be
// parted for good by a flipped bit. Only the grade, which is much later, has one. Each pause sets it anew.
//
// With SERIAL it holds 128, and there are no delays. The count steps on between an element's widths and its other values.
module eanupc_history_addresses #(
    parameter integer GRADING = 1,
    parameter integer SERIAL  = 0
) (
    input  wire                           clk_i,
    input  wire                           rst_i,
    input  wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire                           pair_valid_i,
    // Only the assertions use these.
    input  wire                           window_valid_i,
    input  wire                           character_valid_i,
    input  wire                           grade_valid_i,
    // The address of the element whose value is at hand.
    output wire [                    7:0] pair_o,
    output wire [                    7:0] window_o,
    output wire [                    7:0] character_o,
    output wire [                    7:0] found_o,            // that the finder speaks of
    output wire [                    7:0] grade_o
);
  // Clocks after the element's pair.
  localparam integer WINDOW_LAG = `EANUPC_CLASSIFIER_WINDOW_LATENCY - `EANUPC_CLASSIFIER_PAIR_LATENCY;
  localparam integer CHARACTER_LAG = `EANUPC_CLASSIFIER_LATENCY - `EANUPC_CLASSIFIER_PAIR_LATENCY;
  localparam integer FOUND_LAG = CHARACTER_LAG + `EANUPC_FINDER_LATENCY;
  localparam integer GRADE_LAG = `EANUPC_CLASSIFIER_GRADE_LATENCY - `EANUPC_CLASSIFIER_PAIR_LATENCY;

  localparam [7:0] LAST_ADDRESS = `EANUPC_LAST_HISTORY_ADDRESS(SERIAL);

  reg [8*(FOUND_LAG+1)-1:0] counts_q;  // byte n is the count n clocks ago
  wire steps = SERIAL != 0 ? serial_i[`EANUPC_SERIAL_DONE] : pair_valid_i;
  wire [7:0] next_count = rst_i ? 8'd0 : (pair_o + {7'd0, steps}) & LAST_ADDRESS;
  wire unused_fields = &serial_i;

  always @(posedge clk_i) counts_q <= {counts_q[0+:8*FOUND_LAG], next_count};

  reg [GRADE_LAG:1] pair_valid_q;  // bit n is the value n clocks ago
  wire pauses = pair_valid_q == 0;
  wire [7:0] grade_count;

  always @(posedge clk_i) pair_valid_q <= rst_i ? {GRADE_LAG{1'b0}} : {pair_valid_q[GRADE_LAG-1:1], pair_valid_i};

  eanupc_counter #(
      .WIDTH(8)
  ) grade_counter (
      .clk_i   (clk_i),
      .enable_i(pauses || pair_valid_q[GRADE_LAG]),
      .load_i  (pauses),
      .value_i (pair_o),
      .count_o (grade_count)
  );

  assign pair_o      = counts_q[0+:8];
  assign window_o    = SERIAL != 0 ? pair_o : counts_q[8*WINDOW_LAG+:8];
  assign character_o = SERIAL != 0 ? pair_o : counts_q[8*CHARACTER_LAG+:8];
  assign found_o     = SERIAL != 0 ? pair_o : counts_q[8*FOUND_LAG+:8];
  assign grade_o     = SERIAL != 0 ? pair_o : grade_count;

`ifdef EANUPC_ASSERTIONS
  wire window_in_step = window_valid_i == pair_valid_q[WINDOW_LAG];
  wire character_in_step = character_valid_i == pair_valid_q[CHARACTER_LAG];
  wire grade_in_step = GRADING == 0 || grade_valid_i == pair_valid_q[GRADE_LAG];

  eanupc_assertion values_follow_their_pair (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(SERIAL != 0 || (window_in_step && character_in_step && grade_in_step))
  );
`else
  wire unused = &{window_valid_i, character_valid_i, grade_valid_i, GRADING != 0};
`endif
endmodule

`default_nettype wire

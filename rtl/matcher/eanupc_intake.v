`include "eanupc_latencies.vh"
`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Brings together on one clock all that belongs to a sample: its level, its marks, the space that it ends, and the
// read that it completes. They come a clock after the state machine's marks.
//
// Besides real spaces there are unfinished ones of no width: on a scan's first sample, and where a run of elements
// ends in the dark.
module eanupc_intake #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                                clk_i,
    input  wire                                rst_i,
    input  wire                                inverse_i,        // turn the signal over
    input  wire [             SAMPLE_BITS-1:0] sample_i,         // from the core's port
    // From the edge timing.
    input  wire                                element_valid_i,
    input  wire [                        13:0] element_width_i,
    input  wire [                        13:0] element_age_i,
    input  wire                                element_bar_i,
    input  wire                                element_last_i,
    // From the state machine.
    input  wire [      `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                                read_valid_i,
    // All of one sample.
    output reg  [      `EANUPC_MARKS_BITS-1:0] marks_o,
    output reg  [      `EANUPC_STAMP_BITS-1:0] stamp_o,          // the count of samples before this clock's
    output reg  [                        10:0] level_o,
    output reg                                 space_valid_o,
    output reg  [`EANUPC_MATCH_SPACE_BITS-1:0] space_o,
    output reg                                 read_valid_o      // the state machine still holds its fields
);
  // Clocks to the state machine's marks.
  localparam integer FROM_ELEMENT = `EANUPC_CLASSIFIER_LATENCY + `EANUPC_STATE_MACHINE_LATENCY;
  localparam integer FROM_SAMPLE = `EANUPC_SAMPLE_GATE_LATENCY + `EANUPC_ANALOG_TIMER_LATENCY + FROM_ELEMENT;

  // ---- The level: the top bits of the sample, with zeros below if it has too few

  localparam integer LEVEL_BITS = 11;

  wire [SAMPLE_BITS+LEVEL_BITS-1:0] padded = {sample_i, {LEVEL_BITS{1'b0}}};
  wire unused = &padded[SAMPLE_BITS-1:0];
  wire [LEVEL_BITS-1:0] level;

  wire [1:0] unused_rounds;

  eanupc_long_delay #(
      .WIDTH (LEVEL_BITS),
      .CLOCKS(FROM_SAMPLE)
  ) level_delay (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .data_i (padded[SAMPLE_BITS+:LEVEL_BITS]),
      .data_o (level),
      .round_o(unused_rounds[0])
  );

  always @(posedge clk_i) level_o <= inverse_i ? ~level : level;

  // ---- The marks and the stamp

  reg [`EANUPC_STAMP_BITS-1:0] samples_q;
  reg scanning_q;
  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire [`EANUPC_STAMP_BITS-1:0] samples_with_this = samples_q + 1'b1;

  always @(posedge clk_i) begin
    marks_o <= marks_i;
    stamp_o <= samples_q;
    if (sample) begin
      samples_q  <= samples_with_this;
      scanning_q <= !marks_i[`EANUPC_MARKS_END_OF_SCAN];
    end
    if (rst_i) {marks_o, stamp_o, samples_q, scanning_q} <= 0;
  end

  // ---- The element. An edge finishes one. The last of a run is unfinished, as no edge has ended it.

  wire element_finished = element_valid_i && !element_last_i;
  wire element_unfinished = element_valid_i && element_last_i;
  wire finished, unfinished, bar;
  wire [13:0] width, age;

  eanupc_long_delay #(
      .WIDTH (3 + 2 * 14),
      .CLOCKS(FROM_ELEMENT)
  ) element_delay (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .data_i ({element_finished, element_unfinished, element_bar_i, element_width_i, element_age_i}),
      .data_o ({finished, unfinished, bar, width, age}),
      .round_o(unused_rounds[1])
  );

  // A finished element comes a clock before the marks of its sample, and so does a read that it completes.
  reg finished_q, bar_q, early_read_q;
  reg [13:0] width_q, age_q;

  always @(posedge clk_i) begin
    finished_q   <= finished;
    bar_q        <= bar;
    width_q      <= width;
    age_q        <= age;
    early_read_q <= read_valid_i && !unfinished;
    read_valid_o <= early_read_q || (read_valid_i && unfinished);
    if (rst_i) {finished_q, early_read_q, read_valid_o} <= 0;
  end

  // ---- The space

  wire finished_space = finished_q && bar_q == inverse_i;
  wire unfinished_space = unfinished && bar == inverse_i;
  wire opens_scan = sample && !scanning_q;
  wire [`EANUPC_MATCH_TIME_BITS-1:0] now = {samples_with_this[13:0], 3'd0};

  always @(posedge clk_i) begin
    space_valid_o                           <= !rst_i && (finished_space || unfinished || opens_scan);

    space_o[`EANUPC_MATCH_SPACE_UNFINISHED] <= !finished_space;
    space_o[`EANUPC_MATCH_SPACE_OPENS_SCAN] <= opens_scan;
    space_o[`EANUPC_MATCH_SPACE_ENDS_RUN]   <= unfinished;
    space_o[`EANUPC_MATCH_SPACE_END]        <= now - {3'd0, finished_space ? age_q : 14'd0};
    if (finished_space) space_o[`EANUPC_MATCH_SPACE_WIDTH] <= width_q;
    else space_o[`EANUPC_MATCH_SPACE_WIDTH] <= unfinished_space ? width : 14'd0;
  end

`ifdef EANUPC_ASSERTIONS
  // These fail if the delays above are out of step with the edge pipeline.
  eanupc_assertion a_space_comes_with_its_sample (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!space_valid_o || marks_o[`EANUPC_MARKS_SAMPLE])
  );
  eanupc_assertion a_read_comes_with_its_sample (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!read_valid_o || marks_o[`EANUPC_MARKS_SAMPLE])
  );
`endif
endmodule

`default_nettype wire

`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`default_nettype none

// Brings together on one clock all that belongs to a sample: its level, its marks, the space that it ends, and the
// read that it completes. They come a clock after the state machine's marks.
//
// Besides real spaces there are unfinished ones of no width: on a scan's first sample, and where a run ends in the dark.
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
    output reg  [      `EANUPC_MARKS_BITS-1:0] marks_o,
    output reg  [                        14:0] stamp_o,          // the count of samples before this clock's
    output reg  [                        10:0] level_o,
    output reg                                 space_valid_o,
    output reg  [`EANUPC_MATCH_SPACE_BITS-1:0] space_o,
    output reg                                 read_o
);
  // Clocks to the state machine's marks.
  localparam integer FROM_ELEMENT = `EANUPC_CLASSIFIER_LATENCY + `EANUPC_STATE_MACHINE_LATENCY;
  localparam integer FROM_SAMPLE = `EANUPC_SAMPLE_GATE_LATENCY + `EANUPC_ANALOG_TIMER_LATENCY + FROM_ELEMENT;

  wire [SAMPLE_BITS+10:0] aligned = {sample_i, 11'd0};
  wire unused = &aligned[SAMPLE_BITS-1:0];
  wire [10:0] level;
  wire finished, unfinished, bar;
  wire [13:0] width, age;

  eanupc_long_delay #(
      .WIDTH (11),
      .CLOCKS(FROM_SAMPLE)
  ) level_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(aligned[SAMPLE_BITS+:11]),
      .data_o(level)
  );

  eanupc_long_delay #(
      .WIDTH (31),
      .CLOCKS(FROM_ELEMENT)
  ) element_delay (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .data_i({
        element_valid_i && !element_last_i,
        element_valid_i && element_last_i,
        element_bar_i,
        element_width_i,
        element_age_i
      }),
      .data_o({finished, unfinished, bar, width, age})
  );

  // A finished element comes a clock before the marks of its sample, and so does a read that it completes.
  reg finished_q, bar_q, early_read_q, scanning_q;
  reg [13:0] width_q, age_q;
  reg [14:0] samples_q;

  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire [14:0] with_this = samples_q + 1'b1;
  wire finishes = finished_q && bar_q == inverse_i;
  wire opens_scan = sample && !scanning_q;

  always @(posedge clk_i) begin
    {finished_q, bar_q, width_q, age_q} <= {finished, bar, width, age};
    early_read_q                        <= read_valid_i && !unfinished;
    if (sample) {samples_q, scanning_q} <= {with_this, !marks_i[`EANUPC_MARKS_END_OF_SCAN]};

    marks_o                                 <= marks_i;
    stamp_o                                 <= samples_q;
    level_o                                 <= level ^ {11{inverse_i}};
    read_o                                  <= early_read_q || read_valid_i && unfinished;
    space_valid_o                           <= finishes || unfinished || opens_scan;
    space_o[`EANUPC_MATCH_SPACE_UNFINISHED] <= !finishes;
    space_o[`EANUPC_MATCH_SPACE_OPENS_SCAN] <= opens_scan;
    space_o[`EANUPC_MATCH_SPACE_ENDS_RUN]   <= unfinished;
    space_o[`EANUPC_MATCH_SPACE_END]        <= {with_this[13:0], 3'd0} - {3'd0, finishes ? age_q : 14'd0};
    space_o[`EANUPC_MATCH_SPACE_WIDTH]      <= finishes ? width_q : unfinished && bar == inverse_i ? width : 14'd0;

    if (rst_i) {finished_q, early_read_q, samples_q, scanning_q, marks_o, stamp_o, read_o, space_valid_o} <= 0;
  end
endmodule

`default_nettype wire

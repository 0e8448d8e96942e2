`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`default_nettype none

// Stage 2: for every element, the character that would end on it, and cues about its surroundings.
// One element a clock. Each group of outputs has its own valid, as the groups take different times.
// Bars and spaces must alternate within a run, as eanupc_edge_timing asserts of its own.
module eanupc_classifier #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 1
) (
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire [    `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                              element_valid_i,
    input  wire [            WIDTH_BITS-1:0] element_width_i,
    input  wire                              element_bar_i,
    input  wire                              element_faint_i,
    input  wire                              element_last_i,
    // After PAIR_LATENCY clocks.
    output wire                              pair_valid_o,
    output wire [            WIDTH_BITS-1:0] pair_newest_o,      // the element's own width
    output wire [            WIDTH_BITS-1:0] pair_width_o,       // of the last two; the top bit is set on overflow
    // After WINDOW_LATENCY clocks.
    output wire                              window_valid_o,
    output wire [            WIDTH_BITS-2:0] window_width_o,     // of the last four; it wraps
    // After LATENCY clocks.
    output wire [    `EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                              character_valid_o,
    output wire [`EANUPC_CHARACTER_BITS-1:0] character_o,
    // After GRADE_LATENCY clocks, or with the character if there is no GRADING.
    output wire                              grade_valid_o,
    output wire [    `EANUPC_GRADE_BITS-1:0] grade_o
);
  // Clocks from an element to each group of outputs: 1, 2, 5 and 10. The first two are those of eanupc_window.
  localparam integer PAIR_LATENCY = 1;
  localparam integer WINDOW_LATENCY = PAIR_LATENCY + 1;
  localparam integer LATENCY = WINDOW_LATENCY + `EANUPC_CHARACTER_DECODER_LATENCY;
  localparam integer AT_GRADER = WINDOW_LATENCY + `EANUPC_CHARACTER_DECODER_MAGNITUDE_LATENCY;
  localparam integer GRADE_LATENCY = AT_GRADER + `EANUPC_CHARACTER_GRADER_LATENCY;

  // ---- What travels beside the element

  reg [LATENCY:1] valid_q, bar_q, last_q;  // bit n is the input of n clocks ago

  always @(posedge clk_i) begin
    valid_q <= rst_i ? {LATENCY{1'b0}} : {valid_q[LATENCY-1:1], element_valid_i};
    bar_q   <= {bar_q[LATENCY-1:1], element_bar_i};
    last_q  <= {last_q[LATENCY-1:1], element_last_i};
  end

  assign pair_valid_o                        = valid_q[PAIR_LATENCY];
  assign window_valid_o                      = valid_q[WINDOW_LATENCY];
  assign character_valid_o                   = valid_q[LATENCY];
  assign character_o[`EANUPC_CHARACTER_BAR]  = bar_q[LATENCY];
  assign character_o[`EANUPC_CHARACTER_LAST] = last_q[LATENCY];

  eanupc_delay #(
      .WIDTH (`EANUPC_MARKS_BITS),
      .CLOCKS(LATENCY)
  ) marks_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(marks_i),
      .data_o(marks_o)
  );

  // With pair_valid_o: bit n is set when the element n before that one is in the same run. Two characters take 7.
  reg [7:1] in_run_q;
  // With window_valid_o: all four elements of the window are in one run.
  reg window_in_run_q;

  always @(posedge clk_i) begin
    window_in_run_q <= in_run_q[3];
    if (pair_valid_o) in_run_q <= last_q[PAIR_LATENCY] ? 7'd0 : {in_run_q[6:1], 1'b1};
    if (rst_i) in_run_q <= 0;
  end

  // ---- The character, its grade and its cues

  wire [WIDTH_BITS-1:0] width2, width3;

  eanupc_character_meter #(
      .WIDTH_BITS(WIDTH_BITS),
      .GRADING   (GRADING)
  ) meter (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .valid_i    (element_valid_i),
      .width_i    (element_width_i),
      .faint_i    (element_faint_i),
      .width0_o   (pair_newest_o),
      .width2_o   (width2),
      .width3_o   (width3),
      .pair_o     (pair_width_o),
      .in_run_i   (window_in_run_q),
      .bar_i      (bar_q[WINDOW_LATENCY]),
      .character_o(window_width_o),
      .legal_o    (character_o[`EANUPC_CHARACTER_LEGAL]),
      .digit_o    (character_o[`EANUPC_CHARACTER_DIGIT]),
      .set_a_o    (character_o[`EANUPC_CHARACTER_SET_A]),
      .grade_o    (grade_o)
  );

  eanupc_shape_cues #(
      .WIDTH_BITS(WIDTH_BITS),
      .CLOCKS    (LATENCY - PAIR_LATENCY)
  ) shape_cues (
      .clk_i            (clk_i),
      .moving_i         (element_valid_i),
      .width0_i         (pair_newest_o),
      .width2_i         (width2),
      .width3_i         (width3),
      .pair_i           (pair_width_o),
      .in_run_i         (in_run_q[7:2]),
      .last_i           (last_q[PAIR_LATENCY]),
      .character_valid_i(window_valid_o),
      .character_i      (window_width_o),
      .cues_o           (character_o[`EANUPC_CHARACTER_CUES])
  );

  wire graded;

  eanupc_delay #(
      .CLOCKS(GRADE_LATENCY - LATENCY)
  ) grade_valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(character_valid_o),
      .data_o(graded)
  );

  assign grade_valid_o = GRADING != 0 ? graded : character_valid_o;
endmodule

`default_nettype wire

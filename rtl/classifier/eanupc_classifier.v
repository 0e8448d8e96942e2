`include "eanupc_records.vh"
`default_nettype none

// Stage 2: for every element, the character that would end on it, and cues about its surroundings.
// One element a clock. Each group of outputs has its own valid, as the groups take different times.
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
    input  wire                              element_last_i,
    // After PAIR_LATENCY clocks.
    output wire                              pair_valid_o,
    output wire [            WIDTH_BITS-1:0] pair_newest_o,
    output wire [            WIDTH_BITS-1:0] pair_width_o,       // if it overflows, the top bit is set
    // After WINDOW_LATENCY clocks.
    output wire                              window_valid_o,
    output wire [            WIDTH_BITS-2:0] window_width_o,
    // After LATENCY clocks.
    output wire [    `EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                              character_valid_o,
    output wire [`EANUPC_CHARACTER_BITS-1:0] character_o,
    // After GRADE_LATENCY clocks, and never without GRADING.
    output wire                              grade_valid_o,
    output wire [    `EANUPC_GRADE_BITS-1:0] grade_o
);
  // Clocks from an element to each group of outputs.
  localparam integer PAIR_LATENCY = 1;
  localparam integer WINDOW_LATENCY = 2;
  localparam integer LATENCY = 5;  // to the character and the marks
  localparam integer GRADE_LATENCY = 10;

  // Bit n is the value n clocks ago.
  reg [LATENCY:1] valid_q, bar_q, last_q;
  // Bit n is set when the run has n elements before the one that is a clock old.
  reg [7:1] run_q;
  reg four_q;

  always @(posedge clk_i) begin
    valid_q <= {valid_q[LATENCY-1:1], element_valid_i};
    bar_q   <= {bar_q[LATENCY-1:1], element_bar_i};
    last_q  <= {last_q[LATENCY-1:1], element_last_i};
    four_q  <= run_q[3];
    if (valid_q[1]) run_q <= last_q[1] ? 7'd0 : {run_q[6:1], 1'b1};
    if (rst_i) {valid_q, run_q} <= 0;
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

  wire [4*WIDTH_BITS-1:0] widths;
  wire [WIDTH_BITS-1:0] outer, middle, alike;
  wire fits;

  eanupc_window #(
      .WIDTH_BITS(WIDTH_BITS)
  ) window (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .valid_i    (element_valid_i),
      .width_i    (element_width_i),
      .widths_o   (widths),
      .pair_o     (pair_width_o),
      .character_o(window_width_o),
      .fits_o     (fits),
      .outer_o    (outer),
      .middle_o   (middle),
      .alike_o    (alike)
  );

  assign pair_newest_o = widths[WIDTH_BITS-1:0];

  wire [WIDTH_BITS+1:0] outer_magnitude, middle_magnitude, bars_magnitude;
  wire [WIDTH_BITS-2:0] character;
  wire bars_negative;

  eanupc_character_decoder #(
      .BITS(WIDTH_BITS - 1)
  ) character_decoder (
      .clk_i             (clk_i),
      .whole_i           (fits && four_q),
      .bar_i             (bar_q[2]),
      .character_i       (window_width_o),
      .outer_i           (outer),
      .middle_i          (middle),
      .alike_i           (alike),
      .outer_magnitude_o (outer_magnitude),
      .middle_magnitude_o(middle_magnitude),
      .bars_magnitude_o  (bars_magnitude),
      .bars_negative_o   (bars_negative),
      .character_o       (character),
      .legal_o           (character_o[`EANUPC_CHARACTER_LEGAL]),
      .digit_o           (character_o[`EANUPC_CHARACTER_DIGIT]),
      .set_a_o           (character_o[`EANUPC_CHARACTER_SET_A])
  );

  eanupc_shape_cues #(
      .WIDTH_BITS(WIDTH_BITS)
  ) shape_cues (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .valid_i    (element_valid_i),
      .widths_i   (widths),
      .pair_i     (pair_width_o),
      .reach_i    (run_q[7:2]),
      .last_i     (last_q[1]),
      .character_i(window_width_o),
      .cues_o     (character_o[`EANUPC_CHARACTER_CUES])
  );

  generate
    if (GRADING != 0) begin : g_grading
      eanupc_character_grader #(
          .BITS(WIDTH_BITS - 1)
      ) character_grader (
          .clk_i             (clk_i),
          .outer_magnitude_i (outer_magnitude),
          .middle_magnitude_i(middle_magnitude),
          .bars_magnitude_i  (bars_magnitude),
          .bars_negative_i   (bars_negative),
          .character_i       (character),
          .legal_i           (character_o[`EANUPC_CHARACTER_LEGAL]),
          .margin_o          (grade_o[`EANUPC_GRADE_MARGIN]),
          .darkness_o        (grade_o[`EANUPC_GRADE_DARKNESS])
      );

      eanupc_delay #(
          .CLOCKS(GRADE_LATENCY - LATENCY)
      ) valid_delay (
          .clk_i (clk_i),
          .rst_i (rst_i),
          .data_i(character_valid_o),
          .data_o(grade_valid_o)
      );
    end else begin : g_no_grading
      wire unused = &{outer_magnitude, middle_magnitude, bars_magnitude, bars_negative, character};
      assign {grade_valid_o, grade_o} = 0;
    end
  endgenerate
endmodule

`default_nettype wire

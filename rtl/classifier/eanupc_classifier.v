// Stage 2: for every element, the character that would end on it, and cues about its surroundings.
// One element a clock. Each group of outputs has its own valid, as the groups take different times.
module eanupc_classifier #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 1
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire [           3:0] marks_i,
    input  wire                  element_valid_i,
    input  wire [WIDTH_BITS-1:0] element_width_i,
    input  wire                  element_bar_i,
    input  wire                  element_last_i,
    // After one clock.
    output wire                  pair_valid_o,
    output wire [WIDTH_BITS-1:0] pair_newest_o,
    output wire [WIDTH_BITS-1:0] pair_width_o,       // if it overflows, the top bit is set
    // After two clocks.
    output wire                  window_valid_o,
    output wire [WIDTH_BITS-1:0] window_width_o,
    // After six clocks.
    output wire [           3:0] marks_o,
    output wire                  character_valid_o,
    output wire                  character_legal_o,
    output wire [           3:0] character_digit_o,
    output wire                  character_set_a_o,
    output wire                  character_bar_o,    // the newest element is dark
    output wire                  character_last_o,
    output reg  [           6:0] character_cues_o,
    // After eleven clocks, and never without GRADING.
    output wire                  grade_valid_o,
    output wire [           3:0] grade_margin_o,
    output wire [           6:0] grade_darkness_o
);
  `include "eanupc_codes.vh"

  localparam integer LATENCY = 6;

  // Bit n is the value n clocks ago.
  reg [LATENCY:1] valid_q, bar_q, last_q;
  // Bit n is set when the run has n elements before the one that is two, and five, clocks old.
  reg [3:1] early_run_q;
  reg [7:1] late_run_q;

  always @(posedge clk_i) begin
    valid_q <= {valid_q[LATENCY-1:1], element_valid_i};
    bar_q   <= {bar_q[LATENCY-1:1], element_bar_i};
    last_q  <= {last_q[LATENCY-1:1], element_last_i};
    if (valid_q[2]) early_run_q <= last_q[2] ? 3'd0 : {early_run_q[2:1], 1'b1};
    if (valid_q[5]) late_run_q <= last_q[5] ? 7'd0 : {late_run_q[6:1], 1'b1};
    if (rst_i) {valid_q, early_run_q, late_run_q} <= 0;
  end

  assign pair_valid_o      = valid_q[1];
  assign window_valid_o    = valid_q[2];
  assign character_valid_o = valid_q[LATENCY];
  assign character_bar_o   = bar_q[LATENCY];
  assign character_last_o  = last_q[LATENCY];

  eanupc_delay #(
      .WIDTH (4),
      .CLOCKS(LATENCY)
  ) marks_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(marks_i),
      .data_o(marks_o)
  );

  wire [WIDTH_BITS:0] pair, outer, middle, bars;
  wire fits;

  eanupc_window #(.WIDTH_BITS(WIDTH_BITS)) window (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .valid_i    (element_valid_i),
      .width_i    (element_width_i),
      .bar_i      (element_bar_i),
      .width_o    (pair_newest_o),
      .pair_o     (pair),
      .character_o(window_width_o),
      .fits_o     (fits),
      .outer_o    (outer),
      .middle_o   (middle),
      .bars_o     (bars)
  );

  assign pair_width_o = {|pair[WIDTH_BITS-1+:2], pair[WIDTH_BITS-2:0]};

  wire [WIDTH_BITS+2:0] outer_magnitude, middle_magnitude, bars_magnitude;
  wire [WIDTH_BITS-1:0] character;
  wire bars_negative;

  eanupc_character_decoder #(.WIDTH_BITS(WIDTH_BITS)) character_decoder (
      .clk_i             (clk_i),
      .whole_i           (fits && early_run_q[3]),
      .bar_i             (bar_q[2]),
      .character_i       (window_width_o),
      .outer_i           (outer),
      .middle_i          (middle),
      .bars_i            (bars),
      .outer_magnitude_o (outer_magnitude),
      .middle_magnitude_o(middle_magnitude),
      .bars_magnitude_o  (bars_magnitude),
      .bars_negative_o   (bars_negative),
      .character_o       (character),
      .legal_o           (character_legal_o),
      .digit_o           (character_digit_o),
      .set_a_o           (character_set_a_o)
  );

  wire [6:0] shapes;
  reg  [6:0] shapes_q;

  eanupc_shape_cues #(.WIDTH_BITS(WIDTH_BITS)) shape_cues (
      .clk_i      (clk_i),
      .valid_i    (pair_valid_o),
      .width_i    (pair_newest_o),
      .pair_i     (pair),
      .character_i(window_width_o),
      .cues_o     (shapes)
  );

  // An element that the scan's start or end cuts off may well be a quiet zone, so it counts as tight.
  always @(posedge clk_i) begin
    shapes_q                           <= shapes;
    character_cues_o[CUE_STEADY]       <= late_run_q[7] && shapes_q[CUE_STEADY];
    character_cues_o[CUE_WIDENING]     <= late_run_q[2] && shapes_q[CUE_WIDENING];
    character_cues_o[CUE_GROWING]      <= late_run_q[2] && shapes_q[CUE_GROWING];
    character_cues_o[CUE_OPENS_TIGHT]  <= late_run_q[3] && (shapes_q[CUE_OPENS_TIGHT] || !late_run_q[4]);
    character_cues_o[CUE_OPENS_WIDE]   <= late_run_q[3] && shapes_q[CUE_OPENS_WIDE];
    character_cues_o[CUE_CLOSES_TIGHT] <= late_run_q[3] && (shapes_q[CUE_CLOSES_TIGHT] || last_q[5]);
    character_cues_o[CUE_CLOSES_WIDE]  <= late_run_q[3] && shapes_q[CUE_CLOSES_WIDE];
  end

  generate
    if (GRADING != 0) begin : g_grading
      eanupc_character_grader #(.WIDTH_BITS(WIDTH_BITS)) character_grader (
          .clk_i             (clk_i),
          .outer_magnitude_i (outer_magnitude),
          .middle_magnitude_i(middle_magnitude),
          .bars_magnitude_i  (bars_magnitude),
          .bars_negative_i   (bars_negative),
          .character_i       (character),
          .legal_i           (character_legal_o),
          .margin_o          (grade_margin_o),
          .darkness_o        (grade_darkness_o)
      );

      eanupc_delay #(.CLOCKS(5)) valid_delay (
          .clk_i (clk_i),
          .rst_i (rst_i),
          .data_i(character_valid_o),
          .data_o(grade_valid_o)
      );
    end else begin : g_no_grading
      wire unused = &{outer_magnitude, middle_magnitude, bars_magnitude, bars_negative, character};
      assign {grade_valid_o, grade_margin_o, grade_darkness_o} = 0;
    end
  endgenerate
endmodule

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
    // After GRADE_LATENCY clocks, and never without GRADING.
    output wire                              grade_valid_o,
    output wire [    `EANUPC_GRADE_BITS-1:0] grade_o
);
  localparam integer CHARACTER_BITS = WIDTH_BITS - 1;  // of a character's width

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

  // ---- The measures

  wire [WIDTH_BITS-1:0] width2, width3;
  wire [WIDTH_BITS-1:0] newest_excess, middle_excess, alike_excess;
  wire fits;

  eanupc_window #(
      .WIDTH_BITS(WIDTH_BITS)
  ) window (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .valid_i        (element_valid_i),
      .width_i        (element_width_i),
      .width0_o       (pair_newest_o),
      .width2_o       (width2),
      .width3_o       (width3),
      .newest_pair_o  (pair_width_o),
      .character_o    (window_width_o),
      .fits_o         (fits),
      .newest_excess_o(newest_excess),
      .middle_excess_o(middle_excess),
      .alike_excess_o (alike_excess)
  );

  // ---- The character and its cues

  wire [CHARACTER_BITS+2:0] newest_magnitude, middle_magnitude, bars_magnitude;
  wire [CHARACTER_BITS-1:0] character_width;
  wire bars_negative, legal;

  eanupc_character_decoder #(
      .BITS(CHARACTER_BITS)
  ) character_decoder (
      .clk_i             (clk_i),
      .measured_i        (fits && window_in_run_q),
      .bar_i             (bar_q[WINDOW_LATENCY]),
      .character_i       (window_width_o),
      .newest_excess_i   (newest_excess),
      .middle_excess_i   (middle_excess),
      .alike_excess_i    (alike_excess),
      .newest_magnitude_o(newest_magnitude),
      .middle_magnitude_o(middle_magnitude),
      .bars_magnitude_o  (bars_magnitude),
      .bars_negative_o   (bars_negative),
      .character_o       (character_width),
      .legal_o           (legal),
      .digit_o           (character_o[`EANUPC_CHARACTER_DIGIT]),
      .set_a_o           (character_o[`EANUPC_CHARACTER_SET_A])
  );

  assign character_o[`EANUPC_CHARACTER_LEGAL] = legal;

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

  // ---- Its grade

  generate
    if (GRADING != 0) begin : g_grading
      eanupc_character_grader #(
          .BITS(CHARACTER_BITS)
      ) character_grader (
          .clk_i             (clk_i),
          .newest_magnitude_i(newest_magnitude),
          .middle_magnitude_i(middle_magnitude),
          .bars_magnitude_i  (bars_magnitude),
          .bars_negative_i   (bars_negative),
          .character_i       (character_width),
          .legal_i           (legal),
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
      wire unused = &{newest_magnitude, middle_magnitude, bars_magnitude, bars_negative, character_width};

      assign grade_valid_o = 1'b0;
      assign grade_o       = 0;
    end
  endgenerate

`ifdef EANUPC_ASSERTIONS
  // The grader's divisions do not saturate, so each needs part <= whole where its answer is used.
  wire [CHARACTER_BITS+2:0] two_modules = {1'b0, character_width, 2'd0};
  wire [CHARACTER_BITS+2:0] four_modules = {character_width, 3'd0};
  wire pairs_in_range = newest_magnitude <= two_modules && middle_magnitude <= two_modules;
  reg [LATENCY:AT_GRADER+1] in_range_q;

  always @(posedge clk_i)
    in_range_q <= {
      in_range_q[LATENCY-1:AT_GRADER+1], pairs_in_range && bars_magnitude <= four_modules
    };

  eanupc_assertion graded_parts_are_within_their_wholes (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(character_valid_o && legal) || in_range_q[LATENCY])
  );
`endif
endmodule

`default_nettype wire

`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`default_nettype none

// Decodes and grades the character that would end on each element, a whole word at a time. One element a clock.
// eanupc_classifier gives the latencies.
module eanupc_character_meter #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 1
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          valid_i,
    input  wire [        WIDTH_BITS-1:0] width_i,
    input  wire                          faint_i,
    // After PAIR_LATENCY clocks, from eanupc_window.
    output wire [        WIDTH_BITS-1:0] width0_o,
    output wire [        WIDTH_BITS-1:0] width2_o,
    output wire [        WIDTH_BITS-1:0] width3_o,
    output wire [        WIDTH_BITS-1:0] pair_o,
    // After WINDOW_LATENCY clocks.
    input  wire                          in_run_i,     // the last four elements are in one run
    input  wire                          bar_i,
    output wire [        WIDTH_BITS-2:0] character_o,  // their width
    // After LATENCY clocks.
    output wire                          legal_o,
    output wire [                   3:0] digit_o,
    output wire                          set_a_o,
    // After GRADE_LATENCY clocks, or with those if there is no GRADING.
    output wire [`EANUPC_GRADE_BITS-1:0] grade_o
);
  localparam integer CHARACTER_BITS = WIDTH_BITS - 1;  // of a character's width

  wire [WIDTH_BITS-1:0] newest_excess, middle_excess, alike_excess;
  wire fits;

  eanupc_window #(
      .WIDTH_BITS(WIDTH_BITS)
  ) window (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .valid_i        (valid_i),
      .width_i        (width_i),
      .width0_o       (width0_o),
      .width2_o       (width2_o),
      .width3_o       (width3_o),
      .newest_pair_o  (pair_o),
      .character_o    (character_o),
      .fits_o         (fits),
      .newest_excess_o(newest_excess),
      .middle_excess_o(middle_excess),
      .alike_excess_o (alike_excess)
  );

  wire [CHARACTER_BITS+2:0] newest_magnitude, middle_magnitude, bars_magnitude;
  wire [CHARACTER_BITS-1:0] character_width;
  wire bars_negative;
  wire [2:0] half_modules;

  eanupc_character_decoder #(
      .BITS(CHARACTER_BITS)
  ) character_decoder (
      .clk_i             (clk_i),
      .measured_i        (fits && in_run_i),
      .bar_i             (bar_i),
      .character_i       (character_o),
      .newest_excess_i   (newest_excess),
      .middle_excess_i   (middle_excess),
      .alike_excess_i    (alike_excess),
      .newest_magnitude_o(newest_magnitude),
      .middle_magnitude_o(middle_magnitude),
      .bars_magnitude_o  (bars_magnitude),
      .bars_negative_o   (bars_negative),
      .character_o       (character_width),
      .legal_o           (legal_o),
      .digit_o           (digit_o),
      .set_a_o           (set_a_o),
      .half_modules_o    (half_modules)
  );

  generate
    if (GRADING != 0) begin : g_grading
      wire unused = &half_modules;
      reg [3:0] faint_q;  // for each of the last four elements
      wire has_faint;

      always @(posedge clk_i) if (valid_i) faint_q <= {faint_q[2:0], faint_i};

      eanupc_delay #(
          .CLOCKS(`EANUPC_CLASSIFIER_WINDOW_LATENCY + `EANUPC_CHARACTER_DECODER_MAGNITUDE_LATENCY - 1)
      ) faint_delay (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(faint_q != 0),
          .data_o(has_faint)
      );

      eanupc_character_grader #(
          .BITS(CHARACTER_BITS)
      ) character_grader (
          .clk_i             (clk_i),
          .newest_magnitude_i(newest_magnitude),
          .middle_magnitude_i(middle_magnitude),
          .bars_magnitude_i  (bars_magnitude),
          .bars_negative_i   (bars_negative),
          .character_i       (character_width),
          .has_faint_i       (has_faint),
          .legal_i           (legal_o),
          .margin_o          (grade_o[`EANUPC_GRADE_MARGIN]),
          .darkness_o        (grade_o[`EANUPC_GRADE_DARKNESS]),
          .crisp_o           (grade_o[`EANUPC_GRADE_CRISP])
      );
    end else begin : g_no_grading
      wire unused = &{newest_magnitude, middle_magnitude, bars_magnitude, bars_negative, character_width, faint_i};

      assign grade_o[`EANUPC_GRADE_DARKNESS]                               = {half_modules[2], half_modules, 3'd0};
      assign {grade_o[`EANUPC_GRADE_MARGIN], grade_o[`EANUPC_GRADE_CRISP]} = 0;
    end
  endgenerate

`ifdef EANUPC_ASSERTIONS
  // The grader's divisions do not saturate, so each needs part <= whole where its answer is used.
  wire [CHARACTER_BITS+2:0] two_modules = {1'b0, character_width, 2'd0};
  wire [CHARACTER_BITS+2:0] four_modules = {character_width, 3'd0};
  wire pairs_in_range = newest_magnitude <= two_modules && middle_magnitude <= two_modules;
  reg [1:0] in_range_q;  // the character follows the magnitudes by two clocks
  wire character_valid;

  always @(posedge clk_i) in_range_q <= {in_range_q[0], pairs_in_range && bars_magnitude <= four_modules};

  eanupc_delay #(
      .CLOCKS(`EANUPC_CLASSIFIER_LATENCY)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(valid_i),
      .data_o(character_valid)
  );

  eanupc_assertion graded_parts_are_within_their_wholes (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(character_valid && legal_o) || in_range_q[1])
  );
`endif
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`default_nettype none

// Stage 2 for slow samples. It gives what eanupc_classifier gives, but works one bit a clock.
//
// Elements must come ELEMENT_CLOCKS apart or more, and hold until the next. All outputs follow one clock more than
// that. The grader needs whole words, so with GRADING only the cues are serial.
module eanupc_serial_classifier #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 0
) (
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire [    `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                              element_valid_i,
    input  wire [            WIDTH_BITS-1:0] element_width_i,
    input  wire                              element_bar_i,
    input  wire                              element_faint_i,
    input  wire                              element_last_i,
    output wire                              ready_o,            // an element may come in two clocks
    output wire [   `EANUPC_SERIAL_BITS-1:0] serial_o,
    output wire [    `EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                               character_valid_o,
    output reg  [`EANUPC_CHARACTER_BITS-1:0] character_o,
    output wire                              grade_valid_o,
    output wire [    `EANUPC_GRADE_BITS-1:0] grade_o,
    // Only for the trace, and with the character. Each is valid only if all its elements are in one run.
    output wire                              pair_valid_o,
    output reg  [            WIDTH_BITS-1:0] pair_newest_o,
    output reg  [            WIDTH_BITS-1:0] pair_width_o,
    output wire                              window_valid_o,
    output reg  [            WIDTH_BITS-2:0] window_width_o
);
  localparam integer ELEMENT_CLOCKS = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS);

  // ---- The measures

  wire [4:0] next_place, place;
  wire rest, done, fits;
  wire width0, width2, width3, newest_pair, middle_pair, character, earlier_character;
  wire five_pairs0, five_pairs1, five_pairs2;
  wire [11:1] multiples;

  eanupc_serial_window #(
      .WIDTH_BITS(WIDTH_BITS)
  ) window (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .valid_i            (element_valid_i),
      .width_i            (element_width_i),
      .next_place_o       (next_place),
      .place_o            (place),
      .rest_o             (rest),
      .done_o             (done),
      .width0_o           (width0),
      .width2_o           (width2),
      .width3_o           (width3),
      .newest_pair_o      (newest_pair),
      .middle_pair_o      (middle_pair),
      .character_o        (character),
      .earlier_character_o(earlier_character),
      .fits_o             (fits),
      .kept_i             (five_pairs0),
      .kept1_o            (five_pairs1),
      .kept2_o            (five_pairs2)
  );

  eanupc_serial_multiples character_multiples (
      .clk_i      (clk_i),
      .rest_i     (rest),
      .character_i(character),
      .times_o    (multiples)
  );

  assign serial_o[`EANUPC_SERIAL_REST]       = rest;
  assign serial_o[`EANUPC_SERIAL_DONE]       = done;
  assign serial_o[`EANUPC_SERIAL_PLACE]      = place;
  assign serial_o[`EANUPC_SERIAL_NEXT_PLACE] = next_place;
  assign serial_o[`EANUPC_SERIAL_ELEMENT]    = width0;
  assign serial_o[`EANUPC_SERIAL_PAIR]       = newest_pair;
  assign serial_o[`EANUPC_SERIAL_WINDOW]     = character;

  // ---- What travels beside the element

  localparam integer LAST_BUSY_PLACE = ELEMENT_CLOCKS - 4;

  reg bar_q, last_q, busy_q;
  reg [7:1] in_run_q;  // bit n is set when the element n before this one is in the same run

  always @(posedge clk_i) begin
    if (element_valid_i) {bar_q, last_q} <= {element_bar_i, element_last_i};
    if (done) in_run_q <= last_q ? 7'd0 : {in_run_q[6:1], 1'b1};
    busy_q <= element_valid_i || (busy_q && !rest && place != LAST_BUSY_PLACE[4:0]);
    if (rst_i) {in_run_q, busy_q} <= 0;
  end

  assign ready_o = !element_valid_i && !busy_q;

  wire unused_round;

  eanupc_long_delay #(
      .WIDTH (`EANUPC_MARKS_BITS),
      .CLOCKS(ELEMENT_CLOCKS + 1)
  ) marks_delay (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .data_i (marks_i),
      .data_o (marks_o),
      .round_o(unused_round)
  );

  // ---- The character and its cues

  wire [`EANUPC_CHARACTER_BITS-1:0] classified;

  assign classified[`EANUPC_CHARACTER_BAR]  = bar_q;
  assign classified[`EANUPC_CHARACTER_LAST] = last_q;

  eanupc_serial_cues cues (
      .clk_i              (clk_i),
      .rest_i             (rest),
      .first_place_i      (place == 0),
      .width0_i           (width0),
      .width2_i           (width2),
      .width3_i           (width3),
      .pair0_i            (newest_pair),
      .five_pairs0_o      (five_pairs0),
      .five_pairs1_i      (five_pairs1),
      .five_pairs2_i      (five_pairs2),
      .character_i        (multiples),
      .earlier_character_i(earlier_character),
      .in_run_i           (in_run_q[7:2]),
      .last_i             (last_q),
      .cues_o             (classified[`EANUPC_CHARACTER_CUES])
  );

  generate
    if (GRADING != 0) begin : g_grading
      wire unused = &{middle_pair, fits};
      wire [WIDTH_BITS-1:0] unused_width0, unused_width2, unused_width3, unused_pair;
      wire [WIDTH_BITS-2:0] unused_character;

      // Its inputs stand still from one element to the next, so its outputs are all there when the cues are.
      eanupc_character_meter #(
          .WIDTH_BITS(WIDTH_BITS),
          .GRADING   (1)
      ) meter (
          .clk_i      (clk_i),
          .rst_i      (rst_i),
          .valid_i    (element_valid_i),
          .width_i    (element_width_i),
          .faint_i    (element_faint_i),
          .width0_o   (unused_width0),
          .width2_o   (unused_width2),
          .width3_o   (unused_width3),
          .pair_o     (unused_pair),
          .in_run_i   (in_run_q[3]),
          .bar_i      (bar_q),
          .character_o(unused_character),
          .legal_o    (classified[`EANUPC_CHARACTER_LEGAL]),
          .digit_o    (classified[`EANUPC_CHARACTER_DIGIT]),
          .set_a_o    (classified[`EANUPC_CHARACTER_SET_A]),
          .grade_o    (grade_o)
      );
    end else begin : g_no_grading
      wire unused = element_faint_i;
      wire [2:0] half_modules;
      reg [2:0] half_modules_q;

      eanupc_serial_decoder decoder (
          .clk_i         (clk_i),
          .rest_i        (rest),
          .next_bar_i    (element_bar_i),
          .newest_pair_i (newest_pair),
          .middle_pair_i (middle_pair),
          .width0_i      (width0),
          .width2_i      (width2),
          .character_i   (multiples),
          .measured_i    (fits && in_run_q[3]),
          .bar_i         (bar_q),
          .legal_o       (classified[`EANUPC_CHARACTER_LEGAL]),
          .digit_o       (classified[`EANUPC_CHARACTER_DIGIT]),
          .set_a_o       (classified[`EANUPC_CHARACTER_SET_A]),
          .half_modules_o(half_modules)
      );

      always @(posedge clk_i) half_modules_q <= half_modules;

      assign grade_o[`EANUPC_GRADE_DARKNESS]                               = {half_modules_q[2], half_modules_q, 3'd0};
      assign {grade_o[`EANUPC_GRADE_MARGIN], grade_o[`EANUPC_GRADE_CRISP]} = 0;
    end
  endgenerate

  assign grade_valid_o = character_valid_o;

  always @(posedge clk_i) begin
    character_valid_o <= done && !rst_i;
    character_o       <= classified;
  end

  // ---- The trace

  reg pair_in_run_q, window_in_run_q;

  always @(posedge clk_i) begin
    if (!rest && place < WIDTH_BITS[4:0]) begin
      pair_newest_o <= {width0, pair_newest_o[WIDTH_BITS-1:1]};
      pair_width_o  <= {newest_pair, pair_width_o[WIDTH_BITS-1:1]};
    end
    if (!rest && place < WIDTH_BITS[4:0] - 1'b1) window_width_o <= {character, window_width_o[WIDTH_BITS-2:1]};
    pair_in_run_q   <= in_run_q[1];
    window_in_run_q <= in_run_q[3];
  end

  assign pair_valid_o   = character_valid_o && pair_in_run_q;
  assign window_valid_o = character_valid_o && window_in_run_q;
endmodule

`default_nettype wire

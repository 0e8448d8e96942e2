`include "eanupc_job.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// Reads a candidate's characters from the history, one a clock, and checks its sets and its check digit.
//
// eanupc_digit_plan has the schedule: the ink spread, a survey of the left half, the add-on, and then the number.
// The outputs are ready LATENCY clocks after the job comes. The number and the add-on then hold until
// OVERWRITE_LATENCY clocks after the next job.
module eanupc_digit_reader #(
    parameter integer       GRADING      = 1,
    parameter         [7:0] LAST_ADDRESS = 255  // of the history
) (
    input  wire                              clk_i,
    input  wire                              rst_i,
    // What goes into the history.
    input  wire                              character_valid_i,
    input  wire [                       7:0] character_address_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    input  wire                              grade_valid_i,
    input  wire [                       7:0] grade_address_i,
    input  wire [    `EANUPC_GRADE_BITS-1:0] grade_i,
    // The check.
    input  wire [      `EANUPC_JOB_BITS-1:0] job_i,
    input  wire                              running_i,
    input  wire [                       4:0] step_i,               // clocks since the job came
    output wire [                       7:0] address_o,            // in the history, from eanupc_digit_plan
    output reg  [                      51:0] gtin_o,
    output reg                               sets_ok_o,            // and ink spread leaves no doubt of the digits
    output wire                              check_ok_o,
    output reg  [                       3:0] margin_o,             // the least of the number's, in sixteenths
    // The digits of the add-on and of the number, but for its first, as they are read.
    output wire                              digit_valid_o,
    output reg  [                       3:0] digit_o,
    // The add-on is read as five digits. Once its length is known, those that it does not have are cleared.
    output reg  [                      19:0] addon_o,
    output reg  [                       1:0] addons_ok_o,          // a mask of the lengths whose sets are right
    output reg  [                       1:0] addons_firm_o,        // and of those with enough margin
    input  wire                              trim_addon_i,
    input  wire [                       1:0] addon_length_i,
    output wire                              parity_o,             // of the digits that are left
    // A half of an EAN-13 takes the rest of its number from the half that the joiner keeps.
    input  wire                              half_i,
    output wire                              right_half_o,
    output wire                              placing_o,            // a digit goes into the number
    input  wire [                       3:0] kept_first_i,         // the first digit, if the left half is kept
    input  wire [                       3:0] kept_digit_i          // the next of the other six
);
  `include "eanupc_codes.vh"
  `include "eanupc_digit_operations.vh"

  // GRADING makes the last digit later, so it sets LATENCY. OVERWRITE_LATENCY is least without it.
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LAST_DIGIT_LATENCY = `EANUPC_DIGIT_PLAN_LAST_DIGIT_LATENCY + `EANUPC_DIGIT_FETCHER_GRADED_LATENCY;
  localparam integer LATENCY = LAST_DIGIT_LATENCY + `EANUPC_CHECK_SUM_LATENCY;
  localparam integer OVERWRITE_LATENCY = `EANUPC_DIGIT_PLAN_ADDON_LATENCY + `EANUPC_DIGIT_FETCHER_PLAIN_LATENCY + 1;
  // verilator lint_restore

  wire [1:0] layout = job_i[`EANUPC_CANDIDATE_LAYOUT];
  wire upce = layout == TYPE_UPCE && !half_i;
  wire upce1_allowed = upce && job_i[`EANUPC_JOB_UPCE1];

  // ---- One character a clock

  reg starts_in_b_q;  // the first character is in set B or C, as in a right half, or a UPC-E with a leading 0
  reg [1:0] upce_rule_q;
  wire [2:0] planned_operation, operation;
  wire legal, set_a;
  wire [3:0] digit;
  wire [3:0] margin;  // of the character before
  wire as_printed;  // likewise
  wire number_ink_ok;
  wire [1:0] addons_ink_ok;

  eanupc_digit_plan #(
      .LAST_ADDRESS(LAST_ADDRESS)
  ) digit_plan (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .running_i   (running_i),
      .step_i      (step_i),
      .layout_i    (layout),
      .reverse_i   (job_i[`EANUPC_CANDIDATE_REVERSE]),
      .anchor_i    (job_i[`EANUPC_JOB_ANCHOR]),
      .half_i      (half_i),
      .right_half_i(starts_in_b_q),
      .upce_rule_i (upce_rule_q),
      .operation_o (planned_operation),
      .address_o   (address_o)
  );

  eanupc_digit_fetcher #(
      .GRADING(GRADING)
  ) fetcher (
      .clk_i              (clk_i),
      .character_valid_i  (character_valid_i),
      .character_address_i(character_address_i),
      .character_i        (character_i),
      .grade_valid_i      (grade_valid_i),
      .grade_address_i    (grade_address_i),
      .grade_i            (grade_i),
      .job_i              (job_i),
      .operation_i        (planned_operation),
      .address_i          (address_o),
      .operation_o        (operation),
      .legal_o            (legal),
      .set_a_o            (set_a),
      .digit_o            (digit),
      .margin_o           (margin),
      .as_printed_o       (as_printed),
      .number_ok_o        (number_ink_ok),
      .addons_ok_o        (addons_ink_ok)
  );

  // The first character of each part of the schedule is at hand. With `_q`, it was a clock ago.
  reg [2:0] previous_operation_q;
  reg addon_starts_q, number_starts_q;
  wire survey_starts = previous_operation_q == DO_INK;
  wire addon_starts = operation == DO_ADDON && previous_operation_q == DO_SURVEY;
  wire number_starts = placing_o && previous_operation_q == DO_ADDON;

  assign placing_o = operation[PLACES_A_DIGIT];

  always @(posedge clk_i) begin
    previous_operation_q <= operation;
    addon_starts_q       <= addon_starts;
    number_starts_q      <= number_starts;
  end

  // ---- The survey, and the digits that sets carry

  localparam [3:0] NO_PATTERN = 4'd15;

  // One table serves the survey and then the add-on. An add-on of five has UPC-E's patterns, less their leading B.
  // A UPC-E with a leading 1 starts in set A, and has the opposite sets to one with a leading 0.
  wire starts_in_b = survey_starts ? !set_a : starts_in_b_q;
  wire upce_leading_0 = upce && !(upce1_allowed && !starts_in_b);
  wire pattern_bit = upce_leading_0 ? set_a : !set_a;
  reg [5:0] pattern_q;  // of the last six characters
  reg upce_table_q;
  wire [3:0] carried;

  eanupc_set_patterns set_patterns (
      .sets_i (pattern_q),
      .upce_i (upce_table_q),
      .digit_o(carried)
  );

  reg [3:0] implied_q;  // what the left half carries: the first digit of an EAN-13, or the check digit of a UPC-E
  reg all_in_b_q;  // as a right half is, when read from its outer guard

  always @(posedge clk_i) begin
    if (operation == DO_ADDON) pattern_q <= {1'b0, pattern_q[3:0], set_a};
    else pattern_q <= {pattern_q[4:0], pattern_bit};
    upce_table_q  <= upce || operation == DO_ADDON;
    starts_in_b_q <= starts_in_b;

    // The last character of the survey has the last word.
    if (operation == DO_SURVEY) begin
      if (digit < 3) upce_rule_q <= 2'd0;
      else if (digit == 3) upce_rule_q <= 2'd1;
      else if (digit == 4) upce_rule_q <= 2'd2;
      else upce_rule_q <= 2'd3;
    end

    if (addon_starts) begin
      implied_q  <= carried;
      all_in_b_q <= &pattern_q;
    end

    // These address the plan, so a simulator must know them from the start.
    if (rst_i) begin
      upce_rule_q   <= 0;
      starts_in_b_q <= 1'b0;
    end
  end

  assign right_half_o = starts_in_b_q;

  // ---- The number

  reg [3:0] first_digit;

  assign digit_valid_o = placing_o || operation == DO_ADDON;

  always @* begin
    if (upce) first_digit = 0;
    else if (half_i && right_half_o) first_digit = kept_first_i;
    else first_digit = implied_q;

    // The first zero of a UPC-E stands for its leading digit.
    if (operation == DO_ZERO) digit_o = {3'd0, number_starts && upce1_allowed && !starts_in_b_q};
    else if (operation == DO_IMPLIED) digit_o = half_i ? kept_digit_i : implied_q;
    else digit_o = digit;
  end

  wire left_sets_ok = layout == TYPE_EAN8 ? implied_q == 0 : implied_q != NO_PATTERN || (half_i && all_in_b_q);

  // Digits are counted from the last, which is 0. The first is not printed as bars, so it is set apart from the rest.
  localparam integer DIGIT = 4;  // bits
  localparam integer FIRST_DIGIT = 12 * DIGIT;

  always @(posedge clk_i) begin
    if (placing_o) gtin_o[0+:12*DIGIT] <= {gtin_o[0+:11*DIGIT], digit_o};
    if (number_starts) begin
      gtin_o[FIRST_DIGIT+:DIGIT] <= first_digit;
      sets_ok_o                  <= left_sets_ok;
    end
    if (operation == DO_RIGHT && set_a) sets_ok_o <= 1'b0;
    if (operation == DO_NOTHING && !number_ink_ok) sets_ok_o <= 1'b0;
  end

  wire [3:0] addon_value;

  eanupc_check_sum check_sum (
      .clk_i          (clk_i),
      .add_i          (digit_valid_o),
      .digit_i        (digit_o),
      .weight_1_i     (addon_starts),
      .addon_starts_i (addon_starts_q),
      .number_starts_i(number_starts_q),
      .first_digit_i  (gtin_o[FIRST_DIGIT+:DIGIT]),
      .check_ok_o     (check_ok_o),
      .addon_value_o  (addon_value)
  );

  localparam [3:0] FULL_MARGIN = 4'd15;
  wire new_least_margin;

  eanupc_above #(
      .WIDTH(4)
  ) margin_test (
      .a_i    (margin_o),
      .b_i    (margin),
      .tie_i  (1'b0),
      .above_o(new_least_margin)
  );

  wire margin_counts = previous_operation_q == DO_LEFT || previous_operation_q == DO_RIGHT;

  // UPC-E's last digit may act only through its rule, so its margin counts from the survey.
  always @(posedge clk_i)
    if (previous_operation_q == DO_SURVEY) margin_o <= layout == TYPE_UPCE ? margin : FULL_MARGIN;
    else if (margin_counts && new_least_margin) margin_o <= margin;

  // ---- The add-on. Its characters are judged a clock late, when their margins come.

  // An add-on has no check digit, so a character that only just decodes is not trusted.
  // The sets of two digits catch even less than those of five, so they need more unless they are seen as printed.
  // In sixteenths.
  localparam [3:0] LEAST_MARGIN_OF_2 = 8;
  localparam [3:0] LEAST_MARGIN_OF_5 = 3;

  reg legal_q, addon_second_q;
  reg legal_2_q, legal_5_q, firm_2_q, firm_5_q;  // each character so far is legal, and has enough margin
  reg [1:0] carried_by_2_q;  // what the sets say the two digits are, modulo 4
  reg [3:0] carried_by_5_q;

  // The first two digits, a and b, modulo 4: (10a + b) % 4 = (2a + b) % 4.
  reg [1:0] value_of_2_q;

  always @(posedge clk_i) begin
    legal_q        <= legal;
    addon_second_q <= addon_starts_q;
    if (addon_starts_q || addon_second_q) begin
      legal_2_q <= (addon_starts_q || legal_2_q) && legal_q;
      firm_2_q  <= (addon_starts_q || firm_2_q) && (as_printed ? margin >= LEAST_MARGIN_OF_5 : margin >= LEAST_MARGIN_OF_2);
    end
    legal_5_q <= (addon_starts_q || legal_5_q) && legal_q;
    firm_5_q  <= (addon_starts_q || firm_5_q) && margin >= LEAST_MARGIN_OF_5;
    if (addon_starts || addon_starts_q) value_of_2_q <= {value_of_2_q[0] ^ digit[1], digit[0]};
    carried_by_2_q <= ~pattern_q[4:3];  // AA is 0, AB is 1, BA is 2 and BB is 3
    carried_by_5_q <= carried;

    if (number_starts_q) begin
      addons_ok_o[0] <= legal_2_q && carried_by_2_q == value_of_2_q;
      addons_ok_o[1] <= legal_5_q && carried_by_5_q == addon_value;
      addons_firm_o  <= {firm_5_q, firm_2_q};
    end else if (operation == DO_NOTHING) begin
      addons_ok_o <= addons_ok_o & addons_ink_ok;
    end

    if (operation == DO_ADDON) addon_o <= {addon_o[0+:4*DIGIT], digit};
    if (trim_addon_i && addon_length_i == ADDON_NONE) addon_o[3*DIGIT+:2*DIGIT] <= 0;
    if (trim_addon_i && (addon_length_i & ADDON_5) == 0) addon_o[0+:3*DIGIT] <= 0;
  end

  // ---- The parity. It is taken as the digits are checked, so that no register holds them unguarded.

  reg number_parity_q, parity_of_2_q, parity_of_5_q;

  always @(posedge clk_i) begin
    if (placing_o) number_parity_q <= (number_starts ? ^first_digit : number_parity_q) ^ (^digit_o);
    if (operation == DO_ADDON) parity_of_5_q <= (parity_of_5_q && !addon_starts) ^ (^digit);
    if (addon_second_q) parity_of_2_q <= parity_of_5_q;
  end

  assign parity_o = number_parity_q ^ (^(addon_length_i &{parity_of_5_q, parity_of_2_q}));
endmodule

`default_nettype wire

`include "eanupc_job.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// The history of characters and their grades. It fetches one character a clock, and corrects its digit for ink
// spread. The operation travels with the character.
module eanupc_digit_fetcher #(
    parameter integer GRADING = 1
) (
    input  wire                              clk_i,
    // What goes into the history.
    input  wire                              character_valid_i,
    input  wire [                       7:0] character_address_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    input  wire                              grade_valid_i,
    input  wire [                       7:0] grade_address_i,
    input  wire [    `EANUPC_GRADE_BITS-1:0] grade_i,
    // What to fetch.
    input  wire [      `EANUPC_JOB_BITS-1:0] job_i,
    input  wire [                       2:0] operation_i,
    input  wire [                       7:0] address_i,
    // After GRADED_LATENCY clocks, or PLAIN_LATENCY without GRADING.
    output wire [                       2:0] operation_o,
    output wire                              legal_o,
    output wire                              set_a_o,              // as printed, whatever the polarity
    output wire [                       3:0] digit_o,
    // A clock later, and 0 without GRADING. In sixteenths.
    output wire [                       3:0] margin_o,
    output wire                              as_printed_o,         // see eanupc_ink_corrector
    // Without GRADING, with the last digit: ink spread has left no doubt of these.
    output wire                              number_ok_o,
    output wire [                       1:0] addons_ok_o           // a mask of lengths
);
  `include "eanupc_codes.vh"
  `include "eanupc_digit_operations.vh"

  localparam integer READ_LATENCY = 1;
  localparam integer PLAIN_LATENCY = READ_LATENCY + 1;
  localparam integer GRADED_LATENCY = READ_LATENCY + `EANUPC_INK_CORRECTOR_LATENCY;

  wire unused_fields = &{job_i, character_i};

  reg [2:0] operation_q;  // of the character that the RAMs give
  wire stored_legal, stored_set_a;
  wire [3:0] stored_digit;

  always @(posedge clk_i) operation_q <= operation_i;

  wire legal = character_i[`EANUPC_CHARACTER_LEGAL];
  wire set_a = character_i[`EANUPC_CHARACTER_SET_A];
  wire [3:0] digit = character_i[`EANUPC_CHARACTER_DIGIT];

  // Without GRADING the grade comes with the character, and what the ink check needs of it is kept in the same word.
  localparam integer INK_BITS = 7;

  wire [INK_BITS-1:0] ink, stored_ink;

  eanupc_ram #(
      .WIDTH(INK_BITS + 6)
  ) characters (
      .clk_i          (clk_i),
      .write_i        (character_valid_i),
      .write_address_i(character_address_i),
      .write_data_i   ({ink, legal, set_a, digit}),
      .read_address_i (address_i),
      .read_data_o    ({stored_ink, stored_legal, stored_set_a, stored_digit})
  );

  // Light on dark gives the same digits in the other set.
  wire printed_set_a = stored_set_a ^ job_i[`EANUPC_JOB_INVERSE];

  eanupc_delay #(
      .WIDTH (5),
      .CLOCKS((GRADING != 0 ? GRADED_LATENCY : PLAIN_LATENCY) - READ_LATENCY)
  ) wait_for_digit (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({operation_q, stored_legal, printed_set_a}),
      .data_o({operation_o, legal_o, set_a_o})
  );

  wire surveys = operation_q == DO_SURVEY;
  wire surveys_last_of_upce = surveys && operation_i != DO_SURVEY && job_i[`EANUPC_CANDIDATE_LAYOUT] == TYPE_UPCE;

  generate
    if (GRADING != 0) begin : g_grading
      wire unused = &stored_ink;
      wire [`EANUPC_GRADE_BITS-1:0] stored_grade;

      eanupc_ram #(
          .WIDTH(`EANUPC_GRADE_BITS)
      ) grades (
          .clk_i          (clk_i),
          .write_i        (grade_valid_i),
          .write_address_i(grade_address_i),
          .write_data_i   (grade_i),
          .read_address_i (address_i),
          .read_data_o    (stored_grade)
      );

      // The estimate learns from the left half in the survey, and from the right half as the number is made. UPC-E
      // learns nothing from its last digit or after it, so that digit reads the same both times.
      wire learn = (surveys && !surveys_last_of_upce) || operation_q == DO_RIGHT;

      eanupc_ink_corrector ink_corrector (
          .clk_i       (clk_i),
          .strict_i    (job_i[`EANUPC_JOB_STRICT]),
          .guard_i     (operation_q == DO_INK),
          .learn_i     (learn),
          .digit_i     (stored_digit),
          .set_a_i     (stored_set_a),
          .margin_i    (stored_grade[`EANUPC_GRADE_MARGIN]),
          .darkness_i  (stored_grade[`EANUPC_GRADE_DARKNESS]),
          .crisp_i     (stored_grade[`EANUPC_GRADE_CRISP]),
          .digit_o     (digit_o),
          .margin_o    (margin_o),
          .as_printed_o(as_printed_o)
      );

      assign ink                        = 0;
      assign {number_ok_o, addons_ok_o} = 3'b111;
    end else begin : g_no_grading
      wire [6:0] darkness = grade_i[`EANUPC_GRADE_DARKNESS];
      wire [2:0] half_modules = darkness[5:3];
      wire unused = &{grade_valid_i, grade_address_i, grade_i, darkness};
      wire [1:0] against, as_if_swapped, stored_against, stored_as_if_swapped;
      wire [2:0] stored_half_modules;

      eanupc_lean lean (
          .digit_i        (digit),
          .set_a_i        (set_a),
          .half_modules_i (half_modules),
          .against_o      (against),
          .as_if_swapped_o(as_if_swapped)
      );

      assign ink                                                         = {half_modules, against, as_if_swapped};
      assign {stored_half_modules, stored_against, stored_as_if_swapped} = stored_ink;

      wire places_character = operation_q == DO_LEFT || operation_q == DO_RIGHT;

      // A swap of UPC-E's last digit moves other digits, so it can pass the check digit alone. It counts twice.
      eanupc_ink_check ink_check (
          .clk_i          (clk_i),
          .strict_i       (job_i[`EANUPC_JOB_STRICT]),
          .guard_i        (operation_q == DO_INK),
          .in_number_i    (places_character || surveys),
          .counts_i       (places_character || surveys_last_of_upce),
          .in_addon_i     (operation_q == DO_ADDON),
          .digit_i        (stored_digit),
          .half_modules_i (stored_half_modules),
          .against_i      (stored_against),
          .as_if_swapped_i(stored_as_if_swapped),
          .digit_o        (digit_o),
          .number_ok_o    (number_ok_o),
          .addons_ok_o    (addons_ok_o)
      );

      assign {margin_o, as_printed_o} = 0;
    end
  endgenerate
endmodule

`default_nettype wire

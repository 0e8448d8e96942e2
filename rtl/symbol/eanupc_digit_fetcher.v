`include "eanupc_job.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// The history of characters and their grades. It fetches one character a clock, and with GRADING corrects its digit
// for ink spread. The operation travels with the character.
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
    output wire [                       3:0] margin_o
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

  eanupc_ram #(
      .WIDTH(6)
  ) characters (
      .clk_i          (clk_i),
      .write_i        (character_valid_i),
      .write_address_i(character_address_i),
      .write_data_i   ({legal, set_a, digit}),
      .read_address_i (address_i),
      .read_data_o    ({stored_legal, stored_set_a, stored_digit})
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

  generate
    if (GRADING != 0) begin : g_grading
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
      wire last_of_upce = operation_i != DO_SURVEY && job_i[`EANUPC_CANDIDATE_LAYOUT] == TYPE_UPCE;
      wire learn = (operation_q == DO_SURVEY && !last_of_upce) || operation_q == DO_RIGHT;

      eanupc_ink_corrector ink_corrector (
          .clk_i     (clk_i),
          .strict_i  (job_i[`EANUPC_JOB_STRICT]),
          .guard_i   (operation_q == DO_INK),
          .learn_i   (learn),
          .digit_i   (stored_digit),
          .set_a_i   (stored_set_a),
          .margin_i  (stored_grade[`EANUPC_GRADE_MARGIN]),
          .darkness_i(stored_grade[`EANUPC_GRADE_DARKNESS]),
          .digit_o   (digit_o),
          .margin_o  (margin_o)
      );
    end else begin : g_no_grading
      wire unused = &{grade_valid_i, grade_address_i, grade_i};
      assign margin_o = 0;

      eanupc_delay #(
          .WIDTH (4),
          .CLOCKS(PLAIN_LATENCY - READ_LATENCY)
      ) digit_delay (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(stored_digit),
          .data_o(digit_o)
      );
    end
  endgenerate
endmodule

`default_nettype wire

`include "eanupc_job.vh"
`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Stage 3: finds symbols among the characters, checks them, and gives a read or a rejection for each.
//
// The finder watches the stream for a symbol's shape, and the dispatcher makes a job of what it finds. The guard
// checker and the digit reader then go back over that job in the history, side by side, one step a clock. That takes a
// fixed time, and the marks are delayed to match.
//
//   clock   0           1       2      2 to 33          34        35
//           character   found   job    steps 0 to 31    verdict   read or rejection
//
// With SERIAL the widths come one bit a clock, and the guard checker takes 19 clocks or more a step.
//
// A read's fields hold for HOLD_LATENCY clocks after read_valid_o, which is 30. The voter needs 10 of them.
module eanupc_state_machine #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 1,
    parameter integer JOINING    = 1,
    parameter integer SERIAL     = 0,
    parameter integer MARKS_LEAD = 0    // clocks by which early_marks_i is ahead of marks_i
) (
    input wire clk_i,
    input wire rst_i,
    input wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input wire [`EANUPC_MARKS_BITS-1:0] early_marks_i,  // they are delayed in RAM, where more clocks cost nothing
    input wire [`EANUPC_SERIAL_BITS-1:0] serial_i,  // with SERIAL, in place of the pairs and windows
    input wire pair_valid_i,
    input wire [WIDTH_BITS-1:0] pair_newest_i,
    input wire [WIDTH_BITS-1:0] pair_width_i,
    input wire window_valid_i,
    input wire [WIDTH_BITS-2:0] window_width_i,
    input wire character_valid_i,
    input wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    input wire grade_valid_i,
    input wire [`EANUPC_GRADE_BITS-1:0] grade_i,
    output wire candidate_valid_o,
    output wire [`EANUPC_CANDIDATE_BITS-1:0] candidate_o,
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,
    output wire digit_valid_o,  // a candidate's digits, ahead of its verdict
    output wire [3:0] digit_o,
    output reg read_valid_o,
    output wire [`EANUPC_READ_BITS-1:0] read_o,
    output wire [3:0] rejection_o,
    output reg checking_o,  // from the clock after a job to that of its verdict
    output wire busy_o,  // with SERIAL: a sample's marks are on their way
    output reg [`EANUPC_DROPPED_BITS-1:0] dropped_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_guard_steps.vh"

  // Clocks from a job to its verdict. The digit reader is the slower of the two checks.
  localparam integer CHECK_LATENCY = `EANUPC_DIGIT_READER_LATENCY;
  localparam integer READ_LATENCY = CHECK_LATENCY + 1;
  localparam integer LATENCY = `EANUPC_FINDER_LATENCY + `EANUPC_DISPATCHER_LATENCY + READ_LATENCY;

  // With SERIAL, the guard checker's steps come on top. The last result takes a clock to be judged.
  localparam integer STEP_CLOCKS = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS) + 1;
  localparam integer MEASURING_CLOCKS = SERIAL != 0 ? `EANUPC_GUARD_PLAN_LATENCY + (LAST_STEP + 1) * STEP_CLOCKS + 1 : 0;

  // A read is not copied out of the digit reader, so it lasts until the next job's digits arrive there.
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer OVERWRITE_LATENCY = `EANUPC_DISPATCHER_NEXT_JOB_LATENCY + `EANUPC_DIGIT_READER_OVERWRITE_LATENCY;
  localparam integer HOLD_LATENCY = OVERWRITE_LATENCY - 1 - READ_LATENCY;
  // verilator lint_restore

  wire [7:0] pair_address, window_address, character_address, found_address, grade_address;

  eanupc_history_addresses #(
      .GRADING(GRADING),
      .SERIAL (SERIAL)
  ) history_addresses (
      .clk_i            (clk_i),
      .rst_i            (rst_i),
      .serial_i         (serial_i),
      .pair_valid_i     (pair_valid_i),
      .window_valid_i   (window_valid_i),
      .character_valid_i(character_valid_i),
      .grade_valid_i    (grade_valid_i),
      .pair_o           (pair_address),
      .window_o         (window_address),
      .character_o      (character_address),
      .found_o          (found_address),
      .grade_o          (grade_address)
  );

  // ---- Find

  wire found, cut_short, found_half, found_reverse, found_inverse, closes, dropped_layout, dropped_candidate;
  wire [1:0] found_layout;
  wire [`EANUPC_JOB_BITS-1:0] job;

  eanupc_finder #(
      .JOINING(JOINING),
      .SERIAL (SERIAL)
  ) finder (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .settings_i (settings_i),
      .serial_i   (serial_i),
      .valid_i    (character_valid_i),
      .character_i(character_i),
      .found_o    (found),
      .cut_short_o(cut_short),
      .half_o     (found_half),
      .layout_o   (found_layout),
      .reverse_o  (found_reverse),
      .inverse_o  (found_inverse),
      .closes_o   (closes),
      .dropped_o  (dropped_layout)
  );

  eanupc_dispatcher dispatcher (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .settings_i (settings_i),
      .sample_i   (marks_i[`EANUPC_MARKS_SAMPLE]),
      .valid_i    (character_valid_i),
      .character_i(character_i),
      .address_i  (found_address),
      .found_i    (found),
      .cut_short_i(cut_short),
      .half_i     (found_half),
      .layout_i   (found_layout),
      .reverse_i  (found_reverse),
      .inverse_i  (found_inverse),
      .closes_i   (closes),
      .job_valid_o(candidate_valid_o),
      .job_o      (job),
      .dropped_o  (dropped_candidate)
  );

  assign candidate_o = job[`EANUPC_JOB_CANDIDATE];

  always @* begin
    dropped_o                            = 0;
    dropped_o[`EANUPC_DROPPED_LAYOUT]    = dropped_layout;
    dropped_o[`EANUPC_DROPPED_CANDIDATE] = dropped_candidate;
  end

  // ---- Check

  wire [4:0] step, next_place;
  wire reading, measuring, verdict;

  eanupc_check_sequencer #(
      .WIDTH_BITS(WIDTH_BITS),
      .SERIAL    (SERIAL)
  ) sequencer (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .job_valid_i (candidate_valid_o),
      .step_o      (step),
      .reading_o   (reading),
      .measuring_o (measuring),
      .next_place_o(next_place),
      .verdict_o   (verdict)
  );

  always @(posedge clk_i) checking_o <= !rst_i && (reading || measuring);

  wire guards_ok, crowded;
  wire [1:0] addon_guards_ok;
  wire [2:0] left_quiet, right_quiet;
  wire [WIDTH_BITS-2:0] character_width;

  eanupc_guard_checker #(
      .WIDTH_BITS(WIDTH_BITS),
      .SERIAL    (SERIAL)
  ) guard_checker (
      .clk_i           (clk_i),
      .pair_valid_i    (pair_valid_i),
      .pair_address_i  (pair_address),
      .pair_newest_i   (pair_newest_i),
      .pair_width_i    (pair_width_i),
      .window_valid_i  (window_valid_i),
      .window_address_i(window_address),
      .window_width_i  (window_width_i),
      .serial_i        (serial_i),
      .job_i           (job),
      .step_i          (step),
      .measuring_i     (measuring),
      .next_place_i    (next_place),
      .guards_ok_o     (guards_ok),
      .addons_ok_o     (addon_guards_ok),
      .crowded_o       (crowded),
      .left_quiet_o    (left_quiet),
      .right_quiet_o   (right_quiet),
      .character_o     (character_width)
  );

  wire half = JOINING != 0 && job[`EANUPC_CANDIDATE_HALF];
  wire sets_ok, check_ok, digits_parity, right_half, placing;
  wire [1:0] addon_digits_ok, addons_firm;
  wire [3:0] margin, kept_first, kept_digit;
  wire [7:0] digit_address;
  wire [19:0] addon;
  wire [51:0] gtin;

  // The two lengths exclude each other, as a delineator is too narrow for a quiet zone. So this mask is also a length.
  wire [1:0] addon_length = job[`EANUPC_CANDIDATE_ADDONS] & addon_guards_ok & addon_digits_ok;

  eanupc_digit_reader #(
      .GRADING     (GRADING),
      .LAST_ADDRESS(`EANUPC_LAST_HISTORY_ADDRESS(SERIAL))
  ) digit_reader (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .character_valid_i  (character_valid_i),
      .character_address_i(character_address),
      .character_i        (character_i),
      .grade_valid_i      (grade_valid_i),
      .grade_address_i    (grade_address),
      .grade_i            (grade_i),
      .job_i              (job),
      .running_i          (reading),
      .step_i             (step),
      .address_o          (digit_address),
      .gtin_o             (gtin),
      .sets_ok_o          (sets_ok),
      .check_ok_o         (check_ok),
      .margin_o           (margin),
      .digit_valid_o      (digit_valid_o),
      .digit_o            (digit_o),
      .addon_o            (addon),
      .addons_ok_o        (addon_digits_ok),
      .addons_firm_o      (addons_firm),
      .trim_addon_i       (verdict),
      .addon_length_i     (addon_length),
      .parity_o           (digits_parity),
      .half_i             (half),
      .right_half_o       (right_half),
      .placing_o          (placing),
      .kept_first_i       (kept_first),
      .kept_digit_i       (kept_digit)
  );

  wire joins, reads;
  wire [1:0] symbol_type;

  eanupc_candidate_judge judge (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .settings_i   (settings_i),
      .job_i        (job),
      .half_i       (half),
      .first_digit_i(gtin[51:48]),
      .left_quiet_i (left_quiet),
      .right_quiet_i(right_quiet),
      .verdict_i    (verdict),
      .guards_ok_i  (guards_ok),
      .sets_ok_i    (sets_ok),
      .check_ok_i   (check_ok),
      .joins_i      (joins),
      .type_o       (symbol_type),
      .reads_o      (reads),
      .rejection_o  (rejection_o)
  );

  // ---- The marks, and the scan that a verdict falls in

  wire [`EANUPC_MARKS_BITS-1:0] verdict_marks;  // in step with the verdict
  wire round;

  eanupc_long_delay #(
      .WIDTH (`EANUPC_MARKS_BITS),
      .CLOCKS(MARKS_LEAD + LATENCY + MEASURING_CLOCKS - 1)
  ) marks_delay (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .data_i (early_marks_i),
      .data_o (verdict_marks),
      .round_o(round)
  );

  // The second round of the delay after a sample starts a whole round after it, so the sample is about to leave.
  reg [2:1] rounds_left_q;  // bit n is set when there are n or more

  always @(posedge clk_i)
    if (rst_i) rounds_left_q <= 0;
    else if (early_marks_i[`EANUPC_MARKS_SAMPLE]) rounds_left_q <= 2'b11;
    else if (round) rounds_left_q <= rounds_left_q >> 1;

  assign busy_o = SERIAL != 0 && rounds_left_q[1];

  eanupc_delay #(
      .WIDTH(`EANUPC_MARKS_BITS)
  ) marks_register (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(verdict_marks),
      .data_o(marks_o)
  );

  wire sample = verdict_marks[`EANUPC_MARKS_SAMPLE];
  wire end_of_scan = verdict_marks[`EANUPC_MARKS_END_OF_SCAN];
  wire end_of_presentation = verdict_marks[`EANUPC_MARKS_END_OF_PRESENTATION];

  reg [15:0] scan_q;  // its number in the presentation
  reg reverse_sweep_q;
  wire reverse_sweep = sample ? verdict_marks[`EANUPC_MARKS_REVERSE_SWEEP] : reverse_sweep_q;

  always @(posedge clk_i) begin
    reverse_sweep_q <= reverse_sweep;
    if (end_of_scan) scan_q <= end_of_presentation ? 16'd0 : scan_q + 1'b1;
    if (rst_i) scan_q <= 0;
  end

  // How the symbol lies to a forward sweep. A right half is read from its outer guard, which is backwards.
  wire reverse = job[`EANUPC_CANDIDATE_REVERSE] ^ (half && right_half) ^ reverse_sweep;

  // ---- What only some configurations have

  wire [15:0] position, module_size;
  wire [3:0] read_margin, kept_margin;
  wire addon_doubtful;

  generate
    if (GRADING != 0) begin : g_grading
      eanupc_read_grader #(
          .WIDTH_BITS(WIDTH_BITS)
      ) read_grader (
          .clk_i            (clk_i),
          .rst_i            (rst_i),
          .marks_i          (marks_i),
          .character_valid_i(character_valid_i),
          .write_address_i  (found_address),
          .read_address_i   (digit_address),
          .step_i           (step),
          .verdict_i        (verdict),
          .strict_i         (job[`EANUPC_JOB_STRICT]),
          .half_i           (half),
          .character_i      (character_width),
          .margin_i         (margin),
          .kept_margin_i    (kept_margin),
          .addon_length_i   (addon_length),
          .addons_firm_i    (addons_firm),
          .crowded_i        (crowded),
          .position_o       (position),
          .module_size_o    (module_size),
          .margin_o         (read_margin),
          .addon_doubtful_o (addon_doubtful)
      );
    end else begin : g_no_grading
      wire unused = &{marks_i, character_width, digit_address, margin, kept_margin, crowded, addons_firm};
      assign {position, module_size, read_margin, addon_doubtful} = 0;
    end

    if (JOINING != 0) begin : g_joining
      eanupc_joiner #(
          .WIDTH_BITS(WIDTH_BITS)
      ) joiner (
          .clk_i                (clk_i),
          .rst_i                (rst_i),
          .end_of_scan_i        (end_of_scan),
          .end_of_presentation_i(end_of_presentation),
          .next_digit_i         (half && placing),
          .digit_o              (kept_digit),
          .first_o              (kept_first),
          .margin_o             (kept_margin),
          .half_i               (verdict && half && guards_ok && sets_ok),
          .whole_i              (reads && job[`EANUPC_CANDIDATE_LAYOUT] == TYPE_EAN13),
          .right_i              (right_half),
          .reverse_i            (reverse),
          .margin_i             (margin),
          .check_ok_i           (check_ok),
          .joins_o              (joins),
          .gtin_i               (gtin),
          .inverse_i            (job[`EANUPC_JOB_INVERSE]),
          .position_i           (position),
          .character_i          (character_width)
      );
    end else begin : g_no_joining
      wire unused = placing;
      assign {joins, kept_first, kept_digit, kept_margin} = 0;
    end
  endgenerate

  // ---- The read

  reg [1:0] read_type_q, read_addon_length_q, read_source_q;
  reg [15:0] read_scan_q;
  reg read_reverse_q, read_seal_q;

  always @(posedge clk_i) begin
    read_valid_o <= reads;
    if (verdict) begin
      read_type_q         <= symbol_type;
      read_addon_length_q <= addon_length;
      read_seal_q         <= ~^{symbol_type, addon_length, digits_parity};
      read_reverse_q      <= reverse;
      read_source_q       <= half ? SOURCE_HALVES : SOURCE_EDGES;
      read_scan_q         <= scan_q;
    end
    if (rst_i) read_valid_o <= 1'b0;
  end

  assign read_o[`EANUPC_READ_TYPE]           = read_type_q;
  assign read_o[`EANUPC_READ_GTIN]           = gtin;
  assign read_o[`EANUPC_READ_ADDON_LENGTH]   = read_addon_length_q;
  assign read_o[`EANUPC_READ_ADDON]          = addon;
  assign read_o[`EANUPC_READ_ADDON_DOUBTFUL] = addon_doubtful;
  assign read_o[`EANUPC_READ_SEAL]           = read_seal_q;
  assign read_o[`EANUPC_READ_REVERSE]        = read_reverse_q;
  assign read_o[`EANUPC_READ_SCAN]           = read_scan_q;
  assign read_o[`EANUPC_READ_POSITION]       = position;
  assign read_o[`EANUPC_READ_MODULE_SIZE]    = module_size;
  assign read_o[`EANUPC_READ_MARGIN]         = read_margin;
  assign read_o[`EANUPC_READ_SOURCE]         = read_source_q;

`ifdef EANUPC_ASSERTIONS
  localparam integer DIGITS_AFTER_FIRST = 12;

  reg [5:0] hold_left_q;  // clocks for which the last read must still hold, with this one
  reg [3:0] placed_q;  // digits that this job has put into the number

  always @(posedge clk_i) begin
    if (rst_i) hold_left_q <= 0;
    else if (read_valid_o) hold_left_q <= HOLD_LATENCY[5:0];
    else if (hold_left_q != 0) hold_left_q <= hold_left_q - 1'b1;

    if (candidate_valid_o) placed_q <= 0;
    else if (placing) placed_q <= placed_q + 1'b1;
  end

  eanupc_hold_assertion #(
      .WIDTH(`EANUPC_READ_BITS)
  ) read_holds (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(hold_left_q != 0),
      .value_i    (read_o)
  );
  eanupc_assertion number_is_whole_at_the_verdict (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!verdict || placed_q == DIGITS_AFTER_FIRST[3:0])
  );
  eanupc_assertion addon_has_one_length (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!reads || addon_length != (ADDON_2 | ADDON_5))
  );
`endif
endmodule

`default_nettype wire

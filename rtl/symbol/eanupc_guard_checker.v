`include "eanupc_job.vh"
`include "eanupc_latencies.vh"
`include "eanupc_serial.vh"
`default_nettype none

// Measures a candidate's guards, delineators and quiet zones against the adjacent characters, as the standard does:
// one measurement a step, from the history. The job must hold until the verdicts are ready. That is after LATENCY, or
// with SERIAL when eanupc_check_sequencer says.
//
// A pair is two neighbouring elements, and a window is four. X is the width of a module.
module eanupc_guard_checker #(
    parameter integer WIDTH_BITS = 14,
    parameter integer SERIAL     = 0
) (
    input wire clk_i,
    // What goes into the history.
    input wire pair_valid_i,
    input wire [7:0] pair_address_i,
    input wire [WIDTH_BITS-1:0] pair_newest_i,
    input wire [WIDTH_BITS-1:0] pair_width_i,
    input wire window_valid_i,
    input wire [7:0] window_address_i,
    input wire [WIDTH_BITS-2:0] window_width_i,
    input wire [`EANUPC_SERIAL_BITS-1:0] serial_i,  // with SERIAL, in place of the widths
    // The check.
    input wire [`EANUPC_JOB_BITS-1:0] job_i,
    input wire [4:0] step_i,
    input wire measuring_i,  // with SERIAL
    input wire [4:0] next_place_i,
    output reg guards_ok_o,
    output reg [1:0] addons_ok_o,  // a mask of lengths
    output reg crowded_o,  // more print follows an add-on of two within 7.9X
    output reg [2:0] left_quiet_o,  // in units of 2X, rounded: n is from (2n - 1)X to (2n + 1)X
    output reg [2:0] right_quiet_o,
    output wire [WIDTH_BITS-2:0] character_o  // the width of the last character of the left half
);
  `include "eanupc_guard_steps.vh"

  // Steps from a step until its part is read, until it reaches the meter, and until its result is ready. With SERIAL a
  // step is many clocks, so a register is set within the step itself, and 1 means that.
  localparam integer PARALLEL_READ_LAG = `EANUPC_GUARD_PLAN_LATENCY + 1;
  localparam integer READ_LAG = SERIAL != 0 ? 1 : PARALLEL_READ_LAG;
  localparam integer METER_LAG = SERIAL != 0 ? 1 : READ_LAG + 1;
  localparam integer RESULT_LAG = METER_LAG + (SERIAL != 0 ? 1 : `EANUPC_GUARD_METER_LATENCY);
  localparam integer LATENCY = LAST_STEP + PARALLEL_READ_LAG + 1 + `EANUPC_GUARD_METER_LATENCY + 1;

  // The state machine takes these verdicts together with the digit reader's.
  generate
    if (LATENCY > `EANUPC_DIGIT_READER_LATENCY) begin : g_too_slow
      eanupc_guard_checker_must_be_as_fast_as_the_digit_reader stop ();
    end
  endgenerate

  wire strict = job_i[`EANUPC_JOB_STRICT];
  wire beyond_addon = job_i[`EANUPC_JOB_BEYOND_ADDON];
  wire unused_fields = &job_i;

  // A register that takes this is set `lag` clocks after each of the steps from `first` to `last`.
  // It is first <= step_i + 1 - lag <= last, from a table, since a comparison would take a carry chain.
  function due(input integer first, input integer last, input integer lag);
    reg [31:0] steps;
    begin
      steps = ((32'd2 << last) - (32'd1 << first)) << (lag - 1);
      due   = steps[step_i];
    end
  endfunction

  // ---- Fetch and measure

  wire [7:0] part_address, character_address;

  eanupc_guard_plan #(
      .SERIAL(SERIAL)
  ) guard_plan (
      .clk_i              (clk_i),
      .step_i             (step_i),
      .layout_i           (job_i[`EANUPC_CANDIDATE_LAYOUT]),
      .reverse_i          (job_i[`EANUPC_CANDIDATE_REVERSE]),
      .anchor_i           (job_i[`EANUPC_JOB_ANCHOR]),
      .part_address_o     (part_address),
      .character_address_o(character_address)
  );

  reg is_element_q, halve_q, quarter_q, before_centre_q;

  // A quiet zone is halved, which puts the thresholds at 3X, 5X, 7X, 9X and 11X. That of an add-on is halved only in
  // the strict setting, as the other rules need finer steps. The gap is quartered.
  always @(posedge clk_i) begin
    is_element_q <= due(LEFT_QUIET, RIGHT_QUIET, READ_LAG) || due(GAP, BEYOND_2, READ_LAG);
    halve_q <= due(LEFT_QUIET, RIGHT_QUIET, METER_LAG) || (strict && due(QUIET_AFTER_2, QUIET_AFTER_5, METER_LAG));
    quarter_q <= due(GAP, GAP, METER_LAG);
    before_centre_q <= due(CENTRE_1_LEFT, CENTRE_1_LEFT, METER_LAG);
  end

  wire [2:0] modules;
  wire measured, roomy;

  generate
    if (SERIAL != 0) begin : g_serial
      wire unused_words = &{pair_valid_i, pair_newest_i, pair_width_i, window_valid_i, window_width_i};
      wire unused_addresses = &{window_address_i, pair_address_i[7], part_address[7], character_address[7]};
      eanupc_serial_guard_meter #(
          .WIDTH_BITS(WIDTH_BITS)
      ) meter (
          .clk_i              (clk_i),
          .serial_i           (serial_i),
          .write_address_i    (pair_address_i[6:0]),
          .measuring_i        (measuring_i),
          .next_place_i       (next_place_i),
          .part_address_i     (part_address[6:0]),
          .character_address_i(character_address[6:0]),
          .is_element_i       (is_element_q),
          .halve_i            (halve_q),
          .quarter_i          (quarter_q),
          .keeps_character_i  (before_centre_q),
          .measured_o         (measured),
          .modules_o          (modules),
          .roomy_o            (roomy),
          .character_o        (character_o)
      );
    end else begin : g_parallel
      wire unused = &{serial_i, measuring_i, next_place_i};
      wire [WIDTH_BITS-1:0] element, pair;
      wire [WIDTH_BITS-2:0] character_n;  // stored as its complement, since it is subtracted
      reg [WIDTH_BITS-1:0] part_q;
      reg [WIDTH_BITS-2:0] character_q;

      eanupc_ram #(
          .WIDTH(2 * WIDTH_BITS)
      ) pairs (
          .clk_i          (clk_i),
          .write_i        (pair_valid_i),
          .write_address_i(pair_address_i),
          .write_data_i   ({pair_newest_i, pair_width_i}),
          .read_address_i (part_address),
          .read_data_o    ({element, pair})
      );

      eanupc_ram #(
          .WIDTH(WIDTH_BITS - 1)
      ) windows (
          .clk_i          (clk_i),
          .write_i        (window_valid_i),
          .write_address_i(window_address_i),
          .write_data_i   (~window_width_i),
          .read_address_i (character_address),
          .read_data_o    (character_n)
      );

      always @(posedge clk_i) begin
        part_q <= is_element_q ? element : pair;
        if (before_centre_q) character_q <= ~character_n;
      end

      eanupc_guard_meter #(
          .WIDTH_BITS(WIDTH_BITS)
      ) meter (
          .clk_i        (clk_i),
          .part_i       (part_q),
          .halve_i      (halve_q),
          .quarter_i    (quarter_q),
          .character_n_i(character_n),
          .modules_o    (modules),
          .roomy_o      (roomy)
      );

      assign measured    = 1'b1;
      assign character_o = character_q;
    end
  endgenerate

  // ---- Judge. Each of these flags says which measurement `modules` is.

  reg at_left_quiet_q, at_right_quiet_q, at_guard_q, at_gap_q, at_quiet_2_q, at_quiet_5_q, at_beyond_2_q;
  reg at_shared_pair_q;  // a pair that add-ons of both lengths have
  reg at_wide_pair_q;  // the one among those that has 3 modules
  reg at_pair_of_5_q;  // a pair that only an add-on of five has

  always @(posedge clk_i) begin
    at_left_quiet_q  <= due(LEFT_QUIET, LEFT_QUIET, RESULT_LAG);
    at_right_quiet_q <= due(RIGHT_QUIET, RIGHT_QUIET, RESULT_LAG);
    at_guard_q       <= due(LEFT_GUARD, CENTRE_4_RIGHT, RESULT_LAG);
    at_gap_q         <= due(GAP, GAP, RESULT_LAG);
    at_quiet_2_q     <= due(QUIET_AFTER_2, QUIET_AFTER_2, RESULT_LAG);
    at_quiet_5_q     <= due(QUIET_AFTER_5, QUIET_AFTER_5, RESULT_LAG);
    at_beyond_2_q    <= due(BEYOND_2, BEYOND_2, RESULT_LAG);
    at_shared_pair_q <= due(ADDON_GUARD_NARROW, DELINEATOR_1_RIGHT, RESULT_LAG);
    at_wide_pair_q   <= due(ADDON_GUARD_WIDE, ADDON_GUARD_WIDE, RESULT_LAG);
    at_pair_of_5_q   <= due(DELINEATOR_2_LEFT, DELINEATOR_4_RIGHT, RESULT_LAG);
  end

  wire gap_too_wide = at_gap_q && modules >= 4;  // 4 * 3.5X = 14X: the standard's 12X, and room for error
  wire bad_shared_pair = at_shared_pair_q && modules != (at_wide_pair_q ? 3 : 2);
  wire bad_pair_of_5 = at_pair_of_5_q && modules != 2;
  wire short_quiet_2 = at_quiet_2_q && modules < 3;  // under 2.5X, or 5X if strict
  wire short_quiet_5 = at_quiet_5_q && (strict ? modules < 3 : modules < 2);  // under 5X or 1.5X

  // An add-on of five that has lost a delineator's bar looks like one of two, with a space of 3X to 5X and then more
  // bars. So a quiet zone under 5.5X counts only at the end of a run, or before 4.5X of dark.
  reg tight_quiet_2_q;
  wire bar_follows_2 = at_beyond_2_q && tight_quiet_2_q && beyond_addon && modules < 5;

  wire rules_out_2 = gap_too_wide || bad_shared_pair || short_quiet_2 || bar_follows_2;
  wire rules_out_5 = gap_too_wide || bad_shared_pair || short_quiet_5 || bad_pair_of_5;

  always @(posedge clk_i)
    if (measured) begin
      if (at_right_quiet_q) right_quiet_o <= modules;
      if (at_quiet_2_q) begin
        tight_quiet_2_q <= !strict && modules != MORE_THAN_5;
        crowded_o       <= beyond_addon && !roomy;
      end
      if (at_guard_q && modules != 2) guards_ok_o <= 1'b0;
      if (rules_out_2) addons_ok_o[0] <= 1'b0;
      if (rules_out_5) addons_ok_o[1] <= 1'b0;

      // The first result starts the verdicts afresh.
      if (at_left_quiet_q) begin
        left_quiet_o <= modules;
        guards_ok_o  <= 1'b1;
        addons_ok_o  <= 2'b11;
      end
    end
endmodule

`default_nettype wire

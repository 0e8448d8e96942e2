`default_nettype none

// Measures a candidate's guards, delineators and quiet zones against the adjacent characters, as the
// standard does: one measurement a clock, from the history. The verdicts are ready 31 clocks after
// the candidate comes, and its fields must hold until then.
module eanupc_guard_checker #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  pair_valid_i,
    input  wire [           7:0] pair_address_i,
    input  wire [WIDTH_BITS-1:0] pair_newest_i,
    input  wire [WIDTH_BITS-1:0] pair_width_i,
    input  wire                  window_valid_i,
    input  wire [           7:0] window_address_i,
    input  wire [WIDTH_BITS-2:0] window_width_i,
    input  wire [           4:0] step_i,            // clocks since the candidate came
    input  wire [           1:0] layout_i,
    input  wire                  reverse_i,
    input  wire [           7:0] anchor_i,
    input  wire                  strict_i,
    input  wire                  beyond_i,          // the run has the element of step BEYOND_2
    output reg                   guards_ok_o,
    output reg  [           1:0] addons_ok_o,       // a bit for each length
    output reg                   crowded_o,         // more print follows an add-on of two within 7.9X
    output reg  [           2:0] left_quiet_o,      // n means from 2n - 1 modules up to 2n + 1
    output reg  [           2:0] right_quiet_o,
    output reg  [WIDTH_BITS-2:0] character_o        // the last character of the left half
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  // The steps. A range runs up to the next name.
  localparam integer LEFT_QUIET = 0;
  localparam integer RIGHT_QUIET = 1;
  localparam integer OUTER_GUARDS = 2;
  localparam integer CENTRE_FROM_LEFT = 4;
  localparam integer CENTRE_FROM_RIGHT = 7;
  localparam integer GAP = 10;
  localparam integer QUIET_2 = 11;
  localparam integer QUIET_5 = 12;
  localparam integer BEYOND_2 = 13;
  localparam integer ADDON_GUARD = 14;
  localparam integer DELINEATORS = 16;
  localparam integer DONE = 23;

  // The step at which a measurement's element or pair is read, and at which its result is ready.
  localparam integer READ_LAG = 3;
  localparam integer RESULT_LAG = 8;

  // A step's element or pair, and the character that it is measured against, as history offsets.
  function [15:0] operands(input [1:0] layout, input reverse, input integer step);
    integer gap, centre, left, first, count, character, number;
    begin
      gap    = right_quiet_zone(layout);
      centre = centre_guard(layout);
      left   = left_characters(layout);
      count  = step < OUTER_GUARDS || step >= GAP && step < ADDON_GUARD ? 1 : 2;
      if (step == LEFT_QUIET || step == OUTER_GUARDS) begin
        first     = step == LEFT_QUIET ? 0 : 2;
        character = character_at(layout, 0);
      end else if (step < CENTRE_FROM_LEFT || step == GAP) begin
        first     = count == 1 ? gap : gap - 3;
        character = character_at(layout, characters(layout) - 1);
      end else if (step < CENTRE_FROM_RIGHT) begin
        first     = centre + step - CENTRE_FROM_LEFT;
        character = character_at(layout, left - 1);
      end else if (step < GAP) begin
        first     = centre + 1 + step - CENTRE_FROM_RIGHT;
        character = character_at(layout, layout == TYPE_UPCE ? left - 1 : left);
      end else if (step < ADDON_GUARD) begin
        character = addon_character_at(layout, step == QUIET_5 ? 4 : 1);
        first     = character + (step == BEYOND_2 ? 5 : 4);
      end else if (step < DELINEATORS) begin
        first     = gap + 1 + step - ADDON_GUARD;
        character = addon_character_at(layout, 0);
      end else begin  // each against the character before it, but for the first, and the one after
        number    = (step - DELINEATORS + 1) / 2;
        first     = addon_character_at(layout, number) + 4;
        character = addon_character_at(layout, number + (step - DELINEATORS + 1) % 2);
      end
      operands = {history_offset(layout, reverse, first, count), history_offset(layout, reverse, character, 4)};
    end
  endfunction

  reg [15:0] plan[0:255];
  integer entry;

  // The character is read a step later, as the other operand must first be scaled.
  initial
    for (entry = 0; entry < 256; entry = entry + 1)
      plan[entry] = operands(entry[7:6], entry[5], entry % 32) & 16'hff00 |
          operands(entry[7:6], entry[5], (entry + 31) % 32) & 16'h00ff;

  reg [15:0] offsets_q;
  reg [7:0] part_address_q, character_address_q;
  wire [WIDTH_BITS-1:0] element, pair;
  wire [WIDTH_BITS-2:0] character_n;

  eanupc_ram #(
      .WIDTH(2 * WIDTH_BITS)
  ) pairs (
      .clk_i          (clk_i),
      .write_i        (pair_valid_i),
      .write_address_i(pair_address_i),
      .write_data_i   ({pair_newest_i, pair_width_i}),
      .read_address_i (part_address_q),
      .read_data_o    ({element, pair})
  );

  eanupc_ram #(
      .WIDTH(WIDTH_BITS - 1)
  ) windows (
      .clk_i          (clk_i),
      .write_i        (window_valid_i),
      .write_address_i(window_address_i),
      .write_data_i   (~window_width_i),
      .read_address_i (character_address_q),
      .read_data_o    (character_n)
  );

  // True in the clock that is `lag` after a step from `from` up to `to`, when asked one clock earlier.
  function due(input integer from, input integer to, input integer lag);
    reg [31:0] steps;
    begin
      steps = (32'd1 << to) - (32'd1 << from) << lag - 1;
      due   = steps[step_i];
    end
  endfunction

  // Half a quiet zone is counted like a pair, which puts the thresholds at 3, 5, 7, 9 and 11 modules.
  // A quarter of the gap counts as less than 4 if the gap is under 14X: 12X, and room for error.
  // Unless the setting is strict, what follows an add-on is counted in modules, as a pair is.
  reg [1:0] too_wide_q;
  reg is_element_q, is_quiet_q, is_gap_q, is_size_q;
  reg [WIDTH_BITS-1:0] part_q;
  reg [WIDTH_BITS:0] twice_q;
  reg [WIDTH_BITS+1:0] excess_q;  // signed
  reg [WIDTH_BITS-2:0] character1_nq, character2_nq, character3_nq;

  always @(posedge clk_i) begin
    offsets_q <= plan[{layout_i, reverse_i, step_i}];
    part_address_q <= anchor_i + offsets_q[15:8];
    character_address_q <= anchor_i + offsets_q[7:0];

    is_element_q <= due(LEFT_QUIET, OUTER_GUARDS, READ_LAG) || due(GAP, ADDON_GUARD, READ_LAG);
    is_quiet_q <= due(LEFT_QUIET, OUTER_GUARDS, READ_LAG + 1) || strict_i && due(QUIET_2, BEYOND_2, READ_LAG + 1);
    is_gap_q <= due(GAP, QUIET_2, READ_LAG + 1);
    is_size_q <= due(CENTRE_FROM_LEFT, CENTRE_FROM_LEFT + 1, READ_LAG + 1);

    part_q <= is_element_q ? element : pair;
    twice_q <= is_quiet_q ? {1'b0, part_q} : is_gap_q ? {2'd0, part_q[WIDTH_BITS-1:1]} : {part_q, 1'b0};
    {character3_nq, character2_nq, character1_nq} <= {character2_nq, character1_nq, character_n};
    if (is_size_q) character_o <= ~character_n;

    excess_q   <= twice_q - {3'd0, ~character1_nq};
    too_wide_q <= {too_wide_q[0], !excess_q[WIDTH_BITS+1] && |excess_q[WIDTH_BITS-1+:2]};
  end

  wire [2:0] counted;
  wire [2:0] modules = too_wide_q[1] ? 3'd6 : counted;
  wire [WIDTH_BITS+1:0] unused_magnitude;
  wire unused_sign;

  eanupc_module_count #(
      .BITS(WIDTH_BITS - 1)
  ) module_count (
      .clk_i      (clk_i),
      .excess_i   (excess_q[WIDTH_BITS-1:0]),
      .character_i(~character3_nq),
      .ties_down_i(1'b0),
      .magnitude_o(unused_magnitude),
      .negative_o (unused_sign),
      .modules_o  (counted)
  );

  // An element has room if 2e - S is at least 1.25 S. The answer comes with the count of modules.
  reg [WIDTH_BITS-1:0] room_nq;
  reg [1:0] roomy_q;
  wire roomy;

  eanupc_above #(
      .WIDTH(WIDTH_BITS + 1)
  ) room_test (
      .a_i    (excess_q[WIDTH_BITS:0]),
      .b_i    ({1'b0, ~room_nq}),
      .tie_i  (1'b1),
      .above_o(roomy)
  );

  always @(posedge clk_i) begin
    room_nq <= ~({1'b0, ~character1_nq} +{3'd0, ~character1_nq[WIDTH_BITS-2:2]});
    roomy_q <= {roomy_q[0], roomy && !excess_q[WIDTH_BITS+1]};
  end

  reg at_left_q, at_right_q, at_guard_q, at_gap_q, at_quiet_2_q, at_quiet_5_q, at_beyond_2_q;
  reg at_addon_pair_q, at_wide_pair_q, at_late_delineator_q;
  reg tight_q;

  // An add-on of five that has lost a delineator's bar looks like one of two, with a space of 3X to 5X and
  // then more bars. So a tight quiet zone counts only at the end of a run, or before a dark area.
  wire open_2 = at_quiet_2_q && modules < 3 || at_beyond_2_q && tight_q && beyond_i && modules < 5;
  wire open_5 = at_quiet_5_q && (strict_i ? modules < 3 : modules < 2);
  wire addon_fault = at_gap_q && modules >= 4 || at_addon_pair_q && modules != (at_wide_pair_q ? 3 : 2);

  always @(posedge clk_i) begin
    at_left_q            <= due(LEFT_QUIET, RIGHT_QUIET, RESULT_LAG);
    at_right_q           <= due(RIGHT_QUIET, OUTER_GUARDS, RESULT_LAG);
    at_guard_q           <= due(OUTER_GUARDS, GAP, RESULT_LAG);
    at_gap_q             <= due(GAP, QUIET_2, RESULT_LAG);
    at_quiet_2_q         <= due(QUIET_2, QUIET_5, RESULT_LAG);
    at_quiet_5_q         <= due(QUIET_5, BEYOND_2, RESULT_LAG);
    at_beyond_2_q        <= due(BEYOND_2, ADDON_GUARD, RESULT_LAG);
    at_addon_pair_q      <= due(ADDON_GUARD, DELINEATORS + 1, RESULT_LAG);
    at_wide_pair_q       <= due(ADDON_GUARD + 1, DELINEATORS, RESULT_LAG);
    at_late_delineator_q <= due(DELINEATORS + 1, DONE, RESULT_LAG);

    if (at_quiet_2_q) tight_q <= !strict_i && modules != 6;
    if (at_quiet_2_q) crowded_o <= beyond_i && !roomy_q[1];
    if (at_right_q) right_quiet_o <= modules;
    if (at_guard_q && modules != 2) guards_ok_o <= 1'b0;
    if (addon_fault || open_2) addons_ok_o[0] <= 1'b0;
    if (addon_fault || open_5 || at_late_delineator_q && modules != 2) addons_ok_o[1] <= 1'b0;
    if (at_left_q) begin
      left_quiet_o <= modules;
      guards_ok_o  <= 1'b1;
      addons_ok_o  <= 2'b11;
    end
  end
endmodule

`default_nettype wire

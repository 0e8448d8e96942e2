`default_nettype none

// As eanupc_shape_cues, for widths that come one bit a clock. The cues are there in the first clock of rest.
// Elements are numbered as in eanupc_window, and a pair by the element that it ends on.
module eanupc_serial_cues (
    input  wire        clk_i,
    input  wire        rest_i,
    input  wire        first_place_i,        // the lowest bit is at hand
    input  wire        width0_i,
    input  wire        width2_i,
    input  wire        width3_i,
    input  wire        pair0_i,
    output wire        five_pairs0_o,        // it comes back with the next two elements
    input  wire        five_pairs1_i,
    input  wire        five_pairs2_i,
    input  wire [11:1] character_i,          // from eanupc_serial_multiples
    input  wire        earlier_character_i,  // four elements ago
    // In the first clock of rest.
    input  wire [ 7:2] in_run_i,
    input  wire        last_i,
    output wire [ 6:0] cues_o
);
  `include "eanupc_codes.vh"

  // Bit n of each is for 2^n times the number.
  wire [3:0] width0, width3, pair0, growth, earlier, earlier_less_1;
  wire growth_bit, earlier_less_1_bit, shrinks, earlier_is_0, unused_carry;
  wire unused_bits = &{width0, width3, pair0, growth, earlier, earlier_less_1, character_i, in_run_i};

  eanupc_serial_sum five_pairs (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    (pair0[2]),
      .b_i    (pair0_i),
      .sum_o  (five_pairs0_o),
      .carry_o(unused_carry)
  );
  eanupc_serial_sum #(
      .LANES   (2),
      .SUBTRACT(1)
  ) differences (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({width0_i, earlier_character_i}),
      .b_i    ({width2_i, first_place_i}),
      .sum_o  ({growth_bit, earlier_less_1_bit}),
      .carry_o({shrinks, earlier_is_0})
  );

  eanupc_serial_powers powers[5:0] (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .bit_i  ({width0_i, width3_i, pair0_i, growth_bit, earlier_character_i, earlier_less_1_bit}),
      .times_o({width0, width3, pair0, growth, earlier, earlier_less_1})
  );

  // A guard's inner pair is 2X, so five of them are 10X. A quiet zone is tight over 2.5X, and wide over 5X.
  wire tight_before, wide_before, tight_after, wide_after;

  eanupc_serial_above #(
      .LANES(4)
  ) quiet_zone_tests (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({width3[2], width3[1], width0[2], width0[1]}),
      .b_i    ({{2{five_pairs0_o}}, {2{five_pairs2_i}}}),
      .above_o({tight_before, wide_before, tight_after, wide_after})
  );

  // Widening is 4 * pair0 > 5 * pair1, and growing is 8 * (width0 - width2) > pair0.
  wire widening, growing;

  eanupc_serial_above #(
      .LANES(2)
  ) pair_tests (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({pair0[2], growth[3]}),
      .b_i    ({five_pairs1_i, pair0_i}),
      .above_o({widening, growing})
  );

  // Steady is S - S/4 < earlier <= S + S/4, with S/4 rounded down: 3S <= 4 * (earlier - 1) and 4 * earlier <= 5S.
  wire earlier_too_narrow, earlier_too_wide;

  eanupc_serial_above #(
      .LANES(2)
  ) steady_tests (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({character_i[3], earlier[2]}),
      .b_i    ({earlier_less_1[2], character_i[5]}),
      .above_o({earlier_too_narrow, earlier_too_wide})
  );

  // An element that the scan's start or end cuts off may well be a quiet zone, so it counts as tight.
  assign cues_o[CUE_OPENS_TIGHT]  = in_run_i[3] && (tight_before || !in_run_i[4]);
  assign cues_o[CUE_OPENS_WIDE]   = in_run_i[3] && wide_before;
  assign cues_o[CUE_CLOSES_TIGHT] = in_run_i[3] && (tight_after || last_i);
  assign cues_o[CUE_CLOSES_WIDE]  = in_run_i[3] && wide_after;
  assign cues_o[CUE_WIDENING]     = in_run_i[2] && widening;
  assign cues_o[CUE_GROWING]      = in_run_i[2] && growing && !shrinks;
  assign cues_o[CUE_STEADY]       = in_run_i[7] && !earlier_is_0 && !earlier_too_narrow && !earlier_too_wide;
endmodule

`default_nettype wire

`default_nettype none

// Rough tests of shape on every element, from which the finder tells where a symbol may be.
// The tests ignore colour, so they serve light-on-dark symbols too. Elements are numbered as in eanupc_window.
//
//   STEADY        the character before this one differs from it by less than a quarter
//   WIDENING      this pair is over 5/4 of the one before
//   GROWING       this pair is over 8/7 of the one before
//   OPENS_...     element 3 could be a quiet zone, and 2 to 0 the guard after it
//   CLOSES_...    elements 3 to 1 could be a guard, and 0 the quiet zone after it
//   ..._TIGHT     that quiet zone is over 2.5 modules
//   ..._WIDE      it is over 5 modules
module eanupc_shape_cues #(
    parameter integer WIDTH_BITS = 14,
    parameter integer CLOCKS     = 4    // from the widths to the cues: 3 or more
) (
    input  wire                  clk_i,
    // A clock before the widths.
    input  wire                  moving_i,           // the window takes an element
    // From eanupc_window, and with it.
    input  wire [WIDTH_BITS-1:0] width0_i,
    input  wire [WIDTH_BITS-1:0] width2_i,
    input  wire [WIDTH_BITS-1:0] width3_i,
    input  wire [WIDTH_BITS-1:0] pair_i,             // elements 0 and 1
    input  wire [           7:2] in_run_i,           // bit n is set when element n is in the same run as element 0
    input  wire                  last_i,             // element 0 ends its run
    // A clock after the widths.
    input  wire                  character_valid_i,
    input  wire [WIDTH_BITS-2:0] character_i,
    output wire [           6:0] cues_o              // a bit for each CUE_ code
);
  `include "eanupc_codes.vh"

  localparam integer BITS = WIDTH_BITS;

  wire unused_in_run = &in_run_i[6:5];

  // Five times the pairs that end on elements 0, 1 and 2.
  wire [BITS+2:0] five_pairs0 = {1'b0, pair_i, 2'd0} + {3'd0, pair_i};
  reg [BITS+2:0] five_pairs1_nq, five_pairs2_nq;

  always @(posedge clk_i)
    if (moving_i) begin
      five_pairs1_nq <= ~five_pairs0;
      five_pairs2_nq <= five_pairs1_nq;
    end

  // ---- Quiet zones

  wire tight_before, wide_before, tight_after, wide_after;

  eanupc_quiet_zone_cues #(
      .WIDTH_BITS(BITS)
  ) before_guard (
      .width_i     (width3_i),
      .five_pairs_i(five_pairs0),
      .tight_o     (tight_before),
      .wide_o      (wide_before)
  );

  eanupc_quiet_zone_cues #(
      .WIDTH_BITS(BITS)
  ) after_guard (
      .width_i     (width0_i),
      .five_pairs_i(~five_pairs2_nq),
      .tight_o     (tight_after),
      .wide_o      (wide_after)
  );

  // An element that the scan's start or end cuts off may well be a quiet zone, so it counts as tight.
  wire opens_tight = in_run_i[3] && (tight_before || !in_run_i[4]);
  wire opens_wide = in_run_i[3] && wide_before;
  wire closes_tight = in_run_i[3] && (tight_after || last_i);
  wire closes_wide = in_run_i[3] && wide_after;

  // ---- Widening: pair > 5/4 of the pair before

  wire [BITS:0] widening_limit = ~five_pairs1_nq[BITS+2:2];
  wire over_widening_limit;

  eanupc_above #(
      .WIDTH(BITS)
  ) widening_test (
      .a_i    (pair_i),
      .b_i    (widening_limit[BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(over_widening_limit)
  );

  wire widening = in_run_i[2] && over_widening_limit && !widening_limit[BITS];

  // ---- Growing: pair > 8/7 of the pair before, which is growth > pair / 8

  wire [BITS:0] growth = {1'b0, width0_i} - {1'b0, width2_i};  // signed: the two pairs share element 1
  wire shrinks = growth[BITS];
  wire growth_over_any_eighth = growth[BITS-1:BITS-3] != 0;
  wire growth_within_eighth;

  eanupc_above #(
      .WIDTH(BITS - 3)
  ) growth_test (
      .a_i    (pair_i[BITS-1:3]),
      .b_i    (growth[BITS-4:0]),
      .tie_i  (1'b1),
      .above_o(growth_within_eighth)
  );

  wire growing = in_run_i[2] && !shrinks && (growth_over_any_eighth || !growth_within_eighth);

  // ---- Steady, which is known two clocks after the others

  localparam integer AT_STEADY = 2;

  wire similar_widths, has_earlier_character;

  eanupc_steady_cue #(
      .BITS(BITS - 1)
  ) steady_cue (
      .clk_i      (clk_i),
      .valid_i    (character_valid_i),
      .character_i(character_i),
      .steady_o   (similar_widths)
  );

  eanupc_delay #(
      .CLOCKS(AT_STEADY)
  ) in_run_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(in_run_i[7]),
      .data_o(has_earlier_character)
  );

  // ---- All the cues wait for the character's decode

  eanupc_delay #(
      .CLOCKS(CLOCKS - AT_STEADY)
  ) steady_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(has_earlier_character && similar_widths),
      .data_o(cues_o[CUE_STEADY])
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(CLOCKS)
  ) pairs_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({widening, growing}),
      .data_o({cues_o[CUE_WIDENING], cues_o[CUE_GROWING]})
  );

  eanupc_delay #(
      .WIDTH (4),
      .CLOCKS(CLOCKS)
  ) quiet_zones_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({opens_tight, opens_wide, closes_tight, closes_wide}),
      .data_o({cues_o[CUE_OPENS_TIGHT], cues_o[CUE_OPENS_WIDE], cues_o[CUE_CLOSES_TIGHT], cues_o[CUE_CLOSES_WIDE]})
  );
endmodule

`default_nettype wire

`default_nettype none

// Rough tests of shape on every element, from which the finder tells where a symbol may be.
// The cues come four clocks after the window's widths.
//
// Quiet zones are compared with the guard's inner pair, which is 2X whatever the ink spread.
// Wide is over 5X, which no space within a symbol reaches. Tight is over 2.5X.
// The tests ignore colour, so they serve light-on-dark symbols too.
//
//   STEADY        the character before this one differs from it by less than a quarter
//   WIDENING      this pair is over 5/4 of the one before
//   GROWING       this pair is over 8/7 of the one before
//   OPENS_...     a quiet zone, then the three elements of a guard
//   CLOSES_...    the three elements of a guard, then a quiet zone
module eanupc_shape_cues #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire                    valid_i,      // a clock ahead: the window is about to move
    input  wire [4*WIDTH_BITS-1:0] widths_i,
    input  wire [  WIDTH_BITS-1:0] pair_i,
    input  wire [             7:2] reach_i,      // bit n is set when the run has the nth element before the newest
    input  wire                    last_i,
    input  wire [  WIDTH_BITS-2:0] character_i,  // one clock after the widths
    output wire [             6:0] cues_o
);
  `include "eanupc_codes.vh"

  localparam integer BITS = WIDTH_BITS;

  // Index n is n elements before the newest.
  wire [BITS-1:0] width0, width2, width3, unused_width1;
  wire [BITS+2:0] five0 = {1'b0, pair_i, 2'd0} + {3'd0, pair_i};  // five times a pair
  reg [BITS+2:0] five1_nq, five2_nq;
  wire [BITS+2:0] five1 = ~five1_nq, five2 = ~five2_nq;
  wire [BITS:0] growth = {1'b0, width0} - {1'b0, width2};  // signed: of this pair over the one before
  wire unused = &{five1[1:0], five2[0], reach_i[6:5]};

  assign {width3, width2, unused_width1, width0} = widths_i;

  always @(posedge clk_i) if (valid_i) {five2_nq, five1_nq} <= {five1_nq, ~five0};

  wire widening, no_growth, opens_tight, opens_wide, closes_tight, closes_wide;

  // A limit that overflows these comparisons rules its cue out below.
  eanupc_above #(
      .WIDTH(BITS)
  ) widens (
      .a_i    (pair_i),
      .b_i    (five1[2+:BITS]),
      .tie_i  (1'b0),
      .above_o(widening)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) tight3 (
      .a_i    (width3),
      .b_i    (five0[2+:BITS]),
      .tie_i  (1'b0),
      .above_o(opens_tight)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) wide3 (
      .a_i    (width3),
      .b_i    (five0[1+:BITS]),
      .tie_i  (1'b0),
      .above_o(opens_wide)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) tight0 (
      .a_i    (width0),
      .b_i    (five2[2+:BITS]),
      .tie_i  (1'b0),
      .above_o(closes_tight)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) wide0 (
      .a_i    (width0),
      .b_i    (five2[1+:BITS]),
      .tie_i  (1'b0),
      .above_o(closes_wide)
  );
  eanupc_above #(
      .WIDTH(BITS - 3)
  ) grows (
      .a_i    (pair_i[BITS-1:3]),
      .b_i    (growth[BITS-4:0]),
      .tie_i  (1'b1),
      .above_o(no_growth)
  );

  reg [6:1] shapes_q;

  // An element that the scan's start or end cuts off may well be a quiet zone, so it counts as tight.
  always @(posedge clk_i) begin
    shapes_q[CUE_WIDENING]     <= reach_i[2] && widening && !five1[BITS+2];
    shapes_q[CUE_GROWING]      <= reach_i[2] && !growth[BITS] && (!no_growth || |growth[BITS-3+:3]);
    shapes_q[CUE_OPENS_TIGHT]  <= reach_i[3] && (opens_tight && !five0[BITS+2] || !reach_i[4]);
    shapes_q[CUE_OPENS_WIDE]   <= reach_i[3] && opens_wide && five0[BITS+1+:2] == 0;
    shapes_q[CUE_CLOSES_TIGHT] <= reach_i[3] && (closes_tight && !five2[BITS+2] || last_i);
    shapes_q[CUE_CLOSES_WIDE]  <= reach_i[3] && closes_wide && five2[BITS+1+:2] == 0;
  end

  eanupc_delay #(
      .WIDTH (6),
      .CLOCKS(3)
  ) shapes_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(shapes_q),
      .data_o(cues_o[6:1])
  );

  reg [BITS-2:0] character_nq;
  reg [1:0] valid_q, steady_q;
  reg [1:0] followed_q;  // the run has the character before this one
  wire [BITS-2:0] earlier_character, change;
  wire unused_sign, unsteady;
  wire unused_bits = &character_nq[1:0];

  eanupc_step_delay #(
      .WIDTH(BITS - 1),
      .STEPS(4)
  ) earlier_characters (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .step_i(valid_q[1]),
      .data_i(character_i),
      .data_o(earlier_character)
  );

  eanupc_distance #(
      .WIDTH(BITS)
  ) change_of_width (
      .clk_i     (clk_i),
      .a_i       ({1'b0, earlier_character}),
      .b_i       ({1'b0, character_i}),
      .borrow_i  (1'b1),                       // which gives the size of the difference taken the other way
      .negative_o(unused_sign),
      .size_o    (change)
  );

  eanupc_above #(
      .WIDTH(BITS - 3)
  ) steadiness (
      .a_i    (change[BITS-4:0]),
      .b_i    (~character_nq[BITS-2:2]),
      .tie_i  (1'b1),
      .above_o(unsteady)
  );

  always @(posedge clk_i) begin
    valid_q      <= rst_i ? 2'd0 : {valid_q[0], valid_i};
    followed_q   <= {followed_q[0], reach_i[7]};
    character_nq <= ~character_i;
    steady_q     <= {steady_q[0], followed_q[1] && !unsteady && change[BITS-3+:2] == 0};
  end

  assign cues_o[CUE_STEADY] = steady_q[1];
endmodule

`default_nettype wire

// Rough tests of shape on every element, from which the finder tells where a symbol may be.
// The cues come three clocks after the window's pair. They mean nothing at the start of a run.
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
    input  wire                  clk_i,
    input  wire                  valid_i,
    input  wire [WIDTH_BITS-1:0] width_i,
    input  wire [  WIDTH_BITS:0] pair_i,
    input  wire [WIDTH_BITS-1:0] character_i,  // one clock after the other inputs
    output reg  [           6:0] cues_o
);
  `include "eanupc_codes.vh"

  // Index n is n elements before the newest.
  reg [WIDTH_BITS-1:0] width0_q, width1_q, width2_q, width3_q;
  reg [WIDTH_BITS:0] pair0_q, pair_growth_q;
  reg [WIDTH_BITS+3:0] five0_q, five1_q, five2_q;  // five times a pair
  reg [4*WIDTH_BITS-1:0] earlier_characters_q;
  reg [WIDTH_BITS-1:0] character_q;
  reg [WIDTH_BITS:0] growth_q;
  reg [6:1] shapes_q;
  reg valid_q;

  always @(posedge clk_i) begin
    valid_q <= valid_i;
    if (valid_i) begin
      {width3_q, width2_q, width1_q, width0_q} <= {width2_q, width1_q, width0_q, width_i};
      {five2_q, five1_q, five0_q} <= {five1_q, five0_q, {1'b0, pair_i, 2'd0} + {3'd0, pair_i}};
    end
    pair0_q       <= pair_i;
    pair_growth_q <= width_i - width1_q;

    if (valid_q) earlier_characters_q <= {earlier_characters_q[3*WIDTH_BITS-1:0], character_i};
    growth_q    <= character_i - earlier_characters_q[3*WIDTH_BITS+:WIDTH_BITS];
    character_q <= character_i;

    shapes_q[CUE_WIDENING]     <= {1'b0, pair0_q, 2'd0} > five1_q;
    shapes_q[CUE_GROWING]      <= !pair_growth_q[WIDTH_BITS] && pair_growth_q > pair0_q >> 3;
    shapes_q[CUE_OPENS_TIGHT]  <= {2'd0, width3_q, 2'd0} > five0_q;
    shapes_q[CUE_OPENS_WIDE]   <= {3'd0, width3_q, 1'b0} > five0_q;
    shapes_q[CUE_CLOSES_TIGHT] <= {2'd0, width0_q, 2'd0} > five2_q;
    shapes_q[CUE_CLOSES_WIDE]  <= {3'd0, width0_q, 1'b0} > five2_q;

    cues_o[6:1] <= shapes_q;
    cues_o[CUE_STEADY] <= (growth_q[WIDTH_BITS-1:0] ^ {WIDTH_BITS{growth_q[WIDTH_BITS]}}) < character_q >> 2;
  end
endmodule

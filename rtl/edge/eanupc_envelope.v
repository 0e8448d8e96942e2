// Follows the lightest and darkest recent levels. Each jumps to a new extreme at once, and otherwise
// moves towards the other by 2^-DECAY_SHIFT of the swing for each level with decay_i. One clock.
module eanupc_envelope #(
    parameter integer BITS        = 12,
    parameter integer DECAY_SHIFT = 7
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire            first_i,
    input  wire            decay_i,
    input  wire [BITS-1:0] level_i,
    output wire [BITS-1:0] high_o,
    output wire [BITS-1:0] low_o,
    output reg  [BITS-1:0] earlier_swing_o  // high - low, before the latest level
);
  localparam [DECAY_SHIFT-1:0] ZEROS = 0;

  reg [BITS+DECAY_SHIFT-1:0] high_q, low_q;

  assign high_o = high_q[DECAY_SHIFT+:BITS];
  assign low_o  = low_q[DECAY_SHIFT+:BITS];

  // Decaying by the earlier swing keeps the subtraction out of the loop.
  always @(posedge clk_i)
    if (valid_i) begin
      if (first_i || level_i >= high_o) high_q <= {level_i, ~ZEROS};
      else if (decay_i) high_q <= high_q - {ZEROS, earlier_swing_o};
      if (first_i || level_i <= low_o) low_q <= {level_i, ZEROS};
      else if (decay_i) low_q <= low_q + {ZEROS, earlier_swing_o};
      earlier_swing_o <= first_i ? {BITS{1'b0}} : high_o - low_o;
    end
endmodule

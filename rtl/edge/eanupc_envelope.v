`default_nettype none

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
    output wire [BITS-1:0] swing_o,
    output reg  [BITS-1:0] earlier_swing_o  // before the latest level
);
  localparam [DECAY_SHIFT-1:0] ZEROS = 0;

  reg [BITS+DECAY_SHIFT-1:0] high_nq, low_q;
  wire at_high, at_low;

  assign high_o  = ~high_nq[DECAY_SHIFT+:BITS];
  assign low_o   = low_q[DECAY_SHIFT+:BITS];
  assign swing_o = ~(~high_o + low_o);  // high - low

  eanupc_above #(
      .WIDTH(BITS)
  ) high_test (
      .a_i    (level_i),
      .b_i    (high_o),
      .tie_i  (1'b1),
      .above_o(at_high)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) low_test (
      .a_i    (low_o),
      .b_i    (level_i),
      .tie_i  (1'b1),
      .above_o(at_low)
  );

  // Decaying by the earlier swing keeps the subtraction out of the loop.
  wire [BITS+DECAY_SHIFT-1:0] decayed_high_n = decay_i ? high_nq + {ZEROS, earlier_swing_o} : high_nq;
  wire [BITS+DECAY_SHIFT-1:0] decayed_low = decay_i ? low_q + {ZEROS, earlier_swing_o} : low_q;

  always @(posedge clk_i)
    if (valid_i) begin
      high_nq         <= first_i || at_high ? {~level_i, ZEROS} : decayed_high_n;
      low_q           <= first_i || at_low ? {level_i, ZEROS} : decayed_low;
      earlier_swing_o <= first_i ? {BITS{1'b0}} : swing_o;
    end
endmodule

`default_nettype wire

`default_nettype none

// Follows the lightest and darkest recent levels. Each jumps to a new extreme at once, and otherwise
// moves towards the other by 2^-DECAY_SHIFT of the swing for each level with decay_i. One clock.
module eanupc_envelope #(
    parameter integer BITS        = 12,
    parameter integer DECAY_SHIFT = 7
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire            first_i,         // the level starts a scan, and both extremes start from it
    input  wire            decay_i,
    input  wire [BITS-1:0] level_i,
    output wire [BITS-1:0] high_o,
    output wire [BITS-1:0] low_o,
    output wire [BITS-1:0] swing_o,         // high - low
    output reg  [BITS-1:0] earlier_swing_o  // before the latest level
);
  // The extremes are in 2^-DECAY_SHIFT of a level. The high one is kept inverted, so both decay by an addition.
  localparam integer FINE_BITS = BITS + DECAY_SHIFT;
  localparam [DECAY_SHIFT-1:0] ZEROS = 0;

  reg [FINE_BITS-1:0] high_nq, low_q;

  assign high_o  = ~high_nq[DECAY_SHIFT+:BITS];
  assign low_o   = low_q[DECAY_SHIFT+:BITS];
  assign swing_o = ~(~high_o + low_o);  // a - b = ~(~a + b)

  wire reaches_high, reaches_low;

  // level >= high
  eanupc_above #(
      .WIDTH(BITS)
  ) high_test (
      .a_i    (level_i),
      .b_i    (high_o),
      .tie_i  (1'b1),
      .above_o(reaches_high)
  );

  // low >= level
  eanupc_above #(
      .WIDTH(BITS)
  ) low_test (
      .a_i    (low_o),
      .b_i    (level_i),
      .tie_i  (1'b1),
      .above_o(reaches_low)
  );

  // Decaying by the earlier swing keeps the subtraction out of the loop.
  wire [FINE_BITS-1:0] decay = {ZEROS, earlier_swing_o};
  wire [FINE_BITS-1:0] decayed_high_n = decay_i ? high_nq + decay : high_nq;
  wire [FINE_BITS-1:0] decayed_low = decay_i ? low_q + decay : low_q;

  always @(posedge clk_i)
    if (valid_i) begin
      high_nq         <= (first_i || reaches_high) ? {~level_i, ZEROS} : decayed_high_n;
      low_q           <= (first_i || reaches_low) ? {level_i, ZEROS} : decayed_low;
      earlier_swing_o <= first_i ? {BITS{1'b0}} : swing_o;
    end
endmodule

`default_nettype wire

`default_nettype none

// Works out, for each point, all that eanupc_turn_finder needs and that does not depend on the peak and the valley.
// That leaves only comparisons in the loop that tracks those. A digit in a register's name is its clock.
//
//   hysteresis = 5/32 of the swing, or LEAST_HYSTERESIS if the signal is faint
//   band       = 9/32 of the swing
module eanupc_turn_limits #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            point_i,
    input  wire            first_i,          // the point starts a scan
    input  wire            forgets_i,        // the envelope starts again from it
    input  wire [BITS-1:0] level_i,
    input  wire [     1:0] scale_i,
    // After one clock.
    output wire [BITS-1:0] earlier_swing_o,  // before this point
    // After three clocks.
    output reg  [BITS-1:0] offset_o,         // signed: from the middle of the envelope
    // After four clocks.
    output wire [BITS-1:0] level_o,
    output wire [  BITS:0] raised_o,         // level + hysteresis; the top bit means over full scale
    output wire [  BITS:0] lowered_o,        // level - hysteresis; the top bit means under zero
    output reg             clear_of_high_o,  // the level is at least the band below the top of the envelope
    output reg             clear_of_low_o,   // or above its bottom
    output reg             near_high_o,      // it is within half the band of the top
    output reg             near_low_o
);
  localparam [BITS-1:0] LEAST_HYSTERESIS = 1 << (BITS - 6);  // 1/64 of full scale

  // ---- Clock 1: the envelope

  // It must forget clutter within a quiet zone, but not forget a symbol within a wide element.
  // So it decays more slowly at coarse scales, where elements are long: once in 2^scale points.
  reg [2:0] points_q;  // in this scan, modulo 8
  wire [2:0] decay_mask = ~(3'b111 << scale_i);  // 2^scale - 1
  wire [BITS-1:0] high, low, swing;

  always @(posedge clk_i) if (point_i) points_q <= first_i ? 3'd1 : points_q + 1'b1;

  eanupc_envelope #(
      .BITS       (BITS),
      .DECAY_SHIFT(6)
  ) envelope (
      .clk_i          (clk_i),
      .valid_i        (point_i),
      .first_i        (first_i || forgets_i),
      .decay_i        ((points_q & decay_mask) == 0),
      .level_i        (level_i),
      .high_o         (high),
      .low_o          (low),
      .swing_o        (swing),
      .earlier_swing_o(earlier_swing_o)
  );

  // The level is kept both ways up, as it stands on each side of a subtraction.
  reg [BITS-1:0] level1_q, level1_nq;

  always @(posedge clk_i) begin
    level1_q  <= level_i;
    level1_nq <= ~level_i;
  end

  // ---- Clock 2: the level's distances from the envelope

  // max(a - b, 0), from ~a + b, which carries if b > a. Decay can take the envelope a little past the level.
  function [BITS-1:0] excess(input [BITS-1:0] a, input [BITS-1:0] b);
    reg [BITS:0] sum;
    begin
      sum    = {1'b0, ~a} + {1'b0, b};
      excess = ~sum[BITS-1:0] & {BITS{!sum[BITS]}};
    end
  endfunction

  reg [BITS-1:0] level2_q, swing2_q, below_high2_nq, above_low2_q;

  always @(posedge clk_i) begin
    level2_q       <= level1_q;
    swing2_q       <= swing;
    below_high2_nq <= ~excess(high, level1_q);
    above_low2_q   <= excess(~level1_nq, low);
  end

  // ---- Clock 3: the shares of the swing, and the offset

  reg [BITS-1:0] level3_q, below_high3_q, above_low3_q, hysteresis3_q, band3_nq;

  // swing < 6 * LEAST_HYSTERESIS, which is 0.00011 of full scale in binary.
  wire faint = swing2_q[BITS-1-:3] == 0 && swing2_q[BITS-4-:2] != 2'b11;
  // level - (high + low) / 2 = (above_low - below_high) / 2
  wire [BITS:0] twice_offset = {1'b0, above_low2_q} - {1'b0, ~below_high2_nq};
  wire unused_half = twice_offset[0];

  always @(posedge clk_i) begin
    level3_q      <= level2_q;
    below_high3_q <= ~below_high2_nq;
    above_low3_q  <= above_low2_q;
    hysteresis3_q <= faint ? LEAST_HYSTERESIS : (swing2_q >> 3) + (swing2_q >> 5);
    band3_nq      <= ~((swing2_q >> 2) + (swing2_q >> 5));
    offset_o      <= twice_offset[BITS:1];
  end

  // ---- Clock 4: the limits

  wire clear_of_high, clear_of_low;

  // below_high >= band
  eanupc_above #(
      .WIDTH(BITS)
  ) high_test (
      .a_i    (below_high3_q),
      .b_i    (~band3_nq),
      .tie_i  (1'b1),
      .above_o(clear_of_high)
  );

  // above_low >= band
  eanupc_above #(
      .WIDTH(BITS)
  ) low_test (
      .a_i    (above_low3_q),
      .b_i    (~band3_nq),
      .tie_i  (1'b1),
      .above_o(clear_of_low)
  );

  wire short_of_high, short_of_low;

  // below_high >= band / 2
  eanupc_above #(
      .WIDTH(BITS)
  ) full_high_test (
      .a_i    (below_high3_q),
      .b_i    (~band3_nq >> 1),
      .tie_i  (1'b1),
      .above_o(short_of_high)
  );

  // above_low >= band / 2
  eanupc_above #(
      .WIDTH(BITS)
  ) full_low_test (
      .a_i    (above_low3_q),
      .b_i    (~band3_nq >> 1),
      .tie_i  (1'b1),
      .above_o(short_of_low)
  );

  reg [BITS-1:0] level4_nq;
  reg [BITS:0] raised4_nq, lowered4_nq;

  always @(posedge clk_i) begin
    level4_nq       <= ~level3_q;
    raised4_nq      <= ~({1'b0, level3_q} + hysteresis3_q);
    lowered4_nq     <= ~({1'b0, level3_q} - hysteresis3_q);
    clear_of_high_o <= clear_of_high;
    clear_of_low_o  <= clear_of_low;
    near_high_o     <= !short_of_high;
    near_low_o      <= !short_of_low;
  end

  assign level_o   = ~level4_nq;
  assign raised_o  = ~raised4_nq;
  assign lowered_o = ~lowered4_nq;
endmodule

`default_nettype wire

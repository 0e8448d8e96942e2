// Finds the peaks and valleys of the signal, with no fixed threshold. Five clocks.
//
// The signal has turned when it has come back from its extreme by 5/32 of the recent swing, and is
// 9/32 of the swing away from that side of the envelope. The second test keeps ringing and ripple
// within a wide element from counting as a narrow one.
module eanupc_turn_finder #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            rst_i,
    input  wire            point_i,
    input  wire            first_i,
    input  wire [BITS-1:0] level_i,
    input  wire [     1:0] scale_i,
    output reg  [BITS-1:0] offset_o,      // after three clocks, signed: from the middle of the envelope
    output reg             point_o,
    output reg             rising_o,      // the direction before this point; neither at first
    output reg             falling_o,
    output reg             turned_o,
    output reg             new_peak_o,
    output reg             new_valley_o,
    output reg  [BITS-1:0] swing_o        // before this point
);
  localparam [BITS-1:0] LEAST_TURN = 4 << (BITS - 8);

  wire [BITS-1:0] high, low, earlier_swing, late_swing;
  reg  [     3:0] point_q, first_q;
  reg  [BITS-1:0] level1_q, level2_q, level3_q, level4_q;
  reg  [BITS-1:0] swing_q, below_high2_q, below_high3_q, above_low2_q, above_low3_q;
  reg  [BITS-1:0] hysteresis_q, band_q;
  reg  [  BITS:0] raised_q, lowered_q;
  reg             may_fall_q, may_rise_q;

  // The envelope must forget clutter within a quiet zone, but not forget a symbol within a wide element.
  // So it decays more slowly at coarse scales, where elements are long.
  reg [2:0] points_q;

  always @(posedge clk_i) if (point_i) points_q <= first_i ? 3'd1 : points_q + 1'b1;

  eanupc_envelope #(
      .BITS       (BITS),
      .DECAY_SHIFT(6)
  ) envelope (
      .clk_i          (clk_i),
      .valid_i        (point_i),
      .first_i        (first_i),
      .decay_i        ((points_q & ~(3'b111 << scale_i)) == 0),
      .level_i        (level_i),
      .high_o         (high),
      .low_o          (low),
      .earlier_swing_o(earlier_swing)
  );

  eanupc_delay #(
      .WIDTH (BITS),
      .CLOCKS(3)
  ) swing_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(earlier_swing),
      .data_o(late_swing)
  );

  // Decay can take the envelope a little past the level, which then counts as no distance.
  function [BITS-1:0] excess(input [BITS-1:0] a, input [BITS-1:0] b);
    reg [BITS:0] difference;
    begin
      difference = a - b;
      excess     = difference[BITS] ? {BITS{1'b0}} : difference[BITS-1:0];
    end
  endfunction

  wire [BITS:0] twice_offset = above_low2_q - below_high2_q;
  wire unused = twice_offset[0];

  // All that does not depend on the extremes is worked out ahead of the loop that tracks them.
  always @(posedge clk_i) begin
    point_q <= rst_i ? 4'd0 : {point_q[2:0], point_i};
    first_q <= {first_q[2:0], first_i};
    {level4_q, level3_q, level2_q, level1_q} <= {level3_q, level2_q, level1_q, level_i};

    swing_q       <= high - low;
    below_high2_q <= excess(high, level1_q);
    above_low2_q  <= excess(level1_q, low);

    hysteresis_q  <= swing_q < 6 * LEAST_TURN ? LEAST_TURN : (swing_q >> 3) + (swing_q >> 5);
    band_q        <= (swing_q >> 2) + (swing_q >> 5);
    below_high3_q <= below_high2_q;
    above_low3_q  <= above_low2_q;
    offset_o      <= twice_offset[BITS:1];

    raised_q      <= level3_q + hysteresis_q;
    lowered_q     <= level3_q - hysteresis_q;
    may_fall_q    <= below_high3_q >= band_q;
    may_rise_q    <= above_low3_q >= band_q;
  end

  reg [BITS-1:0] peak_q, valley_q;
  reg rising_q, falling_q;

  wire point = point_q[3];
  wire first = first_q[3];
  wire new_peak = first || !falling_q && level4_q >= peak_q;
  wire new_valley = first || !rising_q && level4_q <= valley_q;
  wire falls = !falling_q && may_fall_q && raised_q < {1'b0, peak_q};
  wire rises = !rising_q && may_rise_q && !lowered_q[BITS] && lowered_q[BITS-1:0] > valley_q;

  always @(posedge clk_i) begin
    if (point) begin
      if (new_peak || falling_q) peak_q <= level4_q;
      if (new_valley || rising_q) valley_q <= level4_q;
      falling_q <= !first && (falls || falling_q && !rises);
      rising_q  <= !first && !falls && (rises || rising_q);
    end
    point_o      <= point && !rst_i;
    rising_o     <= rising_q && !first;
    falling_o    <= falling_q && !first;
    turned_o     <= point && !first && (rising_q && falls || falling_q && rises);
    new_peak_o   <= new_peak || rises && !falls;
    new_valley_o <= new_valley || falls;
    swing_o      <= late_swing;
  end
endmodule

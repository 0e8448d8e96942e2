`default_nettype none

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
    output wire [BITS-1:0] swing_o        // before this point
);
  localparam [BITS-1:0] LEAST_TURN = 4 << (BITS - 8);

  wire [BITS-1:0] high, low, swing, earlier_swing;
  reg [3:0] point_q, first_q;
  reg [BITS-1:0] level1_q, level1_nq, level2_q, level3_q, level4_nq;
  reg [BITS-1:0] swing_q, below_high2_nq, below_high3_q, above_low2_q, above_low3_q;
  reg [BITS-1:0] hysteresis_q, band_nq;
  reg [BITS:0] raised_nq, lowered_nq;
  reg may_fall_q, may_rise_q;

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
      .swing_o        (swing),
      .earlier_swing_o(earlier_swing)
  );

  eanupc_delay #(
      .WIDTH (BITS),
      .CLOCKS(4)
  ) swing_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(earlier_swing),
      .data_o(swing_o)
  );

  // a - b, from ~a + b. Decay can take the envelope a little past the level, which then counts as no distance.
  function [BITS-1:0] excess(input [BITS-1:0] a, input [BITS-1:0] b);
    reg [BITS:0] sum;
    begin
      sum    = {1'b0, ~a} + {1'b0, b};
      excess = ~sum[BITS-1:0] & {BITS{!sum[BITS]}};
    end
  endfunction

  wire [BITS:0] twice_offset = {1'b0, above_low2_q} - {1'b0, ~below_high2_nq};
  wire faint = swing_q[BITS-1:BITS-3] == 0 && !(&swing_q[BITS-4:BITS-5]);  // under six least turns
  wire unused = twice_offset[0];
  wire may_fall, may_rise;

  eanupc_above #(
      .WIDTH(BITS)
  ) high_band (
      .a_i    (below_high3_q),
      .b_i    (~band_nq),
      .tie_i  (1'b1),
      .above_o(may_fall)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) low_band (
      .a_i    (above_low3_q),
      .b_i    (~band_nq),
      .tie_i  (1'b1),
      .above_o(may_rise)
  );

  // All that does not depend on the extremes is worked out ahead of the loop that tracks them.
  always @(posedge clk_i) begin
    point_q                                   <= rst_i ? 4'd0 : {point_q[2:0], point_i};
    first_q                                   <= {first_q[2:0], first_i};
    level1_nq                                 <= ~level_i;
    {level4_nq, level3_q, level2_q, level1_q} <= {~level3_q, level2_q, level1_q, level_i};

    swing_q                                   <= swing;
    below_high2_nq                            <= ~excess(high, level1_q);
    above_low2_q                              <= excess(~level1_nq, low);

    hysteresis_q                              <= faint ? LEAST_TURN : (swing_q >> 3) + (swing_q >> 5);
    band_nq                                   <= ~((swing_q >> 2) + (swing_q >> 5));
    below_high3_q                             <= ~below_high2_nq;
    above_low3_q                              <= above_low2_q;
    offset_o                                  <= twice_offset[BITS:1];

    raised_nq                                 <= ~({1'b0, level3_q} + hysteresis_q);
    lowered_nq                                <= ~({1'b0, level3_q} - hysteresis_q);
    may_fall_q                                <= may_fall;
    may_rise_q                                <= may_rise;
  end

  reg [BITS-1:0] peak_q, valley_q;
  reg rising_q, falling_q;
  wire [BITS-1:0] level = ~level4_nq;
  wire [BITS:0] raised = ~raised_nq, lowered = ~lowered_nq;
  wire off_peak, at_valley, far_from_peak, near_valley;

  eanupc_above #(
      .WIDTH(BITS)
  ) peak_test (
      .a_i    (peak_q),
      .b_i    (level),
      .tie_i  (1'b0),
      .above_o(off_peak)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) valley_test (
      .a_i    (valley_q),
      .b_i    (level),
      .tie_i  (1'b1),
      .above_o(at_valley)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) fall_test (
      .a_i    (peak_q),
      .b_i    (raised[BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(far_from_peak)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) rise_test (
      .a_i    (valley_q),
      .b_i    (lowered[BITS-1:0]),
      .tie_i  (1'b1),
      .above_o(near_valley)
  );

  wire point = point_q[3];
  wire first = first_q[3];
  wire new_peak = first || !falling_q && !off_peak;
  wire new_valley = first || !rising_q && at_valley;
  wire falls = !falling_q && may_fall_q && !raised[BITS] && far_from_peak;
  wire rises = !rising_q && may_rise_q && !lowered[BITS] && !near_valley;

  // As gates, which are faster here than a clock enable.
  function [BITS-1:0] level_if(input taken, input [BITS-1:0] kept);
    level_if = level & {BITS{taken}} | kept & {BITS{!taken}};
  endfunction

  always @(posedge clk_i) begin
    peak_q   <= level_if(point && (new_peak || falling_q), peak_q);
    valley_q <= level_if(point && (new_valley || rising_q), valley_q);
    if (point) begin
      falling_q <= !first && (falls || falling_q && !rises);
      rising_q  <= !first && !falls && (rises || rising_q);
    end
    point_o      <= point && !rst_i;
    rising_o     <= rising_q && !first;
    falling_o    <= falling_q && !first;
    turned_o     <= point && !first && (rising_q && falls || falling_q && rises);
    new_peak_o   <= new_peak || rises && !falls;
    new_valley_o <= new_valley || falls;
  end
endmodule

`default_nettype wire

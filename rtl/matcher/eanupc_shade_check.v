`default_nettype none

// Blurred, a 1 has nearly the shape of a 7 and a 2 that of an 8, but they differ by two dark modules. The correlator
// takes no notice of how dark a window is, so this compares that between neighbours. From each character to the next:
//
//   seen     = the rise in shade, less the slope of the lighting
//   expected = the fall in the count of dark modules
//
// One module changes the shade by all_seen / all_expected, which are the sums of their sizes. Steps that should be
// flat are left out, as wrong twins there would widen their own tolerance. No step may be out by over 1.25 modules. So
// that nothing divides, that is tested as
//
//   |seen * all_expected - expected * all_seen| <= 1.25 * all_seen
//
// It is given the characters three times, last first, three clocks apart. Its answer follows the last by six clocks.
// The digit in a name is the count of clocks since the character came.
module eanupc_shade_check (
    input  wire        clk_i,
    input  wire        start_i,
    input  wire [ 2:0] layout_i,
    // A character.
    input  wire        valid_i,
    input  wire [ 1:0] sweep_i,
    input  wire        rightmost_i,
    input  wire [11:0] shade_i,      // the mean level of its window
    input  wire [ 3:0] digit_i,
    input  wire        set_a_i,
    output reg         holds_o
);
  `include "eanupc_codes.vh"

  localparam [1:0] SLOPE_SWEEP = 0, SUMMING_SWEEP = 1, TESTING_SWEEP = 2;

  // ---- The slope: what light that changes along the symbol adds at each character

  reg [11:0] rightmost_shade_q;
  reg signed [15:0] rise_q;  // from the first character to the last
  reg signed [15:0] slope_q;
  wire unused = &slope_q[15:14];

  // The rise is shared among 11, 7 or 5 steps. That is about 3, 4 or 6 thirty-seconds each: 1 + 2, 4 + 0 or 4 + 2.
  wire signed [15:0] rise_x1_or_4 = layout_i == LAYOUT_EAN13 ? rise_q : rise_q <<< 2;
  wire signed [15:0] rise_x0_or_2 = layout_i == LAYOUT_EAN8 ? 16'sd0 : rise_q <<< 1;
  wire signed [15:0] slope_x32 = rise_x1_or_4 + rise_x0_or_2;

  always @(posedge clk_i) begin
    if (valid_i && rightmost_i) rightmost_shade_q <= shade_i;
    if (valid_i && sweep_i == SLOPE_SWEEP) rise_q <= {4'd0, rightmost_shade_q} - {4'd0, shade_i};
    slope_q <= slope_x32 >>> 5;
  end

  // ---- The step from this character to the one after it

  wire has_step = valid_i && !rightmost_i;
  wire is_heavy = digit_i == 3 || digit_i == 6 || digit_i == 7 || digit_i == 8;
  wire [2:0] dark_in_set_a = is_heavy ? 3'd5 : 3'd3;  // modules
  wire [2:0] dark_in_others = is_heavy ? 3'd2 : 3'd4;  // the rest of the seven
  wire [2:0] dark = set_a_i ? dark_in_set_a : dark_in_others;

  reg [11:0] later_shade_q;
  reg [2:0] later_dark_q;
  reg signed [13:0] shade_step1_q, seen2_q;
  reg signed [2:0] expected1_q, expected2_q;

  always @(posedge clk_i) begin
    if (valid_i) begin
      later_shade_q <= shade_i;
      later_dark_q  <= dark;
    end
    shade_step1_q <= {2'd0, later_shade_q} - {2'd0, shade_i};
    expected1_q   <= dark - later_dark_q;
    seen2_q       <= shade_step1_q - slope_q[13:0];
    expected2_q   <= expected1_q;
  end

  // ---- The sums

  reg [3:1] summing_q;
  reg [13:0] seen_size3_q;
  reg [2:0] expected_size3_q;
  reg [15:0] all_seen_q;
  reg [5:0] all_expected_q;

  always @(posedge clk_i) begin
    summing_q        <= {summing_q[2:1], has_step && sweep_i == SUMMING_SWEEP};
    seen_size3_q     <= seen2_q < 0 ? -seen2_q : seen2_q;
    expected_size3_q <= expected2_q < 0 ? -expected2_q : expected2_q;
    if (summing_q[3] && expected_size3_q != 0) begin
      all_seen_q     <= all_seen_q + {2'd0, seen_size3_q};
      all_expected_q <= all_expected_q + {3'd0, expected_size3_q};
    end
    if (start_i) {summing_q, all_seen_q, all_expected_q} <= 0;
  end

  // ---- The test

  reg [5:1] testing_q;
  reg signed [20:0] scaled_seen3_q, scaled_expected3_q, error4_q;
  reg [20:0] error_size5_q, tolerance_q;

  always @(posedge clk_i) begin
    testing_q          <= {testing_q[4:1], has_step && sweep_i == TESTING_SWEEP};
    scaled_seen3_q     <= seen2_q * $signed({1'b0, all_expected_q});
    scaled_expected3_q <= expected2_q * $signed({1'b0, all_seen_q});
    error4_q           <= scaled_seen3_q - scaled_expected3_q;
    error_size5_q      <= error4_q < 0 ? -error4_q : error4_q;
    tolerance_q        <= {5'd0, all_seen_q} + {7'd0, all_seen_q[15:2]};
    if (testing_q[5] && error_size5_q > tolerance_q) holds_o <= 1'b0;
    if (start_i) begin
      testing_q <= 0;
      holds_o   <= 1'b1;
    end
  end
endmodule

`default_nettype wire

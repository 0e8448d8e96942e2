`default_nettype none

// Blurred, a 1 has nearly the shape of a 7 and a 2 that of an 8, but they differ by two dark modules. The correlator
// takes no notice of how dark a window is, so this compares that between neighbours.
//
// It is given the characters three times, last first, three clocks apart. Its answer follows the last by six clocks.
module eanupc_shade_check (
    input  wire        clk_i,
    input  wire        start_i,
    input  wire [ 2:0] layout_i,
    input  wire        valid_i,
    input  wire [ 1:0] sweep_i,
    input  wire        rightmost_i,
    input  wire [11:0] shade_i,
    input  wire [ 3:0] digit_i,
    input  wire        set_a_i,
    output reg         holds_o
);
  `include "eanupc_codes.vh"

  wire heavy = digit_i == 3 || digit_i == 6 || digit_i == 7 || digit_i == 8;
  wire [2:0] dark = set_a_i ? (heavy ? 3'd5 : 3'd3) : (heavy ? 3'd2 : 3'd4);  // modules

  // The first sweep finds what light that changes along the symbol adds at each character.
  reg [11:0] rightmost_q, later_shade_q;
  reg [2:0] later_dark_q;
  reg signed [15:0] rise_q, slope_q;
  wire signed [15:0] thirty_seconds = (layout_i == LAYOUT_EAN13 ? rise_q : rise_q <<< 2) +
      (layout_i == LAYOUT_EAN8 ? 16'sd0 : rise_q <<< 1);

  // The second finds what one module changes the shade by: all_seen / all_expected. In the third, no step may be out by
  // 1.25 modules.
  reg [3:1] adding_q;
  reg [5:1] testing_q;
  reg signed [13:0] step1_q, seen2_q;
  reg signed [2:0] expected1_q, expected2_q;
  reg [13:0] seen_size3_q;
  reg [2:0] expected_size3_q;
  reg [15:0] all_seen_q;
  reg [5:0] all_expected_q;
  reg signed [20:0] seen3_q, expected3_q, error4_q;
  reg [20:0] error_size5_q, tolerance_q;

  always @(posedge clk_i) begin
    if (valid_i) {later_shade_q, later_dark_q} <= {shade_i, dark};
    if (valid_i && rightmost_i) rightmost_q <= shade_i;
    if (valid_i && sweep_i == 0) rise_q <= {4'd0, rightmost_q} - {4'd0, shade_i};
    slope_q          <= thirty_seconds >>> 5;

    adding_q         <= {adding_q[2:1], valid_i && !rightmost_i && sweep_i == 1};
    testing_q        <= {testing_q[4:1], valid_i && !rightmost_i && sweep_i == 2};
    step1_q          <= {2'd0, later_shade_q} - {2'd0, shade_i};
    expected1_q      <= dark - later_dark_q;
    seen2_q          <= step1_q - slope_q[13:0];
    expected2_q      <= expected1_q;

    seen_size3_q     <= seen2_q < 0 ? -seen2_q : seen2_q;
    expected_size3_q <= expected2_q < 0 ? -expected2_q : expected2_q;
    if (adding_q[3]) begin
      all_seen_q     <= all_seen_q + {2'd0, seen_size3_q};
      all_expected_q <= all_expected_q + {3'd0, expected_size3_q};
    end

    seen3_q       <= seen2_q * $signed({1'b0, all_expected_q});
    expected3_q   <= expected2_q * $signed({1'b0, all_seen_q});
    error4_q      <= seen3_q - expected3_q;
    error_size5_q <= error4_q < 0 ? -error4_q : error4_q;
    tolerance_q   <= {5'd0, all_seen_q} + {7'd0, all_seen_q[15:2]};
    if (testing_q[5] && error_size5_q >= tolerance_q) holds_o <= 1'b0;

    if (start_i) {all_seen_q, all_expected_q, adding_q, testing_q, holds_o} <= 1;
  end

  wire unused = &slope_q[15:14];
endmodule

`default_nettype wire

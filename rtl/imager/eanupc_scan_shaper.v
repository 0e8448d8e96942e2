`default_nettype none

// Makes a scan of a band's levels. It sees the middle of the band first, and amplifies the band if that is faint.
//
// Empty bins lie outside the frame, and are left out: any level in their place could pass for a quiet zone. A band with
// an empty middle is played as zeros, so that the decoder's timers still count the frame.
module eanupc_scan_shaper #(
    parameter integer BIN_BITS = 10
) (
    input  wire                clk_i,
    input  wire                rst_i,
    input  wire [         9:0] level_i,
    input  wire                empty_i,
    input  wire                measuring_i,     // these two come with the levels
    input  wire                playing_i,
    input  wire                set_gain_i,      // between those two, until at least two clocks after the measuring
    input  wire                restart_i,       // before the measuring
    input  wire                blank_i,         // play zeros, whatever the levels
    output reg                 sample_valid_o,
    output reg  [        11:0] sample_o,
    output reg                 end_of_scan_o,
    output reg                 scan_starts_o,   // before its first sample
    output reg  [BIN_BITS-1:0] left_out_o       // the bins before that, with scan_starts_o
);
  localparam [9:0] MID_GREY = 512;

  // ---- The gain is 8, 4 or 2 for a swing of under 16, 32 or 64 grey levels.

  reg seen_q, blank_q;
  reg [9:0] darkest_q, lightest_q, swing_q, pivot_q;
  reg [1:0] gain_q;  // as a power of 2
  wire [10:0] both_extremes = {1'b0, darkest_q} + {1'b0, lightest_q};

  always @(posedge clk_i) begin
    if (measuring_i && !empty_i) begin
      seen_q <= 1'b1;
      if (level_i < darkest_q) darkest_q <= level_i;
      if (level_i > lightest_q) lightest_q <= level_i;
    end
    if (restart_i) {seen_q, darkest_q, lightest_q} <= {1'b0, 10'h3FF, 10'h000};

    swing_q <= lightest_q - darkest_q;
    if (set_gain_i) begin
      blank_q <= blank_i || !seen_q;
      gain_q  <= swing_q[9:8] != 0 ? 2'd0 : swing_q[7] ? 2'd1 : swing_q[6] ? 2'd2 : 2'd3;
      pivot_q <= swing_q[9:8] != 0 ? MID_GREY : both_extremes[10:1];
    end
  end

  // ---- (level - pivot) * gain + MID_GREY, within the range of a level

  reg [2:1] kept_q;
  reg [3:1] playing_q;
  reg signed [10:0] centred_q;
  reg [9:0] amplified_q;
  wire signed [13:0] scaled = {{3{centred_q[10]}}, centred_q} <<< gain_q;
  wire clipped = scaled[13:9] != {5{scaled[13]}};

  always @(posedge clk_i) begin
    kept_q      <= rst_i ? 2'b0 : {kept_q[1], playing_i && (blank_q || !empty_i)};
    playing_q   <= rst_i ? 3'b0 : {playing_q[2:1], playing_i};
    centred_q   <= {1'b0, level_i} - {1'b0, pivot_q};
    amplified_q <= blank_q ? 10'd0 : clipped ? {10{!scaled[13]}} : scaled[9:0] ^ MID_GREY;
  end

  // ---- A sample is held until the next comes, as only then is it known not to be the last.

  reg holding_q;
  reg [9:0] held_q;
  wire band_ends = playing_q[3] && !playing_q[2];

  always @(posedge clk_i) begin
    if (kept_q[2]) {holding_q, held_q} <= {1'b1, amplified_q};
    if (band_ends) holding_q <= 1'b0;
    if (playing_q[2] && !kept_q[2]) left_out_o <= left_out_o + 1'b1;
    if (!playing_q[2]) left_out_o <= 0;

    scan_starts_o  <= kept_q[2] && !holding_q;
    sample_valid_o <= holding_q && (kept_q[2] || band_ends);
    sample_o       <= {held_q, 2'b0};
    end_of_scan_o  <= band_ends;
    if (rst_i) {holding_q, scan_starts_o, sample_valid_o, end_of_scan_o} <= 0;
  end

  wire unused = &{both_extremes[0], swing_q[5:0]};
endmodule

`default_nettype wire

`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Blur turns a guard into a grey step. If a wide bar follows, the edge pipeline can take that bar's edge for the
// symbol's, and count the guard as quiet zone. This looks for such an overhang, on a grid from 8 modules outside an end
// to 3 inside. It takes the range of the levels in one pass, and counts the light points in another.
//
// With a true end, all 32 points outside it are light. The overhang is the count that is missing.
// It comes three clocks after the last point, and holds until clear_i.
module eanupc_end_probe (
    input  wire                                clk_i,
    input  wire                                clear_i,
    // These hold through a pass.
    input  wire                                active_i,
    input  wire                                after_i,        // the candidate's later end
    input  wire                                counting_i,     // the second pass
    // What eanupc_resampler is given, and what it gives.
    input  wire                                start_i,
    input  wire [                        15:0] step_i,
    input  wire                                point_valid_i,
    input  wire [`EANUPC_MATCH_POINT_BITS-1:0] point_i,
    input  wire                                done_i,
    // At each end.
    output reg  [   `EANUPC_OVERHANG_BITS-1:0] before_o,
    output reg  [   `EANUPC_OVERHANG_BITS-1:0] after_o
);
  // In quarters of a module.
  localparam signed [6:0] OUTSIDE = 4 * 8;
  localparam signed [6:0] GUARD = 4 * 3;  // less is only the slope of an edge

  wire [11:0] level = point_i[`EANUPC_MATCH_POINT_LEVEL];

  // ---- The first pass. A light point is one in the top quarter of the range.

  reg [11:0] lightest_q, darkest_q, range_q, threshold_q;

  always @(posedge clk_i) begin
    if (point_valid_i && level > lightest_q) lightest_q <= level;
    if (point_valid_i && level < darkest_q) darkest_q <= level;
    if (start_i && !counting_i) begin
      lightest_q <= 0;
      darkest_q  <= {12{1'b1}};
    end
    range_q     <= lightest_q - darkest_q;
    threshold_q <= lightest_q - (range_q >> 2);
  end

  // ---- The second. The length is counted down beside the quarters, so that it takes no multiplier.

  reg light_q;
  reg signed [6:0] quarters_q;
  reg [20:0] length_q;  // quarters_q * step_i, in 4096ths of a sample

  always @(posedge clk_i) begin
    light_q <= point_valid_i && level >= threshold_q;
    if (start_i) begin
      quarters_q <= OUTSIDE;
      length_q   <= {step_i, 5'd0};  // OUTSIDE * step_i
    end else if (light_q) begin
      quarters_q <= quarters_q - 7'sd1;
      length_q   <= length_q - {5'd0, step_i};
    end
  end

  // ---- The overhang

  reg [2:1] counted_q;
  wire hides_guard = quarters_q >= GUARD;
  wire [`EANUPC_OVERHANG_BITS-1:0] overhang;

  assign overhang[`EANUPC_OVERHANG_QUARTERS] = hides_guard ? quarters_q[4:0] : 5'd0;
  assign overhang[`EANUPC_OVERHANG_LENGTH]   = hides_guard ? length_q[20:9] : 12'd0;

  always @(posedge clk_i) begin
    counted_q <= {counted_q[1], done_i && active_i && counting_i};
    if (counted_q[2] && !after_i) before_o <= overhang;
    if (counted_q[2] && after_i) after_o <= overhang;
    if (clear_i) {counted_q, before_o, after_o} <= 0;
  end
endmodule

`default_nettype wire

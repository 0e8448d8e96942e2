`default_nettype none

// Blur turns a guard into a grey step. If a wide bar follows, the edge pipeline can take that bar's edge for the
// symbol's, and count the guard as quiet zone. This looks for such an overhang, on a grid from 8 modules outside an end
// to 3 inside. It takes the range in one pass, and counts the light points in another.
// An overhang comes three clocks after its last point.
module eanupc_end_probe (
    input  wire        clk_i,
    input  wire        clear_i,
    input  wire        active_i,           // these three hold through a pass
    input  wire        after_i,            // the candidate's later end
    input  wire        counting_i,
    // The resampler.
    input  wire        start_i,
    input  wire [15:0] step_i,
    input  wire        point_valid_i,
    input  wire [11:0] point_level_i,
    input  wire        done_i,
    // In quarters of a module, and in eighths of a sample.
    output reg  [ 4:0] quarters_before_o,
    output reg  [ 4:0] quarters_after_o,
    output reg  [11:0] length_before_o,
    output reg  [11:0] length_after_o
);
  localparam signed [6:0] OUTSIDE = 32;
  localparam signed [6:0] GUARD = 12;  // less is only the slope of an edge

  reg light_q;
  reg [2:1] counted_q;
  reg signed [6:0] quarters_q;
  reg [11:0] lightest_q, darkest_q, range_q, threshold_q;
  reg [20:0] steps_q;
  wire [16:0] overhang = quarters_q >= GUARD ? {quarters_q[4:0], steps_q[20:9]} : 17'd0;

  always @(posedge clk_i) begin
    if (point_valid_i && point_level_i > lightest_q) lightest_q <= point_level_i;
    if (point_valid_i && point_level_i < darkest_q) darkest_q <= point_level_i;
    if (start_i && !counting_i) {lightest_q, darkest_q} <= {12'h000, 12'hfff};
    range_q     <= lightest_q - darkest_q;
    threshold_q <= lightest_q - (range_q >> 2);

    light_q     <= point_valid_i && point_level_i >= threshold_q;
    if (light_q) {quarters_q, steps_q} <= {quarters_q - 7'sd1, steps_q - {5'd0, step_i}};
    if (start_i) {quarters_q, steps_q} <= {OUTSIDE, step_i, 5'd0};

    counted_q <= {counted_q[1], done_i && active_i && counting_i};
    if (counted_q[2] && !after_i) {quarters_before_o, length_before_o} <= overhang;
    if (counted_q[2] && after_i) {quarters_after_o, length_after_o} <= overhang;
    if (clear_i) {counted_q, quarters_before_o, length_before_o, quarters_after_o, length_after_o} <= 0;
  end
endmodule

`default_nettype wire

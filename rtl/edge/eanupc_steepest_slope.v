`include "eanupc_latencies.vh"
`default_nettype none

// Remembers the steepest step of a rise, or of a fall: its age after AGE_LATENCY clocks, and its place a clock later.
// A restart leaves the outputs as they are, since it comes with the turn that reads them.
module eanupc_steepest_slope #(
    parameter integer SLOPE_BITS = 14,
    parameter integer AGE_BITS   = 11,
    parameter integer RISING     = 1
) (
    input  wire                  clk_i,
    input  wire                  point_i,
    input  wire                  restart_i,      // the rise or fall starts after this point
    input  wire                  eligible_i,     // this point's step is part of it
    input  wire                  supersedes_i,   // and wins, however steep the earlier ones were
    input  wire [SLOPE_BITS-1:0] slope_i,        // from eanupc_slope_meter
    input  wire [           1:0] slope_scale_i,
    // AGE_LATENCY - 1 clocks after those.
    input  wire                  sample_i,       // there is a sample, with or without a point
    // AGE_LATENCY clocks after them, from eanupc_edge_interpolator. They are for the step before the point's.
    input  wire [           3:0] place_i,
    input  wire [           1:0] place_scale_i,
    output reg  [    AGE_BITS:0] age_o,          // in samples; the top bit stops the count
    output reg  [           3:0] place_o,
    output reg  [           1:0] place_scale_o
);
  // The age waits for the interpolator, which had the step when the slope meter did.
  localparam integer AGE_LATENCY = `EANUPC_EDGE_INTERPOLATOR_LATENCY - `EANUPC_SLOPE_METER_LATENCY;

  // A step has its place only once the next point has come. Until then it has the middle of a step of one sample.
  localparam [3:0] UNREFINED_PLACE = 8;

  // ---- Whether this step is the steepest so far

  reg empty_q;  // there has been no eligible step since the restart
  reg [SLOPE_BITS-1:0] steepest_q;
  reg [1:0] steepest_scale_q, previous_scale_q;
  wire slope_lower, scale_dropped;

  // Of two equal slopes the earlier stays.
  eanupc_above #(
      .WIDTH(SLOPE_BITS)
  ) slope_test (
      .a_i    (steepest_q),
      .b_i    (slope_i),
      .tie_i  (RISING != 0),
      .above_o(slope_lower)
  );

  eanupc_above #(
      .WIDTH(2)
  ) scale_test (
      .a_i    (previous_scale_q),
      .b_i    (slope_scale_i),
      .tie_i  (1'b0),
      .above_o(scale_dropped)
  );

  // A drop to the next finer scale wins outright: a steeper edge has selected it, and its steps only look smaller.
  // A leap to a still finer one is a sharp edge, which wins anyway, or noise. The way back up is no edge at all.
  wire [1:0] next_finer_scale = {&steepest_scale_q, !steepest_scale_q[0]};  // steepest_scale_q - 1, as gates
  wire at_next_finer = scale_dropped && steepest_scale_q != 0 && slope_scale_i == next_finer_scale;

  wire steeper = RISING != 0 ? !slope_lower : slope_lower;
  wire take = point_i && eligible_i && !restart_i && (empty_q || supersedes_i || at_next_finer || steeper);

  always @(posedge clk_i) begin
    if (point_i) begin
      empty_q          <= restart_i || (empty_q && !eligible_i);
      previous_scale_q <= slope_scale_i;
    end

    // take ? new : old, as gates, which are faster here than a clock enable.
    steepest_q       <= (slope_i & {SLOPE_BITS{take}}) | (steepest_q & {SLOPE_BITS{!take}});
    steepest_scale_q <= (slope_scale_i & {2{take}}) | (steepest_scale_q & {2{!take}});
  end

  // ---- Its age and its place

  reg previous_taken_q;  // the step of the point before was taken
  // Bit n is for the point of n clocks ago: its step was taken, or it followed one that was.
  reg [AGE_LATENCY:1] taken_q, followed_q;

  always @(posedge clk_i) begin
    if (point_i) previous_taken_q <= take;
    taken_q    <= {taken_q[AGE_LATENCY-1:1], take};
    followed_q <= {followed_q[AGE_LATENCY-1:1], point_i && previous_taken_q};

    if (taken_q[AGE_LATENCY-1]) age_o <= 0;
    else if (sample_i && !age_o[AGE_BITS]) age_o <= age_o + 1'b1;

    if (taken_q[AGE_LATENCY]) begin
      place_o       <= UNREFINED_PLACE;
      place_scale_o <= 2'd0;
    end else if (followed_q[AGE_LATENCY]) begin
      place_o       <= place_i;
      place_scale_o <= place_scale_i;
    end
  end
endmodule

`default_nettype wire

`include "eanupc_latencies.vh"
`default_nettype none

// Gives the age and the lead of the pending edge (see eanupc_analog_timer for these words).
// The next edge's steepest step can come before the turn that settles this one, so a rise and a fall are both tracked.
//
// A shelf is taken for paper, so a step between it and something lighter is no bar's edge. On a stair, the fall from a
// shelf takes the place of the fall to it, and the rise from one cannot take the place of the rise to it.
module eanupc_pending_edge #(
    parameter integer SLOPE_BITS = 14,
    parameter integer AGE_BITS   = 11
) (
    input  wire                  clk_i,
    // A point, from eanupc_turn_finder and eanupc_slope_meter.
    input  wire                  point_i,
    input  wire                  rising_i,
    input  wire                  falling_i,
    input  wire                  new_peak_i,
    input  wire                  new_valley_i,
    input  wire                  as_stair_i,
    input  wire [SLOPE_BITS-1:0] slope_i,
    input  wire [           1:0] slope_scale_i,
    // Four clocks later.
    input  wire                  sample_i,       // there is a sample, with or without a point
    // Five clocks later.
    input  wire                  first_i,        // that sample starts a scan
    input  wire [           3:0] place_i,        // from eanupc_edge_interpolator, for the step before the point's
    input  wire [           1:0] place_scale_i,
    // After AGE_LATENCY clocks.
    output wire [    AGE_BITS:0] age_o,          // the top bit means too old to count
    output wire                  rising_o,       // the edge ends a bar
    // Two clocks after the age.
    output reg  [           7:0] lead_o
);
  localparam integer AGE_LATENCY = `EANUPC_STEEPEST_SLOPE_AGE_LATENCY + 1;

  // The start of a scan stands for an edge, just before its first sample.
  localparam [AGE_BITS:0] AGE_OF_SCAN_START = 1;

  wire [AGE_BITS:0] rise_age, fall_age;
  wire [3:0] rise_place, fall_place;
  wire [1:0] rise_scale, fall_scale;

  reg rise_was_over_q;
  wire rise_is_over = rising_i && (rise_was_over_q || as_stair_i);

  always @(posedge clk_i) if (point_i) rise_was_over_q <= rise_is_over;

  // A rise starts at the lowest valley. Once the signal is rising, a step counts only if it reaches a new peak.
  eanupc_steepest_slope #(
      .SLOPE_BITS(SLOPE_BITS),
      .AGE_BITS  (AGE_BITS),
      .RISING    (1)
  ) rise (
      .clk_i        (clk_i),
      .point_i      (point_i),
      .restart_i    (new_valley_i),
      .eligible_i   (!rising_i || (new_peak_i && !rise_is_over)),
      .supersedes_i (1'b0),
      .slope_i      (slope_i),
      .slope_scale_i(slope_scale_i),
      .sample_i     (sample_i),
      .place_i      (place_i),
      .place_scale_i(place_scale_i),
      .age_o        (rise_age),
      .place_o      (rise_place),
      .place_scale_o(rise_scale)
  );

  eanupc_steepest_slope #(
      .SLOPE_BITS(SLOPE_BITS),
      .AGE_BITS  (AGE_BITS),
      .RISING    (0)
  ) fall (
      .clk_i        (clk_i),
      .point_i      (point_i),
      .restart_i    (new_peak_i),
      .eligible_i   (new_valley_i || !falling_i),
      .supersedes_i (as_stair_i),
      .slope_i      (slope_i),
      .slope_scale_i(slope_scale_i),
      .sample_i     (sample_i),
      .place_i      (place_i),
      .place_scale_i(place_scale_i),
      .age_o        (fall_age),
      .place_o      (fall_place),
      .place_scale_o(fall_scale)
  );

  reg [AGE_LATENCY:1] rising_q;  // bit n is rising_i of n clocks ago
  reg [AGE_BITS:0] age_nq;
  reg [3:0] place_q;
  reg [1:0] scale_q;

  // The places come a clock after the ages.
  wire [AGE_BITS:0] age = rising_q[AGE_LATENCY-1] ? rise_age : fall_age;
  wire rising_at_place = rising_q[AGE_LATENCY];

  // lead = (16 - place) << scale. Negation flips each bit above the lowest 1, which takes no carry chain.
  wire [3:0] negated_place = place_q ^ {|place_q[2:0], |place_q[1:0], place_q[0], 1'b0};
  wire [7:0] eighths_of_block = {3'd0, place_q == 0, negated_place};

  always @(posedge clk_i) begin
    rising_q <= {rising_q[AGE_LATENCY-1:1], rising_i};
    age_nq   <= ~(first_i ? AGE_OF_SCAN_START : age);
    place_q  <= rising_at_place ? rise_place : fall_place;
    scale_q  <= rising_at_place ? rise_scale : fall_scale;
    lead_o   <= eighths_of_block << scale_q;
  end

  assign age_o    = ~age_nq;
  assign rising_o = rising_q[AGE_LATENCY];
endmodule

`default_nettype wire

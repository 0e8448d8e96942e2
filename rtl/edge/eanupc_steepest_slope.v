// Remembers the steepest slope of a transition, the slopes on either side of it, and its age.
// Slopes are signed, and positive in the transition's direction. One clock.
module eanupc_steepest_slope #(
    parameter integer SLOPE_BITS = 13,
    parameter integer AGE_BITS   = 11
) (
    input  wire                  clk_i,
    input  wire                  valid_i,     // a sample
    input  wire                  point_i,
    input  wire                  restart_i,   // the transition starts after this point
    input  wire                  eligible_i,  // this point's slope is part of the transition
    input  wire [SLOPE_BITS-1:0] slope_i,
    input  wire [           1:0] scale_i,
    output reg  [SLOPE_BITS-1:0] steepest_o,
    output reg  [SLOPE_BITS-1:0] before_o,
    output reg  [SLOPE_BITS-1:0] after_o,
    output reg  [           1:0] scale_o,
    output reg  [    AGE_BITS:0] age_o        // in samples; the top bit stops the count
);
  reg [SLOPE_BITS-1:0] previous_q;
  reg empty_q, just_taken_q;

  // A restart leaves the outputs as they are, since it comes with the turn that reads them.
  // The next finer scale wins outright: a steeper edge has selected it, and its steps only look smaller.
  // A leap to a still finer one is a sharp edge, which wins anyway, or noise.
  wire steeper = empty_q || {1'b0, scale_i} + 1'b1 == {1'b0, scale_o} || $signed(slope_i) > $signed(steepest_o);
  wire take = point_i && eligible_i && !restart_i && steeper;

  always @(posedge clk_i) begin
    if (point_i) begin
      previous_q   <= slope_i;
      just_taken_q <= take;
      empty_q      <= restart_i || empty_q && !eligible_i;
      if (just_taken_q) after_o <= slope_i;
    end
    if (valid_i && !age_o[AGE_BITS]) age_o <= age_o + 1'b1;
    if (take) begin
      steepest_o <= slope_i;
      before_o   <= previous_q;
      after_o    <= 0;
      scale_o    <= scale_i;
      age_o      <= 0;
    end
  end
endmodule

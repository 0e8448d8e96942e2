// Remembers the steepest slope of a transition: its age after one clock, and its lead after seven.
// Slopes are signed, and positive in the transition's direction.
module eanupc_steepest_slope #(
    parameter integer SLOPE_BITS = 14,
    parameter integer AGE_BITS   = 11
) (
    input  wire                  clk_i,
    input  wire                  valid_i,         // a sample
    input  wire                  point_i,
    input  wire                  restart_i,       // the transition starts after this point
    input  wire                  eligible_i,      // this point's slope is part of the transition
    input  wire [SLOPE_BITS-1:0] slope_i,
    input  wire [           1:0] scale_i,
    input  wire [           7:0] earlier_lead_i,  // for the point before, six clocks after the other inputs
    output reg  [    AGE_BITS:0] age_o,           // in samples; the top bit stops the count
    output reg  [           7:0] lead_o
);
  localparam [7:0] UNREFINED_LEAD = 8;  // for a step that no point has followed

  reg [SLOPE_BITS-1:0] steepest_q;
  reg [1:0] scale_q;
  reg empty_q, just_taken_q;
  reg [5:0] taken_q, followed_q;

  // A restart leaves the outputs as they are, since it comes with the turn that reads them.
  // The next finer scale wins outright: a steeper edge has selected it, and its steps only look smaller.
  // A leap to a still finer one is a sharp edge, which wins anyway, or noise.
  wire steeper = empty_q || {1'b0, scale_i} + 1'b1 == {1'b0, scale_q} || $signed(slope_i) > $signed(steepest_q);
  wire take = point_i && eligible_i && !restart_i && steeper;

  always @(posedge clk_i) begin
    if (point_i) begin
      just_taken_q <= take;
      empty_q      <= restart_i || empty_q && !eligible_i;
    end
    if (valid_i && !age_o[AGE_BITS]) age_o <= age_o + 1'b1;
    if (take) begin
      steepest_q <= slope_i;
      scale_q    <= scale_i;
      age_o      <= 0;
    end

    taken_q    <= {taken_q[4:0], take};
    followed_q <= {followed_q[4:0], point_i && just_taken_q};
    if (taken_q[5]) lead_o <= UNREFINED_LEAD;
    else if (followed_q[5]) lead_o <= earlier_lead_i;
  end
endmodule

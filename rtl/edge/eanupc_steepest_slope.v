`default_nettype none

// Remembers the steepest slope of a rise, or of a fall: its age after five clocks, and its place after six.
module eanupc_steepest_slope #(
    parameter integer SLOPE_BITS = 14,
    parameter integer AGE_BITS   = 11,
    parameter integer RISING     = 1
) (
    input  wire                  clk_i,
    input  wire                  point_i,
    input  wire                  restart_i,        // the transition starts after this point
    input  wire                  eligible_i,       // this point's slope is part of the transition
    input  wire [SLOPE_BITS-1:0] slope_i,          // level is half of full scale
    input  wire [           1:0] scale_i,
    input  wire                  sample_i,         // four clocks after those inputs
    input  wire [           5:0] earlier_place_i,  // five clocks after them: scale and place, for the point before
    output reg  [    AGE_BITS:0] age_o,            // in samples; the top bit stops the count
    output reg  [           5:0] place_o
);
  localparam [5:0] UNREFINED_PLACE = {2'd0, 4'd8};  // for a step that no point has followed

  reg [SLOPE_BITS-1:0] steepest_q;
  reg [1:0] scale_q, latest_scale_q;
  reg empty_q, just_taken_q;
  reg [4:0] taken_q, followed_q;
  wire lower;

  eanupc_above #(
      .WIDTH(SLOPE_BITS)
  ) slope_test (
      .a_i    (steepest_q),
      .b_i    (slope_i),
      .tie_i  (RISING != 0),
      .above_o(lower)
  );

  // A restart leaves the outputs as they are, since it comes with the turn that reads them.
  // The next finer scale wins outright: a steeper edge has selected it, and its steps only look smaller.
  // A leap to a still finer one is a sharp edge, which wins anyway, or noise. The way back up is no edge at all.
  wire coarser_before = latest_scale_q[1] && !scale_i[1] || latest_scale_q[0] && !scale_i[0] && latest_scale_q[1] == scale_i[1];
  wire next_finer = scale_q != 0 && scale_i == {&scale_q, !scale_q[0]} && coarser_before;
  wire steeper = empty_q || next_finer || lower == (RISING == 0);
  wire take = point_i && eligible_i && !restart_i && steeper;

  always @(posedge clk_i) begin
    if (point_i) empty_q <= restart_i || empty_q && !eligible_i;
    if (point_i) {just_taken_q, latest_scale_q} <= {take, scale_i};
    // As gates, which are faster here than a clock enable.
    {steepest_q, scale_q} <= {slope_i, scale_i} & {SLOPE_BITS + 2{take}} | {steepest_q, scale_q} & {SLOPE_BITS + 2{!take}};
    taken_q <= {taken_q[3:0], take};
    followed_q <= {followed_q[3:0], point_i && just_taken_q};

    if (taken_q[3]) age_o <= 0;
    else if (sample_i && !age_o[AGE_BITS]) age_o <= age_o + 1'b1;

    if (taken_q[4]) place_o <= UNREFINED_PLACE;
    else if (followed_q[4]) place_o <= earlier_place_i;
  end
endmodule

`default_nettype wire

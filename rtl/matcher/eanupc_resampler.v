`default_nettype none

// Makes the grid: the signal at every quarter of a module, as the mean over half a module. Its two ends have no value.
// The places follow a parabola, as they nearly do on a tilted or curved label.
// One point a clock. The last, with done_o, comes 11 + quarters_i clocks after the start. The inputs must hold.
module eanupc_resampler (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        start_i,
    input  wire [16:0] origin_i,       // in eighths of a sample
    input  wire [15:0] step_i,         // a quarter of a module, in 4096ths of a sample
    input  wire [ 8:0] quarters_i,
    input  wire [ 5:0] bend_i,         // signed, for an EAN-13: how far to move the middle, in eighths of a module
    // The ring of samples.
    output wire [19:0] place_o,
    input  wire [21:0] sum_i,
    output wire        point_valid_o,
    output reg  [ 8:0] point_index_o,
    output reg  [11:0] point_level_o,
    output reg         done_o
);
  localparam integer FIRST_POINT_AT = 13;

  reg [FIRST_POINT_AT-1:1] started_q;
  reg pointing_q;

  // The speed starts high by half of all that it will lose: 190 slowings. Each is bend * step / 8.
  reg signed [21:0] bend_steps_q;
  reg [27:0] surplus_q, base_q, speed_q;
  reg [25:0] place_q;
  wire [27:0] slowing = {{9{bend_steps_q[21]}}, bend_steps_q[21:3]};
  wire unused = &bend_steps_q[2:0];

  assign place_o = place_q[25:6];

  always @(posedge clk_i) begin
    bend_steps_q <= $signed(bend_i) * $signed({1'b0, step_i});
    surplus_q    <= (slowing << 7) + (slowing << 6);
    base_q       <= {step_i, 12'd0} - (slowing << 1);
    speed_q      <= started_q[2] ? base_q + surplus_q : speed_q - slowing;
    place_q      <= started_q[2] ? {origin_i, 9'd0} : place_q + {10'd0, speed_q[27:12]};
  end

  // A shift keeps the gain between a half and one. The correlator needs no more.
  reg [21:0] sum1_q, sum2_q, box_q;
  reg [2:0] shift_q;
  wire [21:0] level = box_q >> 5 >> shift_q;
  wire nearly_done = pointing_q && point_index_o + 9'd2 == quarters_i;

  assign point_valid_o = pointing_q;

  always @(posedge clk_i) begin
    shift_q <= step_i[15] ? 3'd5 : step_i[14] ? 3'd4 : step_i[13] ? 3'd3 : step_i[12] ? 3'd2 : {2'd0, step_i[11]};
    {sum2_q, sum1_q} <= {sum1_q, sum_i};
    box_q <= sum_i - sum2_q;
    point_level_o <= level[11:0] | {12{|level[21:12]}};
    point_index_o <= pointing_q ? point_index_o + 1'b1 : 9'd1;

    started_q <= {started_q[FIRST_POINT_AT-2:1], start_i};
    pointing_q <= started_q[FIRST_POINT_AT-1] || pointing_q && !done_o;
    done_o <= nearly_done;
    if (rst_i) {started_q, pointing_q, done_o} <= 0;
  end
endmodule

`default_nettype wire

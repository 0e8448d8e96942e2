`include "eanupc_latencies.vh"
`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Makes the grid: the signal at every quarter of a module, as the mean over half a module. Its two ends have no value.
// The places follow a parabola, as they nearly do on a tilted or curved label: the middle moves by bend_i.
// One point a clock. The last, with done_o, comes 11 + quarters_i clocks after the start. The inputs must hold.
module eanupc_resampler (
    input  wire                                clk_i,
    input  wire                                rst_i,
    input  wire                                start_i,
    input  wire [ `EANUPC_MATCH_TIME_BITS-1:0] origin_i,
    input  wire [                        15:0] step_i,         // a quarter of a module, in 4096ths of a sample
    input  wire [                         8:0] quarters_i,
    input  wire [                         5:0] bend_i,         // signed, in eighths of a module
    // eanupc_sample_ring.
    output wire [                        19:0] ring_place_o,
    input  wire [                        21:0] ring_sum_i,
    // Points 1 to quarters_i - 1.
    output reg                                 point_valid_o,
    output reg  [                         8:0] point_index_o,
    output reg  [`EANUPC_MATCH_POINT_BITS-1:0] point_o,
    output reg                                 done_o
);
  // Clocks after the start.
  localparam integer FIRST_PLACE_AT = 3;
  localparam integer THIRD_SUM_AT = FIRST_PLACE_AT + `EANUPC_SAMPLE_RING_LATENCY + 2;
  localparam integer FIRST_POINT_AT = THIRD_SUM_AT + 2;

  reg [FIRST_POINT_AT-1:1] started_q;

  always @(posedge clk_i) begin
    started_q     <= {started_q[FIRST_POINT_AT-2:1], start_i};
    point_valid_o <= started_q[FIRST_POINT_AT-1] || (point_valid_o && !done_o);
    point_index_o <= point_valid_o ? point_index_o + 1'b1 : 9'd1;
    done_o        <= point_valid_o && point_index_o + 9'd2 == quarters_i;
    if (rst_i) {started_q, point_valid_o, done_o} <= 0;
  end

  // ---- The places. From each to the next:  place += speed;  speed -= slowing.
  //
  // Only an EAN-13 is bent. Its speed starts high by half of all that it loses in 380 quarters, so its end stays put:
  //
  //   first speed = step + 190 * slowing = (step - 2 * slowing) + (128 + 64) * slowing
  //
  // The middle then moves by slowing * 190^2 / 2. With slowing = bend * step / 2^15, that is about bend / 2 steps.

  reg signed [21:0] bend_x_step_q;
  wire [27:0] slowing = {{9{bend_x_step_q[21]}}, bend_x_step_q[21:3]};  // this and the speeds are in 2^-24 samples
  wire unused = &bend_x_step_q[2:0];
  reg [27:0] slowing_x192_q, base_speed_q, speed_q;
  reg [25:0] place_q;  // in 4096ths of a sample

  always @(posedge clk_i) begin
    bend_x_step_q  <= $signed(bend_i) * $signed({1'b0, step_i});
    slowing_x192_q <= (slowing << 7) + (slowing << 6);
    base_speed_q   <= {step_i, 12'd0} - (slowing << 1);
    if (started_q[FIRST_PLACE_AT-1]) begin
      speed_q <= base_speed_q + slowing_x192_q;
      place_q <= {origin_i, 9'd0};
    end else begin
      speed_q <= speed_q - slowing;
      place_q <= place_q + {10'd0, speed_q[27:12]};
    end
  end

  assign ring_place_o = place_q[25:6];

  // ---- The levels: sum[n + 1] - sum[n - 1], over the length of those two steps.
  //
  // The correlator takes no notice of gain, so a shift does for the division. It keeps the gain from a half to one.

  localparam integer LEAST_SHIFT = 5;  // for a step of under half a sample

  reg [2:0] more_shift_q;  // one for each doubling of the step
  reg [21:0] sum1_q, sum2_q;  // of one and two places before
  reg [21:0] difference_q;
  wire [21:0] level = (difference_q >> LEAST_SHIFT) >> more_shift_q;
  wire overflows = |level[21:12];

  always @(posedge clk_i) begin
    if (step_i[15]) more_shift_q <= 5;
    else if (step_i[14]) more_shift_q <= 4;
    else if (step_i[13]) more_shift_q <= 3;
    else if (step_i[12]) more_shift_q <= 2;
    else more_shift_q <= {2'd0, step_i[11]};

    sum1_q                             <= ring_sum_i;
    sum2_q                             <= sum1_q;
    difference_q                       <= ring_sum_i - sum2_q;
    point_o[`EANUPC_MATCH_POINT_LEVEL] <= level[11:0] | {12{overflows}};
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion starts_only_when_idle (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!start_i || (started_q == 0 && !point_valid_o))
  );
`endif
endmodule

`default_nettype wire

`default_nettype none

// Tells whether a scale is *active*: within the last 32 blocks of 2^SCALE samples, it has been woken or the signal
// has moved fast. Three clocks. A digit in a port's name says how many clocks after the sample it comes.
module eanupc_scale_watch #(
    parameter integer SCALE = 0
) (
    input  wire       clk_i,
    input  wire       valid_i,
    input  wire [2:0] phase_i,      // the sample's number in its scan, modulo 8
    input  wire [7:0] sample_i,
    input  wire       valid1_i,
    input  wire       first1_i,     // the sample starts a scan
    input  wire       wakes2_i,     // it starts a scan, or leaves a shelf
    input  wire [7:0] fast_move_i,  // with wakes2_i: a move of more than this in two blocks is fast
    input  wire       valid3_i,
    output wire       active_o      // with valid3_i
);
  localparam integer CALM_BLOCKS = 32;
  localparam integer CALM_BITS = $clog2(CALM_BLOCKS) + SCALE;

  // ---- Clock 1: the means of this block and of the two before it

  wire complete;
  wire [7:0] mean, previous_mean;

  eanupc_block_mean #(
      .BITS (8),
      .SCALE(SCALE)
  ) block_mean (
      .clk_i     (clk_i),
      .valid_i   (valid_i),
      .phase_i   (phase_i),
      .sample_i  (sample_i),
      .complete_o(complete),
      .mean_o    (mean),
      .previous_o(previous_mean)
  );

  reg [7:0] oldest_mean_nq;
  reg [2:1] had_block_q;  // bit n is set when the scan has had n blocks

  always @(posedge clk_i) begin
    if (complete) oldest_mean_nq <= ~previous_mean;
    if (valid1_i) begin
      if (first1_i) had_block_q <= {1'b0, complete};
      else if (complete) had_block_q <= {had_block_q[1], 1'b1};
    end
  end

  // ---- Clock 2: the move over two blocks

  reg has_move_q;
  wire falling, fast;
  wire [7:0] move;

  always @(posedge clk_i) has_move_q <= complete && had_block_q[2];

  eanupc_distance #(
      .WIDTH(9)
  ) distance (
      .clk_i     (clk_i),
      .a_i       ({1'b0, mean}),
      .b_i       ({1'b0, ~oldest_mean_nq}),
      .borrow_i  (1'b0),
      .negative_o(falling),
      .size_o    (move)
  );

  // |mean - oldest mean| > fast_move_i. The size of a fall is one too small, so for a fall a tie counts.
  eanupc_above #(
      .WIDTH(8)
  ) speed_test (
      .a_i    (move),
      .b_i    (fast_move_i),
      .tie_i  (falling),
      .above_o(fast)
  );

  // ---- Clock 3: how long it has been calm

  reg restart_q, active_q;
  reg [CALM_BITS-1:0] calm_samples_q;  // it may wrap, since only a restart makes the scale active again

  assign active_o = restart_q || (active_q && !(&calm_samples_q));

  always @(posedge clk_i) begin
    restart_q <= wakes2_i || (has_move_q && fast);
    if (valid3_i) begin
      calm_samples_q <= restart_q ? {CALM_BITS{1'b0}} : calm_samples_q + 1'b1;
      active_q       <= active_o;
    end
  end
endmodule

`default_nettype wire

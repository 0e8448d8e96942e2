`default_nettype none

// Picks the finest scale at which the signal has lately moved fast: blocks of 1, 2, 4 or 8 samples.
// A move of 3/8 of the swing in two blocks selects their scale at once, so a fine symbol is never smeared;
// a coarser scale has to wait for 32 calm blocks. An edge moves twice as far in two blocks as in one, and
// noise does not. Four clocks.
module eanupc_scale_picker (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       valid_i,
    input  wire       first_i,
    input  wire [2:0] phase_i,
    input  wire [7:0] sample_i,
    output reg  [1:0] scale_o
);
  localparam [7:0] LEAST_FAST_MOVE = 8;  // anything less may be noise; it stands in below a swing of 24

  wire [7:0] swing, unused_high, unused_low, unused_swing;
  reg [7:0] fast_move_nq;
  reg [2:0] valid_q;
  reg [1:0] first_q;
  reg [3:0] at_phase_2_q;
  reg [2:0] pace_q, next_pace_q;  // the block size, less one
  wire [2:0] active;

  eanupc_envelope #(
      .BITS       (8),
      .DECAY_SHIFT(7)
  ) envelope (
      .clk_i          (clk_i),
      .valid_i        (valid_i),
      .first_i        (first_i),
      .decay_i        ((phase_i & pace_q) == 0),
      .level_i        (sample_i),
      .high_o         (unused_high),
      .low_o          (unused_low),
      .swing_o        (unused_swing),
      .earlier_swing_o(swing)
  );

  always @(posedge clk_i) begin
    valid_q      <= rst_i ? 3'b000 : {valid_q[1:0], valid_i};
    first_q      <= {first_q[0], first_i};
    fast_move_nq <= ~(swing[7:5] == 0 && swing[4:3] != 2'b11 ? LEAST_FAST_MOVE : (swing >> 2) + (swing >> 3));
    if (valid_q[2]) scale_o <= active[0] ? 2'd0 : active[1] ? 2'd1 : active[2] ? 2'd2 : 2'd3;

    // The envelope decays once a block. The scale picked at phase 2 has left the pipeline by phase 7,
    // so taking it then makes idle clocks no matter.
    at_phase_2_q <= {at_phase_2_q[2:0], valid_i && phase_i == 2};
    if (at_phase_2_q[3]) next_pace_q <= ~(3'b111 << scale_o);
    if (valid_i && (first_i || phase_i == 7)) pace_q <= first_i ? 3'd0 : next_pace_q;
  end

  genvar scale;
  generate
    for (scale = 0; scale < 3; scale = scale + 1) begin : g_scale
      wire complete, falling, fast;
      wire [7:0] mean, previous, move;
      reg [7:0] earlier_nq;  // the mean before the previous one
      reg [1:0] started_q;  // those two are from this scan
      reg stepped_q, restart_q, active_q;
      reg [scale+4:0] calm_q;  // samples since a fast move

      eanupc_block_mean #(
          .BITS (8),
          .SCALE(scale)
      ) block_mean (
          .clk_i     (clk_i),
          .valid_i   (valid_i),
          .phase_i   (phase_i),
          .sample_i  (sample_i),
          .complete_o(complete),
          .mean_o    (mean),
          .previous_o(previous)
      );

      eanupc_distance #(
          .WIDTH(9)
      ) distance (
          .clk_i     (clk_i),
          .a_i       ({1'b0, mean}),
          .b_i       ({1'b0, ~earlier_nq}),
          .borrow_i  (1'b0),
          .negative_o(falling),
          .size_o    (move)
      );

      eanupc_above #(
          .WIDTH(8)
      ) speed_test (
          .a_i    (move),
          .b_i    (~fast_move_nq),
          .tie_i  (falling),
          .above_o(fast)
      );

      assign active[scale] = restart_q || active_q && !(&calm_q);

      always @(posedge clk_i) begin
        if (valid_q[0]) started_q <= first_q[0] ? {1'b0, complete} : started_q | {2{complete}} & {started_q[0], 1'b1};
        if (complete) earlier_nq <= ~previous;
        stepped_q <= complete && started_q[1];
        restart_q <= first_q[1] || stepped_q && fast;
        if (valid_q[2]) begin
          calm_q   <= restart_q ? {scale + 5{1'b0}} : calm_q + 1'b1;
          active_q <= active[scale];
        end
      end
    end
  endgenerate
endmodule

`default_nettype wire

// Picks the finest scale at which the signal has lately moved fast: blocks of 1, 2, 4 or 8 samples.
// A step of 7/32 of the swing selects its scale at once, so a fine symbol is never smeared; a coarser
// scale has to wait for 32 calm blocks. Four clocks.
module eanupc_scale_picker (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       valid_i,
    input  wire       first_i,
    input  wire [2:0] phase_i,
    input  wire [7:0] sample_i,
    output wire [1:0] scale_o
);
  localparam [7:0] LEAST_FAST_STEP = 6;  // anything less may be noise

  wire [7:0] swing, unused_high, unused_low;
  reg  [7:0] fast_step_q;
  reg  [2:0] valid_q, first_q;
  wire [2:0] active;

  eanupc_envelope #(
      .BITS       (8),
      .DECAY_SHIFT(9)
  ) envelope (
      .clk_i          (clk_i),
      .valid_i        (valid_i),
      .first_i        (first_i),
      .level_i        (sample_i),
      .high_o         (unused_high),
      .low_o          (unused_low),
      .earlier_swing_o(swing)
  );

  always @(posedge clk_i) begin
    valid_q     <= rst_i ? 3'b000 : {valid_q[1:0], valid_i};
    first_q     <= {first_q[1:0], first_i};
    fast_step_q <= swing < 24 ? LEAST_FAST_STEP : (swing >> 2) - (swing >> 5);
  end

  genvar scale;
  generate
    for (scale = 0; scale < 3; scale = scale + 1) begin : g_scale
      wire             complete;
      wire [      7:0] mean, previous;
      reg              started_q;  // previous is from this scan
      reg              stepped_q;
      reg  [      8:0] rise_q, fall_q;
      reg              fast_q;
      reg  [scale+5:0] calm_q;     // samples since a fast step; the top bit stops the count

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

      always @(posedge clk_i) begin
        if (valid_q[0]) started_q <= complete || started_q && !first_q[0];
        stepped_q <= complete && started_q && !first_q[0];
        rise_q    <= mean - previous;
        fall_q    <= previous - mean;

        fast_q <= stepped_q && (!rise_q[8] && rise_q[7:0] > fast_step_q ||
                                !fall_q[8] && fall_q[7:0] > fast_step_q);

        if (valid_q[2]) begin
          if (first_q[2] || fast_q) calm_q <= 0;
          else if (active[scale]) calm_q <= calm_q + 1'b1;
        end
      end

      assign active[scale] = !calm_q[scale+5];
    end
  endgenerate

  assign scale_o = active[0] ? 2'd0 : active[1] ? 2'd1 : active[2] ? 2'd2 : 2'd3;
endmodule

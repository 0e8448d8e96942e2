`default_nettype none

// Picks the finest scale at which the signal has lately moved fast: blocks of 1, 2, 4 or 8 samples. LATENCY clocks.
// A move of 3/8 of the swing in two blocks selects their scale at once, so a fine symbol is never smeared;
// a coarser scale has to wait for 32 calm blocks. An edge moves twice as far in two blocks as in one, and
// noise does not. A sample that leaves a shelf selects the finest scale, as the first of a scan does.
module eanupc_scale_picker (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       valid_i,
    input  wire       first_i,   // the sample starts a scan
    input  wire [2:0] phase_i,   // its number in its scan, modulo 8
    input  wire [7:0] sample_i,  // its top bits are enough here
    input  wire       leaves_i,  // a clock later, from eanupc_shelf_finder
    input  wire       gently_i,  // likewise; the envelope starts again with the next sample
    output reg  [1:0] scale_o    // log2 of the block size
);
  localparam integer LATENCY = 4;
  localparam integer COARSEST = 3;

  // Bit n, or the digit in a name, is for the sample of n clocks ago.
  reg [LATENCY-1:1] valid_q;
  reg first1_q, wakes2_q;

  always @(posedge clk_i) begin
    valid_q  <= rst_i ? {LATENCY - 1{1'b0}} : {valid_q[LATENCY-2:1], valid_i};
    first1_q <= first_i;
    wakes2_q <= first1_q || leaves_i;
  end

  // ---- The pace: the envelope decays once a block, at the scale that was picked during the last eight samples

  // The scale picked at one phase has left the pipeline by the other, so idle clocks make no difference.
  localparam integer PHASE_OF_USE = 7;
  localparam integer PHASE_OF_PICK = PHASE_OF_USE - LATENCY - 1;

  reg [2:0] pace_mask_q, next_pace_mask_q;  // the block size, less one
  reg [LATENCY:1] picking_pace_q;

  wire picks_pace = valid_i && phase_i == PHASE_OF_PICK[2:0];
  wire uses_pace = valid_i && phase_i == PHASE_OF_USE[2:0];

  always @(posedge clk_i) begin
    picking_pace_q <= {picking_pace_q[LATENCY-1:1], picks_pace};
    if (picking_pace_q[LATENCY]) next_pace_mask_q <= ~(3'b111 << scale_o);  // 2^scale - 1

    if (valid_i && first_i) pace_mask_q <= 3'd0;
    else if (uses_pace) pace_mask_q <= next_pace_mask_q;
  end

  // ---- What counts as a fast move

  localparam [7:0] LEAST_FAST_MOVE = 8;  // anything less may be noise

  wire [7:0] swing, unused_high, unused_low, unused_swing;

  eanupc_envelope #(
      .BITS       (8),
      .DECAY_SHIFT(7)
  ) envelope (
      .clk_i          (clk_i),
      .valid_i        (valid_i),
      .first_i        (first_i || gently_i),
      .decay_i        ((phase_i & pace_mask_q) == 0),
      .level_i        (sample_i),
      .high_o         (unused_high),
      .low_o          (unused_low),
      .swing_o        (unused_swing),
      .earlier_swing_o(swing)
  );

  reg [7:0] fast_move_nq;

  // max(3/8 of the swing, LEAST_FAST_MOVE). The first is the greater from a swing of 24, which is 11000 in binary.
  wire faint = swing[7:5] == 0 && swing[4:3] != 2'b11;  // swing < 24
  wire [7:0] fast_move = faint ? LEAST_FAST_MOVE : (swing >> 2) + (swing >> 3);

  always @(posedge clk_i) fast_move_nq <= ~fast_move;

  // ---- The finest scale that is active. The coarsest needs no watch, as it is what is left.

  wire [COARSEST-1:0] active;

  genvar scale;
  generate
    for (scale = 0; scale < COARSEST; scale = scale + 1) begin : g_scale
      eanupc_scale_watch #(
          .SCALE(scale)
      ) watch (
          .clk_i      (clk_i),
          .valid_i    (valid_i),
          .phase_i    (phase_i),
          .sample_i   (sample_i),
          .valid1_i   (valid_q[1]),
          .first1_i   (first1_q),
          .wakes2_i   (wakes2_q),
          .fast_move_i(~fast_move_nq),
          .valid3_i   (valid_q[3]),
          .active_o   (active[scale])
      );
    end
  endgenerate

  always @(posedge clk_i)
    if (valid_q[LATENCY-1]) begin
      if (active[0]) scale_o <= 2'd0;
      else if (active[1]) scale_o <= 2'd1;
      else if (active[2]) scale_o <= 2'd2;
      else scale_o <= COARSEST[1:0];
    end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion pace_is_picked_before_its_use (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!uses_pace || picking_pace_q == 0)
  );
`endif
endmodule

`default_nettype wire

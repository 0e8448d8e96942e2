`include "eanupc_imager_records.vh"
`default_nettype none

// Lays bands over a region: first the axis from band to band, and then that of the bins, across the bars.
//
// Each axis starts at the finest scale. While the region is too large on it, its steps lose an eighth and the region is
// measured again. So nothing is multiplied or divided. The plan holds from plan_valid_o until the next region.
module eanupc_band_planner #(
    parameter integer BANDS        = 16,
    parameter integer BINS         = 1024,
    parameter integer PLACE_BITS   = 26,
    parameter integer STEP_BITS    = 16,
    parameter integer LARGEST_SIZE = 0
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [  `EANUPC_TILING_BITS-1:0] tiling_i,
    input  wire                             region_valid_i,
    input  wire [  `EANUPC_REGION_BITS-1:0] region_i,
    // The region's outline, from the finder.
    output reg                              outline_o,
    input  wire                             tile_valid_i,
    input  wire                             member_i,
    input  wire                             starts_row_i,
    input  wire                             first_row_i,
    input  wire                             outlined_i,
    output reg                              plan_valid_o,
    output wire [`EANUPC_WIDTH_OF_PLAN-1:0] plan_o
);
  localparam integer ONE = 1 << `EANUPC_PLACE_FRACTION;
  localparam integer SLOT = ONE / BANDS;  // from one band to the next
  localparam integer SCALE_BITS = STEP_BITS + 3;
  localparam [7:0] QUARTER_TURN = 64;

  // A scale is the length of one pixel on the axis.
  localparam integer FIRST_SCALE = SLOT / 2;  // bands are at least two pixels apart
  localparam integer FINEST_FOR_BINS = 2 * ONE / BINS;  // a pixel has at most two bins

  // A symbol with very wide bars falls apart into regions that are as high as it is, but narrow. So bands are made
  // (8/7)^8 = 2.9 times as long as all of them together are high, and then reach across it from any of its parts.
  localparam [5:0] SHRINKS_FOR_HEIGHT = 8;

  // Bands cross the frame once its width and height together are at most 9/8 of their length.
  // That sum is the girth, in 64ths of the length. At the first scale it stays under 2^GIRTH_BITS.
  localparam integer GIRTH_BITS = PLACE_BITS - 13;
  localparam [GIRTH_BITS-1:0] GIRTH_OF_BANDS = 64 * 9 / 8;

  // Regions are measured in steps of 16 pixels, so a span is a sixteenth of the length on the axis.
  localparam integer SPAN_BITS = PLACE_BITS - 4;
  localparam integer ROOMY_SPAN = ONE / 16 * 4 / 10;  // it leaves room for quiet zones, and an add-on on either side
  localparam integer TIGHT_SPAN = ONE / 16 * 8 / 10;  // enough for bands that cross most of the frame anyway
  localparam integer BANDS_SPAN = ONE / 16 * 9 / 10;

  // Each visit moves the bands on by this many 128ths of a slot. It is near sqrt(2) - 1, so no two come out alike.
  localparam [6:0] SHIFT_OF_VISIT = 53;

  localparam [2:0] IDLE = 0, ASK_X = 1, ASK_Y = 2, TAKE_X = 3, TAKE_Y = 4, MEASURE = 5, COMPARE = 6, JUDGE = 7;

  reg [2:0] state_q;
  reg for_bands_q, too_large_q;
  reg [6:0] shift_q;
  reg [7:0] angle_q;
  reg signed [STEP_BITS-1:0] step_x_q, step_y_q;
  reg [SCALE_BITS-1:0] scale_q;  // on the axis of the bands, it is the length of a band's thickness
  reg signed [PLACE_BITS-1:0] origin_q;
  reg [5:0] shrinks_due_q;  // that the region's height asks of the bins
  reg [GIRTH_BITS-1:0] girth_q;  // the frame's width and height together, on the axis
  reg [`EANUPC_AXIS_BITS-1:0] band_axis_q;
  reg [SCALE_BITS-1:0] thickness_q;

  wire [1:0] tile_size = tiling_i[`EANUPC_TILING_SIZE];
  wire [9:0] tiles_round = {3'b0, tiling_i[`EANUPC_TILING_LAST_COLUMN]} + {1'b0, tiling_i[`EANUPC_TILING_LAST_ROW]} + 10'd2;
  // (columns + rows) * pixels of a tile's side * FIRST_SCALE, in 64ths of ONE
  wire [18:0] first_girth = {9'b0, tiles_round} << tile_size << $clog2(16 * FIRST_SCALE / (ONE / 64));

  wire signed [8:0] sine;
  wire [SPAN_BITS-1:0] span;
  wire signed [SPAN_BITS-1:0] middle;

  function signed [STEP_BITS+LARGEST_SIZE-1:0] for_a_tile(input [STEP_BITS-1:0] step, input [1:0] size);
    for_a_tile = {{LARGEST_SIZE + 1{step[STEP_BITS-1]}}, step[STEP_BITS-2:0]} << size;
  endfunction

  eanupc_sine sines (
      .clk_i  (clk_i),
      .angle_i(state_q == ASK_X ? angle_q + QUARTER_TURN : angle_q),
      .sine_o (sine)
  );

  eanupc_extent_meter #(
      .BITS     (SPAN_BITS),
      .STEP_BITS(STEP_BITS + LARGEST_SIZE)
  ) extent_meter (
      .clk_i       (clk_i),
      .restart_i   (outline_o),
      .step_x_i    (for_a_tile(step_x_q, tile_size)),
      .step_y_i    (for_a_tile(step_y_q, tile_size)),
      .tile_valid_i(tile_valid_i),
      .member_i    (member_i),
      .starts_row_i(starts_row_i),
      .first_row_i (first_row_i),
      .span_o      (span),
      .middle_o    (middle)
  );

  // ---- Is the region too large on this axis?

  wire wants_length = span > ROOMY_SPAN[SPAN_BITS-1:0] || shrinks_due_q != 0 || region_i[`EANUPC_REGION_WHOLE_FRAME];
  wire too_large_for_bins = scale_q > FINEST_FOR_BINS[SCALE_BITS-1:0] || span > TIGHT_SPAN[SPAN_BITS-1:0] ||
      (wants_length && girth_q > GIRTH_OF_BANDS);
  wire too_large_for_bands = span > BANDS_SPAN[SPAN_BITS-1:0];

  // ---- The region's middle goes to the middle of the bins. That of the bands is up to a slot before theirs.

  localparam integer HALF = ONE / 2, SLOT_BEFORE_HALF = HALF - SLOT;

  // shift = shift_q / 128 * SLOT. It is under a slot and SLOT_BEFORE_HALF is whole slots, so their OR is their sum.
  wire [PLACE_BITS-1:0] shift = {{PLACE_BITS - 7{1'b0}}, shift_q} << $clog2(SLOT) - 7;
  wire [PLACE_BITS-1:0] target = for_bands_q ? SLOT_BEFORE_HALF[PLACE_BITS-1:0] | shift : HALF[PLACE_BITS-1:0];
  wire [7:0] across_bars = {1'b0, region_i[`EANUPC_REGION_ANGLE]};
  wire signed [5:0] tilt = region_i[`EANUPC_REGION_TILT];
  wire [`EANUPC_AXIS_BITS-1:0] axis;

  assign axis[`EANUPC_AXIS_STEP_X] = {{19 - STEP_BITS{step_x_q[STEP_BITS-1]}}, step_x_q[STEP_BITS-2:0]};
  assign axis[`EANUPC_AXIS_STEP_Y] = {{19 - STEP_BITS{step_y_q[STEP_BITS-1]}}, step_y_q[STEP_BITS-2:0]};
  assign axis[`EANUPC_AXIS_ORIGIN] = {{33 - PLACE_BITS{origin_q[PLACE_BITS-1]}}, origin_q[PLACE_BITS-2:0]};

  always @(posedge clk_i) begin
    {outline_o, plan_valid_o} <= 0;

    case (state_q)
      IDLE:
      if (region_valid_i) begin
        state_q       <= ASK_X;
        for_bands_q   <= 1'b1;
        angle_q       <= across_bars + QUARTER_TURN + {{2{tilt[5]}}, tilt};
        shrinks_due_q <= SHRINKS_FOR_HEIGHT;
        shift_q       <= shift_q + SHIFT_OF_VISIT;
      end
      ASK_X:   state_q <= ASK_Y;
      ASK_Y:   state_q <= TAKE_X;
      TAKE_X: begin
        state_q  <= TAKE_Y;
        step_x_q <= {sine, {STEP_BITS - 9{1'b0}}};
      end
      TAKE_Y: begin
        state_q   <= MEASURE;
        outline_o <= 1'b1;
        step_y_q  <= {sine, {STEP_BITS - 9{1'b0}}};
        scale_q   <= FIRST_SCALE[SCALE_BITS-1:0];
        girth_q   <= first_girth[GIRTH_BITS-1:0];
        if (for_bands_q) scale_q <= SLOT[SCALE_BITS-1:0] << region_i[`EANUPC_REGION_THICKNESS];
      end
      MEASURE: if (outlined_i) state_q <= COMPARE;
      COMPARE: begin
        state_q     <= JUDGE;
        too_large_q <= for_bands_q ? too_large_for_bands : too_large_for_bins;
        origin_q    <= target - {middle, 4'b0};
      end
      JUDGE:
      if (too_large_q) begin
        state_q   <= MEASURE;
        outline_o <= 1'b1;
        step_x_q  <= step_x_q - (step_x_q >>> 3);
        step_y_q  <= step_y_q - (step_y_q >>> 3);
        scale_q   <= scale_q - (scale_q >> 3);
        girth_q   <= girth_q - (girth_q >> 3);
        if (for_bands_q) shrinks_due_q <= shrinks_due_q + 1'b1;
        else if (shrinks_due_q != 0) shrinks_due_q <= shrinks_due_q - 1'b1;
      end else if (for_bands_q) begin
        state_q     <= ASK_X;
        for_bands_q <= 1'b0;
        angle_q     <= across_bars;
        band_axis_q <= axis;
        thickness_q <= scale_q;
      end else begin
        state_q      <= IDLE;
        plan_valid_o <= 1'b1;
      end
    endcase

    if (rst_i) begin
      state_q                   <= IDLE;
      shift_q                   <= 0;
      {outline_o, plan_valid_o} <= 0;
    end
  end

  wire [21:0] thickness = {{22 - SCALE_BITS{1'b0}}, thickness_q};

  assign plan_o[`EANUPC_BIN_AXIS_OF_PLAN]  = axis;
  assign plan_o[`EANUPC_BAND_AXIS_OF_PLAN] = band_axis_q;
  assign plan_o[`EANUPC_THICKNESS_OF_PLAN] = thickness[20:0];
  assign plan_o[`EANUPC_ANGLE_OF_PLAN]     = region_i[`EANUPC_REGION_ANGLE];

  wire unused = &{thickness[21], first_girth};
endmodule

`default_nettype wire

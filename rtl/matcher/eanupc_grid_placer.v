`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Says where the resampler's next grid starts and how long its step is, and whether the scan has room for it.
//
//   grid      starts at                                      and covers
//   probe     8 modules before the candidate's start, or     11 modules across that end
//             3 modules before its end
//   symbol    the candidate's start, less the overhang       the span and both overhangs
//   add-on    the far side of the gap after the symbol       50 or 28 modules, away from the symbol
//
// Times and lengths are in eighths of a sample. A step is a quarter of a module, in 4096ths of a sample, so
// n modules are 4 * n * step / 512 = n * step / 128 long.
//
// All of it is computed afresh on every clock, from inputs that hold. The planner's steps give it time to settle.
module eanupc_grid_placer (
    input  wire                                    clk_i,
    input  wire [`EANUPC_MATCH_CANDIDATE_BITS-1:0] candidate_i,
    input  wire [   `EANUPC_SURROUNDINGS_BITS-1:0] before_i,
    input  wire [   `EANUPC_SURROUNDINGS_BITS-1:0] after_i,
    // From eanupc_end_probe.
    input  wire [                            11:0] overhang_before_i,
    input  wire [                            11:0] overhang_after_i,
    // From eanupc_match_planner, which says what these mean.
    input  wire [                             2:0] layout_i,
    input  wire [                             1:0] symbol_layout_i,
    input  wire                                    probing_i,
    input  wire                                    probing_after_i,
    input  wire                                    widened_i,
    input  wire                                    reverse_i,            // the add-on lies before the symbol
    // The grid.
    output reg  [     `EANUPC_MATCH_TIME_BITS-1:0] origin_o,
    output wire [                            15:0] step_o,
    output reg                                     probe_fits_before_o,
    output reg                                     probe_fits_after_o,
    output reg                                     addon_fits_o
);
  `include "eanupc_codes.vh"

  // What a grid needs beyond its own length: for rounding, and for the sample after its last place.
  localparam [12:0] PROBE_SLACK = 2 * 8;
  localparam [15:0] ADDON_SLACK = 4 * 8;

  wire [`EANUPC_MATCH_TIME_BITS-1:0] start = candidate_i[`EANUPC_MATCH_CANDIDATE_START];
  wire [14:0] span = candidate_i[`EANUPC_MATCH_CANDIDATE_SPAN];
  wire [13:0] gap_before = before_i[`EANUPC_SURROUNDINGS_GAP];
  wire [13:0] gap_after = after_i[`EANUPC_SURROUNDINGS_GAP];
  wire unused_layouts = &candidate_i[`EANUPC_MATCH_CANDIDATE_LAYOUTS];
  reg [`EANUPC_MATCH_TIME_BITS-1:0] end_q;

  always @(posedge clk_i) end_q <= start + {2'd0, span};

  // ---- The step: 128 * span / modules, as span * (2^21 / modules) / 2^14

  function integer reciprocal_of(input integer modules);  // in 2^-21, rounded
    reciprocal_of = ((1 << 21) + modules / 2) / modules;
  endfunction

  localparam integer PER_EAN13 = reciprocal_of(`EANUPC_MATCH_EAN13_MODULES);
  localparam integer PER_EAN8 = reciprocal_of(`EANUPC_MATCH_EAN8_MODULES);
  localparam integer PER_UPCE = reciprocal_of(`EANUPC_MATCH_UPCE_MODULES);

  reg [15:0] reciprocal_q;
  reg [12:0] overhangs_q;
  reg [14:0] widened_span_q;
  reg [30:0] product_q;

  always @(posedge clk_i) begin
    if (symbol_layout_i == TYPE_EAN13) reciprocal_q <= PER_EAN13[15:0];
    else if (symbol_layout_i == TYPE_EAN8) reciprocal_q <= PER_EAN8[15:0];
    else reciprocal_q <= PER_UPCE[15:0];

    overhangs_q    <= widened_i ? {1'b0, overhang_before_i} + {1'b0, overhang_after_i} : 13'd0;
    widened_span_q <= span + {2'd0, overhangs_q};
    product_q      <= widened_span_q * reciprocal_q;
  end

  assign step_o = product_q[29:14];

  // ---- Lengths of whole modules. The multiples are sums of shifts, so that they take no multiplier.

  wire [20:0] step = {5'd0, step_o};
  reg [20:0] step_x7_q, step_x24_q, step_x25_q;

  always @(posedge clk_i) begin
    step_x7_q  <= (step << 3) - step;
    step_x24_q <= (step << 4) + (step << 3);
    step_x25_q <= step_x24_q + step;
  end

  wire [10:0] modules_3 = step_x24_q[20:10];  // 24 / 1024 = 3 / 128
  wire [11:0] modules_8 = step_o[15:4];  // 1 / 16 = 8 / 128
  wire [14:0] modules_14 = step_x7_q[20:6];  // 7 / 64 = 14 / 128
  wire [15:0] modules_28 = step_x7_q[20:5];  // 7 / 32 = 28 / 128
  wire [14:0] modules_50 = step_x25_q[20:6];  // 25 / 64 = 50 / 128
  wire unused_bits = &{product_q[30], product_q[13:0], step_x25_q[5:0], step_x7_q[4:0]};

  // ---- The grid of a probe or a symbol

  wire span_can_grow = span[14:13] != 2'b11;  // it is under 3,072 samples, so with both overhangs it still fits
  wire [11:0] lead_in = probing_i ? modules_8 : overhang_before_i;
  reg [12:0] probe_room_q;
  reg [`EANUPC_MATCH_TIME_BITS-1:0] symbol_origin_q;

  always @(posedge clk_i) begin
    probe_room_q        <= {1'b0, modules_8} + PROBE_SLACK;
    probe_fits_before_o <= span_can_grow && gap_before >= {1'b0, probe_room_q};
    probe_fits_after_o  <= span_can_grow && gap_after >= {1'b0, probe_room_q};

    if (probing_i && probing_after_i) symbol_origin_q <= end_q - {6'd0, modules_3};
    else symbol_origin_q <= start - {5'd0, lead_in};
  end

  // ---- The grid of an add-on, which follows a gap of under 14 modules

  reg [`EANUPC_SURROUNDINGS_BITS-1:0] side_q;  // that on which it would lie
  wire [`EANUPC_MATCH_TIME_BITS-1:0] gap = {3'd0, side_q[`EANUPC_SURROUNDINGS_GAP]};
  wire [15:0] room = side_q[`EANUPC_SURROUNDINGS_ROOM];
  reg [`EANUPC_MATCH_TIME_BITS-1:0] far_side_q;  // of the gap
  reg [13:0] clear_gap_q;  // less the symbol's overhang
  reg [15:0] addon_length_q;

  always @(posedge clk_i) begin
    side_q         <= reverse_i ? before_i : after_i;
    far_side_q     <= reverse_i ? start - gap : end_q + gap;
    clear_gap_q    <= reverse_i ? gap_before - {2'd0, overhang_before_i} : gap_after - {2'd0, overhang_after_i};
    addon_length_q <= layout_i == LAYOUT_ADDON_5 ? {1'b0, modules_50} : modules_28;
    addon_fits_o   <= ({1'b0, clear_gap_q} < modules_14) && (addon_length_q + ADDON_SLACK <= room);
  end

  // A grid always runs forwards in time.
  wire [`EANUPC_MATCH_TIME_BITS-1:0] addon_origin = far_side_q - {1'b0, reverse_i ? addon_length_q : 16'd0};
  wire is_addon = layout_i[2];

  always @(posedge clk_i) origin_o <= is_addon ? addon_origin : symbol_origin_q;
endmodule

`default_nettype wire

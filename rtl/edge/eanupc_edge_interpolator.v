`default_nettype none

// Works out, for every step between points, where an edge would lie if that step were the steepest.
// The answer comes LATENCY clocks after the point that follows the step.
//
// Under blur, the steepest place makes narrow elements too wide, and the crossing of the mid-level makes
// them too narrow. So the edge is put between the two, where the *bend* is zero:
//
//   bend of a point = its offset from the mid-level + the step into it - the step out of it
//
// If a step takes the bend from `before` to `before + change`, the zero lies -before / change of a block into the step.
// Up to half a block outside the step is believed, so the place is counted from there, over two blocks:
//
//   place = 16 * (change / 2 - before) / (2 * change), kept within 0 to 15
module eanupc_edge_interpolator #(
    parameter integer BITS = 12  // of a level
) (
    input  wire            clk_i,
    input  wire            point_i,
    input  wire [  BITS:0] step_i,    // signed: into this point
    input  wire [BITS-1:0] offset_i,  // signed: of this point from the mid-level
    input  wire [     1:0] scale_i,
    output reg  [     3:0] place_o,   // in eighths of a block, from half a block before the step
    output wire [     1:0] scale_o    // of that block
);
  localparam integer PLACE_BITS = 4;  // the division takes a clock for each
  localparam integer LATENCY = 3 + PLACE_BITS;

  // All values are signed, and each sum extends its operands by their signs.

  // ---- Clock 1: the bend of the point before this one

  reg [BITS+1:0] inflow_nq;  // a point's offset + the step into it
  reg [BITS+2:0] bend_q;
  reg point_q;
  // Of the latest step. They are read as the next point arrives, since that step is the one that can then be placed.
  reg falling_q;
  reg [1:0] scale_q;

  wire [BITS+1:0] inflow = {step_i[BITS], step_i} + {{2{offset_i[BITS-1]}}, offset_i};
  // inflow - step = ~(~inflow + step)
  wire [BITS+2:0] bend_n = {inflow_nq[BITS+1], inflow_nq} + {{2{step_i[BITS]}}, step_i};

  always @(posedge clk_i) begin
    point_q <= point_i;
    if (point_i) begin
      inflow_nq <= ~inflow;
      bend_q    <= ~bend_n;
      falling_q <= step_i[BITS];
      scale_q   <= scale_i;
    end
  end

  // ---- Clock 2: how the step changed the bend

  reg [BITS+2:0] earlier_bend_nq, before_nq;
  reg [BITS+3:0] change_q;

  wire [BITS+3:0] earlier_bend = ~{earlier_bend_nq[BITS+2], earlier_bend_nq};

  always @(posedge clk_i) begin
    if (point_q) earlier_bend_nq <= ~bend_q;
    before_nq <= earlier_bend_nq;
    change_q  <= {bend_q[BITS+2], bend_q} - earlier_bend;
  end

  // ---- Clock 3: the two sides of the division

  wire falling;

  eanupc_delay #(
      .CLOCKS(2)
  ) falling_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(falling_q),
      .data_o(falling)
  );

  reg [BITS+3:0] part_q, whole_nq;

  wire [BITS+3:0] bend_before = ~{before_nq[BITS+2], before_nq};
  wire [BITS+3:0] half_change = {change_q[BITS+3], change_q[BITS+3:1]};
  // Both sides are negative for a falling step. Their complements, -x - 1, are near enough to their sizes.
  wire [BITS+3:0] flip = {BITS + 4{falling}};

  always @(posedge clk_i) begin
    part_q   <= (half_change - bend_before) ^ flip;
    whole_nq <= ~(change_q ^ flip);
  end

  // ---- The division. A side that is still negative puts the zero out of range.

  wire [BITS+3:0] whole = ~whole_nq;
  wire [PLACE_BITS-1:0] quotient;
  wire too_early, too_late;

  eanupc_fraction #(
      .WIDTH(BITS + 4),
      .BITS (PLACE_BITS)
  ) fraction (
      .clk_i     (clk_i),
      .part_i    ({1'b0, part_q[BITS+2:0]}),
      .whole_i   ({whole[BITS+2:0], 1'b0}),
      .fraction_o(quotient)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(PLACE_BITS)
  ) signs_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({part_q[BITS+3], whole[BITS+3]}),
      .data_o({too_early, too_late})
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(LATENCY)
  ) scale_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(scale_q),
      .data_o(scale_o)
  );

  always @*
    if (too_early) place_o = 4'd0;
    else if (too_late) place_o = 4'd15;
    else place_o = quotient;
endmodule

`default_nettype wire

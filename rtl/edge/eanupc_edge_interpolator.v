`default_nettype none

// Works out, for every step between points, where an edge would lie if that step were the steepest.
// Seven clocks after the point that follows the step.
//
// Under blur, the steepest place makes narrow elements too wide, and the crossing of the mid-level makes
// them too narrow. So the edge is put between the two, where the bend is zero. A point's bend is its
// offset from the mid-level, plus the step before it, less the step after.
module eanupc_edge_interpolator #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            point_i,
    input  wire [  BITS:0] step_i,    // signed
    input  wire [BITS-1:0] offset_i,  // signed
    input  wire [     1:0] scale_i,
    output wire [     3:0] place_o,   // in eighths of a block, from half a block before the step
    output wire [     1:0] scale_o    // of that block
);
  // All of these are signed.
  reg [BITS+1:0] inflow_nq;
  reg [BITS+2:0] bend_q, earlier_bend_nq, bend_before_nq;
  reg [BITS+3:0] change_q, whole_nq, part_q;
  reg [2:0] falling_q;
  reg [1:0] scale_q;
  reg point_q;

  always @(posedge clk_i) begin
    point_q        <= point_i;
    falling_q[2:1] <= falling_q[1:0];
    if (point_i) begin
      inflow_nq    <= ~({step_i[BITS], step_i} +{{2{offset_i[BITS-1]}}, offset_i});
      bend_q       <= ~({inflow_nq[BITS+1], inflow_nq} +{{2{step_i[BITS]}}, step_i});  // inflow - step
      falling_q[0] <= step_i[BITS];
      scale_q      <= scale_i;
    end

    if (point_q) earlier_bend_nq <= ~bend_q;
    bend_before_nq <= earlier_bend_nq;
    change_q <= {bend_q[BITS+2], bend_q} - ~{earlier_bend_nq[BITS+2], earlier_bend_nq};

    // The zero lies -before / change of a block into the step. Up to half a block outside it is believed.
    whole_nq <= ~change_q ^ {BITS + 4{falling_q[2]}};
    part_q   <= {change_q[BITS+3], change_q[BITS+3:1]} - ~{bend_before_nq[BITS+2], bend_before_nq} ^
        {BITS + 4{falling_q[2]}};
  end

  wire [3:0] eighths;
  wire early, late;

  eanupc_fraction #(
      .WIDTH(BITS + 4),
      .BITS (4)
  ) fraction (
      .clk_i     (clk_i),
      .part_i    ({1'b0, part_q[BITS+2:0]}),
      .whole_i   ({~whole_nq[BITS+2:0], 1'b0}),
      .fraction_o(eighths)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(4)
  ) range_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({part_q[BITS+3], !whole_nq[BITS+3]}),
      .data_o({early, late})
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(7)
  ) scale_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(scale_q),
      .data_o(scale_o)
  );

  assign place_o = early ? 4'd0 : late ? 4'd15 : eighths;
endmodule

`default_nettype wire

// Works out, for every step between points, where an edge would lie if that step were the steepest.
// Eight clocks after the point that follows the step.
//
// Under blur, the steepest place makes narrow elements too wide, and the crossing of the mid-level makes
// them too narrow. So the edge is put between the two, where the bend is zero. A point's bend is its
// offset from the mid-level, plus the step before it, less the step after.
module eanupc_edge_interpolator #(
    parameter integer BITS = 12
) (
    input  wire                   clk_i,
    input  wire                   point_i,
    input  wire signed [  BITS:0] step_i,
    input  wire signed [BITS-1:0] offset_i,
    input  wire        [     1:0] scale_i,
    output reg         [     7:0] lead_o     // from the edge to its block's end, in eighths of a sample
);
  localparam integer WIDE = BITS + 4;

  reg [WIDE-1:0] inflow_q, bend_q, earlier_bend_q, bend_before_q, change_q, whole_q, part_q;
  reg [2:0] falling_q;
  reg [1:0] scale_q;
  reg point_q, early_q, late_q;
  wire [WIDE-1:0] step = {{3{step_i[BITS]}}, step_i};
  wire [3:0] eighths;
  wire [1:0] scale;
  wire early, late;

  // The zero lies -before / change of a block into the step. Up to half a block outside it is believed.
  wire [3:0] place = early ? 4'd0 : late ? 4'd15 : eighths;

  always @(posedge clk_i) begin
    point_q        <= point_i;
    falling_q[2:1] <= falling_q[1:0];
    if (point_i) begin
      inflow_q     <= step + {{4{offset_i[BITS-1]}}, offset_i};
      bend_q       <= inflow_q - step;
      falling_q[0] <= step_i[BITS];
      scale_q      <= scale_i;
    end

    if (point_q) earlier_bend_q <= bend_q;
    bend_before_q <= earlier_bend_q;
    change_q      <= bend_q - earlier_bend_q;

    whole_q <= change_q ^ {WIDE{falling_q[2]}};
    part_q  <= {change_q[WIDE-1], change_q[WIDE-1:1]} - bend_before_q ^ {WIDE{falling_q[2]}};

    early_q <= part_q[WIDE-1];
    late_q  <= whole_q[WIDE-1] || part_q >> 1 >= whole_q;

    lead_o  <= (8'd16 - {4'd0, place}) << scale;
  end

  eanupc_fraction #(
      .WIDTH(WIDE),
      .BITS (4)
  ) fraction (
      .clk_i     (clk_i),
      .part_i    (part_q),
      .whole_i   (whole_q << 1),
      .fraction_o(eighths)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(3)
  ) range_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({early_q, late_q}),
      .data_o({early, late})
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(7)
  ) scale_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(scale_q),
      .data_o(scale)
  );
endmodule

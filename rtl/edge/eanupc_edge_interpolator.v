// Places an edge at the top of the parabola through three slopes, to an eighth of a block. Six clocks.
module eanupc_edge_interpolator #(
    parameter integer SLOPE_BITS = 13
) (
    input  wire                  clk_i,
    input  wire [SLOPE_BITS-1:0] steepest_i,
    input  wire [SLOPE_BITS-1:0] before_i,
    input  wire [SLOPE_BITS-1:0] after_i,
    input  wire [           1:0] scale_i,
    output reg  [           6:0] lead_o      // from the edge to its block's end, in eighths of a sample
);
  wire [SLOPE_BITS:0] climb = $signed(steepest_i) - $signed(before_i);
  wire [SLOPE_BITS:0] drop = $signed(steepest_i) - $signed(after_i);

  reg [SLOPE_BITS-1:0] climb_q, drop_q;
  reg [SLOPE_BITS:0] part_q, whole_q;
  wire [2:0] eighths;
  wire [1:0] scale;

  // The top lies climb / (climb + drop) - 1/2 blocks after the start of the steepest block.
  always @(posedge clk_i) begin
    climb_q <= climb[SLOPE_BITS] ? {SLOPE_BITS{1'b0}} : climb[SLOPE_BITS-1:0];
    drop_q  <= drop[SLOPE_BITS] ? {SLOPE_BITS{1'b0}} : drop[SLOPE_BITS-1:0];
    part_q  <= {1'b0, climb_q};
    whole_q <= climb_q + drop_q;
    lead_o  <= (7'd12 - {4'd0, eighths}) << scale;
  end

  eanupc_fraction #(
      .WIDTH(SLOPE_BITS + 1),
      .BITS (3)
  ) fraction (
      .clk_i     (clk_i),
      .part_i    (part_q),
      .whole_i   (whole_q),
      .fraction_o(eighths)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(5)
  ) scale_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(scale_i),
      .data_o(scale)
  );
endmodule

`default_nettype none

// Rates how steep a step is. In noise many steps are about as steep, so one that crosses the mid-level counts half as
// much again. Two clocks, which is as long as eanupc_turn_finder needs after it has given the offset.
module eanupc_slope_meter #(
    parameter integer BITS = 12  // of a level
) (
    input  wire            clk_i,
    input  wire            point_i,
    input  wire [  BITS:0] step_i,   // signed
    input  wire            dark_i,   // the point is below the mid-level
    input  wire [     1:0] scale_i,
    output wire [BITS+1:0] slope_o,  // offset binary, so that slopes compare as unsigned numbers: flat is 100...0
    output wire [     1:0] scale_o
);
  localparam integer LATENCY = 2;

  reg was_dark_q;  // the point before
  reg crosses_q;
  reg [BITS:0] step_q;
  reg [BITS+1:0] slope_nq;

  wire negative = step_q[BITS];
  wire [BITS:0] half_step = {negative, step_q[BITS:1]};
  // 1.5 * step can overflow into the sign's place. It has the step's own sign, so that goes on top, inverted.
  wire [BITS:0] weighted = crosses_q ? step_q + half_step : step_q;

  always @(posedge clk_i) begin
    if (point_i) was_dark_q <= dark_i;
    crosses_q <= was_dark_q != dark_i;
    step_q    <= step_i;
    slope_nq  <= ~{!negative, weighted};
  end

  assign slope_o = ~slope_nq;

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(LATENCY)
  ) scale_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(scale_i),
      .data_o(scale_o)
  );
endmodule

`default_nettype wire

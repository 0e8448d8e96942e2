`default_nettype none

// Gives origin + x * step_x + y * step_y, with one adder, for points that come row by row. One clock.
module eanupc_plane #(
    parameter integer BITS      = 26,
    parameter integer STEP_BITS = 16
) (
    input  wire                        clk_i,
    input  wire signed [     BITS-1:0] origin_i,
    input  wire signed [STEP_BITS-1:0] step_x_i,
    input  wire signed [STEP_BITS-1:0] step_y_i,
    input  wire                        valid_i,
    input  wire                        starts_row_i,
    input  wire                        first_row_i,
    output reg signed  [     BITS-1:0] value_o
);
  reg [BITS-1:0] row_start_q;

  wire [BITS-1:0] from = starts_row_i ? row_start_q : value_o;
  wire [STEP_BITS-1:0] step = starts_row_i ? step_y_i : step_x_i;
  wire [BITS-1:0] stepped = from + {{BITS - STEP_BITS{step[STEP_BITS-1]}}, step};
  wire [BITS-1:0] value_d = starts_row_i && first_row_i ? origin_i : stepped;

  always @(posedge clk_i) begin
    if (valid_i) value_o <= value_d;
    if (valid_i && starts_row_i) row_start_q <= value_d;
  end
endmodule

`default_nettype wire

`default_nettype none

// Measures a region along an axis, from its outline. The places are those of the tiles' centres, and the steps are
// from one tile to the next. The results are there three clocks after the last tile.
module eanupc_extent_meter #(
    parameter integer BITS      = 22,
    parameter integer STEP_BITS = 16
) (
    input  wire                        clk_i,
    input  wire                        restart_i,
    input  wire signed [STEP_BITS-1:0] step_x_i,
    input  wire signed [STEP_BITS-1:0] step_y_i,
    input  wire                        tile_valid_i,
    input  wire                        member_i,
    input  wire                        starts_row_i,
    input  wire                        first_row_i,
    output reg         [     BITS-1:0] span_o,
    output reg signed  [     BITS-1:0] middle_o
);
  localparam signed [BITS-1:0] MOST = {1'b0, {BITS - 1{1'b1}}};

  reg signed [STEP_BITS:0] diagonal_q;
  reg signed [BITS-1:0] lowest_q, highest_q;
  reg member_q;
  wire signed [BITS-1:0] place;
  wire signed [BITS:0] both_ends = {lowest_q[BITS-1], lowest_q} + {highest_q[BITS-1], highest_q};

  eanupc_plane #(
      .BITS     (BITS),
      .STEP_BITS(STEP_BITS)
  ) plane (
      .clk_i       (clk_i),
      .origin_i    ({{BITS - STEP_BITS{diagonal_q[STEP_BITS]}}, diagonal_q[STEP_BITS:1]}),
      .step_x_i    (step_x_i),
      .step_y_i    (step_y_i),
      .valid_i     (tile_valid_i),
      .starts_row_i(starts_row_i),
      .first_row_i (first_row_i),
      .value_o     (place)
  );

  always @(posedge clk_i) begin
    diagonal_q <= {step_x_i[STEP_BITS-1], step_x_i} + {step_y_i[STEP_BITS-1], step_y_i};
    member_q   <= tile_valid_i && member_i;
    if (member_q && place < lowest_q) lowest_q <= place;
    if (member_q && place > highest_q) highest_q <= place;
    if (restart_i) {lowest_q, highest_q} <= {MOST, ~MOST};
    span_o   <= highest_q - lowest_q;
    middle_o <= both_ends[BITS:1];
  end

  wire unused = &{diagonal_q[0], both_ends[0]};
endmodule

`default_nettype wire

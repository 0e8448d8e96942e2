`include "eanupc_imager_records.vh"
`default_nettype none

// Adds up the edge vectors of each tile, and gives their mean as the tile's last pixel passes.
// The sums of a row of tiles wait in a RAM from one line to the next.
module eanupc_tile_sums #(
    parameter integer COLUMN_BITS  = 6,
    parameter integer LARGEST_SIZE = 0   // of a tile, as in a tiling
) (
    input  wire                                clk_i,
    input  wire                                rst_i,
    input  wire [                         1:0] tile_size_i,
    input  wire                                vector_valid_i,
    input  wire [`EANUPC_EDGE_VECTOR_BITS-1:0] vector_i,
    input  wire [                        12:0] x_i,
    input  wire [                        12:0] y_i,
    output reg                                 tile_valid_o,
    output reg  [       `EANUPC_TILE_BITS-1:0] tile_o
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 4;
  // verilator lint_restore
  localparam integer SUM_BITS = 4 + 2 * (4 + LARGEST_SIZE);

  // ---- Where the pixel lies in its tile, two clocks after it comes

  wire [5:0] within_tile = ~(6'b110000 << tile_size_i);
  wire [12:0] column_now = x_i >> 4 >> tile_size_i;
  wire [12:0] row_now = y_i >> 4 >> tile_size_i;
  // The size is not known in the first line, whose vectors are zero. So the sums start afresh in the second.
  wire top_now = (y_i[5:0] & within_tile) == 0 || y_i == 1;
  wire bottom_now = (y_i[5:0] & within_tile) == within_tile;
  wire left_now = (x_i[5:0] & within_tile) == 0;
  wire right_now = (x_i[5:0] & within_tile) == within_tile;

  wire valid, bottom, left, right;
  wire [6:0] column;
  wire [8:0] row;
  wire [`EANUPC_EDGE_VECTOR_BITS-1:0] vector;

  eanupc_delay #(
      .CLOCKS(2)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(vector_valid_i),
      .data_o(valid)
  );

  eanupc_delay #(
      .WIDTH (3 + 7 + 9 + `EANUPC_EDGE_VECTOR_BITS),
      .CLOCKS(2)
  ) pixel_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({bottom_now, left_now, right_now, column_now[6:0], row_now[8:0], vector_i}),
      .data_o({bottom, left, right, column, row, vector})
  );

  // ---- The sums

  wire [2*SUM_BITS-1:0] stored;
  reg top_q, storing_q, finished_q;
  reg [6:0] column_q;
  reg [8:0] row_q;
  reg [SUM_BITS-1:0] above_x_q, above_y_q, sum_x_q, sum_y_q;

  function [SUM_BITS-1:0] widened(input [3:0] component);
    widened = {{SUM_BITS - 4{component[3]}}, component};
  endfunction

  // sum * 16 / pixels, of which there are 256 << 2 * size.
  function [7:0] mean(input [SUM_BITS-1:4] sum, input [1:0] size);
    case (size)
      2'd1:    mean = sum[(LARGEST_SIZE>=1?6 : 4)+:8];
      2'd2:    mean = sum[SUM_BITS-8+:8];
      default: mean = sum[4+:8];
    endcase
  endfunction

  eanupc_ram #(
      .WIDTH       (2 * SUM_BITS),
      .ADDRESS_BITS(COLUMN_BITS)
  ) sums_above (
      .clk_i          (clk_i),
      .write_i        (storing_q),
      .write_address_i(column_q[COLUMN_BITS-1:0]),
      .write_data_i   ({sum_y_q, sum_x_q}),
      .read_address_i (column_now[COLUMN_BITS-1:0]),
      .read_data_o    (stored)
  );

  always @(posedge clk_i) begin
    top_q                  <= top_now;
    {above_y_q, above_x_q} <= top_q ? {2 * SUM_BITS{1'b0}} : stored;

    if (valid) begin
      sum_x_q <= (left ? above_x_q : sum_x_q) + widened(vector[`EANUPC_EDGE_VECTOR_X]);
      sum_y_q <= (left ? above_y_q : sum_y_q) + widened(vector[`EANUPC_EDGE_VECTOR_Y]);
    end
    storing_q                   <= valid && right;
    finished_q                  <= valid && right && bottom && !rst_i;
    column_q                    <= column;
    row_q                       <= row;

    tile_valid_o                <= finished_q && !rst_i;
    tile_o[`EANUPC_TILE_X]      <= mean(sum_x_q[SUM_BITS-1:4], tile_size_i);
    tile_o[`EANUPC_TILE_Y]      <= mean(sum_y_q[SUM_BITS-1:4], tile_size_i);
    tile_o[`EANUPC_TILE_COLUMN] <= column_q;
    tile_o[`EANUPC_TILE_ROW]    <= row_q;
  end

  wire unused = &{column_now[12:7], row_now[12:9]};
endmodule

`default_nettype wire

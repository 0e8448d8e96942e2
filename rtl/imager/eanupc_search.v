`include "eanupc_imager_records.vh"
`default_nettype none

// Goes from the tiles of one frame to the plan of a visit, while the next frame streams past.
module eanupc_search #(
    parameter integer COLUMN_BITS  = 6,
    parameter integer ROWS         = 30,
    parameter integer LARGEST_SIZE = 0,
    parameter integer BANDS        = 16,
    parameter integer BINS         = 1024,
    parameter integer PLACE_BITS   = 26,
    parameter integer STEP_BITS    = 16
) (
    input  wire                             clk_i,
    input  wire                             rst_i,           // it also forgets all visits
    input  wire                             tile_valid_i,
    input  wire [    `EANUPC_TILE_BITS-1:0] tile_i,
    input  wire                             search_i,        // the frame's last tile has come
    input  wire                             retiled_i,       // these two hold through a search
    input  wire [  `EANUPC_TILING_BITS-1:0] tiling_i,
    output wire                             rating_valid_o,
    output wire [  `EANUPC_RATING_BITS-1:0] rating_o,
    output wire                             region_valid_o,
    output wire [  `EANUPC_REGION_BITS-1:0] region_o,
    // One of the two pulses ends a search. The plan holds until the next starts.
    output wire                             no_region_o,
    output wire                             plan_valid_o,
    output wire [`EANUPC_WIDTH_OF_PLAN-1:0] plan_o
);
  localparam integer ROW_BITS = $clog2(ROWS);

  wire [6:0] last_column = tiling_i[`EANUPC_TILING_LAST_COLUMN];
  wire [8:0] last_row = tiling_i[`EANUPC_TILING_LAST_ROW];
  wire probe, sum_valid;
  wire [COLUMN_BITS-1:0] probe_column;
  wire [ROW_BITS-1:0] probe_row;
  wire signed [10:0] sum_x, sum_y;
  wire outline, outline_valid, member, starts_row, first_row, outlined;

  eanupc_tile_map #(
      .COLUMN_BITS(COLUMN_BITS),
      .ROWS       (ROWS)
  ) tile_map (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .tile_valid_i (tile_valid_i),
      .tile_i       (tile_i),
      .turn_page_i  (search_i),
      .probe_i      (probe),
      .column_i     (probe_column),
      .row_i        (probe_row),
      .last_column_i(last_column[COLUMN_BITS-1:0]),
      .last_row_i   (last_row[ROW_BITS-1:0]),
      .sum_valid_o  (sum_valid),
      .sum_x_o      (sum_x),
      .sum_y_o      (sum_y)
  );

  eanupc_polar polar (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .sum_valid_i   (sum_valid),
      .sum_x_i       (sum_x),
      .sum_y_i       (sum_y),
      .rating_valid_o(rating_valid_o),
      .rating_o      (rating_o)
  );

  eanupc_region_finder #(
      .COLUMN_BITS(COLUMN_BITS),
      .ROWS       (ROWS)
  ) region_finder (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .search_i      (search_i),
      .retiled_i     (retiled_i),
      .tiling_i      (tiling_i),
      .probe_o       (probe),
      .probe_column_o(probe_column),
      .probe_row_o   (probe_row),
      .rating_valid_i(rating_valid_o),
      .rating_i      (rating_o),
      .no_region_o   (no_region_o),
      .region_valid_o(region_valid_o),
      .region_o      (region_o),
      .outline_i     (outline),
      .tile_valid_o  (outline_valid),
      .member_o      (member),
      .starts_row_o  (starts_row),
      .first_row_o   (first_row),
      .outlined_o    (outlined)
  );

  eanupc_band_planner #(
      .BANDS       (BANDS),
      .BINS        (BINS),
      .PLACE_BITS  (PLACE_BITS),
      .STEP_BITS   (STEP_BITS),
      .LARGEST_SIZE(LARGEST_SIZE)
  ) band_planner (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .tiling_i      (tiling_i),
      .region_valid_i(region_valid_o),
      .region_i      (region_o),
      .outline_o     (outline),
      .tile_valid_i  (outline_valid),
      .member_i      (member),
      .starts_row_i  (starts_row),
      .first_row_i   (first_row),
      .outlined_i    (outlined),
      .plan_valid_o  (plan_valid_o),
      .plan_o        (plan_o)
  );

  wire unused = &{last_column, last_row};
endmodule

`default_nettype wire

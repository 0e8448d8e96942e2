`include "eanupc_imager_records.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// Finds how strongly, and which way, each tile of a frame is striped. It keeps up with a pixel on every clock.
module eanupc_survey #(
    parameter integer MAX_WIDTH    = 640,
    parameter integer COLUMN_BITS  = 6,
    parameter integer LARGEST_SIZE = 0
) (
    input  wire                                clk_i,
    input  wire                                rst_i,
    input  wire [                         1:0] tile_size_i,
    input  wire                                pixel_valid_i,
    input  wire [      `EANUPC_PIXEL_BITS-1:0] pixel_i,
    output wire                                vector_valid_o,
    output wire [`EANUPC_EDGE_VECTOR_BITS-1:0] vector_o,
    output wire                                tile_valid_o,
    output wire [       `EANUPC_TILE_BITS-1:0] tile_o
);
  localparam integer VECTOR_LATENCY = `EANUPC_GRADIENT_LATENCY + `EANUPC_EDGE_VECTOR_LATENCY;
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = VECTOR_LATENCY + `EANUPC_TILE_SUMS_LATENCY;
  // verilator lint_restore

  wire signed [11:0] rightwards, downwards;
  wire [12:0] x, y;

  eanupc_gradient #(
      .MAX_WIDTH(MAX_WIDTH)
  ) gradient (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .pixel_valid_i(pixel_valid_i),
      .pixel_i      (pixel_i),
      .rightwards_o (rightwards),
      .downwards_o  (downwards)
  );

  eanupc_edge_vector edge_vector (
      .clk_i       (clk_i),
      .rightwards_i(rightwards),
      .downwards_i (downwards),
      .vector_o    (vector_o)
  );

  eanupc_delay #(
      .CLOCKS(VECTOR_LATENCY)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(pixel_valid_i),
      .data_o(vector_valid_o)
  );

  eanupc_delay #(
      .WIDTH (2 * 13),
      .CLOCKS(VECTOR_LATENCY)
  ) place_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({pixel_i[`EANUPC_PIXEL_X], pixel_i[`EANUPC_PIXEL_Y]}),
      .data_o({x, y})
  );

  eanupc_tile_sums #(
      .COLUMN_BITS (COLUMN_BITS),
      .LARGEST_SIZE(LARGEST_SIZE)
  ) tile_sums (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .tile_size_i   (tile_size_i),
      .vector_valid_i(vector_valid_o),
      .vector_i      (vector_o),
      .x_i           (x),
      .y_i           (y),
      .tile_valid_o  (tile_valid_o),
      .tile_o        (tile_o)
  );
endmodule

`default_nettype wire

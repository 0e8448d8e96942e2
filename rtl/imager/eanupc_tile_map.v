`include "eanupc_imager_records.vh"
`default_nettype none

// Keeps the tiles of two frames: one is written while the other is searched. A probe adds up the 3 x 3 tiles around
// one, of which those outside the frame count as zero. Its inputs must hold until the sum comes.
module eanupc_tile_map #(
    parameter integer COLUMN_BITS = 6,
    parameter integer ROWS        = 30
) (
    input  wire                               clk_i,
    input  wire                               rst_i,
    input  wire                               tile_valid_i,
    input  wire       [`EANUPC_TILE_BITS-1:0] tile_i,
    input  wire                               turn_page_i,    // what has been written is now to be probed
    input  wire                               probe_i,
    input  wire       [      COLUMN_BITS-1:0] column_i,
    input  wire       [     $clog2(ROWS)-1:0] row_i,
    input  wire       [      COLUMN_BITS-1:0] last_column_i,
    input  wire       [     $clog2(ROWS)-1:0] last_row_i,
    output reg                                sum_valid_o,
    output reg signed [                 10:0] sum_x_o,
    output reg signed [                 10:0] sum_y_o
);
  localparam integer ROW_BITS = $clog2(ROWS);
  localparam [1:0] BEFORE = 2'b11, SAME = 2'b00, AFTER = 2'b01;  // a step of -1, 0 or 1

  reg written_page_q, probing_q;
  reg [1:0] step_x_q, step_y_q;
  reg [COLUMN_BITS-1:0] column_q;
  reg [ROW_BITS-1:0] row_q;
  reg [2:1] within_q;  // bit n is for the step of n clocks ago
  reg [3:1] last_q;
  reg [7:0] x_q, y_q;

  wire [6:0] written_column = tile_i[`EANUPC_TILE_COLUMN];
  wire [8:0] written_row = tile_i[`EANUPC_TILE_ROW];
  wire [15:0] stored;

  wire last = probing_q && step_x_q == AFTER && step_y_q == AFTER;
  wire off_side = (step_x_q == BEFORE && column_i == 0) || (step_x_q == AFTER && column_i == last_column_i);
  wire off_end = (step_y_q == BEFORE && row_i == 0) || (step_y_q == AFTER && row_i == last_row_i);

  function [1:0] next(input [1:0] step);
    next = step == BEFORE ? SAME : step == SAME ? AFTER : BEFORE;
  endfunction

  eanupc_ram #(
      .WIDTH       (16),
      .ADDRESS_BITS(ROW_BITS + COLUMN_BITS + 1),
      .DEPTH       (2 * ROWS << COLUMN_BITS)
  ) tiles (
      .clk_i          (clk_i),
      .write_i        (tile_valid_i),
      .write_address_i({written_row[ROW_BITS-1:0], written_column[COLUMN_BITS-1:0], written_page_q}),
      .write_data_i   ({tile_i[`EANUPC_TILE_Y], tile_i[`EANUPC_TILE_X]}),
      .read_address_i ({row_q, column_q, !written_page_q}),
      .read_data_o    (stored)
  );

  always @(posedge clk_i) begin
    if (turn_page_i) written_page_q <= !written_page_q;

    step_x_q <= next(step_x_q);
    if (step_x_q == AFTER) step_y_q <= next(step_y_q);
    if (last) probing_q <= 1'b0;

    column_q    <= column_i + {{COLUMN_BITS - 1{step_x_q[1]}}, step_x_q[0]};
    row_q       <= row_i + {{ROW_BITS - 1{step_y_q[1]}}, step_y_q[0]};
    within_q    <= {within_q[1], probing_q && !off_side && !off_end};
    last_q      <= {last_q[2:1], last};

    {y_q, x_q}  <= within_q[2] ? stored : 16'd0;
    sum_x_o     <= sum_x_o + {{3{x_q[7]}}, x_q};
    sum_y_o     <= sum_y_o + {{3{y_q[7]}}, y_q};
    sum_valid_o <= last_q[3];

    if (probe_i) begin
      probing_q            <= 1'b1;
      {step_x_q, step_y_q} <= {BEFORE, BEFORE};
      {sum_x_o, sum_y_o}   <= 0;
    end
    if (rst_i) begin
      written_page_q <= 1'b0;
      probing_q      <= 1'b0;
      last_q         <= 0;
      sum_valid_o    <= 1'b0;
    end
  end

  wire unused = &{written_column, written_row};

`ifdef EANUPC_ASSERTIONS
  wire past_first_step = probing_q && {step_x_q, step_y_q} != {BEFORE, BEFORE};

  eanupc_hold_assertion #(
      .WIDTH(2 * (COLUMN_BITS + ROW_BITS))
  ) place_holds_through_a_probe (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(past_first_step),
      .value_i    ({column_i, row_i, last_column_i, last_row_i})
  );
`endif
endmodule

`default_nettype wire

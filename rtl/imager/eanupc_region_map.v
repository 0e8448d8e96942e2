`default_nettype none

// The finder's word for each tile, and sweeps over them. A sweep goes row by row from the top left, or backwards from
// the bottom right, and takes a tile on each clock with advance_i. The tile's word comes two clocks later, and
// rewrite_i takes its place on the clock after that.
module eanupc_region_map #(
    parameter integer WIDTH       = 18,
    parameter integer COLUMN_BITS = 6,
    parameter integer ROWS        = 30
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire [ COLUMN_BITS-1:0] last_column_i,
    input  wire [$clog2(ROWS)-1:0] last_row_i,
    input  wire                    sweep_i,
    input  wire                    backwards_i,    // it must hold through the sweep
    input  wire                    advance_i,
    // The tile that the sweep has come to.
    output reg                     sweeping_o,
    output reg  [ COLUMN_BITS-1:0] next_column_o,
    output reg  [$clog2(ROWS)-1:0] next_row_o,
    // A tile that it has taken.
    output wire                    tile_valid_o,
    output reg  [       WIDTH-1:0] word_o,
    output wire [ COLUMN_BITS-1:0] column_o,
    output wire [$clog2(ROWS)-1:0] row_o,
    output wire                    starts_row_o,
    output wire                    first_row_o,
    input  wire [       WIDTH-1:0] rewrite_i,
    output reg                     swept_o         // the last word has been rewritten
);
  localparam integer ROW_BITS = $clog2(ROWS);

  wire [COLUMN_BITS-1:0] first_column = backwards_i ? last_column_i : {COLUMN_BITS{1'b0}};
  wire [ROW_BITS-1:0] first_row = backwards_i ? last_row_i : {ROW_BITS{1'b0}};
  wire ends_row = backwards_i ? next_column_o == 0 : next_column_o == last_column_i;
  wire ends_map = ends_row && (backwards_i ? next_row_o == 0 : next_row_o == last_row_i);
  wire takes = sweeping_o && advance_i;

  reg starts_row_q, first_row_q;

  always @(posedge clk_i) begin
    if (takes) begin
      next_column_o <= ends_row ? first_column : next_column_o + {{COLUMN_BITS - 1{backwards_i}}, 1'b1};
      starts_row_q  <= ends_row;
      if (ends_row) begin
        next_row_o  <= next_row_o + {{ROW_BITS - 1{backwards_i}}, 1'b1};
        first_row_q <= 1'b0;
      end
      if (ends_map) sweeping_o <= 1'b0;
    end
    if (sweep_i) begin
      sweeping_o                  <= 1'b1;
      next_column_o               <= first_column;
      next_row_o                  <= first_row;
      {starts_row_q, first_row_q} <= 2'b11;
    end
    if (rst_i) sweeping_o <= 1'b0;
  end

  wire last;
  wire [WIDTH-1:0] stored;
  reg rewriting_q, last_q;
  reg [ROW_BITS+COLUMN_BITS-1:0] rewritten_q;

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(2)
  ) valid_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i({takes, takes && ends_map}),
      .data_o({tile_valid_o, last})
  );

  eanupc_delay #(
      .WIDTH (ROW_BITS + COLUMN_BITS + 2),
      .CLOCKS(2)
  ) place_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({next_row_o, next_column_o, starts_row_q, first_row_q}),
      .data_o({row_o, column_o, starts_row_o, first_row_o})
  );

  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ROW_BITS + COLUMN_BITS),
      .DEPTH       (ROWS << COLUMN_BITS)
  ) ram (
      .clk_i          (clk_i),
      .write_i        (rewriting_q),
      .write_address_i(rewritten_q),
      .write_data_i   (rewrite_i),
      .read_address_i ({next_row_o, next_column_o}),
      .read_data_o    (stored)
  );

  always @(posedge clk_i) begin
    word_o      <= stored;
    rewriting_q <= tile_valid_o;
    rewritten_q <= {row_o, column_o};
    last_q      <= last && !rst_i;
    swept_o     <= last_q && !rst_i;
  end
endmodule

`default_nettype wire

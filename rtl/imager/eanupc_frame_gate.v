`include "eanupc_imager_records.vh"
`default_nettype none

// Gives each pixel its place, finds the size of each frame, and tells good frames from bad. One clock.
//
// Nothing marks the last line, so a frame ends where the next one starts, or with its presentation. A frame is judged
// then, unless a fault has shown before. From a fault on, its pixels are not passed on.
module eanupc_frame_gate #(
    parameter integer MAX_WIDTH  = 640,
    parameter integer MAX_HEIGHT = 480
) (
    input  wire                               clk_i,
    input  wire                               rst_i,
    input  wire                               pixel_valid_i,
    input  wire [                        7:0] pixel_i,
    input  wire                               start_of_frame_i,
    input  wire                               end_of_line_i,
    input  wire                               end_of_presentation_i,
    input  wire                               enable_i,
    output reg  [     `EANUPC_FRAME_BITS-1:0] frame_o,
    output reg  [    `EANUPC_TILING_BITS-1:0] tiling_o,               // of a good frame, as it ends
    output reg  [                        1:0] tile_size_o,            // of the frame in hand, from its second line on
    output reg                                pixel_valid_o,
    output wire [     `EANUPC_PIXEL_BITS-1:0] pixel_o,
    output reg  [`EANUPC_LOST_FRAME_BITS-1:0] lost_o
);
  localparam integer X_BITS = $clog2(MAX_WIDTH + 1);
  localparam integer Y_BITS = $clog2(MAX_HEIGHT + 1);
  // The band store relies on the ends of a line being too far apart to meet one bin.
  localparam integer LEAST_WIDTH = 48;
  // Tiles are 16 pixels wide up to the first of these widths, 32 up to the second, and 64 beyond.
  localparam integer WIDEST_FOR_16 = 1024, WIDEST_FOR_32 = 4096;

  localparam [1:0] BETWEEN = 0, TAKING = 1, SKIPPING = 2;

  reg [1:0] state_q;
  reg presenting_q, marked_last_q;
  reg [X_BITS-1:0] x_q, width_q;  // x_q and y_q are the place of the next pixel
  reg [Y_BITS-1:0] y_q;
  reg [X_BITS-1:0] former_width_q;  // these two are of the last frame that had whole lines
  reg [Y_BITS-1:0] former_height_q;

  wire [X_BITS-1:0] next_x = x_q + 1'b1;
  wire [13:0] pixels_in_line = {{14 - X_BITS{1'b0}}, next_x};
  wire [13:0] width = {{14 - X_BITS{1'b0}}, width_q};
  wire [13:0] y = {{14 - Y_BITS{1'b0}}, y_q};

  // ---- The end of a frame

  wire marked_start = pixel_valid_i && start_of_frame_i;
  wire ends = marked_start || marked_last_q;
  wire starts = marked_start && enable_i;
  wire ends_presentation = presenting_q && (marked_last_q || (marked_start && !enable_i));

  wire [13:0] columns = width >> 4 >> tile_size_o;
  wire [13:0] rows = y >> 4 >> tile_size_o;
  wire judged = ends && state_q == TAKING;
  wire whole_lines = x_q == 0;
  // So a camera that changes to fewer lines loses one frame.
  wire shorter = width_q == former_width_q && y_q < former_height_q;
  wire cut_short = judged && (!whole_lines || shorter);
  wire too_low = judged && !cut_short && rows == 0;

  // ---- A pixel within a frame

  wire follows = pixel_valid_i && !ends && state_q == TAKING;
  wire stray = pixel_valid_i && !marked_start && (marked_last_q || state_q == BETWEEN);
  wire first_line = y_q == 0;
  wire bad_width = end_of_line_i ? pixels_in_line < LEAST_WIDTH[13:0] : pixels_in_line == MAX_WIDTH[13:0];
  wire bad_size = (follows && (first_line ? bad_width : y == MAX_HEIGHT[13:0])) || (starts && end_of_line_i);
  wire uneven = follows && !first_line && !bad_size && end_of_line_i != (next_x == width_q);
  wire passes = (starts || follows) && !bad_size && !uneven;

  always @(posedge clk_i) begin
    marked_last_q <= pixel_valid_i && end_of_presentation_i;
    if (ends_presentation) presenting_q <= 1'b0;
    if (starts) presenting_q <= 1'b1;

    if (marked_last_q) state_q <= BETWEEN;
    if (pixel_valid_i) state_q <= passes ? TAKING : SKIPPING;

    if (marked_start) begin
      x_q <= 1;
      y_q <= 0;
    end else if (pixel_valid_i) begin
      x_q <= end_of_line_i ? {X_BITS{1'b0}} : next_x;
      if (end_of_line_i) y_q <= y_q + 1'b1;
    end

    if (follows && first_line && end_of_line_i && !bad_width) begin
      width_q     <= next_x;
      tile_size_o <= 0;
      if (MAX_WIDTH > WIDEST_FOR_16 && pixels_in_line > WIDEST_FOR_16[13:0]) tile_size_o <= 1;
      if (MAX_WIDTH > WIDEST_FOR_32 && pixels_in_line > WIDEST_FOR_32[13:0]) tile_size_o <= 2;
    end
    if (judged && whole_lines) begin
      former_width_q  <= width_q;
      former_height_q <= y_q;
    end

    if (rst_i) begin
      state_q        <= BETWEEN;
      presenting_q   <= 1'b0;
      marked_last_q  <= 1'b0;
      former_width_q <= 0;
      tile_size_o    <= 0;
    end
  end

  // ---- Outputs

  reg [7:0] level_q;
  reg [12:0] pixel_x_q, pixel_y_q;
  wire [13:0] x = {{14 - X_BITS{1'b0}}, x_q};

  always @(posedge clk_i) begin
    pixel_valid_o                            <= passes;
    level_q                                  <= pixel_i;
    pixel_x_q                                <= marked_start ? 13'd0 : x[12:0];
    pixel_y_q                                <= marked_start ? 13'd0 : y[12:0];

    frame_o[`EANUPC_FRAME_ENDS]              <= ends;
    frame_o[`EANUPC_FRAME_GOOD]              <= judged && !cut_short && !too_low;
    frame_o[`EANUPC_FRAME_ENDS_PRESENTATION] <= ends_presentation;
    frame_o[`EANUPC_FRAME_STARTS]            <= starts;

    tiling_o[`EANUPC_TILING_SIZE]            <= tile_size_o;
    tiling_o[`EANUPC_TILING_LAST_COLUMN]     <= columns[6:0] - 1'b1;
    tiling_o[`EANUPC_TILING_LAST_ROW]        <= rows[8:0] - 1'b1;

    lost_o[`EANUPC_LOST_FRAME_CUT_SHORT]     <= cut_short || stray;
    lost_o[`EANUPC_LOST_FRAME_UNEVEN]        <= uneven;
    lost_o[`EANUPC_LOST_FRAME_BAD_SIZE]      <= bad_size || too_low;
    lost_o[`EANUPC_LOST_FRAME_LATE]          <= 1'b0;

    if (rst_i) begin
      pixel_valid_o <= 1'b0;
      frame_o       <= 0;
      lost_o        <= 0;
    end
  end

  assign pixel_o[`EANUPC_PIXEL_LEVEL] = level_q;
  assign pixel_o[`EANUPC_PIXEL_X]     = pixel_x_q;
  assign pixel_o[`EANUPC_PIXEL_Y]     = pixel_y_q;

  wire unused = &{columns[13:7], x[13]};
endmodule

`default_nettype wire

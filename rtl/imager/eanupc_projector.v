`include "eanupc_imager_records.vh"
`default_nettype none

// Finds the band and the bin of each pixel. The plan and the page are those of one clock after the pixel.
module eanupc_projector #(
    parameter integer BANDS      = 16,
    parameter integer BINS       = 1024,
    parameter integer PLACE_BITS = 26,
    parameter integer STEP_BITS  = 16
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire                             pixel_valid_i,
    input  wire [   `EANUPC_PIXEL_BITS-1:0] pixel_i,
    input  wire                             gathering_i,
    input  wire                             page_i,
    input  wire [`EANUPC_WIDTH_OF_PLAN-1:0] plan_i,
    output reg                              hit_valid_o,
    output reg  [     `EANUPC_HIT_BITS-1:0] hit_o
);
  localparam integer POINT = `EANUPC_PLACE_FRACTION;
  localparam integer BIN_POINT = POINT - $clog2(BINS);
  localparam integer BAND_POINT = POINT - $clog2(BANDS);

  reg valid_q, starts_row_q, first_row_q, placed_q, page_q;
  reg [7:0] level_1q, level_2q;
  reg [20:0] thickness_q;

  wire [2*`EANUPC_AXIS_BITS-1:0] axes = {plan_i[`EANUPC_BAND_AXIS_OF_PLAN], plan_i[`EANUPC_BIN_AXIS_OF_PLAN]};
  wire [2*PLACE_BITS-1:0] places;

  genvar index;
  generate
    for (index = 0; index < 2; index = index + 1) begin : g_axis
      wire [`EANUPC_AXIS_BITS-1:0] axis = axes[index*`EANUPC_AXIS_BITS+:`EANUPC_AXIS_BITS];
      wire [31:0] origin = axis[`EANUPC_AXIS_ORIGIN];
      wire [17:0] step_x = axis[`EANUPC_AXIS_STEP_X];
      wire [17:0] step_y = axis[`EANUPC_AXIS_STEP_Y];

      eanupc_plane #(
          .BITS     (PLACE_BITS),
          .STEP_BITS(STEP_BITS)
      ) plane (
          .clk_i       (clk_i),
          .origin_i    (origin[PLACE_BITS-1:0]),
          .step_x_i    (step_x[STEP_BITS-1:0]),
          .step_y_i    (step_y[STEP_BITS-1:0]),
          .valid_i     (valid_q),
          .starts_row_i(starts_row_q),
          .first_row_i (first_row_q),
          .value_o     (places[index*PLACE_BITS+:PLACE_BITS])
      );

      wire unused = &{origin, step_x, step_y};
    end
  endgenerate

  wire [PLACE_BITS-1:0] along = places[0+:PLACE_BITS];
  wire [PLACE_BITS-1:0] across = places[PLACE_BITS+:PLACE_BITS];
  wire [POINT-1:0] bin = along[POINT-1:0] >> BIN_POINT;
  wire [POINT-1:0] band = across[POINT-1:0] >> BAND_POINT;
  wire within_bins = along[PLACE_BITS-1:POINT] == 0 && !(&along[POINT-1:BIN_POINT]);  // the last has no next
  wire within_band = across[PLACE_BITS-1:POINT] == 0 && {{21 - BAND_POINT{1'b0}}, across[BAND_POINT-1:0]} < thickness_q;

  always @(posedge clk_i) begin
    valid_q                  <= pixel_valid_i && !rst_i;
    starts_row_q             <= pixel_i[`EANUPC_PIXEL_X] == 0;
    first_row_q              <= pixel_i[`EANUPC_PIXEL_Y] == 0;
    level_1q                 <= pixel_i[`EANUPC_PIXEL_LEVEL];

    placed_q                 <= valid_q && gathering_i && !rst_i;
    level_2q                 <= level_1q;
    page_q                   <= page_i;
    thickness_q              <= plan_i[`EANUPC_THICKNESS_OF_PLAN];

    hit_valid_o              <= placed_q && within_bins && within_band && !rst_i;
    hit_o[`EANUPC_HIT_LEVEL] <= level_2q;
    hit_o[`EANUPC_HIT_SHARE] <= along[BIN_POINT-1-:2];
    hit_o[`EANUPC_HIT_BIN]   <= bin[10:0];
    hit_o[`EANUPC_HIT_BAND]  <= band[4:0];
    hit_o[`EANUPC_HIT_PAGE]  <= page_q;
  end

  wire unused = &{bin, band, plan_i[`EANUPC_ANGLE_OF_PLAN]};
endmodule

`default_nettype wire

`default_nettype none

// Drives a TCD1304 linear CCD with automatic exposure, and gives its 3,648 pixels as samples.
//
// time_i counts clocks of 25.6 to 51.2 MHz. A pixel takes 128 of them, and a line 4,096 pixel times.
// The codes are those of eanupc_ad7476a on the same count, which samples each pixel in its middle.
module eanupc_tcd1304 (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [19:0] time_i,
    output reg         master_clock_o,
    output reg         sh_o,
    output reg         icg_o,
    input  wire        code_valid_i,
    input  wire [11:0] code_i,          // falls with light
    output reg         sample_valid_o,
    output wire [11:0] sample_o,
    output reg         end_of_scan_o
);
  // ICG is low for two pixel times, and a code comes one after its element.
  localparam [11:0] FIRST_ELEMENT = 3;
  localparam [11:0] SHIELDED = FIRST_ELEMENT + 12'd22;
  localparam [11:0] BEFORE_PIXELS = FIRST_ELEMENT + 12'd31;
  localparam [11:0] LAST_PIXEL = BEFORE_PIXELS + 12'd3648;

  wire odd_line = time_i[19];
  wire [11:0] place = time_i[18:7];
  wire [6:0] phase = time_i[6:0];
  wire unused = &phase[2:0];

  // SH comes every 4 to 4,096 pixel times, and the last such period of a line is its exposure.
  wire [9:0] exposure;
  reg shutter_q, starting_q, shielded_q, before_pixels_q, last_pixel_q, in_pixels_q, dark_q, adjust_q;

  always @(posedge clk_i) begin
    shutter_q       <= (place & {exposure, 2'b11}) == 0;
    starting_q      <= place[11:1] == 0;
    shielded_q      <= place == SHIELDED;
    before_pixels_q <= place == BEFORE_PIXELS;
    last_pixel_q    <= place == LAST_PIXEL;

    // The master clock is high for 8 clocks on either side of ICG's edges. SH is high from 16 to 80.
    master_clock_o  <= phase[4] == phase[3];
    icg_o           <= !starting_q;
    sh_o            <= shutter_q && phase[6] == (phase[5:4] == 0);

    if (code_valid_i) in_pixels_q <= before_pixels_q || in_pixels_q && !last_pixel_q;
    sample_valid_o <= code_valid_i && in_pixels_q;
    end_of_scan_o  <= last_pixel_q;
    dark_q         <= code_valid_i && shielded_q;
    // The next line's exposure may have begun, so only every other line is judged.
    adjust_q       <= sample_valid_o && last_pixel_q && odd_line;

    if (rst_i) {in_pixels_q, starting_q, sh_o} <= 0;
  end

  assign sample_o = ~code_i;

  eanupc_auto_exposure auto_exposure (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .level_i   (code_i[11:7]),
      .dark_i    (dark_q),
      .pixel_i   (sample_valid_o),
      .adjust_i  (adjust_q),
      .exposure_o(exposure)
  );
endmodule

`default_nettype wire

`include "eanupc_scanner_timing.vh"
`default_nettype none

// Drives a TCD1304 linear CCD with automatic exposure, and gives its pixels as samples.
//
// time_i counts clocks of 25.6 to 51.2 MHz. A line has 4,096 places, in each of which the CCD puts out one element.
// A place has 128 phases of one clock. ICG starts a line, and each pulse of SH starts an exposure.
// The codes are those of eanupc_ad7476a on the same count, which samples each element in its middle.
// A sample comes one clock after its code.
module eanupc_tcd1304 #(
    parameter integer CLOCKS_INVERTED = 0  // the three clocks reach the CCD through inverters
) (
    input  wire                         clk_i,
    input  wire                         rst_i,
    input  wire [`EANUPC_TIME_BITS-1:0] time_i,
    output reg                          master_clock_o,
    output reg                          sh_o,
    output reg                          icg_o,
    input  wire                         code_valid_i,
    input  wire [                 11:0] code_i,          // falls with light
    output reg                          sample_valid_o,
    output wire [                 11:0] sample_o,        // rises with light
    output reg                          end_of_scan_o
);
  generate
    if (CLOCKS_INVERTED != 0 && CLOCKS_INVERTED != 1) begin : g_bad_clocks_inverted
      eanupc_CCD_CLOCKS_INVERTED_must_be_0_or_1 stop ();
    end
  endgenerate

  // The CCD's elements, counted from 0. Those before the pixels are dummies, and some of them are shielded from light.
  localparam [11:0] SHIELDED_ELEMENT = 22;
  localparam [11:0] DUMMY_ELEMENTS = 32;

  // The places in which their codes come. The elements follow ICG's pulse, and a code comes a place after its element.
  localparam integer ICG_PLACE_BITS = 1;
  localparam [11:0] ICG_PLACES = 1 << ICG_PLACE_BITS;
  localparam [11:0] FIRST_CODE = ICG_PLACES + 12'd1;
  localparam [11:0] SHIELDED_CODE = FIRST_CODE + SHIELDED_ELEMENT;
  localparam [11:0] LAST_DUMMY_CODE = FIRST_CODE + DUMMY_ELEMENTS - 12'd1;
  localparam [11:0] LAST_PIXEL_CODE = LAST_DUMMY_CODE + `EANUPC_CCD_PIXELS;

  wire odd_line = time_i[`EANUPC_TIME_ODD_LINE];
  wire [11:0] place = time_i[`EANUPC_TIME_PLACE];
  wire [6:0] phase = time_i[`EANUPC_TIME_PHASE];
  wire unused = &phase[2:0];

  // ---- The CCD's clocks

  // SH comes every 4 to 4,096 places, and the last such period of a line is its exposure.
  wire [9:0] doublings;
  wire [11:0] sh_period_less_one = {doublings, 2'b11};

  // The master clock has a period of 32 clocks, and is high for 8 on either side of ICG's edges.
  wire master_clock_is_high = phase[4] == phase[3];  // (phase + 8) % 32 < 16
  wire in_sh_phases = phase[6] == (phase[5:4] == 0);  // 16 <= phase < 80

  reg at_sh_place_q, at_icg_place_q;

  always @(posedge clk_i) begin
    at_sh_place_q  <= (place & sh_period_less_one) == 0;  // place % period == 0
    at_icg_place_q <= (place >> ICG_PLACE_BITS) == 0;  // place < ICG_PLACES
    if (rst_i) at_icg_place_q <= 1'b0;

    master_clock_o <= CLOCKS_INVERTED[0] ^ master_clock_is_high;
    icg_o          <= CLOCKS_INVERTED[0] ^ !at_icg_place_q;
    sh_o           <= CLOCKS_INVERTED[0] ^ (at_sh_place_q && in_sh_phases && !rst_i);
  end

  // ---- The samples

  reg at_shielded_q, at_last_dummy_q, at_last_pixel_q, in_pixels_q;

  always @(posedge clk_i) begin
    at_shielded_q   <= place == SHIELDED_CODE;
    at_last_dummy_q <= place == LAST_DUMMY_CODE;
    at_last_pixel_q <= place == LAST_PIXEL_CODE;

    if (code_valid_i) in_pixels_q <= at_last_dummy_q || (in_pixels_q && !at_last_pixel_q);
    if (rst_i) in_pixels_q <= 1'b0;

    sample_valid_o <= code_valid_i && in_pixels_q;
    end_of_scan_o  <= at_last_pixel_q;
  end

  assign sample_o = ~code_i;

  // ---- The exposure

  reg dark_q, adjust_q;

  always @(posedge clk_i) begin
    dark_q   <= code_valid_i && at_shielded_q;
    // The next line's exposure may have begun, so only every other line is judged.
    adjust_q <= sample_valid_o && at_last_pixel_q && odd_line;
  end

  eanupc_auto_exposure auto_exposure (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .level_i   (code_i[11-:5]),
      .dark_i    (dark_q),
      .pixel_i   (sample_valid_o),
      .adjust_i  (adjust_q),
      .exposure_o(doublings)
  );
endmodule

`default_nettype wire

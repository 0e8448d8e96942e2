`include "eanupc_records.vh"
`include "eanupc_scanner_timing.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The settings with which a scanner reads its own sensor. They are constants, and the usual ones but for these.
module eanupc_live_settings #(
    parameter         [127:0] SENSOR    = "ccd",
    parameter integer         CLOCK_HZ  = 50_000_000,
    parameter integer         TRIGGERED = 0,
    // The imager's, with a camera.
    parameter integer         BANDS     = 16,
    parameter integer         BINS      = 1024
) (
    output wire [`EANUPC_SETTINGS_BITS-1:0] settings_o,
    output wire [  `EANUPC_FORMAT_BITS-1:0] format_o
);
  `include "eanupc_codes.vh"

  // The core tells time by its samples. The CCD gives one in only some of a line's places; dividing first keeps the
  // product within 32 bits.
  localparam integer CCD_PIXEL_CLOCKS_A_SECOND = CLOCK_HZ / `EANUPC_CCD_PLACES_PER_LINE * `EANUPC_CCD_PIXELS;
  localparam integer CCD_SAMPLE_HZ = CCD_PIXEL_CLOCKS_A_SECOND / `EANUPC_CCD_CLOCKS_PER_PLACE;
  localparam integer LASER_SAMPLE_HZ = CLOCK_HZ / `EANUPC_LASER_CLOCKS_PER_SAMPLE;
  localparam integer SAMPLE_HZ = SENSOR == "laser" ? LASER_SAMPLE_HZ : CCD_SAMPLE_HZ;
  localparam integer TENTH_OF_A_SECOND = SAMPLE_HZ / 10;
  localparam integer HALF_A_SECOND = SAMPLE_HZ / 2;
  localparam integer SAME_SYMBOL_UNIT = 256;  // samples

  // With no trigger, a tenth of a second with no read ends a presentation, and a number must be away for half
  // a second to be sent again. With one, each pull is a presentation. An imager visits other regions in between, so
  // its times are longer.
  localparam IS_CAMERA = SENSOR == "camera";
  localparam integer FRAME = BANDS * BINS;  // samples, at most
  localparam integer TIMEOUT = IS_CAMERA ? 15 * FRAME : TENTH_OF_A_SECOND;
  localparam integer ABSENCE = IS_CAMERA ? 60 * FRAME : HALF_A_SECOND;
  localparam integer TIMEOUT_SAMPLES = TRIGGERED != 0 ? 0 : TIMEOUT;
  localparam integer SAME_SYMBOL_TIME = TRIGGERED != 0 ? 0 : ABSENCE / SAME_SYMBOL_UNIT;
  // In reads. A live scanner cannot wait for the end of the presentation to see whether an add-on comes.
  localparam integer ADDON_WAIT = IS_CAMERA ? BANDS * 3 / 8 : 8;
  // A slanting band can miss a UPC-E's last bar, and the matcher then takes a last 7 for a 1.
  localparam [3:0] UNMATCHED_TYPES = IS_CAMERA ? 4'd1 << TYPE_UPCE : 4'd0;
  localparam [1:0] CR_LF = 2'b11;

  function [`EANUPC_SETTINGS_BITS-1:0] live_settings(input [`EANUPC_SETTINGS_BITS-1:0] usual);
    begin
      live_settings                                    = usual;
      live_settings[`EANUPC_SETTINGS_MATCH_TYPES]      = usual[`EANUPC_SETTINGS_MATCH_TYPES] & ~UNMATCHED_TYPES;
      live_settings[`EANUPC_SETTINGS_ADDON_WAIT]       = ADDON_WAIT[7:0];
      live_settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]  = TIMEOUT_SAMPLES[23:0];
      live_settings[`EANUPC_SETTINGS_SAME_SYMBOL_TIME] = SAME_SYMBOL_TIME[15:0];
    end
  endfunction

  // The message of ISO/IEC 15420, annex B, as a line of text.
  function [`EANUPC_FORMAT_BITS-1:0] live_format(input [1:0] line_ending);
    begin
      live_format                             = 0;
      live_format[`EANUPC_FORMAT_IDENTIFIER]  = 1'b1;
      live_format[`EANUPC_FORMAT_CHECK_DIGIT] = 1'b1;
      live_format[`EANUPC_FORMAT_LINE_ENDING] = line_ending;
    end
  endfunction

  assign settings_o = live_settings(`EANUPC_USUAL_SETTINGS);
  assign format_o   = live_format(CR_LF);
endmodule

`default_nettype wire

`include "eanupc_imager_records.vh"
`include "eanupc_power_up.vh"
`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// A whole scanner, from an OV7670's pins to a serial line, for any FPGA. docs/boards.md describes it.
//
//   camera --> imager --> core --> formatter --> serial line
//
// Each number goes out as a line of text. The trigger may be asynchronous. Hold the reset for four clocks or more.
module eanupc_camera_scanner #(
    parameter         [127:0] CONFIG    = "standard",
    parameter integer         CLOCK_HZ  = 50_000_000,
    parameter integer         BAUD      = 115_200,
    parameter integer         TRIGGERED = 0,
    parameter integer         BANDS     = 16
) (
    input  wire       clk_i,
    input  wire       rst_i,
    output wire       uart_tx_o,
    output wire       camera_xclk_o,
    output wire       camera_pwdn_o,
    output wire       camera_reset_n_o,
    output wire       camera_sio_c_o,
    output wire       camera_sio_d_low_o,  // pull SIO_D low, and otherwise leave it to its resistor
    input  wire       camera_sio_d_i,
    input  wire       camera_pclk_i,
    input  wire       camera_vsync_i,
    input  wire       camera_href_i,
    input  wire [7:0] camera_data_i,
    input  wire       trigger_i,
    output wire       read_led_o,
    output wire       no_camera_led_o      // it is missing, or a frame has just been lost
);
  localparam integer BINS = 1024;

  eanupc_scanner_rules #(
      .CLOCK_HZ (CLOCK_HZ),
      .BAUD     (BAUD),
      .TRIGGERED(TRIGGERED)
  ) rules ();

  // ---- The camera

  wire running, missing, pixel_valid, start_of_frame, end_of_line, trigger;
  wire [7:0] pixel;
  reg xclk_q = 1'b0;  // it runs on through a reset

  always @(posedge clk_i) xclk_q <= !xclk_q;

  assign camera_xclk_o = xclk_q;
  assign camera_pwdn_o = 1'b0;

  eanupc_ov7670_setup #(
      .CLOCK_HZ(CLOCK_HZ)
  ) setup (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .frame_starts_i(pixel_valid && start_of_frame),
      .running_o     (running),
      .missing_o     (missing),
      .reset_n_o     (camera_reset_n_o),
      .sio_c_o       (camera_sio_c_o),
      .sio_d_low_o   (camera_sio_d_low_o),
      .sio_d_i       (camera_sio_d_i)
  );

  eanupc_camera_port camera_port (
      .pclk_i          (camera_pclk_i),
      .vsync_i         (camera_vsync_i),
      .href_i          (camera_href_i),
      .data_i          (camera_data_i),
      .clk_i           (clk_i),
      .pixel_valid_o   (pixel_valid),
      .pixel_o         (pixel),
      .start_of_frame_o(start_of_frame),
      .end_of_line_o   (end_of_line)
  );

  eanupc_synchroniser trigger_synchroniser (
      .clk_i  (clk_i),
      .async_i(trigger_i),
      .level_o(trigger)
  );

  // ---- The imager, the core and the formatter

  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire [`EANUPC_FORMAT_BITS-1:0] format;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire [`EANUPC_LOST_FRAME_BITS-1:0] lost_frame;
  wire result_valid, result_ready, text_valid, text_ready;
  wire [7:0] text;

  eanupc_live_settings #(
      .SENSOR   ("camera"),
      .TRIGGERED(TRIGGERED),
      .BANDS    (BANDS),
      .BINS     (BINS)
  ) defaults (
      .settings_o(settings),
      .format_o  (format)
  );

  // verilator lint_save
  // verilator lint_off PINCONNECTEMPTY
  eanupc_packed_video #(
      .CONFIG(CONFIG),
      .BANDS (BANDS),
      .BINS  (BINS)
  ) video (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .pixel_valid_i        (pixel_valid && running),
      .pixel_i              (pixel),
      .start_of_frame_i     (start_of_frame),
      .end_of_line_i        (end_of_line),
      .end_of_presentation_i(1'b0),
      .enable_i             (trigger || TRIGGERED == 0),
      .settings_i           (settings),
      .result_valid_o       (result_valid),
      .result_ready_i       (result_ready),
      .result_o             (result),
      .place_known_o        (),
      .place_x_o            (),
      .place_y_o            (),
      .place_angle_o        (),
      .rejection_o          (),
      .dropped_count_o      (),
      .lost_frame_o         (lost_frame),
      .lost_frame_count_o   (),
      .busy_o               ()
  );

  eanupc_packed_formatter formatter (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .format_i      (format),
      .result_valid_i(result_valid),
      .result_ready_o(result_ready),
      .result_i      (result),
      .byte_valid_o  (text_valid),
      .byte_ready_i  (text_ready),
      .byte_o        (text)
  );

  // ---- The serial line and the LEDs

  localparam integer LED_TICKS = 8;  // about a tenth of a second

  wire slow_tick, lost_lately;

  eanupc_uart_transmitter #(
      .CLOCKS_PER_BIT((CLOCK_HZ + BAUD / 2) / BAUD)
  ) transmitter (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .byte_valid_i(text_valid),
      .byte_ready_o(text_ready),
      .byte_i      (text),
      .bit_valid_o (),
      .tx_o        (uart_tx_o)
  );

  eanupc_timebase timebase (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .time_o     (),
      .fast_tick_o(),
      .slow_tick_o(slow_tick)
  );
  // verilator lint_restore

  eanupc_hold_timer #(
      .BITS($clog2(LED_TICKS))
  ) read_led (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .tick_i (slow_tick),
      .start_i(text_valid),
      .on_o   (read_led_o)
  );

  // A fault in the wiring spoils frames while the camera still answers, and there is no host to read their count.
  eanupc_hold_timer #(
      .BITS($clog2(LED_TICKS))
  ) lost_frame_led (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .tick_i (slow_tick),
      .start_i(lost_frame != 0),
      .on_o   (lost_lately)
  );

  assign no_camera_led_o = missing || lost_lately;
endmodule

`default_nettype wire

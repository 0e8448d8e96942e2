`default_nettype none

// eanupc_camera_scanner on the ULX3S (ECP5), at 50 MHz. "full" needs a 45F or larger.
// Its pins are in constraints/ulx3s_camera.lpf.
module eanupc_ulx3s_camera #(
    parameter         [127:0] CONFIG    = "standard",
    parameter integer         BAUD      = 115_200,
    parameter integer         TRIGGERED = 0,
    parameter integer         BANDS     = 16
) (
    input  wire       clk_25mhz_i,
    output wire       uart_tx_o,
    output wire       camera_xclk_o,
    output wire       camera_pwdn_o,
    output wire       camera_reset_n_o,
    output wire       camera_sio_c_o,
    inout  wire       camera_sio_d_io,
    input  wire       camera_pclk_i,
    input  wire       camera_vsync_i,
    input  wire       camera_href_i,
    input  wire [7:0] camera_data_i,
    input  wire       trigger_i,
    output wire       read_led_o,
    output wire       no_camera_led_o,
    output wire       wifi_gpio0_o
);
  localparam integer PLL_MULTIPLIER = 2;
  localparam integer CLOCK_HZ = 25_000_000 * PLL_MULTIPLIER;
  localparam integer OSCILLATOR_HZ = 600_000_000;  // the PLL's own

  wire clk, locked, running;

  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .FEEDBK_PATH ("CLKOP"),
      .CLKI_DIV    (1),
      .CLKFB_DIV   (PLL_MULTIPLIER),
      .CLKOP_DIV   (OSCILLATOR_HZ / CLOCK_HZ),
      .CLKOP_CPHASE(5),
      .CLKOP_ENABLE("ENABLED")
  ) pll (
      .CLKI (clk_25mhz_i),
      .CLKFB(clk),
      .RST  (1'b0),
      .STDBY(1'b0),
      .CLKOP(clk),
      .LOCK (locked)
  );

  eanupc_power_on power_on (
      .clk_i    (clk),
      .locked_i (locked),
      .running_o(running)
  );

  wire sio_d_low;

  eanupc_camera_scanner #(
      .CONFIG   (CONFIG),
      .CLOCK_HZ (CLOCK_HZ),
      .BAUD     (BAUD),
      .TRIGGERED(TRIGGERED),
      .BANDS    (BANDS)
  ) scanner (
      .clk_i             (clk),
      .rst_i             (!running),
      .uart_tx_o         (uart_tx_o),
      .camera_xclk_o     (camera_xclk_o),
      .camera_pwdn_o     (camera_pwdn_o),
      .camera_reset_n_o  (camera_reset_n_o),
      .camera_sio_c_o    (camera_sio_c_o),
      .camera_sio_d_low_o(sio_d_low),
      .camera_sio_d_i    (camera_sio_d_io),
      .camera_pclk_i     (camera_pclk_i),
      .camera_vsync_i    (camera_vsync_i),
      .camera_href_i     (camera_href_i),
      .camera_data_i     (camera_data_i),
      .trigger_i         (trigger_i),
      .read_led_o        (read_led_o),
      .no_camera_led_o   (no_camera_led_o)
  );

  assign camera_sio_d_io = sio_d_low ? 1'b0 : 1'bz;

  // This keeps the ESP32 from restarting the board.
  assign wifi_gpio0_o    = 1'b1;
endmodule

`default_nettype wire

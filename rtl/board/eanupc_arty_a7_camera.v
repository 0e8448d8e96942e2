`default_nettype none

// eanupc_camera_scanner on the Arty A7-35, at 50 MHz.
// Its pins are in constraints/arty_a7_camera.xdc. It has been simulated, but not run through Vivado.
module eanupc_arty_a7_camera #(
    parameter         [127:0] CONFIG    = "standard",
    parameter integer         BAUD      = 115_200,
    parameter integer         TRIGGERED = 0,
    parameter integer         BANDS     = 16
) (
    input  wire       clk_100mhz_i,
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
    output wire       no_camera_led_o
);
  localparam integer PLL_MULTIPLIER = 10;
  localparam integer PLL_DIVISOR = 20;
  localparam integer CLOCK_HZ = 100_000_000 * PLL_MULTIPLIER / PLL_DIVISOR;

  wire feedback, unbuffered, clk, locked, running;

  PLLE2_BASE #(
      .CLKIN1_PERIOD (10.0),
      .DIVCLK_DIVIDE (1),
      .CLKFBOUT_MULT (PLL_MULTIPLIER),
      .CLKOUT0_DIVIDE(PLL_DIVISOR)
  ) pll (
      .CLKIN1  (clk_100mhz_i),
      .CLKFBIN (feedback),
      .RST     (1'b0),
      .PWRDWN  (1'b0),
      .CLKFBOUT(feedback),
      .CLKOUT0 (unbuffered),
      .LOCKED  (locked)
  );

  BUFG buffer (
      .I(unbuffered),
      .O(clk)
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
endmodule

`default_nettype wire

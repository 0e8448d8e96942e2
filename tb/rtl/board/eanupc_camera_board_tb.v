`default_nettype none

// A camera board with the pull-up resistor of SIO_D, which a C++ bench cannot be.
module eanupc_camera_board_tb #(
    parameter integer ARTY = 0  // or the ULX3S. The Arty is triggered.
) (
    input  wire       clk_i,
    output wire       uart_tx_o,
    output wire       xclk_o,
    output wire       pwdn_o,
    output wire       reset_n_o,
    output wire       sio_c_o,
    output wire       sio_d_o,
    input  wire       sio_d_low_i,
    input  wire       pclk_i,
    input  wire       vsync_i,
    input  wire       href_i,
    input  wire [7:0] data_i,
    input  wire       trigger_i,
    output wire       read_led_o,
    output wire       no_camera_led_o
);
  wire sio_d;

  pullup resistor (sio_d);
  assign sio_d   = sio_d_low_i ? 1'b0 : 1'bz;
  assign sio_d_o = sio_d;

  generate
    if (ARTY != 0) begin : g_arty
      eanupc_arty_a7_camera #(
          .TRIGGERED(1)
      ) board (
          .clk_100mhz_i    (clk_i),
          .uart_tx_o       (uart_tx_o),
          .camera_xclk_o   (xclk_o),
          .camera_pwdn_o   (pwdn_o),
          .camera_reset_n_o(reset_n_o),
          .camera_sio_c_o  (sio_c_o),
          .camera_sio_d_io (sio_d),
          .camera_pclk_i   (pclk_i),
          .camera_vsync_i  (vsync_i),
          .camera_href_i   (href_i),
          .camera_data_i   (data_i),
          .trigger_i       (trigger_i),
          .read_led_o      (read_led_o),
          .no_camera_led_o (no_camera_led_o)
      );
    end else begin : g_ulx3s
      wire unused_wifi_gpio0;

      eanupc_ulx3s_camera board (
          .clk_25mhz_i     (clk_i),
          .uart_tx_o       (uart_tx_o),
          .camera_xclk_o   (xclk_o),
          .camera_pwdn_o   (pwdn_o),
          .camera_reset_n_o(reset_n_o),
          .camera_sio_c_o  (sio_c_o),
          .camera_sio_d_io (sio_d),
          .camera_pclk_i   (pclk_i),
          .camera_vsync_i  (vsync_i),
          .camera_href_i   (href_i),
          .camera_data_i   (data_i),
          .trigger_i       (trigger_i),
          .read_led_o      (read_led_o),
          .no_camera_led_o (no_camera_led_o),
          .wifi_gpio0_o    (unused_wifi_gpio0)
      );
    end
  endgenerate
endmodule

`default_nettype wire

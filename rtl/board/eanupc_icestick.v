`default_nettype none

// eanupc_tiny_scanner on the iCEstick (iCE40 HX1K), straight from its 12 MHz oscillator.
// Its pins are in constraints/icestick.pcf.
module eanupc_icestick #(
    parameter         [127:0] SENSOR         = "laser",
    parameter integer         BAUD           = 115_200,
    parameter integer         TRIGGERED      = 0,
    parameter integer         BAR_LEVEL      = 1,
    parameter integer         SOS_TOGGLES    = 1,
    parameter integer         SOS_LEVEL      = 1,
    parameter integer         FILTER_SAMPLES = 0
) (
    input  wire clk_12mhz_i,
    output wire uart_tx_o,
    input  wire laser_pattern_i,
    input  wire laser_sos_i,
    input  wire trigger_n_i,
    output wire read_led_o
);
  generate
    if (SENSOR != "laser") begin : g_bad_sensor
      eanupc_SENSOR_must_be_laser_on_the_icestick stop ();
    end
  endgenerate

  wire running;

  eanupc_power_on power_on (
      .clk_i    (clk_12mhz_i),
      .locked_i (1'b1),
      .running_o(running)
  );

  eanupc_tiny_scanner #(
      .CLOCK_HZ      (12_000_000),
      .BAUD          (BAUD),
      .TRIGGERED     (TRIGGERED),
      .BAR_LEVEL     (BAR_LEVEL),
      .SOS_TOGGLES   (SOS_TOGGLES),
      .SOS_LEVEL     (SOS_LEVEL),
      .FILTER_SAMPLES(FILTER_SAMPLES)
  ) scanner (
      .clk_i          (clk_12mhz_i),
      .rst_i          (!running),
      .laser_pattern_i(laser_pattern_i),
      .laser_sos_i    (laser_sos_i),
      .trigger_i      (!trigger_n_i),
      .uart_tx_o      (uart_tx_o),
      .read_led_o     (read_led_o)
  );
endmodule

`default_nettype wire

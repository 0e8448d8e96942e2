`default_nettype none

// eanupc_scanner on the Arty A7-35, at 50 MHz. With the CCD its core is "full".
// Its pins are in constraints/arty_a7.xdc. It has been simulated, but not run through Vivado.
module eanupc_arty_a7 #(
    parameter         [127:0] SENSOR              = "ccd",
    parameter integer         BAUD                = 115_200,
    parameter integer         TRIGGERED           = 0,
    parameter integer         BAR_LEVEL           = 1,
    parameter integer         SOS_TOGGLES         = 1,
    parameter integer         SOS_LEVEL           = 1,
    parameter integer         FILTER_SAMPLES      = 0,
    parameter integer         CCD_CLOCKS_INVERTED = 0
) (
    input  wire clk_100mhz_i,
    input  wire uart_rx_i,
    output wire uart_tx_o,
    output wire ccd_master_clock_o,
    output wire ccd_sh_o,
    output wire ccd_icg_o,
    output wire adc_cs_n_o,
    output wire adc_sclk_o,
    input  wire adc_sdata_i,
    input  wire laser_pattern_i,
    input  wire laser_sos_i,
    input  wire trigger_i,
    output wire read_led_o,
    output wire replay_led_o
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

  eanupc_scanner #(
      .SENSOR             (SENSOR),
      .CLOCK_HZ           (CLOCK_HZ),
      .BAUD               (BAUD),
      .TRIGGERED          (TRIGGERED),
      .BAR_LEVEL          (BAR_LEVEL),
      .SOS_TOGGLES        (SOS_TOGGLES),
      .SOS_LEVEL          (SOS_LEVEL),
      .FILTER_SAMPLES     (FILTER_SAMPLES),
      .CCD_CLOCKS_INVERTED(CCD_CLOCKS_INVERTED),
      .MATCHING           (SENSOR == "ccd" ? 1 : 0)
  ) scanner (
      .clk_i             (clk),
      .rst_i             (!running),
      .uart_rx_i         (uart_rx_i),
      .uart_tx_o         (uart_tx_o),
      .ccd_master_clock_o(ccd_master_clock_o),
      .ccd_sh_o          (ccd_sh_o),
      .ccd_icg_o         (ccd_icg_o),
      .adc_cs_n_o        (adc_cs_n_o),
      .adc_sclk_o        (adc_sclk_o),
      .adc_sdata_i       (adc_sdata_i),
      .laser_pattern_i   (laser_pattern_i),
      .laser_sos_i       (laser_sos_i),
      .trigger_i         (trigger_i),
      .read_led_o        (read_led_o),
      .replay_led_o      (replay_led_o)
  );
endmodule

`default_nettype wire

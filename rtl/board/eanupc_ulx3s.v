`default_nettype none

// eanupc_scanner on the ULX3S (ECP5), at 50 MHz. With the CCD its core is "full".
// Its pins are in constraints/ulx3s.lpf.
module eanupc_ulx3s #(
    parameter         [127:0] SENSOR              = "ccd",
    parameter integer         BAUD                = 115_200,
    parameter integer         TRIGGERED           = 0,
    parameter integer         BAR_LEVEL           = 1,
    parameter integer         SOS_TOGGLES         = 1,
    parameter integer         SOS_LEVEL           = 1,
    parameter integer         FILTER_SAMPLES      = 0,
    parameter integer         CCD_CLOCKS_INVERTED = 0
) (
    input  wire clk_25mhz_i,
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
    output wire replay_led_o,
    output wire wifi_gpio0_o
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

  // This keeps the ESP32 from restarting the board.
  assign wifi_gpio0_o = 1'b1;
endmodule

`default_nettype wire

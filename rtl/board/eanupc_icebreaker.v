`default_nettype none

// eanupc_scanner on the iCEBreaker (iCE40 UP5K), at 40.5 MHz. Its pins are in constraints/icebreaker.pcf.
module eanupc_icebreaker #(
    parameter         [127:0] SENSOR              = "ccd",
    parameter integer         BAUD                = 115_200,
    parameter integer         TRIGGERED           = 0,
    parameter integer         BAR_LEVEL           = 1,
    parameter integer         SOS_TOGGLES         = 1,
    parameter integer         SOS_LEVEL           = 1,
    parameter integer         FILTER_SAMPLES      = 0,
    parameter integer         CCD_CLOCKS_INVERTED = 0
) (
    input  wire clk_12mhz_i,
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
    input  wire trigger_n_i,
    output wire read_led_n_o,
    output wire replay_led_n_o
);
  // The PLL multiplies by DIVF + 1, and divides by 2^DIVQ. The next step down is 39.75 MHz.
  localparam integer DIVF = 53;
  localparam integer DIVQ = 4;
  localparam integer CLOCK_HZ = (12_000_000 * (DIVF + 1)) >> DIVQ;

  wire clk, locked, running, read_led, replay_led;

  SB_PLL40_PAD #(
      .FEEDBACK_PATH("SIMPLE"),
      .DIVR         (4'd0),
      .DIVF         (DIVF[6:0]),
      .DIVQ         (DIVQ[2:0]),
      .FILTER_RANGE (3'd1)
  ) pll (
      .PACKAGEPIN  (clk_12mhz_i),
      .RESETB      (1'b1),
      .BYPASS      (1'b0),
      .PLLOUTGLOBAL(clk),
      .LOCK        (locked)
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
      // With the CCD, the core is "standard" trimmed to fit.
      .SAMPLE_BITS        (SENSOR == "laser" ? 1 : 8),
      .WIDTH_BITS         (SENSOR == "laser" ? 14 : 13),
      .VOTE_SLOTS         (4),
      .JOINING            (0),
      .MIN_SAMPLE_CLOCKS  (SENSOR == "laser" ? 1 : 64)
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
      .trigger_i         (!trigger_n_i),
      .read_led_o        (read_led),
      .replay_led_o      (replay_led)
  );

  assign read_led_n_o   = !read_led;
  assign replay_led_n_o = !replay_led;
endmodule

`default_nettype wire

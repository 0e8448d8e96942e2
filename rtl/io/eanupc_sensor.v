`include "eanupc_scanner_timing.vh"
`default_nettype none

// A scanner's sensor, from its pins to samples for the core: a CCD with its ADC, or a laser engine.
// The pins of the other kind are ignored, or held idle.
module eanupc_sensor #(
    parameter         [127:0] SENSOR              = "ccd",
    parameter integer         SAMPLE_BITS         = 12,
    // See eanupc_laser.
    parameter integer         BAR_LEVEL           = 1,
    parameter integer         SOS_TOGGLES         = 1,
    parameter integer         SOS_LEVEL           = 1,
    parameter integer         FILTER_SAMPLES      = 0,
    // See eanupc_tcd1304.
    parameter integer         CCD_CLOCKS_INVERTED = 0
) (
    input  wire                         clk_i,
    input  wire                         rst_i,
    input  wire [`EANUPC_TIME_BITS-1:0] time_i,
    // The pins.
    output wire                         ccd_master_clock_o,
    output wire                         ccd_sh_o,
    output wire                         ccd_icg_o,
    output wire                         adc_cs_n_o,
    output wire                         adc_sclk_o,
    input  wire                         adc_sdata_i,
    input  wire                         laser_pattern_i,
    input  wire                         laser_sos_i,
    // Samples, high for light. The marks count only with a valid sample.
    output wire                         sample_valid_o,
    output wire [      SAMPLE_BITS-1:0] sample_o,
    output wire                         end_of_scan_o,
    output wire                         reverse_sweep_o
);
  wire [11:0] sample;  // the core gets its upper bits
  wire unused_bits = &sample;

  assign sample_o = sample[11-:SAMPLE_BITS];

  generate
    if (SENSOR == "laser") begin : g_laser
      localparam integer STROBE_BITS = $clog2(`EANUPC_LASER_CLOCKS_PER_SAMPLE);

      wire light;

      eanupc_laser #(
          .BAR_LEVEL     (BAR_LEVEL),
          .SOS_TOGGLES   (SOS_TOGGLES),
          .SOS_LEVEL     (SOS_LEVEL),
          .FILTER_SAMPLES(FILTER_SAMPLES)
      ) laser (
          .clk_i          (clk_i),
          .strobe_i       (time_i[STROBE_BITS-1:0] == 0),
          .pattern_i      (laser_pattern_i),
          .sos_i          (laser_sos_i),
          .sample_valid_o (sample_valid_o),
          .sample_o       (light),
          .end_of_scan_o  (end_of_scan_o),
          .reverse_sweep_o(reverse_sweep_o)
      );

      assign sample             = {light, 11'd0};
      assign ccd_master_clock_o = 1'b0;
      assign ccd_sh_o           = 1'b0;
      assign ccd_icg_o          = 1'b0;
      assign adc_cs_n_o         = 1'b1;
      assign adc_sclk_o         = 1'b1;
      wire unused = &{rst_i, time_i, adc_sdata_i};
    end else begin : g_ccd
      wire code_valid;
      wire [11:0] code;

      eanupc_ad7476a adc (
          .clk_i       (clk_i),
          .phase_i     (time_i[`EANUPC_TIME_PHASE]),
          .cs_n_o      (adc_cs_n_o),
          .sclk_o      (adc_sclk_o),
          .sdata_i     (adc_sdata_i),
          .code_valid_o(code_valid),
          .code_o      (code)
      );

      eanupc_tcd1304 #(
          .CLOCKS_INVERTED(CCD_CLOCKS_INVERTED)
      ) ccd (
          .clk_i         (clk_i),
          .rst_i         (rst_i),
          .time_i        (time_i),
          .master_clock_o(ccd_master_clock_o),
          .sh_o          (ccd_sh_o),
          .icg_o         (ccd_icg_o),
          .code_valid_i  (code_valid),
          .code_i        (code),
          .sample_valid_o(sample_valid_o),
          .sample_o      (sample),
          .end_of_scan_o (end_of_scan_o)
      );

      assign reverse_sweep_o = 1'b0;
      wire unused = &{laser_pattern_i, laser_sos_i};
    end
  endgenerate
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`include "eanupc_scanner_timing.vh"
`include "eanupc_settings.vh"
`default_nettype none

// A whole scanner, from a sensor's pins to a serial line, for any FPGA. docs/boards.md describes it.
//
//   sensor ----+
//              +--> core --> formatter --> host link
//   host link -+
//
// It needs no host: each number goes out as a line of text. A host can take it over for a replay.
// Every input but the reset may be asynchronous. Hold the reset for four clocks or more.
module eanupc_scanner #(
    parameter         [127:0] SENSOR              = "ccd",
    parameter integer         CLOCK_HZ            = 50_000_000,
    parameter integer         BAUD                = 115_200,
    parameter integer         TRIGGERED           = 0,
    // See eanupc_laser.
    parameter integer         BAR_LEVEL           = 1,
    parameter integer         SOS_TOGGLES         = 1,
    parameter integer         SOS_LEVEL           = 1,
    // The core's: those of "small" for a laser, and of "standard" for a CCD. A replay tells them to the host.
    // BEGIN GENERATED: parameters by SENSOR
    parameter integer         SAMPLE_BITS         = SENSOR == "laser" ? 1 : 12,
    parameter integer         WIDTH_BITS          = 14,
    parameter integer         GRADING             = SENSOR == "laser" ? 0 : 1,
    parameter integer         VOTE_SLOTS          = SENSOR == "laser" ? 4 : 8,
    parameter integer         QUEUE_DEPTH         = 16,
    parameter integer         JOINING             = SENSOR == "laser" ? 0 : 1,
    parameter integer         MATCHING            = 0,
    // END GENERATED
    // Up to the clocks between the sensor's samples: 4 for a laser, and 128 for a CCD. More makes the core smaller.
    parameter integer         MIN_SAMPLE_CLOCKS   = 1,
    // See eanupc_laser.
    parameter integer         FILTER_SAMPLES      = 0,
    // See eanupc_tcd1304.
    parameter integer         CCD_CLOCKS_INVERTED = 0
) (
    input  wire clk_i,
    input  wire rst_i,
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
  localparam IS_LASER = SENSOR == "laser";
  localparam [127:0] CONFIG = IS_LASER ? "small" : "standard";
  localparam integer MINIMAL = 0;  // a replay can use any setting
  localparam integer CLOCKS_PER_SAMPLE = IS_LASER ? `EANUPC_LASER_CLOCKS_PER_SAMPLE : `EANUPC_CCD_CLOCKS_PER_PLACE;
  localparam integer CLOCKS_PER_BIT = (CLOCK_HZ + BAUD / 2) / BAUD;

  generate
    if (SENSOR != "ccd" && !IS_LASER) begin : g_bad_sensor
      eanupc_SENSOR_must_be_ccd_or_laser stop ();
    end
    if (IS_LASER != (SAMPLE_BITS == 1)) begin : g_bad_sample_bits
      eanupc_SAMPLE_BITS_must_be_1_for_a_laser_and_more_for_a_ccd stop ();
    end
    if (MIN_SAMPLE_CLOCKS > CLOCKS_PER_SAMPLE) begin : g_bad_min_sample_clocks
      eanupc_MIN_SAMPLE_CLOCKS_must_be_at_most_4_for_a_laser_and_128_for_a_ccd stop ();
    end
  endgenerate

  eanupc_scanner_rules #(
      .CLOCK_HZ (CLOCK_HZ),
      .BAUD     (BAUD),
      .TRIGGERED(TRIGGERED)
  ) rules ();

  wire [`EANUPC_TIME_BITS-1:0] now;
  wire fast_tick, slow_tick;

  eanupc_timebase timebase (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .time_o     (now),
      .fast_tick_o(fast_tick),
      .slow_tick_o(slow_tick)
  );

  // ---- The sensor and the trigger

  wire live_valid, live_end_of_scan, live_reverse_sweep, trigger;
  wire [SAMPLE_BITS-1:0] live_sample;

  eanupc_sensor #(
      .SENSOR             (SENSOR),
      .SAMPLE_BITS        (SAMPLE_BITS),
      .BAR_LEVEL          (BAR_LEVEL),
      .SOS_TOGGLES        (SOS_TOGGLES),
      .SOS_LEVEL          (SOS_LEVEL),
      .FILTER_SAMPLES     (FILTER_SAMPLES),
      .CCD_CLOCKS_INVERTED(CCD_CLOCKS_INVERTED)
  ) sensor (
      .clk_i             (clk_i),
      .rst_i             (rst_i),
      .time_i            (now),
      .ccd_master_clock_o(ccd_master_clock_o),
      .ccd_sh_o          (ccd_sh_o),
      .ccd_icg_o         (ccd_icg_o),
      .adc_cs_n_o        (adc_cs_n_o),
      .adc_sclk_o        (adc_sclk_o),
      .adc_sdata_i       (adc_sdata_i),
      .laser_pattern_i   (laser_pattern_i),
      .laser_sos_i       (laser_sos_i),
      .sample_valid_o    (live_valid),
      .sample_o          (live_sample),
      .end_of_scan_o     (live_end_of_scan),
      .reverse_sweep_o   (live_reverse_sweep)
  );

  eanupc_synchroniser trigger_synchroniser (
      .clk_i  (clk_i),
      .async_i(trigger_i),
      .level_o(trigger)
  );

  // ---- The settings, and the host link

  wire [`EANUPC_SETTINGS_BITS-1:0] live_settings, settings;
  wire [`EANUPC_FORMAT_BITS-1:0] live_format, format;

  eanupc_live_settings #(
      .SENSOR   (SENSOR),
      .CLOCK_HZ (CLOCK_HZ),
      .TRIGGERED(TRIGGERED)
  ) defaults (
      .settings_o(live_settings),
      .format_o  (live_format)
  );

  wire replaying, restart, replay_valid, replay_end_of_scan, replay_end_of_presentation;
  wire [SAMPLE_BITS-1:0] replay_sample;
  wire core_busy, result_valid, result_ready, released_valid, text_valid, text_ready;
  wire [15:0] dropped_count;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire [7:0] text;

  eanupc_host_link #(
      .CLOCKS_PER_BIT(CLOCKS_PER_BIT),
      // BEGIN GENERATED: first parameters passed on
      .SAMPLE_BITS   (SAMPLE_BITS),
      .WIDTH_BITS    (WIDTH_BITS),
      .GRADING       (GRADING),
      .VOTE_SLOTS    (VOTE_SLOTS),
      .QUEUE_DEPTH   (QUEUE_DEPTH),
      .JOINING       (JOINING),
      .MATCHING      (MATCHING)
      // END GENERATED
  ) host_link (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .fast_tick_i          (fast_tick),
      .slow_tick_i          (slow_tick),
      .uart_rx_i            (uart_rx_i),
      .uart_tx_o            (uart_tx_o),
      .replaying_o          (replaying),
      .restart_o            (restart),
      .live_settings_i      (live_settings),
      .live_format_i        (live_format),
      .settings_o           (settings),
      .format_o             (format),
      .sample_valid_o       (replay_valid),
      .sample_o             (replay_sample),
      .end_of_scan_o        (replay_end_of_scan),
      .end_of_presentation_o(replay_end_of_presentation),
      .core_busy_i          (core_busy),
      .dropped_count_i      (dropped_count),
      .result_valid_i       (result_valid),
      .result_ready_i       (result_ready),
      .result_i             (result),
      .result_valid_o       (released_valid),
      .text_valid_i         (text_valid),
      .text_ready_o         (text_ready),
      .text_i               (text)
  );

  // ---- The core and the formatter

  wire unused_vote_valid;
  wire [3:0] unused_rejection;
  wire [`EANUPC_MARKS_BITS-1:0] unused_vote_marks;
  wire [`EANUPC_DROPPED_BITS-1:0] unused_dropped;

  eanupc_packed_decoder #(
      .CONFIG           (CONFIG),
      // BEGIN GENERATED: parameters passed on
      .SAMPLE_BITS      (SAMPLE_BITS),
      .WIDTH_BITS       (WIDTH_BITS),
      .GRADING          (GRADING),
      .VOTE_SLOTS       (VOTE_SLOTS),
      .QUEUE_DEPTH      (QUEUE_DEPTH),
      .JOINING          (JOINING),
      .MATCHING         (MATCHING),
      .MIN_SAMPLE_CLOCKS(MIN_SAMPLE_CLOCKS),
      .MINIMAL          (MINIMAL)
      // END GENERATED
  ) decoder (
      .clk_i                (clk_i),
      .rst_i                (restart),
      .sample_valid_i       (replaying ? replay_valid : live_valid),
      .sample_i             (replaying ? replay_sample : live_sample),
      .end_of_scan_i        (replaying ? replay_end_of_scan : live_end_of_scan),
      .end_of_presentation_i(replaying && replay_end_of_presentation),
      .reverse_sweep_i      (!replaying && live_reverse_sweep),
      .enable_i             (replaying || trigger || TRIGGERED == 0),
      .settings_i           (settings),
      .result_valid_o       (result_valid),
      .result_ready_i       (result_ready),
      .result_o             (result),
      .rejection_o          (unused_rejection),
      .dropped_count_o      (dropped_count),
      .busy_o               (core_busy),
      .trace_vote_marks_o   (unused_vote_marks),
      .trace_vote_valid_o   (unused_vote_valid),
      .trace_dropped_o      (unused_dropped)
  );

  eanupc_packed_formatter formatter (
      .clk_i         (clk_i),
      .rst_i         (restart),
      .format_i      (format),
      .result_valid_i(released_valid),
      .result_ready_o(result_ready),
      .result_i      (result),
      .byte_valid_o  (text_valid),
      .byte_ready_i  (text_ready),
      .byte_o        (text)
  );

  // ---- The LEDs

  localparam integer READ_LED_TICKS = 8;  // about a tenth of a second

  eanupc_hold_timer #(
      .BITS($clog2(READ_LED_TICKS))
  ) read_led (
      .clk_i  (clk_i),
      .rst_i  (restart),
      .tick_i (slow_tick),
      .start_i(text_valid),
      .on_o   (read_led_o)
  );

  assign replay_led_o = replaying;
endmodule

`default_nettype wire

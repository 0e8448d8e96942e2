`include "eanupc_records.vh"
`include "eanupc_scanner_timing.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The smallest whole scanner, from a laser engine's pins to a serial line. docs/boards.md describes it.
//
//   laser --> core ("tiny") --> formatter --> UART
//
// It sends what eanupc_scanner sends, but has no replay. Every input but the reset may be asynchronous.
// Hold the reset for four clocks or more.
module eanupc_tiny_scanner #(
    parameter integer CLOCK_HZ       = 12_000_000,
    parameter integer BAUD           = 115_200,
    parameter integer TRIGGERED      = 0,
    // See eanupc_laser.
    parameter integer BAR_LEVEL      = 1,
    parameter integer SOS_TOGGLES    = 1,
    parameter integer SOS_LEVEL      = 1,
    parameter integer FILTER_SAMPLES = 0
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire laser_pattern_i,
    input  wire laser_sos_i,
    input  wire trigger_i,
    output wire uart_tx_o,
    output wire read_led_o
);
  eanupc_scanner_rules #(
      .CLOCK_HZ (CLOCK_HZ),
      .TINY     (1),
      .BAUD     (BAUD),
      .TRIGGERED(TRIGGERED)
  ) rules ();

  localparam integer STROBE_BITS = $clog2(`EANUPC_LASER_CLOCKS_PER_SAMPLE);

  reg [STROBE_BITS-1:0] phase_q;

  always @(posedge clk_i) phase_q <= rst_i ? {STROBE_BITS{1'b0}} : phase_q + 1'b1;

  // ---- The laser and the trigger

  wire sample_valid, sample, end_of_scan, reverse_sweep, trigger;

  eanupc_laser #(
      .BAR_LEVEL     (BAR_LEVEL),
      .SOS_TOGGLES   (SOS_TOGGLES),
      .SOS_LEVEL     (SOS_LEVEL),
      .FILTER_SAMPLES(FILTER_SAMPLES)
  ) laser (
      .clk_i          (clk_i),
      .strobe_i       (phase_q == 0),
      .pattern_i      (laser_pattern_i),
      .sos_i          (laser_sos_i),
      .sample_valid_o (sample_valid),
      .sample_o       (sample),
      .end_of_scan_o  (end_of_scan),
      .reverse_sweep_o(reverse_sweep)
  );

  eanupc_synchroniser trigger_synchroniser (
      .clk_i  (clk_i),
      .async_i(trigger_i),
      .level_o(trigger)
  );

  // ---- The core

  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire [`EANUPC_FORMAT_BITS-1:0] format;

  eanupc_live_settings #(
      .SENSOR   ("laser"),
      .CLOCK_HZ (CLOCK_HZ),
      .TRIGGERED(TRIGGERED)
  ) defaults (
      .settings_o(settings),
      .format_o  (format)
  );

  wire result_valid, result_ready;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire unused_busy, unused_vote_valid;
  wire [3:0] unused_rejection;
  wire [15:0] unused_dropped_count;
  wire [`EANUPC_MARKS_BITS-1:0] unused_vote_marks;
  wire [`EANUPC_DROPPED_BITS-1:0] unused_dropped;

  eanupc_packed_decoder #(
      .CONFIG("tiny")
  ) decoder (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (sample_valid),
      .sample_i             (sample),
      .end_of_scan_i        (end_of_scan),
      .end_of_presentation_i(1'b0),
      .reverse_sweep_i      (reverse_sweep),
      .enable_i             (trigger || TRIGGERED == 0),
      .settings_i           (settings),
      .result_valid_o       (result_valid),
      .result_ready_i       (result_ready),
      .result_o             (result),
      .rejection_o          (unused_rejection),
      .dropped_count_o      (unused_dropped_count),
      .busy_o               (unused_busy),
      .trace_vote_marks_o   (unused_vote_marks),
      .trace_vote_valid_o   (unused_vote_valid),
      .trace_dropped_o      (unused_dropped)
  );

  // ---- The serial line and the LED

  wire text_valid, text_ready, unused_bit_valid;
  wire [7:0] text;

  eanupc_spelt_formatter formatter (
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

  eanupc_uart_transmitter #(
      .CLOCKS_PER_BIT((CLOCK_HZ + BAUD / 2) / BAUD)
  ) transmitter (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .byte_valid_i(text_valid),
      .byte_ready_o(text_ready),
      .byte_i      (text),
      .bit_valid_o (unused_bit_valid),
      .tx_o        (uart_tx_o)
  );

  // Sweeps tell the time, as a count of clocks would take twenty cells more.
  localparam integer LED_SWEEPS = 8;

  eanupc_hold_timer #(
      .BITS($clog2(LED_SWEEPS))
  ) read_led (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .tick_i (sample_valid && end_of_scan),
      .start_i(text_valid),
      .on_o   (read_led_o)
  );
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// A scanner's serial line. It sends the formatter's text, and lets a host take the core over for a replay.
//
//   uart_rx_i -> UART -> replay receiver -> samples, settings and the core's reset
//   uart_tx_o <- UART <- replay reporter <- text, and in a replay a record of each result
module eanupc_host_link #(
    parameter integer CLOCKS_PER_BIT = 16,
    // The core's, which a record tells to the host.
    parameter integer SAMPLE_BITS    = 12,
    parameter integer WIDTH_BITS     = 14,
    parameter integer GRADING        = 1,
    parameter integer VOTE_SLOTS     = 8,
    parameter integer QUEUE_DEPTH    = 16,
    parameter integer JOINING        = 1,
    parameter integer MATCHING       = 0
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire                             fast_tick_i,
    input  wire                             slow_tick_i,
    input  wire                             uart_rx_i,
    output wire                             uart_tx_o,
    output wire                             replaying_o,
    output wire                             restart_o,              // resets the core and the formatter
    // The settings: the host's in a replay, and otherwise the live ones.
    input  wire [`EANUPC_SETTINGS_BITS-1:0] live_settings_i,
    input  wire [  `EANUPC_FORMAT_BITS-1:0] live_format_i,
    output wire [`EANUPC_SETTINGS_BITS-1:0] settings_o,
    output wire [  `EANUPC_FORMAT_BITS-1:0] format_o,
    // The host's samples.
    output wire                             sample_valid_o,
    output wire [          SAMPLE_BITS-1:0] sample_o,
    output wire                             end_of_scan_o,
    output wire                             end_of_presentation_o,
    // From the core. The formatter gets result_valid_o in place of the core's own valid.
    input  wire                             core_busy_i,
    input  wire [                     15:0] dropped_count_i,
    input  wire                             result_valid_i,
    input  wire                             result_ready_i,
    input  wire [  `EANUPC_RESULT_BITS-1:0] result_i,
    output wire                             result_valid_o,
    // From the formatter.
    input  wire                             text_valid_i,
    output wire                             text_ready_o,
    input  wire [                      7:0] text_i
);
  // ---- From the host

  wire received_valid, received_bit_valid, received_bit, status_asked, sent_valid;
  wire [7:0] received, received_crc;
  wire [11:0] sample;

  eanupc_uart_receiver #(
      .CLOCKS_PER_BIT(CLOCKS_PER_BIT)
  ) uart_receiver (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .rx_i        (uart_rx_i),
      .byte_valid_o(received_valid),
      .byte_o      (received),
      .bit_valid_o (received_bit_valid),
      .bit_o       (received_bit)
  );

  eanupc_crc8 crc (
      .clk_i      (clk_i),
      .clear_i    (!replaying_o),
      .bit_valid_i(received_bit_valid),
      .bit_i      (received_bit),
      .crc_o      (received_crc)
  );

  eanupc_replay_receiver #(
      .SETTING_BITS(`EANUPC_SETTINGS_BITS + `EANUPC_FORMAT_BITS)
  ) replay_receiver (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .live_settings_i      ({live_settings_i, live_format_i}),
      .slow_tick_i          (slow_tick_i),
      .answering_i          (sent_valid),
      .byte_valid_i         (received_valid),
      .byte_i               (received),
      .replaying_o          (replaying_o),
      .restart_o            (restart_o),
      .settings_o           ({settings_o, format_o}),
      .status_asked_o       (status_asked),
      .sample_valid_o       (sample_valid_o),
      .sample_o             (sample),
      .end_of_scan_o        (end_of_scan_o),
      .end_of_presentation_o(end_of_presentation_o)
  );

  // The host knows SAMPLE_BITS, and sends no more.
  assign sample_o = sample[SAMPLE_BITS-1:0];
  wire unused_bits = &sample;

  // ---- To the host

  wire is_status, sent_ready, sent_bit_valid;
  wire [3:0] record_index;
  wire [7:0] record_byte, sent, sent_crc;

  eanupc_replay_record #(
      // BEGIN GENERATED: first parameters passed on
      .SAMPLE_BITS(SAMPLE_BITS),
      .WIDTH_BITS (WIDTH_BITS),
      .GRADING    (GRADING),
      .VOTE_SLOTS (VOTE_SLOTS),
      .QUEUE_DEPTH(QUEUE_DEPTH),
      .JOINING    (JOINING),
      .MATCHING   (MATCHING)
      // END GENERATED
  ) replay_record (
      .is_status_i    (is_status),
      .result_i       (result_i),
      .dropped_count_i(dropped_count_i),
      .received_crc_i (received_crc),
      .sent_crc_i     (sent_crc),
      .index_i        (record_index),
      .byte_o         (record_byte)
  );

  eanupc_replay_reporter replay_reporter (
      .clk_i         (clk_i),
      .rst_i         (restart_o),
      .fast_tick_i   (fast_tick_i),
      .replaying_i   (replaying_o),
      .status_asked_i(status_asked),
      .core_busy_i   (core_busy_i),
      .result_valid_i(result_valid_i),
      .result_ready_i(result_ready_i),
      .result_valid_o(result_valid_o),
      .text_valid_i  (text_valid_i),
      .text_ready_o  (text_ready_o),
      .text_i        (text_i),
      .is_status_o   (is_status),
      .index_o       (record_index),
      .sent_crc_o    (sent_crc),
      .record_byte_i (record_byte),
      .byte_valid_o  (sent_valid),
      .byte_ready_i  (sent_ready),
      .byte_o        (sent),
      .bit_valid_i   (sent_bit_valid),
      .bit_i         (uart_tx_o)
  );

  eanupc_uart_transmitter #(
      .CLOCKS_PER_BIT(CLOCKS_PER_BIT)
  ) uart_transmitter (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .byte_valid_i(sent_valid),
      .byte_ready_o(sent_ready),
      .byte_i      (sent),
      .bit_valid_o (sent_bit_valid),
      .tx_o        (uart_tx_o)
  );
endmodule

`default_nettype wire

`include "eanupc_records.vh"
`default_nettype none

// The board's side of a replay. It stands between the formatter and the UART, and puts a record of 16 bytes
// before each message, and wherever the host asks for the status. docs/boards.md gives the layout.
//
// The digits are not in the record, as the message has them. Outside a replay the messages pass alone.
module eanupc_replay_reporter #(
    // The core's, so that the host can build a model of it.
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14,
    parameter integer GRADING     = 1,
    parameter integer VOTE_SLOTS  = 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer JOINING     = 1,
    parameter integer MATCHING    = 0
) (
    input  wire                           clk_i,
    input  wire                           rst_i,            // with the core's
    input  wire                           fast_tick_i,      // further apart than the core's latency
    input  wire                           replaying_i,
    input  wire                           status_asked_i,
    input  wire [                    7:0] received_crc_i,
    input  wire [                   15:0] dropped_count_i,
    input  wire                           busy_i,
    // The core's result port, and the valid that the formatter gets.
    input  wire                           result_valid_i,
    input  wire                           result_ready_i,
    input  wire [`EANUPC_RESULT_BITS-1:0] result_i,
    output wire                           result_valid_o,
    // From the formatter.
    input  wire                           text_valid_i,
    output wire                           text_ready_o,
    input  wire [                    7:0] text_i,
    // To the transmitter, and the bits that it sends. byte_o is a clock behind its valid, within the start bit.
    output wire                           byte_valid_o,
    input  wire                           byte_ready_i,
    output reg  [                    7:0] byte_o,
    input  wire                           bit_valid_i,
    input  wire                           bit_i
);
  localparam [3:0] VERSION = 1;
  localparam integer EXTRA_WIDTH_BITS = WIDTH_BITS - 10;
  localparam integer SLOT_BITS = $clog2(VOTE_SLOTS);
  localparam integer QUEUE_BITS = $clog2(QUEUE_DEPTH);

  reg [3:0] index_q;
  reg sending_q, status_q, released_q, asked_q, quiet_q;

  wire at_last_byte = &index_q;
  wire [7:0] sent_crc;
  wire unused_fields = &result_i;

  eanupc_crc8 crc (
      .clk_i      (clk_i),
      .clear_i    (rst_i),
      .bit_valid_i(bit_valid_i && !at_last_byte),
      .bit_i      (bit_i),
      .crc_o      (sent_crc)
  );

  // The first byte is lowest.
  wire [127:0] record = {
    sent_crc,
    received_crc_i,
    dropped_count_i,
    result_i[`EANUPC_READ_MODULE_SIZE],
    result_i[`EANUPC_READ_POSITION],
    result_i[`EANUPC_READ_SCAN],
    result_i[`EANUPC_RESULT_READS],
    {2'd0, result_i[`EANUPC_READ_SOURCE], result_i[`EANUPC_READ_MARGIN]},
    {
      status_q,
      result_i[`EANUPC_RESULT_NO_READ],
      result_i[`EANUPC_READ_REVERSE],
      MATCHING[0],
      result_i[`EANUPC_READ_ADDON_LENGTH],
      result_i[`EANUPC_READ_TYPE]
    },
    {JOINING[0], GRADING[0], SLOT_BITS[1:0], EXTRA_WIDTH_BITS[3:0]},
    {QUEUE_BITS[3:0], SAMPLE_BITS[3:0]},
    {4'he, VERSION}
  };

  assign result_valid_o = result_valid_i && released_q;
  assign text_ready_o   = byte_ready_i && !sending_q;
  assign byte_valid_o   = sending_q || text_valid_i;

  // The status waits for a whole tick with no work and no result, so that it follows them all.
  wire status_due = quiet_q && fast_tick_i;
  wire ends = byte_ready_i && at_last_byte;

  always @(posedge clk_i) begin
    byte_o <= sending_q ? record[8*index_q+:8] : text_i;
    if (sending_q && byte_ready_i) index_q <= index_q + 1'b1;

    asked_q <= status_asked_i || asked_q && !status_q;
    quiet_q <= asked_q && !busy_i && !result_valid_i && !text_valid_i && (quiet_q || fast_tick_i);
    if (!sending_q) begin
      sending_q <= status_due || result_valid_i && !released_q && !text_valid_i;
      status_q  <= status_due;
    end else if (ends) begin
      sending_q <= 1'b0;
    end
    released_q <= !replaying_i || ends && !status_q || released_q && !(result_valid_i && result_ready_i);

    if (rst_i) {index_q, sending_q, status_q, released_q, asked_q, quiet_q} <= 0;
  end
endmodule

`default_nettype wire

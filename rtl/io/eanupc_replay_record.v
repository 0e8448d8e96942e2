`include "eanupc_records.vh"
`default_nettype none

// Lays out the record of replay protocol 1, and gives one byte of it. Combinational. docs/formats.md has the table.
// The digits are not in the record, as the message that follows it has them.
module eanupc_replay_record #(
    // The core's, so that the host can build a model of it.
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14,
    parameter integer GRADING     = 1,
    parameter integer VOTE_SLOTS  = 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer JOINING     = 1,
    parameter integer MATCHING    = 0
) (
    input  wire                           is_status_i,
    input  wire [`EANUPC_RESULT_BITS-1:0] result_i,
    input  wire [                   15:0] dropped_count_i,
    input  wire [                    7:0] received_crc_i,
    input  wire [                    7:0] sent_crc_i,
    input  wire [                    3:0] index_i,
    output wire [                    7:0] byte_o
);
  localparam [3:0] RECORD_MARK = 4'he;  // no byte of a message starts so
  localparam [3:0] VERSION = 1;
  localparam integer LEAST_WIDTH_BITS = 10;
  localparam integer EXTRA_WIDTH_BITS = WIDTH_BITS - LEAST_WIDTH_BITS;
  localparam integer SLOT_BITS = $clog2(VOTE_SLOTS);
  localparam integer QUEUE_BITS = $clog2(QUEUE_DEPTH);

  wire no_read = result_i[`EANUPC_RESULT_NO_READ];
  wire reverse = result_i[`EANUPC_READ_REVERSE];
  wire [1:0] addon_length = result_i[`EANUPC_READ_ADDON_LENGTH];
  wire [1:0] symbol_type = result_i[`EANUPC_READ_TYPE];
  wire unused_fields = &result_i;

  // Byte n starts at bit 8 * n, so a word has its low byte first.
  wire [8*16-1:0] record;

  assign record[8*0+:8]   = {RECORD_MARK, VERSION};
  assign record[8*1+:8]   = {QUEUE_BITS[3:0], SAMPLE_BITS[3:0]};
  assign record[8*2+:8]   = {JOINING[0], GRADING[0], SLOT_BITS[1:0], EXTRA_WIDTH_BITS[3:0]};
  assign record[8*3+:8]   = {is_status_i, no_read, reverse, MATCHING[0], addon_length, symbol_type};
  assign record[8*4+:8]   = {2'd0, result_i[`EANUPC_READ_SOURCE], result_i[`EANUPC_READ_MARGIN]};
  assign record[8*5+:8]   = result_i[`EANUPC_RESULT_READS];
  assign record[8*6+:16]  = result_i[`EANUPC_READ_SCAN];
  assign record[8*8+:16]  = result_i[`EANUPC_READ_POSITION];
  assign record[8*10+:16] = result_i[`EANUPC_READ_MODULE_SIZE];
  assign record[8*12+:16] = dropped_count_i;
  assign record[8*14+:8]  = received_crc_i;
  assign record[8*15+:8]  = sent_crc_i;

  assign byte_o           = record[8*index_i+:8];
endmodule

`default_nettype wire

`default_nettype none

// The board's side of a replay. It stands between the formatter and the UART, and puts a record of 16 bytes
// before each message, and wherever the host asks for the status. Outside a replay the messages pass alone.
//
// It holds a result back from the formatter until the result's record has gone.
module eanupc_replay_reporter (
    input  wire       clk_i,
    input  wire       rst_i,           // with the core's
    input  wire       fast_tick_i,     // further apart than the core's latency
    input  wire       replaying_i,
    input  wire       status_asked_i,
    input  wire       core_busy_i,
    // The handshake of the core's result port, and the valid that the formatter gets.
    input  wire       result_valid_i,
    input  wire       result_ready_i,
    output wire       result_valid_o,
    // From the formatter.
    input  wire       text_valid_i,
    output wire       text_ready_o,
    input  wire [7:0] text_i,
    // To and from eanupc_replay_record.
    output reg        is_status_o,
    output reg  [3:0] index_o,
    output wire [7:0] sent_crc_o,
    input  wire [7:0] record_byte_i,
    // To the transmitter, and the bits that it sends. byte_o is a clock behind its valid, within the start bit.
    output wire       byte_valid_o,
    input  wire       byte_ready_i,
    output reg  [7:0] byte_o,
    input  wire       bit_valid_i,
    input  wire       bit_i
);
  localparam [3:0] CRC_INDEX = 15;  // the last byte

  reg in_record_q;
  reg released_q;  // the formatter may have the result

  assign result_valid_o = result_valid_i && released_q;
  assign text_ready_o   = byte_ready_i && !in_record_q;
  assign byte_valid_o   = in_record_q || text_valid_i;

  // ---- The status

  // It waits for a whole tick with no work and no result, so that it follows them all.
  reg status_owed_q, quiet_since_tick_q;
  wire quiet = !core_busy_i && !result_valid_i && !text_valid_i;
  wire status_due = quiet_since_tick_q && fast_tick_i;

  always @(posedge clk_i) begin
    status_owed_q      <= status_asked_i || (status_owed_q && !is_status_o);
    quiet_since_tick_q <= status_owed_q && quiet && (quiet_since_tick_q || fast_tick_i);
    if (rst_i) {status_owed_q, quiet_since_tick_q} <= 0;
  end

  // ---- The records

  wire result_due = result_valid_i && !released_q && !text_valid_i;
  wire at_crc = index_o == CRC_INDEX;
  wire record_ends = byte_ready_i && at_crc;
  wire result_taken = result_valid_i && result_ready_i;

  always @(posedge clk_i) begin
    if (!in_record_q) begin
      in_record_q <= status_due || result_due;
      is_status_o <= status_due;
    end else if (record_ends) begin
      in_record_q <= 1'b0;
    end
    if (in_record_q && byte_ready_i) index_o <= index_o + 1'b1;
    released_q <= !replaying_i || (record_ends && !is_status_o) || (released_q && !result_taken);
    byte_o     <= in_record_q ? record_byte_i : text_i;

    if (rst_i) {in_record_q, is_status_o, index_o, released_q} <= 0;
  end

  // The transmitter reads a byte in place, so the CRC must stand still while it is itself sent.
  eanupc_crc8 crc (
      .clk_i      (clk_i),
      .clear_i    (rst_i),
      .bit_valid_i(bit_valid_i && !at_crc),
      .bit_i      (bit_i),
      .crc_o      (sent_crc_o)
  );
endmodule

`default_nettype wire

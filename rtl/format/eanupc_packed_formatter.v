`include "eanupc_records.vh"
`default_nettype none

// eanupc_formatter with its settings and the result as vectors, for the scanners.
module eanupc_packed_formatter (
    input  wire                           clk_i,
    input  wire                           rst_i,
    input  wire [`EANUPC_FORMAT_BITS-1:0] format_i,
    input  wire                           result_valid_i,
    output wire                           result_ready_o,
    input  wire [`EANUPC_RESULT_BITS-1:0] result_i,
    output wire                           byte_valid_o,
    input  wire                           byte_ready_i,
    output wire [                    7:0] byte_o
);
  wire unused_last_byte;
  wire unused_fields = &result_i;

  eanupc_formatter formatter (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .identifier_i         (format_i[`EANUPC_FORMAT_IDENTIFIER]),
      .check_digit_i        (format_i[`EANUPC_FORMAT_CHECK_DIGIT]),
      .upca_12_i            (format_i[`EANUPC_FORMAT_UPCA_12]),
      .upce_short_i         (format_i[`EANUPC_FORMAT_UPCE_SHORT]),
      .ean8_padded_i        (format_i[`EANUPC_FORMAT_EAN8_PADDED]),
      .separate_addon_i     (format_i[`EANUPC_FORMAT_SEPARATE_ADDON]),
      .line_ending_i        (format_i[`EANUPC_FORMAT_LINE_ENDING]),
      .result_valid_i       (result_valid_i),
      .result_ready_o       (result_ready_o),
      .result_no_read_i     (result_i[`EANUPC_RESULT_NO_READ]),
      .result_type_i        (result_i[`EANUPC_READ_TYPE]),
      .result_gtin_i        (result_i[`EANUPC_READ_GTIN]),
      .result_addon_length_i(result_i[`EANUPC_READ_ADDON_LENGTH]),
      .result_addon_i       (result_i[`EANUPC_READ_ADDON]),
      .byte_valid_o         (byte_valid_o),
      .byte_ready_i         (byte_ready_i),
      .byte_o               (byte_o),
      .byte_last_o          (unused_last_byte)
  );
endmodule

`default_nettype wire

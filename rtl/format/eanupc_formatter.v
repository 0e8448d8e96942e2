`default_nettype none

// Sends each result as ASCII: by default the message of ISO/IEC 15420, annex B.
// It stands beside eanupc_decoder and takes its result port. A no-read sends nothing.
//
// The result is read in place, and accepted after the last byte has been made. Settings are taken as a result starts.
module eanupc_formatter (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        identifier_i,
    input  wire        check_digit_i,
    input  wire        upca_12_i,
    input  wire        upce_short_i,
    input  wire        ean8_padded_i,
    input  wire        separate_addon_i,
    input  wire [ 1:0] line_ending_i,          // bit 0 for CR, and bit 1 for LF
    input  wire        result_valid_i,
    output wire        result_ready_o,
    input  wire        result_no_read_i,
    input  wire [ 1:0] result_type_i,
    input  wire [51:0] result_gtin_i,
    input  wire [ 1:0] result_addon_length_i,
    input  wire [19:0] result_addon_i,
    output wire        byte_valid_o,
    input  wire        byte_ready_i,
    output wire [ 7:0] byte_o,
    output wire        byte_last_o             // the last byte of a message
);
  wire [4:0] unused_place;
  wire unused_leaves_place;

  eanupc_message_sender sender (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .identifier_i         (identifier_i),
      .check_digit_i        (check_digit_i),
      .upca_12_i            (upca_12_i),
      .upce_short_i         (upce_short_i),
      .ean8_padded_i        (ean8_padded_i),
      .separate_addon_i     (separate_addon_i),
      .line_ending_i        (line_ending_i),
      .result_valid_i       (result_valid_i),
      .result_ready_o       (result_ready_o),
      .result_no_read_i     (result_no_read_i),
      .result_type_i        (result_type_i),
      .result_gtin_i        (result_gtin_i),
      .result_addon_length_i(result_addon_length_i),
      .result_addon_i       (result_addon_i),
      .place_o              (unused_place),
      .leaves_place_o       (unused_leaves_place),
      .digit_i              (4'd0),
      .byte_valid_o         (byte_valid_o),
      .byte_ready_i         (byte_ready_i),
      .byte_o               (byte_o),
      .byte_last_o          (byte_last_o)
  );
endmodule

`default_nettype wire

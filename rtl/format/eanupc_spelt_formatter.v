`include "eanupc_records.vh"
`default_nettype none

// eanupc_formatter for a MINIMAL core, in under half the cells. It cannot send UPC-E in its short form.
//
// That core shifts its digits through the lowest digit of the result, one a clock, up to the first clock of its valid.
// This keeps them in a RAM as they pass. So nothing has to choose among the digits of the port, and synthesis removes
// the rest of the core's shift register too.
module eanupc_spelt_formatter (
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
  `include "eanupc_places.vh"

  wire [51:0] gtin = result_i[`EANUPC_READ_GTIN];
  wire unused_last;
  wire unused_fields = &{format_i, result_i, gtin};

  // The RAM is a ring with room for just the 17 digits. They came with the add-on first, so once round from the sixth is
  // the order of the message. One pointer writes and then reads. It gets to the sixth with one step in the second
  // clock of the valid, and one for each of the four places before that digit's.
  function [31:0] places(input integer first, input integer count);
    places = ((32'd1 << count) - 1'b1) << (first + 1 - count);
  endfunction

  localparam [31:0] HAS_DIGIT = places(NUMBER - 1, 11) | places(CHECK_DIGIT, 1) | places(ADDON, 5);
  localparam [31:0] STEPS_ON = places(IDENTIFIER, 4) | HAS_DIGIT;

  wire [4:0] place;
  wire leaves_place;
  wire [3:0] passed;
  reg [4:0] pointer_q;  // 0 to 16
  reg [2:1] valid_q;  // bit n is result_valid_i of n clocks ago
  reg has_digit_q;

  wire steps = !(&valid_q) || (leaves_place && STEPS_ON[place]);

  always @(posedge clk_i) begin
    if (steps || rst_i) pointer_q <= pointer_q[4] || rst_i ? 5'd0 : pointer_q + 1'b1;
    valid_q     <= {valid_q[1], result_valid_i};
    has_digit_q <= HAS_DIGIT[place];
  end

  eanupc_ram #(
      .WIDTH       (4),
      .ADDRESS_BITS(5)
  ) digits (
      .clk_i          (clk_i),
      .write_i        (!valid_q[1]),
      .write_address_i(pointer_q),
      .write_data_i   (gtin[3:0]),
      .read_address_i (pointer_q),
      .read_data_o    (passed)
  );

  eanupc_message_sender sender (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .identifier_i         (format_i[`EANUPC_FORMAT_IDENTIFIER]),
      .check_digit_i        (format_i[`EANUPC_FORMAT_CHECK_DIGIT]),
      .upca_12_i            (format_i[`EANUPC_FORMAT_UPCA_12]),
      .upce_short_i         (1'b0),
      .ean8_padded_i        (format_i[`EANUPC_FORMAT_EAN8_PADDED]),
      .separate_addon_i     (format_i[`EANUPC_FORMAT_SEPARATE_ADDON]),
      .line_ending_i        (format_i[`EANUPC_FORMAT_LINE_ENDING]),
      .result_valid_i       (result_valid_i),
      .result_ready_o       (result_ready_o),
      .result_no_read_i     (result_i[`EANUPC_RESULT_NO_READ]),
      .result_type_i        (result_i[`EANUPC_READ_TYPE]),
      .result_gtin_i        ({gtin[51:48], 48'd0}),
      .result_addon_length_i(result_i[`EANUPC_READ_ADDON_LENGTH]),
      .result_addon_i       (20'd0),
      .place_o              (place),
      .leaves_place_o       (leaves_place),
      .digit_i              (has_digit_q ? passed : 4'd0),
      .byte_valid_o         (byte_valid_o),
      .byte_ready_i         (byte_ready_i),
      .byte_o               (byte_o),
      .byte_last_o          (unused_last)
  );
endmodule

`default_nettype wire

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

  // How many clocks before the valid a place's digit passed. Bit 5 is set if the place has such a digit.
  function [5:0] age_of(input integer place);
    integer age;
    begin
      if (place == CHECK_DIGIT) age = 0;
      else if (place < NUMBER && place > UPCE_DIGIT) age = place - UPCE_DIGIT;
      else if (place <= ADDON && place > FINAL_CR) age = 12 + place - (FINAL_CR + 1);
      else age = -1;
      age_of = age >= 0 ? {1'b1, age[4:0]} : 6'd0;
    end
  endfunction

  wire [8*32-1:0] ages;  // a byte for each place

  genvar each;
  generate
    for (each = 0; each < 32; each = each + 1) begin : g_age
      assign ages[8*each+:8] = {2'd0, age_of(each)};
    end
  endgenerate

  wire [4:0] place;
  wire [5:0] age = ages[8*place+:6];
  wire [3:0] passed;
  reg [4:0] newest_q;  // counts down, and stops with the valid
  reg has_digit_q;

  always @(posedge clk_i) begin
    if (!result_valid_i) newest_q <= newest_q - 1'b1;
    if (rst_i) newest_q <= 0;
    has_digit_q <= age[5];
  end

  // The last digit stays on the port, so it is written again and again, unless it is being read.
  eanupc_ram #(
      .WIDTH       (4),
      .ADDRESS_BITS(5)
  ) digits (
      .clk_i          (clk_i),
      .write_i        (!age[5] || !result_valid_i),
      .write_address_i(newest_q),
      .write_data_i   (gtin[3:0]),
      .read_address_i (newest_q + age[4:0]),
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
      .digit_i              (has_digit_q ? passed : 4'd0),
      .byte_valid_o         (byte_valid_o),
      .byte_ready_i         (byte_ready_i),
      .byte_o               (byte_o),
      .byte_last_o          (unused_last)
  );
endmodule

`default_nettype wire

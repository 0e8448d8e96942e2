// Sends each result as ASCII: by default the message of ISO/IEC 15420, annex B.
// It stands beside eanupc_decoder and takes its result port. A no-read sends nothing.
//
// Every format is a choice among the places of one longest text, which are visited one a clock.
// The result is read in place, and accepted after the last. Settings are taken as a result starts.
module eanupc_formatter (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        identifier_i,
    input  wire        check_digit_i,
    input  wire        upca_12_i,
    input  wire        upce_short_i,
    input  wire        ean8_padded_i,
    input  wire        separate_addon_i,
    input  wire [ 1:0] line_ending_i,     // bit 0 for CR, and bit 1 for LF
    input  wire        result_valid_i,
    output reg         result_ready_o,
    input  wire        result_no_read_i,
    input  wire [ 1:0] result_type_i,
    input  wire [51:0] result_gtin_i,
    input  wire [ 1:0] result_addon_length_i,
    input  wire [19:0] result_addon_i,
    output reg         byte_valid_o,
    input  wire        byte_ready_i,
    output reg  [ 7:0] byte_o,
    output reg         byte_last_o        // the last byte of a message
);
  `include "eanupc_codes.vh"

  // The places, first in the top bit:  ] E m  12 digits  f  check  CR LF  ] E m  5 digits  CR LF
  localparam integer PLACES = 29;
  localparam integer SECOND_PART = 10;  // the places from the second identifier on
  localparam [PLACES-1:0] AT_FLAG = 29'b100_000000000000_00_00_100_00000_00;
  localparam [PLACES-1:0] AT_CODE = AT_FLAG >> 1;
  localparam [PLACES-1:0] AT_CR = 29'b000_000000000000_00_10_000_00000_10;
  localparam [PLACES-1:0] AT_LF = AT_CR >> 1;

  // A short UPC-E leaves out the suppressed zeros. Its last digit f says which, or is the last of the twelve.
  wire [3:0] third = result_gtin_i[35:32];
  wire by_rule_0 = result_gtin_i[31:16] == 0 && third <= 2;
  wire by_rule_3 = result_gtin_i[31:12] == 0;
  wire by_rule_4 = result_gtin_i[27:8] == 0;
  wire [12:0] upce_digits = by_rule_0 ? 13'b0111_0000_0111_1 : by_rule_3 ? 13'b0111_1000_0011_1 :
      by_rule_4 ? 13'b0111_1100_0001_1 : 13'b0111_1110_0001_0;

  wire eight_digits = result_type_i == TYPE_EAN8 && !ean8_padded_i;
  wire upc = result_type_i == TYPE_UPCA || result_type_i == TYPE_UPCE;
  wire [12:0] main_digits = result_type_i == TYPE_UPCE && upce_short_i ? upce_digits :
      eight_digits ? 13'b0000_0111_1111_0 : {!(upc && upca_12_i), 12'b111_1111_1111_0};

  wire has_addon = result_addon_length_i != ADDON_NONE;
  wire two_messages = has_addon && separate_addon_i;
  wire [PLACES-1:0] chosen = {
    {3{identifier_i}}, main_digits, check_digit_i, two_messages ? {line_ending_i[0], line_ending_i[1]} : 2'b00,
    {3{identifier_i && two_messages}}, {2{has_addon}}, {3{result_addon_length_i == ADDON_5}},
    line_ending_i[0], line_ending_i[1]
  };

  reg [PLACES-1:0] unsent_q;
  reg [4:0] place_q;
  reg [3:0] modifier_q, f_q;
  reg busy_q, two_messages_q;

  wire [4*PLACES-1:0] digits = {
    8'd0, modifier_q, result_gtin_i[51:4], f_q, result_gtin_i[3:0], 16'd0,
    2'd0, result_addon_length_i, result_addon_i, 8'd0
  };
  wire [PLACES-1:0] later = unsent_q & ~({{PLACES - 1{1'b0}}, 1'b1} << place_q);
  wire ends_first_message = two_messages_q && place_q >= SECOND_PART[4:0] && later[PLACES-1:SECOND_PART] == 0;

  always @(posedge clk_i) begin
    result_ready_o <= 1'b0;
    if (byte_valid_o) begin
      if (byte_ready_i) {byte_valid_o, byte_o, byte_last_o} <= 0;
    end else if (!busy_q) begin
      busy_q         <= result_valid_i && !result_ready_o;
      unsent_q       <= result_no_read_i ? {PLACES{1'b0}} : chosen;
      place_q        <= PLACES[4:0] - 1'b1;
      two_messages_q <= two_messages;
      modifier_q     <= eight_digits ? 4'd4 : has_addon && !separate_addon_i ? 4'd3 : 4'd0;
      f_q            <= by_rule_0 ? third : by_rule_3 ? 4'd3 : 4'd4;
    end else if (unsent_q == 0) begin
      busy_q         <= 1'b0;
      result_ready_o <= 1'b1;
    end else begin
      unsent_q <= later;
      place_q  <= place_q - 1'b1;
      if (unsent_q[place_q]) begin
        byte_valid_o <= 1'b1;
        byte_last_o  <= later == 0 || ends_first_message;
        byte_o <= AT_FLAG[place_q] ? "]" : AT_CODE[place_q] ? "E" : AT_CR[place_q] ? 8'h0d : AT_LF[place_q] ? 8'h0a :
            {4'h3, digits[4*place_q+:4]};
      end
    end
    if (rst_i) {result_ready_o, byte_valid_o, byte_o, byte_last_o, busy_q} <= 0;
  end
endmodule

`default_nettype none

// Sends each result as ASCII: by default the message of ISO/IEC 15420, annex B.
// It stands beside eanupc_decoder and takes its result port. A no-read sends nothing.
//
// Every format is a choice among the places of one longest text, which are visited in turn, two clocks each.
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
    input  wire [ 1:0] line_ending_i,          // bit 0 for CR, and bit 1 for LF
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
    output reg         byte_last_o             // the last byte of a message
);
  `include "eanupc_codes.vh"

  // The places, first in the top bit:  ] E m  12 digits  f  check  CR LF  ] E m  5 digits  CR LF
  localparam integer PLACES = 29;
  localparam [PLACES-1:0] AT_FLAG = 29'b100_000000000000_00_00_100_00000_00;
  localparam [PLACES-1:0] AT_CODE = AT_FLAG >> 1;
  localparam [PLACES-1:0] AT_CR = 29'b000_000000000000_00_10_000_00000_10;
  localparam [PLACES-1:0] AT_LF = AT_CR >> 1;

  reg identifier_q, check_digit_q, twelve_q, eight_q, short_q, two_messages_q, cr_q, lf_q;
  reg by_rule_0_q, by_rule_3_q, by_rule_4_q;
  reg [4:0] place_q;
  reg busy_q, looked_q, chosen_q, last_q;

  // A short UPC-E leaves out the suppressed zeros. Its last digit f says which, or is the last of the twelve.
  wire [3:0] third = result_gtin_i[35:32];
  wire [3:0] f = by_rule_0_q ? third : by_rule_3_q ? 4'd3 : 4'd4;
  wire [12:0] upce_digits = by_rule_0_q ? 13'b0111_0000_0111_1 : by_rule_3_q ? 13'b0111_1000_0011_1 :
      by_rule_4_q ? 13'b0111_1100_0001_1 : 13'b0111_1110_0001_0;
  wire [12:0] main_digits = short_q ? upce_digits : eight_q ? 13'b0000_0111_1111_0 : {!twelve_q, 12'b111_1111_1111_0};

  wire has_addon = result_addon_length_i != ADDON_NONE;
  wire has_five = result_addon_length_i[1];
  wire [PLACES-1:0] chosen = {
    {3{identifier_q}},
    main_digits,
    check_digit_q,
    {2{two_messages_q}} & {cr_q, lf_q},
    {3{identifier_q && two_messages_q}},
    {2{has_addon}},
    {3{has_five}},
    cr_q,
    lf_q
  };

  // Whether a place, if it is chosen, ends a message.
  wire no_ending = !cr_q && !lf_q;
  wire number_ends = no_ending && (!has_addon || two_messages_q);
  wire [PLACES-1:0] last = {
    14'd0,
    {!check_digit_q && !main_digits[0], !check_digit_q, 1'b1} & {3{number_ends}},
    !lf_q,
    1'b1,
    4'd0,
    no_ending && !has_five,
    2'd0,
    no_ending,
    !lf_q,
    1'b1
  };

  wire [3:0] modifier = eight_q ? 4'd4 : has_addon && !two_messages_q ? 4'd3 : 4'd0;
  wire [4*PLACES-1:0] digits = {
    8'd0, modifier, result_gtin_i[51:4], f, result_gtin_i[3:0], 16'd0, 2'd0, result_addon_length_i, result_addon_i, 8'd0
  };
  reg [3:0] digit_q;

  always @(posedge clk_i) begin
    if (!busy_q) begin
      {identifier_q, check_digit_q, lf_q, cr_q} <= {identifier_i, check_digit_i, line_ending_i};
      twelve_q <= upca_12_i && (result_type_i == TYPE_UPCA || result_type_i == TYPE_UPCE);
      eight_q <= !ean8_padded_i && result_type_i == TYPE_EAN8;
      short_q <= upce_short_i && result_type_i == TYPE_UPCE;
      two_messages_q <= separate_addon_i && has_addon;
    end
    by_rule_0_q    <= result_gtin_i[31:16] == 0 && third <= 2;
    by_rule_3_q    <= result_gtin_i[31:12] == 0;
    by_rule_4_q    <= result_gtin_i[27:8] == 0;
    chosen_q       <= chosen[place_q] && !result_no_read_i;
    last_q         <= last[place_q];
    digit_q        <= digits[4*place_q+:4];

    result_ready_o <= 1'b0;
    looked_q       <= busy_q && !looked_q && !byte_valid_o;
    if (byte_ready_i) {byte_valid_o, byte_o, byte_last_o} <= 0;
    if (!busy_q) begin
      busy_q  <= result_valid_i && !result_ready_o;
      place_q <= PLACES[4:0] - 1'b1;
    end else if (looked_q) begin
      place_q <= place_q - 1'b1;
      if (&place_q) {busy_q, result_ready_o} <= 2'b01;
      else if (chosen_q) begin
        {byte_valid_o, byte_last_o} <= {1'b1, last_q};
        byte_o <= AT_FLAG[place_q] ? "]" : AT_CODE[place_q] ? "E" : AT_CR[place_q] ? 8'h0d : AT_LF[place_q] ? 8'h0a :
            {4'h3, digit_q};
      end
    end
    if (rst_i) {result_ready_o, byte_valid_o, byte_o, byte_last_o, busy_q, looked_q} <= 0;
  end
endmodule

`default_nettype wire

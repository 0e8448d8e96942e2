`default_nettype none

// The logic of eanupc_formatter.
//
// The places of eanupc_places.vh are visited in turn. Each takes two clocks, and one that is sent also takes the time
// for which its byte is on the port.
module eanupc_message_sender (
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
    // A caller can tie digits of the result to zero, and give each a clock after its place instead.
    output wire [ 4:0] place_o,
    output wire        leaves_place_o,
    input  wire [ 3:0] digit_i,
    output reg         byte_valid_o,
    input  wire        byte_ready_i,
    output reg  [ 7:0] byte_o,
    output reg         byte_last_o             // the last byte of a message
);
  `include "eanupc_codes.vh"
  `include "eanupc_places.vh"

  localparam [1:0] IDLE = 2'b00;
  localparam [1:0] LOOK_UP = 2'b10;  // what the place holds, while the byte before it is taken
  localparam [1:0] SEND = 2'b11;  // or skip it

  reg [1:0] state_q;
  reg [4:0] place_q;

  assign place_o        = place_q;
  assign leaves_place_o = state_q == SEND;

  // ---- The format of this result

  wire has_addon = result_addon_length_i != ADDON_NONE;
  wire has_five = |(result_addon_length_i & ADDON_5);

  reg identifier_q, check_digit_q, cr_q, lf_q;
  reg twelve_digits_q, eight_digits_q, short_upce_q, two_messages_q;

  always @(posedge clk_i)
    if (state_q == IDLE) begin
      identifier_q    <= identifier_i;
      check_digit_q   <= check_digit_i;
      {lf_q, cr_q}    <= line_ending_i;
      twelve_digits_q <= upca_12_i && (result_type_i == TYPE_UPCA || result_type_i == TYPE_UPCE);
      eight_digits_q  <= !ean8_padded_i && result_type_i == TYPE_EAN8;
      short_upce_q    <= upce_short_i && result_type_i == TYPE_UPCE;
      two_messages_q  <= separate_addon_i && has_addon;
    end

  // ---- The digits of the number
  //
  // A short UPC-E leaves out a run of zeros, and its digit f says which. The first rule that fits is used.
  //
  //   rule   the 12 digits              sent, before the check digit
  //   0      0 n a b f 0 0 0 0 c d e    n a b c d e f, where f is 0, 1 or 2
  //   3      0 n a b c 0 0 0 0 0 d e    n a b c d e 3
  //   4      0 n a b c d 0 0 0 0 0 e    n a b c d e 4
  //   5      0 n a b c d e 0 0 0 0 f    n a b c d e f, where f is 5 to 9

  // The highest bit of a digit of the GTIN, counted from 0 on the left.
  function integer top_of(input integer digit);
    top_of = 51 - 4 * digit;
  endfunction

  wire [3:0] fifth_digit = result_gtin_i[top_of(4)-:4];
  reg fits_rule_0_q, fits_rule_3_q, fits_rule_4_q;

  always @(posedge clk_i) begin
    fits_rule_0_q <= result_gtin_i[top_of(5)-:4*4] == 0 && fifth_digit <= 2;
    fits_rule_3_q <= result_gtin_i[top_of(5)-:4*5] == 0;
    fits_rule_4_q <= result_gtin_i[top_of(6)-:4*5] == 0;
  end

  reg [3:0] upce_digit;  // rule 5 has its f among the 12
  reg [NUMBER:UPCE_DIGIT] number_sent;

  always @* begin
    if (fits_rule_0_q) upce_digit = fifth_digit;
    else if (fits_rule_3_q) upce_digit = 4'd3;
    else upce_digit = 4'd4;

    if (short_upce_q) begin
      if (fits_rule_0_q) number_sent = 13'b0111_0000_0111_1;
      else if (fits_rule_3_q) number_sent = 13'b0111_1000_0011_1;
      else if (fits_rule_4_q) number_sent = 13'b0111_1100_0001_1;
      else number_sent = 13'b0111_1110_0001_0;
    end else if (eight_digits_q) number_sent = 13'b0000_0111_1111_0;
    else if (twelve_digits_q) number_sent = 13'b0111_1111_1111_0;
    else number_sent = 13'b1111_1111_1111_0;
  end

  // ---- The places

  // Whether each is sent.
  wire [PLACES-1:0] sent;

  assign sent[IDENTIFIER-:3]       = {3{identifier_q}};
  assign sent[NUMBER:UPCE_DIGIT]   = number_sent;
  assign sent[CHECK_DIGIT]         = check_digit_q;
  assign sent[NUMBER_CR]           = two_messages_q && cr_q;
  assign sent[NUMBER_LF]           = two_messages_q && lf_q;
  assign sent[ADDON_IDENTIFIER-:3] = {3{two_messages_q && identifier_q}};
  assign sent[ADDON-:5]            = {{2{has_addon}}, {3{has_five}}};
  assign sent[FINAL_CR]            = cr_q;
  assign sent[FINAL_LF]            = lf_q;

  // Whether each, if it is sent, ends a message.
  wire no_line_ending = !cr_q && !lf_q;
  wire number_is_last = no_line_ending && (!has_addon || two_messages_q);
  reg [PLACES-1:0] last;

  always @* begin
    last              = 0;
    last[NUMBER-11]   = number_is_last && !check_digit_q && !number_sent[UPCE_DIGIT];
    last[UPCE_DIGIT]  = number_is_last && !check_digit_q;
    last[CHECK_DIGIT] = number_is_last;
    last[NUMBER_CR]   = !lf_q;
    last[NUMBER_LF]   = 1'b1;
    last[ADDON-1]     = no_line_ending && !has_five;
    last[ADDON-4]     = no_line_ending;
    last[FINAL_CR]    = !lf_q;
    last[FINAL_LF]    = 1'b1;
  end

  // The digit of each that has one. Place p has bits 4p + 3 to 4p.
  localparam [3:0] MODIFIER_PLAIN = 0, MODIFIER_WITH_ADDON = 3, MODIFIER_EAN8 = 4;

  reg [3:0] modifier;
  reg [4*PLACES-1:0] digits;

  always @* begin
    if (eight_digits_q) modifier = MODIFIER_EAN8;
    else if (has_addon && !two_messages_q) modifier = MODIFIER_WITH_ADDON;
    else modifier = MODIFIER_PLAIN;

    digits                            = 0;
    digits[4*(IDENTIFIER-2)+:4]       = modifier;
    digits[4*NUMBER+3-:4*12]          = result_gtin_i[top_of(0)-:4*12];
    digits[4*UPCE_DIGIT+:4]           = short_upce_q ? upce_digit : 4'd0;
    digits[4*CHECK_DIGIT+:4]          = result_gtin_i[top_of(12)-:4];
    digits[4*(ADDON_IDENTIFIER-2)+:4] = {2'd0, result_addon_length_i};  // ]E1 for two digits, and ]E2 for five
    digits[4*ADDON+3-:4*5]            = result_addon_i;
  end

  reg sent_q, last_q;
  reg [3:0] digit_q;

  always @(posedge clk_i) begin
    sent_q  <= sent[place_q] && !result_no_read_i;
    last_q  <= last[place_q];
    digit_q <= digits[4*place_q+:4];
  end

  // The other places have fixed characters.
  localparam [PLACES-1:0] HAS_BRACKET = (1 << IDENTIFIER) | (1 << ADDON_IDENTIFIER);
  localparam [PLACES-1:0] HAS_E = HAS_BRACKET >> 1;
  localparam [PLACES-1:0] HAS_CR = (1 << NUMBER_CR) | (1 << FINAL_CR);
  localparam [PLACES-1:0] HAS_LF = (1 << NUMBER_LF) | (1 << FINAL_LF);
  localparam [7:0] CR = 8'h0d, LF = 8'h0a;

  reg [7:0] character;

  always @*
    if (HAS_BRACKET[place_q]) character = "]";
    else if (HAS_E[place_q]) character = "E";
    else if (HAS_CR[place_q]) character = CR;
    else if (HAS_LF[place_q]) character = LF;
    else character = "0" | {4'd0, digit_q | digit_i};

  // ---- The sequence

  wire past_the_end = place_q == PAST_THE_END[4:0];
  wire sends = state_q == SEND && !past_the_end && sent_q;

  always @(posedge clk_i) begin
    case (state_q)
      IDLE:    if (result_valid_i && !result_ready_o) state_q <= LOOK_UP;
      LOOK_UP: if (!byte_valid_o) state_q <= SEND;
      SEND:    state_q <= past_the_end ? IDLE : LOOK_UP;
      default: state_q <= IDLE;
    endcase

    if (state_q == IDLE) place_q <= IDENTIFIER[4:0];
    else if (state_q == SEND) place_q <= place_q - 1'b1;

    result_ready_o <= state_q == SEND && past_the_end;

    if (sends) begin
      byte_valid_o <= 1'b1;
      byte_o       <= character;
      byte_last_o  <= last_q;
    end else if (byte_ready_i) begin
      {byte_valid_o, byte_o, byte_last_o} <= 0;
    end

    if (rst_i) begin
      state_q                             <= IDLE;
      result_ready_o                      <= 1'b0;
      {byte_valid_o, byte_o, byte_last_o} <= 0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion a_result_stays_until_it_is_accepted (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(state_q == IDLE || result_valid_i)
  );
`endif
endmodule

`default_nettype wire

`default_nettype none

// The standard's Table 10: the digit and the set that two counts of modules stand for. Combinational.
// eanupc_character_decoder says what the measures are. The digit and set are zero unless the character is legal.
module eanupc_character_table (
    input  wire       measured_i,
    input  wire       bar_i,              // the newest element is a bar
    input  wire [2:0] newest_modules_i,
    input  wire [2:0] middle_modules_i,
    input  wire       bars_off_centre_i,  // they are half a module or more from 3.5 modules
    input  wire       bars_negative_i,    // and are the narrower colour
    output wire       legal_o,
    output reg  [3:0] digit_o,
    output wire       set_a_o
);
  function in_table(input [2:0] modules);
    in_table = modules != 1 && modules != 6;
  endfunction

  // E1 and 7 - E1 give the same digit, in opposite sets, so it does not matter which of them newest_modules_i is.
  wire e1_is_2_or_5 = newest_modules_i == 2 || newest_modules_i == 5;
  reg [3:0] table_digit;  // with 1 for 7, and 2 for 8

  always @*
    case (middle_modules_i)
      3'd2:    table_digit = e1_is_2_or_5 ? 4'd6 : 4'd9;
      3'd3:    table_digit = e1_is_2_or_5 ? 4'd0 : 4'd2;
      3'd4:    table_digit = e1_is_2_or_5 ? 4'd4 : 4'd1;
      default: table_digit = e1_is_2_or_5 ? 4'd3 : 4'd5;  // for 5; no other count is legal
    endcase

  assign legal_o = measured_i && in_table(newest_modules_i) && in_table(middle_modules_i);
  wire e1_odd = newest_modules_i[0] ^ !bar_i;
  wire set_a = e1_odd ^ middle_modules_i[0];  // E1 + E2 is odd
  wire bars_of_7_or_8 = bars_off_centre_i && bars_negative_i != set_a;

  always @*
    if (!legal_o) digit_o = 4'd0;
    else if (bars_of_7_or_8 && table_digit == 1) digit_o = 4'd7;
    else if (bars_of_7_or_8 && table_digit == 2) digit_o = 4'd8;
    else digit_o = table_digit;

  assign set_a_o = legal_o && set_a;
endmodule

`default_nettype wire

`default_nettype none

// Makes a number of the digits and sets along a path, and tests the sets and the check digit (ISO/IEC 15420).
// The digits and sets have zeros above the first character.
// The number comes three clocks after collected_i, and the answers within 15 more. The inputs must hold.
module eanupc_path_number (
    input  wire        clk_i,
    input  wire [ 2:0] layout_i,
    input  wire        collected_i,         // the next two are whole from the next clock on
    input  wire [47:0] printed_i,           // a BCD digit for each character, with the last lowest
    input  wire [11:0] sets_i,              // likewise; a one is set B, and set C shows as set A
    output reg  [51:0] digits_o,            // a GTIN or an add-on, with its last digit lowest
    output reg         sets_hold_o,
    output wire        check_digit_holds_o
);
  `include "eanupc_codes.vh"

  localparam [3:0] NO_DIGIT = 15;  // from eanupc_set_patterns

  wire is_ean13 = layout_i == LAYOUT_EAN13;
  wire is_addon = layout_i[2];

  // ---- The digit that the sets carry: an EAN-13's first, a UPC-E's check digit, or an add-on's checksum

  // The sets of an add-on of five are those of UPC-E, less their first, which is always B.
  wire [5:0] upce_sets = {sets_i[5] || is_addon, sets_i[4:0]};
  wire [3:0] carried;
  reg [3:0] carried_q;

  eanupc_set_patterns set_patterns (
      .sets_i (is_ean13 ? sets_i[11:6] : ~upce_sets),
      .upce_i (!is_ean13),
      .digit_o(carried)
  );

  always @(posedge clk_i) carried_q <= carried;

  // ---- The number

  // The ten digits that the six of a UPC-E stand for. Its last says where the zeros go.
  function [39:0] expanded(input [23:0] six);
    reg [3:0] a, b, c, d, e, last;
    begin
      {a, b, c, d, e, last} = six;
      case (last)
        0, 1, 2: expanded = {a, b, last, 16'h0000, c, d, e};
        3:       expanded = {a, b, c, 20'h00000, d, e};
        4:       expanded = {a, b, c, d, 20'h00000, e};
        default: expanded = {a, b, c, d, e, 16'h0000, last};  // 5 to 9
      endcase
    end
  endfunction

  wire [39:0] upce_digits = expanded(printed_i[23:0]);
  reg [2:1] collected_q;
  wire takes_number = collected_q[2];

  always @(posedge clk_i) begin
    collected_q <= {collected_q[1], collected_i};
    if (takes_number) begin
      if (layout_i == LAYOUT_UPCE) digits_o <= {8'h00, upce_digits, carried_q};
      else digits_o <= {is_ean13 ? carried_q : 4'd0, printed_i};
    end
  end

  // ---- Its sum modulo 10, with weights of 1, 3, 1, 3 from the right. A digit takes a clock.

  // (3 * value) % 10, as a table.
  function [3:0] tripled(input [3:0] value);
    case (value)
      0:       tripled = 0;
      1:       tripled = 3;
      2:       tripled = 6;
      3:       tripled = 9;
      4:       tripled = 2;
      5:       tripled = 5;
      6:       tripled = 8;
      7:       tripled = 1;
      8:       tripled = 4;
      9:       tripled = 7;
      default: tripled = 0;
    endcase
  endfunction

  reg [3:0] place_q;  // from the right; it comes to rest on a zero above the number
  reg [3:0] term_q, sum_q;
  wire [63:0] padded = {12'h000, digits_o};
  wire [3:0] digit = padded[4*place_q+:4];
  wire [4:0] sum = {1'b0, sum_q} + {1'b0, term_q};

  always @(posedge clk_i) begin
    if (place_q != 15) place_q <= place_q + 1'b1;
    term_q <= place_q[0] ? tripled(digit) : digit;
    sum_q  <= sum >= 10 ? sum[3:0] - 4'd10 : sum[3:0];
    if (takes_number) {place_q, term_q, sum_q} <= 0;
  end

  assign check_digit_holds_o = sum_q == 0;

  // ---- The sets

  // (10 * tens + units) % 4 is (2 * tens + units) % 4.
  wire tens_are_odd = printed_i[4];
  wire [1:0] addon_2_modulo_4 = {printed_i[1] ^ tens_are_odd, printed_i[0]};
  // An add-on of five has weights of 3, 9, 3, which are three times those above.
  wire [3:0] addon_5_checksum = tripled(sum_q);
  wire right_half_is_set_c = sets_i[5:0] == 0;

  always @(posedge clk_i)
    case (layout_i)
      LAYOUT_EAN13:   sets_hold_o <= carried_q != NO_DIGIT && right_half_is_set_c;
      LAYOUT_EAN8:    sets_hold_o <= sets_i == 0;
      LAYOUT_UPCE:    sets_hold_o <= carried_q != NO_DIGIT;
      LAYOUT_ADDON_2: sets_hold_o <= sets_i[1:0] == addon_2_modulo_4;
      LAYOUT_ADDON_5: sets_hold_o <= carried_q == addon_5_checksum;
      default:        sets_hold_o <= 1'b0;
    endcase
endmodule

`default_nettype wire

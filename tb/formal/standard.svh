// The rules of ISO/IEC 15420, as it states them. Nothing here is shared with rtl/.

// E such that (E - 0.5) S / 7 <= e < (E + 0.5) S / 7, or 0 if that is not 2 to 5.
function [2:0] modules_of(input [12:0] e, input [12:0] s);
  reg [16:0] scaled;
  begin
    scaled = 17'd14 * e;
    modules_of = scaled < 17'd3 * s ? 0 : scaled < 17'd5 * s ? 2 : scaled < 17'd7 * s ? 3 : scaled < 17'd9 * s ? 4 :
        scaled < 17'd11 * s ? 5 : 0;
  end
endfunction

// With b = 7 bars / S, a 1 or 2 has b <= 4 in set A, and b > 3 in sets B and C.
function is_7_or_8(input set_a, input [12:0] bars, input [12:0] s);
  is_7_or_8 = !(set_a ? 16'd7 * bars <= 16'd4 * s : 16'd7 * bars > 16'd3 * s);
endfunction

// Gives {legal, set A, digit}, and zeros if it is not legal.
function [5:0] character_of(input [2:0] modules1, input [2:0] modules2, input higher_in_a, input higher_in_b);
  case ({modules1, modules2})
    6'o23:   character_of = 6'h30;
    6'o34:   character_of = higher_in_a ? 6'h37 : 6'h31;
    6'o43:   character_of = higher_in_a ? 6'h38 : 6'h32;
    6'o25:   character_of = 6'h33;
    6'o54:   character_of = 6'h34;
    6'o45:   character_of = 6'h35;
    6'o52:   character_of = 6'h36;
    6'o32:   character_of = 6'h39;
    6'o53:   character_of = 6'h20;
    6'o44:   character_of = higher_in_b ? 6'h27 : 6'h21;
    6'o33:   character_of = higher_in_b ? 6'h28 : 6'h22;
    6'o55:   character_of = 6'h23;
    6'o24:   character_of = 6'h24;
    6'o35:   character_of = 6'h25;
    6'o22:   character_of = 6'h26;
    6'o42:   character_of = 6'h29;
    default: character_of = 0;
  endcase
endfunction

// Sets are bits here, with the leftmost character highest and a one for set B.
function [5:0] sets_spelt(input [47:0] letters);
  integer place;
  for (place = 0; place < 6; place = place + 1) sets_spelt[place] = letters[8*place+:8] == "B";
endfunction

function [5:0] ean13_sets(input [3:0] first_digit);
  case (first_digit)
    0:       ean13_sets = sets_spelt("AAAAAA");
    1:       ean13_sets = sets_spelt("AABABB");
    2:       ean13_sets = sets_spelt("AABBAB");
    3:       ean13_sets = sets_spelt("AABBBA");
    4:       ean13_sets = sets_spelt("ABAABB");
    5:       ean13_sets = sets_spelt("ABBAAB");
    6:       ean13_sets = sets_spelt("ABBBAA");
    7:       ean13_sets = sets_spelt("ABABAB");
    8:       ean13_sets = sets_spelt("ABABBA");
    default: ean13_sets = sets_spelt("ABBABA");
  endcase
endfunction

function [5:0] upce_sets(input [3:0] check_digit);
  case (check_digit)
    0:       upce_sets = sets_spelt("BBBAAA");
    1:       upce_sets = sets_spelt("BBABAA");
    2:       upce_sets = sets_spelt("BBAABA");
    3:       upce_sets = sets_spelt("BBAAAB");
    4:       upce_sets = sets_spelt("BABBAA");
    5:       upce_sets = sets_spelt("BAABBA");
    6:       upce_sets = sets_spelt("BAAABB");
    7:       upce_sets = sets_spelt("BABABA");
    8:       upce_sets = sets_spelt("BABAAB");
    default: upce_sets = sets_spelt("BAABAB");
  endcase
endfunction

// (sum + weight * digit) modulo 10.
function [3:0] add_weighted(input [3:0] sum, input [3:0] weight, input [3:0] digit);
  add_weighted = ({4'd0, sum} + {4'd0, weight} * digit) % 8'd10;
endfunction

function [4:0] addon5_sets(input [19:0] digits);
  reg [3:0] v;
  integer place;
  begin
    v = 0;
    for (place = 4; place >= 0; place = place - 1) v = add_weighted(v, place % 2 ? 9 : 3, digits[4*place+:4]);
    case (v)
      0:       addon5_sets = sets_spelt("BBAAA");
      1:       addon5_sets = sets_spelt("BABAA");
      2:       addon5_sets = sets_spelt("BAABA");
      3:       addon5_sets = sets_spelt("BAAAB");
      4:       addon5_sets = sets_spelt("ABBAA");
      5:       addon5_sets = sets_spelt("AABBA");
      6:       addon5_sets = sets_spelt("AAABB");
      7:       addon5_sets = sets_spelt("ABABA");
      8:       addon5_sets = sets_spelt("ABAAB");
      default: addon5_sets = sets_spelt("AABAB");
    endcase
  end
endfunction

function [1:0] addon2_sets(input [7:0] digits);
  addon2_sets = (8'd10 * digits[7:4] + digits[3:0]) % 8'd4;
endfunction

function is_decimal(input [51:0] digits);
  integer place;
  begin
    is_decimal = 1;
    for (place = 0; place < 13; place = place + 1) if (digits[4*place+:4] > 9) is_decimal = 0;
  end
endfunction

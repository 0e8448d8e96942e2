`default_nettype none

// The standard's reference decode of one character, exact for all widths. Three clocks.
//
// e1 is the pair that holds the character's outer bar, whichever way it is scanned, so the result does
// not depend on direction. Sets B and C have the same counts; both show as not set A.
module eanupc_character_decoder #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire            whole_i,             // the window holds four elements of one run, and fits
    input  wire            bar_i,               // the newest element is a bar
    input  wire [BITS-1:0] character_i,
    input  wire [  BITS:0] outer_i,
    input  wire [  BITS:0] middle_i,
    input  wire [  BITS:0] alike_i,
    // After one clock, for the grader: 14 * (distance - S / 2) as in eanupc_module_count, and S.
    output wire [BITS+2:0] outer_magnitude_o,
    output wire [BITS+2:0] middle_magnitude_o,
    output wire [BITS+2:0] bars_magnitude_o,
    output wire            bars_negative_o,
    output wire [BITS-1:0] character_o,
    // After three clocks. The digit and set are zero unless the character is legal.
    output reg             legal_o,
    output reg  [     3:0] digit_o,
    output reg             set_a_o
);
  wire [2:0] newest_pair, e2, unused_bars;
  wire [1:0] unused_signs;
  wire alike_negative, off_centre;
  reg [BITS-1:0] character_nq;
  reg [1:0] whole_q, bar_q;
  reg bars_off_centre_q, bars_negative_q;

  // When the newest element is a space, e1 is the oldest pair: S less the newest, with ties reversed.
  eanupc_module_count #(
      .BITS(BITS)
  ) outer_count (
      .clk_i      (clk_i),
      .excess_i   (outer_i),
      .character_i(character_o),
      .ties_down_i(!bar_i),
      .magnitude_o(outer_magnitude_o),
      .negative_o (unused_signs[0]),
      .modules_o  (newest_pair)
  );

  eanupc_module_count #(
      .BITS(BITS)
  ) middle_count (
      .clk_i      (clk_i),
      .excess_i   (middle_i),
      .character_i(character_o),
      .ties_down_i(1'b0),
      .magnitude_o(middle_magnitude_o),
      .negative_o (unused_signs[1]),
      .modules_o  (e2)
  );

  // The bars are likewise S less the spaces.
  eanupc_module_count #(
      .BITS(BITS)
  ) bars_count (
      .clk_i      (clk_i),
      .excess_i   (alike_i),
      .character_i(character_o),
      .ties_down_i(bar_i),
      .magnitude_o(bars_magnitude_o),
      .negative_o (alike_negative),
      .modules_o  (unused_bars)
  );

  // 7 and 8 have b > 4 in set A and b <= 3 otherwise: half a module from the centre, either way.
  eanupc_above #(
      .WIDTH(BITS)
  ) twin_test (
      .a_i    (bars_magnitude_o[BITS-1:0]),
      .b_i    (character_o),
      .tie_i  (1'b1),
      .above_o(off_centre)
  );

  assign character_o     = ~character_nq;
  assign bars_negative_o = alike_negative == bar_q[0];

  always @(posedge clk_i) begin
    character_nq      <= ~character_i;
    whole_q           <= {whole_q[0], whole_i};
    bar_q             <= {bar_q[0], bar_i};
    bars_off_centre_q <= off_centre || |bars_magnitude_o[BITS+:3];
    bars_negative_q   <= bars_negative_o;
  end

  // Table 10. Counts of E1 that add up to 7 give the same digit in the other set.
  function [3:0] lower_digit(input extreme_e1, input [2:0] count2);
    case (count2)
      3'd2:    lower_digit = extreme_e1 ? 4'd6 : 4'd9;
      3'd3:    lower_digit = extreme_e1 ? 4'd0 : 4'd2;
      3'd4:    lower_digit = extreme_e1 ? 4'd4 : 4'd1;
      default: lower_digit = extreme_e1 ? 4'd3 : 4'd5;
    endcase
  endfunction

  wire legal = whole_q[1] && newest_pair != 1 && newest_pair != 6 && e2 != 1 && e2 != 6;
  wire set_a = newest_pair[0] ^ e2[0] ^ !bar_q[1];  // E1 + E2 is odd
  wire [3:0] lower = lower_digit(newest_pair == 2 || newest_pair == 5, e2);
  wire higher = bars_off_centre_q && bars_negative_q != set_a;

  always @(posedge clk_i) begin
    legal_o <= legal;
    set_a_o <= legal && set_a;
    digit_o <= !legal ? 4'd0 : higher && lower == 1 ? 4'd7 : higher && lower == 2 ? 4'd8 : lower;
  end
endmodule

`default_nettype wire

// With GRADING, the ink corrector tells 1 from 7 and 2 from 8 again. In the strict setting it never changes a digit.
// method: induction 14
// covers: 15
// catches: rtl/symbol/eanupc_ink_corrector.v s/if (strict_i) estimate_nq/if (guard_i) estimate_nq/
module strict_ink (
    input wire        clk,
    input wire [12:0] s,
    input wire [12:0] alike,  // the newest element and the other of its colour
    input wire [13:0] newest,
    input wire [13:0] middle,
    input wire        bar,
    input wire        learn
);
  wire [15:0] newest_magnitude, middle_magnitude, bars_magnitude;
  wire [12:0] character;
  wire [6:0] darkness;
  wire [3:0] digit, corrected, margin;
  wire bars_negative, legal, set_a;

  always @* assume (alike <= s);

  eanupc_character_decoder decoder (
      .clk_i             (clk),
      .measured_i        (s != 0),
      .bar_i             (bar),
      .character_i       (s),
      .newest_excess_i   (newest),
      .middle_excess_i   (middle),
      .alike_excess_i    ({alike, 1'b0} - s),
      .newest_magnitude_o(newest_magnitude),
      .middle_magnitude_o(middle_magnitude),
      .bars_magnitude_o  (bars_magnitude),
      .bars_negative_o   (bars_negative),
      .character_o       (character),
      .legal_o           (legal),
      .digit_o           (digit),
      .set_a_o           (set_a)
  );

  eanupc_character_grader grader (
      .clk_i             (clk),
      .newest_magnitude_i(newest_magnitude),
      .middle_magnitude_i(middle_magnitude),
      .bars_magnitude_i  (bars_magnitude),
      .bars_negative_i   (bars_negative),
      .character_i       (character),
      .legal_i           (legal),
      .margin_o          (margin),
      .darkness_o        (darkness)
  );

  // The grade comes five clocks after the digit, and the corrector takes four more.
  reg [9*4-1:0] digits;
  reg [5:1] set_a_at;
  reg [12:1] clocks = 0;

  always @(posedge clk) {digits, set_a_at, clocks} <= {digits[8*4-1:0], digit, set_a_at[4:1], set_a, clocks[11:1], 1'b1};

  eanupc_ink_corrector corrector (
      .clk_i     (clk),
      .strict_i  (1'b1),
      .guard_i   (1'b0),  // the guard gives no digit
      .learn_i   (learn),
      .digit_i   (digits[4*4+:4]),
      .set_a_i   (set_a_at[5]),
      .margin_i  (margin),
      .darkness_i(darkness),
      .digit_o   (corrected)
  );

  always @*
    if (clocks[12]) begin
      assert (corrected == digits[8*4+:4]);
      cover (corrected == 1);
      cover (corrected == 8);
    end
endmodule

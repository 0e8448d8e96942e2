`default_nettype none

// The standard's reference decode of one character, exact for all widths. One character a clock.
//
// Two pairs, e1 and e2, are rounded to whole modules, E1 and E2, which give the digit and its set.
// e2 is the middle pair. e1 is the pair that holds the character's outer bar, whichever way it is scanned, so the
// result does not depend on direction. Sets B and C have the same counts; both show as not set A.
// 1 and 7 have the same counts too, as have 2 and 8. The width of the two bars, b, tells them apart.
module eanupc_character_decoder #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire            measured_i,          // the window holds four elements of one run, and fits
    input  wire            bar_i,               // the newest element is a bar
    // From eanupc_window.
    input  wire [BITS-1:0] character_i,
    input  wire [  BITS:0] newest_excess_i,
    input  wire [  BITS:0] middle_excess_i,
    input  wire [  BITS:0] alike_excess_i,
    // After MAGNITUDE_LATENCY clocks, for the grader: how far each distance is from 3.5 modules, where a module is 2S.
    output wire [BITS+2:0] newest_magnitude_o,
    output wire [BITS+2:0] middle_magnitude_o,
    output wire [BITS+2:0] bars_magnitude_o,
    output wire            bars_negative_o,     // the bars are the narrower colour
    output wire [BITS-1:0] character_o,         // S
    // After LATENCY clocks. The rest are zero unless the character is legal.
    output reg             legal_o,
    output reg  [     3:0] digit_o,
    output reg             set_a_o,
    output reg  [     2:0] half_modules_o       // signed: b - 3.5 modules, rounded down and kept within -4 to 3
);
  // The clocks of eanupc_module_count, and one for the table.
  localparam integer MAGNITUDE_LATENCY = 1;
  localparam integer AT_COUNTS = MAGNITUDE_LATENCY + 1;
  localparam integer LATENCY = AT_COUNTS + 1;

  reg [BITS-1:0] character_nq;
  reg [LATENCY-1:1] measured_q, bar_q;  // bit n is the input of n clocks ago

  always @(posedge clk_i) begin
    character_nq <= ~character_i;
    measured_q   <= {measured_q[LATENCY-2:1], measured_i};
    bar_q        <= {bar_q[LATENCY-2:1], bar_i};
  end

  assign character_o = ~character_nq;

  // ---- The pairs

  wire [2:0] newest_modules, middle_modules;
  wire unused_newest_sign, unused_middle_sign;

  // When the newest element is a space, e1 is the oldest pair, which is S less the newest.
  // Then E1 = 7 - newest_modules, provided that ties go the other way.
  eanupc_module_count #(
      .BITS(BITS)
  ) newest_count (
      .clk_i      (clk_i),
      .excess_i   (newest_excess_i),
      .character_i(character_o),
      .ties_down_i(!bar_i),
      .magnitude_o(newest_magnitude_o),
      .negative_o (unused_newest_sign),
      .modules_o  (newest_modules)
  );

  eanupc_module_count #(
      .BITS(BITS)
  ) middle_count (
      .clk_i      (clk_i),
      .excess_i   (middle_excess_i),
      .character_i(character_o),
      .ties_down_i(1'b0),
      .magnitude_o(middle_magnitude_o),
      .negative_o (unused_middle_sign),
      .modules_o  (middle_modules)
  );

  // ---- The bars

  wire [2:0] alike_modules;
  wire alike_negative, past_half_module, past_three_halves;

  // If the alike elements are the spaces, the bars are S less those: as far from 3.5 modules, on the other side.
  eanupc_module_count #(
      .BITS(BITS)
  ) bars_count (
      .clk_i      (clk_i),
      .excess_i   (alike_excess_i),
      .character_i(character_o),
      .ties_down_i(bar_i),
      .magnitude_o(bars_magnitude_o),
      .negative_o (alike_negative),
      .modules_o  (alike_modules)
  );

  assign bars_negative_o = bar_q[MAGNITUDE_LATENCY] ? alike_negative : !alike_negative;

  // 7 and 8 have b > 4 in set A and b <= 3 otherwise. Either is half a module from 3.5, so the test is magnitude >= S.
  eanupc_above #(
      .WIDTH(BITS)
  ) half_module_test (
      .a_i    (bars_magnitude_o[BITS-1:0]),
      .b_i    (character_o),
      .tie_i  (1'b1),
      .above_o(past_half_module)
  );

  reg [BITS+1:0] three_characters_nq;

  // magnitude >= 3S
  eanupc_above #(
      .WIDTH(BITS + 3)
  ) three_halves_test (
      .a_i    (bars_magnitude_o),
      .b_i    ({1'b0, ~three_characters_nq}),
      .tie_i  (1'b1),
      .above_o(past_three_halves)
  );

  reg bars_off_centre_q, bars_negative_q, past_three_halves_q;
  wire past_two_halves = alike_modules != 3 && alike_modules != 4;
  wire [1:0] halves_from_centre = past_two_halves ? {1'b1, past_three_halves_q} : {1'b0, bars_off_centre_q};

  always @(posedge clk_i) begin
    three_characters_nq <= ~({1'b0, character_i, 1'b0} +{2'd0, character_i});
    past_three_halves_q <= past_three_halves;
    bars_off_centre_q   <= past_half_module || bars_magnitude_o[BITS+2:BITS] != 0;
    bars_negative_q     <= bars_negative_o;
  end

  // ---- The digit

  wire legal, set_a;
  wire [3:0] digit;

  eanupc_character_table character_table (
      .measured_i       (measured_q[AT_COUNTS]),
      .bar_i            (bar_q[AT_COUNTS]),
      .newest_modules_i (newest_modules),
      .middle_modules_i (middle_modules),
      .bars_off_centre_i(bars_off_centre_q),
      .bars_negative_i  (bars_negative_q),
      .legal_o          (legal),
      .digit_o          (digit),
      .set_a_o          (set_a)
  );

  always @(posedge clk_i) begin
    legal_o        <= legal;
    digit_o        <= digit;
    set_a_o        <= set_a;
    half_modules_o <= legal ? {1'b0, halves_from_centre} ^ {3{bars_negative_q}} : 3'd0;
  end
endmodule

`default_nettype wire

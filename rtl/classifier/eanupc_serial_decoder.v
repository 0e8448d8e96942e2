`default_nettype none

// As eanupc_character_decoder, for distances that come one bit a clock. The character is there in the first clock of
// rest.
module eanupc_serial_decoder (
    input  wire        clk_i,
    input  wire        rest_i,
    input  wire        next_bar_i,     // in the last clock of rest: the element that comes is a bar
    input  wire        newest_pair_i,
    input  wire        middle_pair_i,
    input  wire        width0_i,
    input  wire        width2_i,
    input  wire [11:1] character_i,    // from eanupc_serial_multiples
    // In the first clock of rest.
    input  wire        measured_i,
    input  wire        bar_i,
    output wire        legal_o,
    output wire [ 3:0] digit_o,
    output wire        set_a_o,
    output wire [ 2:0] half_modules_o
);
  wire [2:0] newest_modules, middle_modules;

  eanupc_serial_count newest_count (
      .clk_i      (clk_i),
      .rest_i     (rest_i),
      .ties_down_i(!next_bar_i),
      .distance_i (newest_pair_i),
      .character_i(character_i),
      .modules_o  (newest_modules)
  );
  eanupc_serial_count middle_count (
      .clk_i      (clk_i),
      .rest_i     (rest_i),
      .ties_down_i(1'b0),
      .distance_i (middle_pair_i),
      .character_i(character_i),
      .modules_o  (middle_modules)
  );

  // The two alike elements are the bars, or else S less the bars. They have k half modules when 14 times them is kS.
  wire alike, alike_times_2, alike_times_14, unused_carry;
  wire [10:4] reaches;  // bit k is for k half modules

  eanupc_serial_sum alike_sum (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    (width0_i),
      .b_i    (width2_i),
      .sum_o  (alike),
      .carry_o(unused_carry)
  );
  eanupc_serial_distance alike_scale (
      .clk_i      (clk_i),
      .rest_i     (rest_i),
      .wins_ties_i(!next_bar_i),
      .distance_i (alike),
      .times_2_o  (alike_times_2),
      .times_14_o (alike_times_14)
  );
  // 14e >= 7S is 2e >= S.
  eanupc_serial_above #(
      .LANES(7)
  ) alike_tests (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({{3{alike_times_14}}, alike_times_2, {3{alike_times_14}}}),
      .b_i    ({character_i[10:8], character_i[1], character_i[6:4]}),
      .above_o(reaches)
  );

  // Each of these says that the bars are that far from 3.5 modules, either way.
  wire past_one_half = reaches[8] || !reaches[6];
  wire past_two_halves = reaches[9] || !reaches[5];
  wire past_three_halves = reaches[10] || !reaches[4];
  wire [1:0] halves_from_centre = past_two_halves ? {1'b1, past_three_halves} : {1'b0, past_one_half};
  wire bars_negative = bar_i != reaches[7];

  assign half_modules_o = legal_o ? {1'b0, halves_from_centre} ^ {3{bars_negative}} : 3'd0;

  eanupc_character_table character_table (
      .measured_i       (measured_i),
      .bar_i            (bar_i),
      .newest_modules_i (newest_modules),
      .middle_modules_i (middle_modules),
      .bars_off_centre_i(past_one_half),
      .bars_negative_i  (bars_negative),
      .legal_o          (legal_o),
      .digit_o          (digit_o),
      .set_a_o          (set_a_o)
  );
endmodule

`default_nettype wire

`default_nettype none

// As eanupc_module_count, for a distance e and a character S that come one bit a clock.
// The count is there in the first clock of rest.
//
// e >= (k + 0.5) * S / 7 is tested as 14e >= (2k + 1) * S.
module eanupc_serial_count (
    input  wire        clk_i,
    input  wire        rest_i,
    input  wire        ties_down_i,  // in the last clock of rest: a distance on a threshold takes the lower count
    input  wire        distance_i,
    input  wire [11:1] character_i,  // from eanupc_serial_multiples
    output reg  [ 2:0] modules_o     // 2 to 5; 1 for less and 6 for more
);
  wire times_2, times_14;
  wire [6:2] reaches;  // bit k is set when the count is k or more
  wire unused_multiples = &character_i;

  eanupc_serial_distance scale (
      .clk_i      (clk_i),
      .rest_i     (rest_i),
      .wins_ties_i(!ties_down_i),
      .distance_i (distance_i),
      .times_2_o  (times_2),
      .times_14_o (times_14)
  );

  // 14e >= 7S is 2e >= S.
  eanupc_serial_above #(
      .LANES(5)
  ) tests (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({times_14, times_14, times_2, times_14, times_14}),
      .b_i    ({character_i[11], character_i[9], character_i[1], character_i[5], character_i[3]}),
      .above_o(reaches)
  );

  always @*
    if (reaches[4]) modules_o = reaches[6] ? 3'd6 : reaches[5] ? 3'd5 : 3'd4;
    else modules_o = !reaches[2] ? 3'd1 : reaches[3] ? 3'd3 : 3'd2;
endmodule

`default_nettype wire

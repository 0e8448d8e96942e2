`default_nettype none

// Scales a distance e, which comes one bit a clock, to be compared with multiples of a character's width.
// Both outputs are even numbers, so their lowest bit is free to say who wins a tie: x + 1 > y is x >= y.
module eanupc_serial_distance (
    input  wire clk_i,
    input  wire rest_i,
    input  wire wins_ties_i,  // in the last clock of rest
    input  wire distance_i,
    output reg  times_2_o,    // 2e + wins_ties_i
    output reg  times_14_o    // 14e + wins_ties_i
);
  wire [3:0] powers;
  wire times_7, unused_borrow;
  wire unused_powers = &powers[2:1];

  eanupc_serial_powers shifts (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .bit_i  (distance_i),
      .times_o(powers)
  );
  eanupc_serial_sum #(
      .SUBTRACT(1)
  ) eight_less_one (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    (powers[3]),
      .b_i    (powers[0]),
      .sum_o  (times_7),
      .carry_o(unused_borrow)
  );

  always @(posedge clk_i) {times_2_o, times_14_o} <= rest_i ? {2{wins_ties_i}} : {distance_i, times_7};
endmodule

`default_nettype wire

`default_nettype none

// Multiples of a character's width S, which comes one bit a clock. Bit k of the output is for k times S.
module eanupc_serial_multiples (
    input  wire        clk_i,
    input  wire        rest_i,
    input  wire        character_i,
    output wire [11:1] times_o       // but for 7, which nothing needs
);
  wire once, twice, four_times, eight_times;

  eanupc_serial_powers powers (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .bit_i  (character_i),
      .times_o({eight_times, four_times, twice, once})
  );

  // Each odd multiple is S and the even one below it.
  wire [3:0] odd, unused_carries;
  reg six_times_q, ten_times_q;

  eanupc_serial_sum #(
      .LANES(4)
  ) sums (
      .clk_i  (clk_i),
      .rest_i (rest_i),
      .a_i    ({4{once}}),
      .b_i    ({ten_times_q, eight_times, four_times, twice}),
      .sum_o  (odd),
      .carry_o(unused_carries)
  );

  always @(posedge clk_i) {ten_times_q, six_times_q} <= rest_i ? 2'd0 : odd[1:0];

  assign times_o = {
    odd[3], ten_times_q, odd[2], eight_times, 1'b0, six_times_q, odd[1], four_times, odd[0], twice, once
  };
endmodule

`default_nettype wire

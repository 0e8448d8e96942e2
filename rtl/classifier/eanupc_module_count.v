`default_nettype none

// Rounds an edge-to-similar-edge distance e to whole modules (ISO/IEC 15420, reference decode).
// One result a clock, two clocks after its input.
//
// The standard compares e with (k + 0.5) * S / 7, where S is the character's width. Those thresholds are symmetrical
// about S / 2, so with x = 7 * (2e - S) they become -4S, -2S, 0, 2S and 4S. Nothing divides, and only |x| is compared.
//
//   x               -4S     -2S      0      2S      4S
//   modules      1   |   2   |   3   |   4   |   5   |   6
module eanupc_module_count #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire [  BITS:0] excess_i,     // signed: 2e - S
    input  wire [BITS-1:0] character_i,  // S, one clock after the other inputs
    input  wire            ties_down_i,  // a distance on a threshold takes the lower count
    output wire [BITS+2:0] magnitude_o,  // after one clock: x, or -x - 1 if x is negative. A module is 2S.
    output wire            negative_o,   // after one clock
    output reg  [     2:0] modules_o     // 2 to 5; 1 for less and 6 for more
);
  // x = 8 * excess - excess. Taking off 1 more moves a tie to the lower side of its threshold.
  eanupc_distance #(
      .WIDTH(BITS + 4)
  ) times_seven (
      .clk_i     (clk_i),
      .a_i       ({excess_i, 3'd0}),
      .b_i       ({{3{excess_i[BITS]}}, excess_i}),
      .borrow_i  (ties_down_i),
      .negative_o(negative_o),
      .size_o    (magnitude_o)
  );

  // magnitude / 2 >= S and magnitude / 4 >= S, on as many bits as S has. The bit above those is added below.
  wire past_one, past_two;

  eanupc_above #(
      .WIDTH(BITS)
  ) one_module_test (
      .a_i    (magnitude_o[1+:BITS]),
      .b_i    (character_i),
      .tie_i  (1'b1),
      .above_o(past_one)
  );

  eanupc_above #(
      .WIDTH(BITS)
  ) two_modules_test (
      .a_i    (magnitude_o[2+:BITS]),
      .b_i    (character_i),
      .tie_i  (1'b1),
      .above_o(past_two)
  );

  // The side of 3.5 modules on which e lies, and whether it is one module from there, or two.
  reg below_q, past_one_q, past_two_q;

  always @(posedge clk_i) begin
    below_q    <= negative_o;
    past_one_q <= past_one || magnitude_o[BITS+1];
    past_two_q <= past_two || magnitude_o[BITS+2];
  end

  always @*
    if (past_two_q) modules_o = below_q ? 3'd1 : 3'd6;
    else if (past_one_q) modules_o = below_q ? 3'd2 : 3'd5;
    else modules_o = below_q ? 3'd3 : 3'd4;
endmodule

`default_nettype wire

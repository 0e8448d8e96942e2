`default_nettype none

// Rounds an edge-to-similar-edge distance e to whole modules (ISO/IEC 15420, reference decode).
// One result a clock, two clocks after its input.
//
// The standard compares e with (k + 0.5) * S / 7. Those thresholds are symmetrical about S / 2, so with
// x = 7 * (2e - S) they become -4S, -2S, 0, 2S and 4S. Nothing divides, and only |x| is compared.
module eanupc_module_count #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire [  BITS:0] excess_i,     // signed: 2e - S
    input  wire [BITS-1:0] character_i,  // S, one clock after the other inputs
    input  wire            ties_down_i,  // a distance on a threshold takes the lower count
    output wire [BITS+2:0] magnitude_o,  // after one clock: x, or -x - 1 if x is negative
    output wire            negative_o,   // after one clock
    output reg  [     2:0] modules_o     // 2 to 5; 1 for less and 6 for more
);
  reg below_q, past_one_q, past_two_q;
  wire past_one, past_two;

  eanupc_distance #(
      .WIDTH(BITS + 4)
  ) scaled (
      .clk_i     (clk_i),
      .a_i       ({excess_i, 3'd0}),
      .b_i       ({{3{excess_i[BITS]}}, excess_i}),
      .borrow_i  (ties_down_i),
      .negative_o(negative_o),
      .size_o    (magnitude_o)
  );

  eanupc_above #(
      .WIDTH(BITS)
  ) one (
      .a_i    (magnitude_o[BITS:1]),
      .b_i    (character_i),
      .tie_i  (1'b1),
      .above_o(past_one)
  );
  eanupc_above #(
      .WIDTH(BITS)
  ) two (
      .a_i    (magnitude_o[BITS+1:2]),
      .b_i    (character_i),
      .tie_i  (1'b1),
      .above_o(past_two)
  );

  always @(posedge clk_i) begin
    below_q    <= negative_o;
    past_one_q <= past_one || magnitude_o[BITS+1];
    past_two_q <= past_two || magnitude_o[BITS+2];
  end

  always @*
    if (below_q) modules_o = past_two_q ? 3'd1 : past_one_q ? 3'd2 : 3'd3;
    else modules_o = past_two_q ? 3'd6 : past_one_q ? 3'd5 : 3'd4;
endmodule

`default_nettype wire

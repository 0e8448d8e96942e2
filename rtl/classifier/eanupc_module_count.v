// Rounds an edge-to-similar-edge distance e to whole modules (ISO/IEC 15420, reference decode).
// One result a clock, three clocks after its input.
//
// The standard compares e with (k + 0.5) * S / 7. Those thresholds are symmetrical about S / 2, so with
// x = 7 * (2e - S) they become -4S, -2S, 0, 2S and 4S. Nothing divides, and only |x| is compared.
module eanupc_module_count #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire [  WIDTH_BITS:0] excess_i,     // signed: 2e - S
    input  wire [WIDTH_BITS-1:0] character_i,  // S, two clocks after the other inputs
    input  wire                  ties_down_i,  // a distance on a threshold takes the lower count
    output reg  [WIDTH_BITS+2:0] magnitude_o,  // after two clocks: x, or -x - 1 if x is negative
    output reg                   negative_o,   // after two clocks
    output reg  [           2:0] modules_o     // 2 to 5; 1 for less and 6 for more
);
  wire [WIDTH_BITS+3:0] excess = {{3{excess_i[WIDTH_BITS]}}, excess_i};
  reg  [WIDTH_BITS+3:0] x_q;
  reg                   below_q, past_one_q, past_two_q;

  always @(posedge clk_i) begin
    x_q         <= (excess << 3) + ~excess + {{WIDTH_BITS + 3{1'b0}}, !ties_down_i};
    negative_o  <= x_q[WIDTH_BITS+3];
    magnitude_o <= x_q[WIDTH_BITS+2:0] ^ {WIDTH_BITS + 3{x_q[WIDTH_BITS+3]}};
    below_q     <= negative_o;
    past_one_q  <= magnitude_o[WIDTH_BITS+2:1] >= {2'd0, character_i};
    past_two_q  <= magnitude_o[WIDTH_BITS+2:2] >= {1'd0, character_i};
  end

  always @*
    if (below_q) modules_o = past_two_q ? 3'd1 : past_one_q ? 3'd2 : 3'd3;
    else modules_o = past_two_q ? 3'd6 : past_one_q ? 3'd5 : 3'd4;
endmodule

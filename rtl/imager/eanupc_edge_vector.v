`include "eanupc_imager_records.vh"
`default_nettype none

// Turns a gradient into a vector at twice its angle. So both edges of a bar agree, while the strokes of text cancel.
// The length grows from 0 at one grey level a pixel to 7 at three, and stays there: faint bars count as much as bold
// print.
module eanupc_edge_vector (
    input  wire                                       clk_i,
    input  wire signed [                        11:0] rightwards_i,
    input  wire signed [                        11:0] downwards_i,
    output reg         [`EANUPC_EDGE_VECTOR_BITS-1:0] vector_o
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 4;
  // verilator lint_restore

  // The table is for two magnitudes of four bits, in 0.4 grey levels a pixel. It takes each at the middle of its step,
  // and so counts in halves of that.
  localparam integer LENGTH = 7;
  localparam integer FAINTEST = 5, BOLDEST = 15;

  function integer halves(input integer magnitude);
    halves = magnitude == 0 ? 0 : 2 * magnitude + 1;
  endfunction

  // The whole number nearest to LENGTH * boldness * part / square, where boldness goes from 0 to 1.
  function [3:0] component(input integer part, input integer square);
    integer boldness, whole, nearest;
    begin
      boldness  = (square < BOLDEST * BOLDEST ? square : BOLDEST * BOLDEST) - FAINTEST * FAINTEST;
      whole     = (BOLDEST * BOLDEST - FAINTEST * FAINTEST) * square;
      nearest   = boldness <= 0 ? 0 : (2 * LENGTH * boldness * (part < 0 ? -part : part) + whole) / (2 * whole);
      nearest   = part < 0 ? -nearest : nearest;
      component = nearest[3:0];
    end
  endfunction

  // For a gradient (a, b): cos 2t = (a^2 - b^2) / (a^2 + b^2), and sin 2t = 2ab / (a^2 + b^2).
  function [256*8-1:0] table_of(input integer words);
    integer word, a, b;
    begin
      for (word = 0; word < words; word = word + 1) begin
        a                   = halves(word / 16);
        b                   = halves(word % 16);
        table_of[8*word+:8] = {component(2 * a * b, a * a + b * b), component(a * a - b * b, a * a + b * b)};
      end
    end
  endfunction

  reg [8:0] across_q, down_q;
  reg [3:0] across_top_q, down_top_q;
  reg [3:1] signs_differ_q;
  wire [8:0] either = across_q | down_q;
  wire [3:0] cosine, sine;

  always @(posedge clk_i) begin
    // A complement is near enough to a magnitude, as the two lowest bits go anyway.
    across_q       <= rightwards_i[10:2] ^ {9{rightwards_i[11]}};
    down_q         <= downwards_i[10:2] ^ {9{downwards_i[11]}};
    signs_differ_q <= {signs_differ_q[2:1], rightwards_i[11] != downwards_i[11]};

    // Halving both keeps the angle, and what needs halving is past BOLDEST.
    if (either[8]) {across_top_q, down_top_q} <= {across_q[8:5], down_q[8:5]};
    else if (either[7]) {across_top_q, down_top_q} <= {across_q[7:4], down_q[7:4]};
    else if (either[6]) {across_top_q, down_top_q} <= {across_q[6:3], down_q[6:3]};
    else if (either[5]) {across_top_q, down_top_q} <= {across_q[5:2], down_q[5:2]};
    else if (either[4]) {across_top_q, down_top_q} <= {across_q[4:1], down_q[4:1]};
    else {across_top_q, down_top_q} <= {across_q[3:0], down_q[3:0]};

    vector_o[`EANUPC_EDGE_VECTOR_X] <= cosine;
    vector_o[`EANUPC_EDGE_VECTOR_Y] <= signs_differ_q[3] ? -sine : sine;
  end

  eanupc_rom #(
      .WIDTH       (8),
      .ADDRESS_BITS(8),
      .WORDS       (table_of(256))
  ) vectors (
      .clk_i    (clk_i),
      .address_i({across_top_q, down_top_q}),
      .word_o   ({sine, cosine})
  );

  wire unused = &{rightwards_i[1:0], downwards_i[1:0], either[3:0]};
endmodule

`default_nettype wire

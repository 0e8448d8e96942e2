`default_nettype none

// Slides a window of four elements along the run, and forms the sums that the standard measures.
// Every element is treated as the end of a character; the state machine finds out which ones are.
// A character is under half the widest quiet zone, so it has a bit less. Outputs hold until the next element.
//
// The elements are numbered back from the newest:
//
//   |  3  |  2  |  1  |  0  |     S is the width of all four.
//   |  oldest   |  newest   |     A *pair* is two neighbours: an edge-to-similar-edge distance.
//         |  middle   |           The *alike* elements are 0 and 2, which have one colour.
//
// The *excess* of a distance e is 2e - S: by how much it is wider than the rest of the character.
module eanupc_window #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  valid_i,
    input  wire [WIDTH_BITS-1:0] width_i,
    // After one clock.
    output reg  [WIDTH_BITS-1:0] width0_o,
    output wire [WIDTH_BITS-1:0] width2_o,
    output reg  [WIDTH_BITS-1:0] width3_o,
    output reg  [WIDTH_BITS-1:0] newest_pair_o,    // if it overflows, the top bit is set
    // After two clocks. The excesses are signed.
    output wire [WIDTH_BITS-2:0] character_o,      // S
    output reg                   fits_o,           // S did not overflow, and so nor did the rest
    output reg  [WIDTH_BITS-1:0] newest_excess_o,
    output reg  [WIDTH_BITS-1:0] middle_excess_o,
    output reg  [WIDTH_BITS-1:0] alike_excess_o
);
  // The bits of a character. A sum with bit number BITS set is too wide to be part of one.
  localparam integer BITS = WIDTH_BITS - 1;

  // ---- Clock 1: the window moves

  reg [WIDTH_BITS-1:0] width1_q, width2_nq;
  reg [WIDTH_BITS-1:0] middle_pair_q, oldest_pair_q;
  reg [BITS-1:0] alike_q;

  wire [WIDTH_BITS:0] pair = width_i + width0_o;
  wire pair_too_wide = |pair[WIDTH_BITS:BITS];

  always @(posedge clk_i) begin
    if (valid_i) begin
      width0_o      <= width_i;
      width1_q      <= width0_o;
      width2_nq     <= ~width1_q;
      width3_o      <= width2_o;

      newest_pair_o <= {pair_too_wide, pair[BITS-1:0]};
      middle_pair_q <= newest_pair_o;
      oldest_pair_q <= middle_pair_q;
      alike_q       <= width_i[BITS-1:0] + width1_q[BITS-1:0];
    end

    // Sums reach back past the start of a run, so these make them defined from the first element.
    if (rst_i) begin
      width0_o      <= 0;
      newest_pair_o <= 0;
      middle_pair_q <= 0;
    end
  end

  assign width2_o = ~width2_nq;

  // ---- Clock 2: the character

  reg [BITS-1:0] character_nq;

  wire [BITS:0] sum = {1'b0, newest_pair_o[BITS-1:0]} + {1'b0, oldest_pair_q[BITS-1:0]};
  wire [BITS-1:0] character = sum[BITS-1:0];

  always @(posedge clk_i) begin
    character_nq    <= ~character;
    fits_o          <= !(sum[BITS] || newest_pair_o[BITS] || oldest_pair_q[BITS]);
    newest_excess_o <= {newest_pair_o[BITS-1:0], 1'b0} - {1'b0, character};
    middle_excess_o <= {middle_pair_q[BITS-1:0], 1'b0} - {1'b0, character};
    alike_excess_o  <= {alike_q, 1'b0} - {1'b0, character};
  end

  assign character_o = ~character_nq;
endmodule

`default_nettype wire

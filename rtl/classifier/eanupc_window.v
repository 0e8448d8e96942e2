`default_nettype none

// Slides a window of four elements along the run, and forms the sums that the standard measures.
// Every element is treated as the end of a character; the state machine finds out which ones are.
// A character is under half the widest quiet zone, so it has a bit less. Outputs hold until the next element.
module eanupc_window #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire                    valid_i,
    input  wire [  WIDTH_BITS-1:0] width_i,
    // After one clock:
    output wire [4*WIDTH_BITS-1:0] widths_o,     // the newest is lowest
    output reg  [  WIDTH_BITS-1:0] pair_o,       // the newest two; if that overflows, the top bit is set
    // After two clocks. The last three are signed.
    output wire [  WIDTH_BITS-2:0] character_o,  // S
    output reg                     fits_o,       // S did not overflow, and so nor did the rest
    output reg  [  WIDTH_BITS-1:0] outer_o,      // 2e - S for the newest pair
    output reg  [  WIDTH_BITS-1:0] middle_o,     // 2e - S for the middle pair
    output reg  [  WIDTH_BITS-1:0] alike_o       // 2b - S for the newest element and the other of its colour
);
  localparam integer TOP = WIDTH_BITS - 1;

  reg [TOP:0] width0_q, width1_q, width2_nq, width3_q, middle_pair_q, oldest_pair_q;
  reg [TOP-1:0] alike_q, character_nq;

  wire [WIDTH_BITS:0] pair = width_i + width0_q;
  wire [TOP:0] character = {1'b0, pair_o[TOP-1:0]} + {1'b0, oldest_pair_q[TOP-1:0]};

  always @(posedge clk_i) begin
    if (valid_i) begin
      {width3_q, width2_nq, width1_q, width0_q} <= {~width2_nq, ~width1_q, width0_q, width_i};
      {oldest_pair_q, middle_pair_q, pair_o}    <= {middle_pair_q, pair_o, |pair[TOP+:2], pair[TOP-1:0]};
      alike_q                                   <= width_i[TOP-1:0] + width1_q[TOP-1:0];
    end
    // Sums reach back past the start of a run, so these make them defined from the first element.
    if (rst_i) {width0_q, pair_o, middle_pair_q} <= 0;

    character_nq <= ~character[TOP-1:0];
    fits_o       <= !(character[TOP] || pair_o[TOP] || oldest_pair_q[TOP]);
    outer_o      <= {pair_o[TOP-1:0], 1'b0} - {1'b0, character[TOP-1:0]};
    middle_o     <= {middle_pair_q[TOP-1:0], 1'b0} - {1'b0, character[TOP-1:0]};
    alike_o      <= {alike_q, 1'b0} - {1'b0, character[TOP-1:0]};
  end

  assign widths_o    = {width3_q, ~width2_nq, width1_q, width0_q};
  assign character_o = ~character_nq;
endmodule

`default_nettype wire

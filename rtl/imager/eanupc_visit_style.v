`include "eanupc_imager_records.vh"
`default_nettype none

// Chooses the style of a visit. A region's first visit has the one that suits most labels. Later visits take the others
// in turn, for labels that are creased, slanted, faint or crowded.
module eanupc_visit_style (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             choose_i,
    input  wire             first_visit_i,
    // These hold from the clock after the choice.
    output reg        [3:0] fade_o,         // how much weaker than its seed a tile of the region may be
    output reg              near_o,         // the region keeps near its seed
    output reg signed [5:0] tilt_o,         // these three are as in a region
    output reg        [1:0] thickness_o,
    output reg              whole_frame_o
);
  localparam [3:0] TO_70_PERCENT = 4, TO_45_PERCENT = 9, TO_30_PERCENT = 14;
  localparam NEAR = 1'b1, ANYWHERE = 1'b0;
  localparam [1:0] HIGH_2 = 0, HIGH_4 = 1, HIGH_8 = 2;  // pixels
  localparam USUAL = 1'b0, FRAME = 1'b1;

  function [13:0] style(input [2:0] turn);
    case (turn)
      3'd0: style = {TO_45_PERCENT, ANYWHERE, 6'sd0, HIGH_4, USUAL};
      3'd1: style = {TO_45_PERCENT, NEAR, 6'sd0, HIGH_2, USUAL};
      3'd2: style = {TO_70_PERCENT, ANYWHERE, 6'sd0, HIGH_8, FRAME};
      3'd3: style = {TO_30_PERCENT, ANYWHERE, 6'sd18, HIGH_4, USUAL};
      3'd4: style = {TO_45_PERCENT, ANYWHERE, -6'sd18, HIGH_2, USUAL};
      3'd5: style = {TO_45_PERCENT, NEAR, 6'sd7, HIGH_4, USUAL};
      3'd6: style = {TO_70_PERCENT, ANYWHERE, -6'sd7, HIGH_2, USUAL};
      3'd7: style = {TO_30_PERCENT, NEAR, 6'sd0, HIGH_8, USUAL};
    endcase
  endfunction

  reg [2:0] turn_q;

  always @(posedge clk_i) begin
    if (choose_i) begin
      {fade_o, near_o, tilt_o, thickness_o, whole_frame_o} <= style(first_visit_i ? 3'd0 : turn_q);
      if (!first_visit_i) turn_q <= turn_q + 1'b1;
    end
    if (rst_i) turn_q <= 1;
  end
endmodule

`default_nettype wire

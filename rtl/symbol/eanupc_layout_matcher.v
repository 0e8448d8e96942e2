`default_nettype none

// Follows one layout through the elements, with one state for each element of it. Any number of states
// can be live at once, so a false start never hides a true one.
module eanupc_layout_matcher #(
    parameter         [1:0] LAYOUT  = 0,
    parameter integer       REVERSE = 0
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire valid_i,
    input  wire last_i,
    input  wire opens_i,    // a quiet zone lies three elements back
    input  wire parted_i,   // no symbol of this layout spans this element
    input  wire wide_i,     // it is too wide for a guard
    input  wire legal_i,    // a character ends here
    input  wire steady_i,   // and is about as wide as the one before
    output wire complete_o  // all is in place for this element to be the closing quiet zone
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  localparam integer LAST = right_quiet_zone(LAYOUT) - 1;

  // The elements on which a character ends, in scan order.
  function [LAST:0] character_ends(input [1:0] layout);
    integer number, first;
    begin
      character_ends = 0;
      for (number = 0; number < characters(layout); number = number + 1) begin
        first                                             = character_at(layout, number);
        character_ends[REVERSE!=0?LAST+1-first : first+3] = 1'b1;
      end
    end
  endfunction

  localparam [LAST:0] ALL_ENDS = character_ends(LAYOUT);
  localparam [LAST:4] ENDS = ALL_ENDS[LAST:4];
  localparam [LAST:4] FOLLOWERS = ENDS & ENDS << 4;
  // No element of it is wide, or an add-on, its gap and a symbol could pass for one symbol.
  localparam [LAST:4] CENTRE_GUARD = LAYOUT == TYPE_UPCE ? 0 : 31 << centre_guard(LAYOUT) - 4;

  reg [LAST:3] matched_q;
  wire [LAST:4] broken = (legal_i ? 0 : ENDS) | (steady_i ? 0 : FOLLOWERS) | (wide_i ? CENTRE_GUARD : 0) |
      {LAST - 3{parted_i}};

  always @(posedge clk_i)
    if (rst_i || valid_i && last_i) matched_q <= 0;
    else if (valid_i) matched_q <= {matched_q[LAST-1:3] & ~broken, opens_i};

  assign complete_o = matched_q[LAST];
endmodule

`default_nettype wire

`default_nettype none

// The sizes of a layout. One clock.
module eanupc_match_layout (
    input  wire       clk_i,
    input  wire [2:0] layout_i,
    output reg  [3:0] characters_o,
    output reg  [3:0] first_right_o,  // the first character of set C, or 15
    output reg  [8:0] quarters_o      // of a module, in its grid; for an add-on, enough for the widest offset
);
  `include "eanupc_codes.vh"

  always @(posedge clk_i)
    case (layout_i)
      LAYOUT_EAN13:   {characters_o, first_right_o, quarters_o} <= {4'd12, 4'd6, 9'd380};
      LAYOUT_EAN8:    {characters_o, first_right_o, quarters_o} <= {4'd8, 4'd4, 9'd268};
      LAYOUT_UPCE:    {characters_o, first_right_o, quarters_o} <= {4'd6, 4'd15, 9'd204};
      LAYOUT_ADDON_2: {characters_o, first_right_o, quarters_o} <= {4'd2, 4'd15, 9'd112};
      default:        {characters_o, first_right_o, quarters_o} <= {4'd5, 4'd15, 9'd200};
    endcase
endmodule

`default_nettype wire

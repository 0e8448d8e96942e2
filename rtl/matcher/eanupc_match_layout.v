`include "eanupc_match_signals.vh"
`default_nettype none

// The sizes of a layout. One clock.
module eanupc_match_layout (
    input  wire       clk_i,
    input  wire [2:0] layout_i,
    output reg  [3:0] characters_o,
    output reg  [3:0] first_right_o,  // the first character of set C, or NO_RIGHT_HALF
    output reg  [8:0] quarters_o      // the length of its grid, in quarters of a module
);
  `include "eanupc_codes.vh"

  localparam [3:0] NO_RIGHT_HALF = 15;  // beyond every character

  // An add-on's grid is long enough for its last window at the widest offset.
  localparam [6:0] ADDON_2_MODULES = 28, ADDON_5_MODULES = 50;

  task give(input [3:0] characters, input [3:0] first_right, input [6:0] modules);
    begin
      characters_o  <= characters;
      first_right_o <= first_right;
      quarters_o    <= {modules, 2'd0};
    end
  endtask

  always @(posedge clk_i)
    case (layout_i)
      LAYOUT_EAN13:   give(12, 6, `EANUPC_MATCH_EAN13_MODULES);
      LAYOUT_EAN8:    give(8, 4, `EANUPC_MATCH_EAN8_MODULES);
      LAYOUT_UPCE:    give(6, NO_RIGHT_HALF, `EANUPC_MATCH_UPCE_MODULES);
      LAYOUT_ADDON_2: give(2, NO_RIGHT_HALF, ADDON_2_MODULES);
      LAYOUT_ADDON_5: give(5, NO_RIGHT_HALF, ADDON_5_MODULES);
      default:        give(5, NO_RIGHT_HALF, ADDON_5_MODULES);  // no layout; any real size lets the work end
    endcase
endmodule

`default_nettype wire

`default_nettype none

// Says where in the history the guard checker finds the two operands of each step. One is the part that is measured,
// which is an element or a pair. The other is the character that it is measured against.
//
// The part's address comes two clocks after the step. The character's comes after three, when the part is chosen.
// With SERIAL both come after two, and an element's widths lie one address before its character.
module eanupc_guard_plan #(
    parameter integer SERIAL = 0
) (
    input  wire       clk_i,
    input  wire [4:0] step_i,
    input  wire [1:0] layout_i,
    input  wire       reverse_i,
    input  wire [7:0] anchor_i,
    output reg  [7:0] part_address_o,
    output reg  [7:0] character_address_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"
  `include "eanupc_guard_steps.vh"

  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 2;
  // verilator lint_restore

  // A view is {layout, reverse}. A word of the plan is {the part's offset from the anchor, the character's}.
  localparam integer VIEWS = 8;
  localparam integer STEPS = 32;
  localparam integer WORD_BITS = 16;
  localparam [WORD_BITS-1:0] PART_FIELD = 16'hff00;

  function [WORD_BITS-1:0] offsets(input [2:0] view, input integer first, input integer count, input integer character);
    offsets = {
      history_offset(view[2:1], view[0], first, count) - SERIAL[7:0],
      history_offset(view[2:1], view[0], character, CHARACTER_ELEMENTS) - SERIAL[7:0]
    };
  endfunction

  function [WORD_BITS-1:0] element(input [2:0] view, input integer number, input integer character);
    element = offsets(view, number, 1, character);
  endfunction

  function [WORD_BITS-1:0] pair(input [2:0] view, input integer first, input integer character);
    pair = offsets(view, first, 2, character);
  endfunction

  // What each step measures, and against which character. Each is given by its first element.
  function [WORD_BITS-1:0] operands(input [2:0] view, input integer step);
    reg [1:0] layout;
    integer gap, centre, first, last, before_centre, after_centre;
    begin
      layout        = view[2:1];
      gap           = right_quiet_zone(layout);
      centre        = centre_guard(layout);
      first         = character_at(layout, 0);
      last          = character_at(layout, characters(layout) - 1);
      before_centre = centre - CHARACTER_ELEMENTS;
      after_centre  = layout == TYPE_UPCE ? last : centre + CENTRE_GUARD_ELEMENTS;  // nothing follows an end guard
      case (step)
        LEFT_QUIET:         operands = element(view, 0, first);
        RIGHT_QUIET:        operands = element(view, gap, last);
        LEFT_GUARD:         operands = pair(view, 2, first);
        RIGHT_GUARD:        operands = pair(view, gap - GUARD_ELEMENTS, last);
        CENTRE_1_LEFT:      operands = pair(view, centre, before_centre);
        CENTRE_2_LEFT:      operands = pair(view, centre + 1, before_centre);
        CENTRE_3_LEFT:      operands = pair(view, centre + 2, before_centre);
        CENTRE_2_RIGHT:     operands = pair(view, centre + 1, after_centre);
        CENTRE_3_RIGHT:     operands = pair(view, centre + 2, after_centre);
        CENTRE_4_RIGHT:     operands = pair(view, centre + 3, after_centre);
        GAP:                operands = element(view, gap, last);
        QUIET_AFTER_2:      operands = element(view, gap + after_addon_character(1), gap + addon_character(1));
        QUIET_AFTER_5:      operands = element(view, gap + after_addon_character(4), gap + addon_character(4));
        BEYOND_2:           operands = element(view, gap + after_addon_character(1) + 1, gap + addon_character(1));
        ADDON_GUARD_NARROW: operands = pair(view, gap + 1, gap + addon_character(0));
        ADDON_GUARD_WIDE:   operands = pair(view, gap + 2, gap + addon_character(0));
        DELINEATOR_1_RIGHT: operands = pair(view, gap + after_addon_character(0), gap + addon_character(1));
        DELINEATOR_2_LEFT:  operands = pair(view, gap + after_addon_character(1), gap + addon_character(1));
        DELINEATOR_2_RIGHT: operands = pair(view, gap + after_addon_character(1), gap + addon_character(2));
        DELINEATOR_3_LEFT:  operands = pair(view, gap + after_addon_character(2), gap + addon_character(2));
        DELINEATOR_3_RIGHT: operands = pair(view, gap + after_addon_character(2), gap + addon_character(3));
        DELINEATOR_4_LEFT:  operands = pair(view, gap + after_addon_character(3), gap + addon_character(3));
        DELINEATOR_4_RIGHT: operands = pair(view, gap + after_addon_character(3), gap + addon_character(4));
        default:            operands = 0;  // nothing is measured
      endcase
    end
  endfunction

  // Without SERIAL, each word has the part of its own step, and the character of the step before.
  function [VIEWS*STEPS*WORD_BITS-1:0] plan_of(input integer views);
    integer view, step;
    reg [WORD_BITS-1:0] own, earlier;
    begin
      plan_of = 0;
      own     = 0;
      for (view = 0; view < views; view = view + 1) begin
        for (step = 0; step < STEPS; step = step + 1) begin
          earlier = own;
          own = operands(view[2:0], step);
          plan_of[WORD_BITS*(STEPS*view+step)+:WORD_BITS] = SERIAL != 0 ? own : (own & PART_FIELD) | (earlier & ~PART_FIELD);
        end
      end
    end
  endfunction

  wire [7:0] part_offset, character_offset;

  eanupc_rom #(
      .WIDTH       (WORD_BITS),
      .ADDRESS_BITS($clog2(VIEWS * STEPS)),
      .WORDS       (plan_of(VIEWS))
  ) plan (
      .clk_i    (clk_i),
      .address_i({layout_i, reverse_i, step_i}),
      .word_o   ({part_offset, character_offset})
  );

  always @(posedge clk_i) begin
    part_address_o      <= anchor_i + part_offset;
    character_address_o <= anchor_i + character_offset;
  end
endmodule

`default_nettype wire

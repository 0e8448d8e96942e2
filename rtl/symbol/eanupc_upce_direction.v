`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`default_nettype none

// A UPC-E can have legal characters both ways, and only one way is checked. It is taken as reversed unless there is a
// sign that it is not. This looks for those signs, for every element on which a UPC-E could have started.
//
// Reversed, a UPC-E starts with its end guard, whose elements are even and together narrower than a character. Its
// characters are then steady in width, and the last is in set B.
module eanupc_upce_direction #(
    parameter integer SERIAL = 0
) (
    input  wire                              clk_i,
    input  wire                              upce1_i,      // a leading 1 is allowed, so the sets show nothing
    input  wire                              valid_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    output wire                              forward_o,    // a UPC-E that this element closes has such a sign
    // See eanupc_attempts.
    input  wire [   `EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire [                       1:0] stored_i,
    output wire [                       1:0] store_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  // Elements, in the order of the scan. The first that has two pairs to compare is just past a guard of three.
  localparam integer FIRST = GUARD_ELEMENTS + 1;
  localparam integer LAST = right_quiet_zone(TYPE_UPCE) - 1;
  // Where the first, second and last characters that the scan meets would end.
  localparam integer FORWARD_FIRST_END = character_end(TYPE_UPCE, 1'b0, 0);
  localparam integer FORWARD_SECOND_END = character_end(TYPE_UPCE, 1'b0, 1);
  localparam integer REVERSE_FIRST_END = character_end(TYPE_UPCE, 1'b1, 5);
  localparam integer REVERSE_SECOND_END = character_end(TYPE_UPCE, 1'b1, 4);
  localparam integer REVERSE_LAST_END = character_end(TYPE_UPCE, 1'b1, 0);

  wire [6:0] cues = character_i[`EANUPC_CHARACTER_CUES];
  wire steady = cues[CUE_STEADY];
  wire unused_fields = &{character_i, cues};

  // Light on dark swaps the sets. Dark on light, a UPC-E's character ends on a bar forwards, and on a space reversed.
  wire forward_set_a = character_i[`EANUPC_CHARACTER_SET_A] == character_i[`EANUPC_CHARACTER_BAR];
  wire reverse_set_a = !forward_set_a;

  localparam integer LENGTH = LAST - FIRST + 1;

  // A mask of the attempts to which this is element `first`, or every `step`th after it up to `last`.
  function [LENGTH-1:0] elements(input integer first, input integer last, input integer step);
    integer at;
    begin
      elements = 0;
      for (at = first; at <= last; at = at + step) elements[at-FIRST] = 1'b1;
    end
  endfunction

  localparam [LENGTH-1:0] NONE = 0;
  localparam [LENGTH-1:0] END_GUARD = elements(FIRST, UPCE_END_GUARD_ELEMENTS, 1);
  localparam [LENGTH-1:0] REVERSE_FIRST = elements(REVERSE_FIRST_END, REVERSE_FIRST_END, 1);
  localparam [LENGTH-1:0] REVERSE_LATER = elements(REVERSE_SECOND_END, REVERSE_LAST_END, CHARACTER_ELEMENTS);
  localparam [LENGTH-1:0] REVERSE_LAST = elements(REVERSE_LAST_END, REVERSE_LAST_END, 1);
  localparam [LENGTH-1:0] FORWARD_FIRST = elements(FORWARD_FIRST_END, FORWARD_FIRST_END, 1);
  localparam [LENGTH-1:0] FORWARD_SECOND = elements(FORWARD_SECOND_END, FORWARD_SECOND_END, 1);

  // These are signs: the end guard is not even, or is as wide as a character; a later character is not steady; the last
  // is not in set B. Signs from the guard are void if the symbol starts badly going forwards as well.
  wire unused_next_oldest;

  eanupc_attempts #(
      .LENGTH(LENGTH),
      .RULES (5),
      .SETS  ({END_GUARD, REVERSE_FIRST, REVERSE_LATER, REVERSE_LAST, NONE}),
      .CLEARS({NONE, NONE, FORWARD_SECOND, NONE, FORWARD_FIRST}),
      .SERIAL(SERIAL),
      .LANES (2)
  ) attempts (
      .clk_i        (clk_i),
      .valid_i      (valid_i),
      .rules_i      ({cues[CUE_WIDENING], steady, !steady, reverse_set_a && !upce1_i, forward_set_a && !upce1_i}),
      .forget_i     (1'b0),
      .oldest_o     (forward_o),
      .next_oldest_o(unused_next_oldest),
      .serial_i     (serial_i),
      .stored_i     (stored_i),
      .store_o      (store_o)
  );
endmodule

`default_nettype wire

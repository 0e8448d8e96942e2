`include "eanupc_serial.vh"
`default_nettype none

// Follows one layout through the elements, with one bit for each element of it. Any number of attempts can be
// under way at once, so a false start never hides a true one. Elements are numbered in the order of the scan.
module eanupc_layout_matcher #(
    parameter         [1:0] LAYOUT  = 0,
    parameter integer       REVERSE = 0,
    parameter integer       SERIAL  = 0,
    parameter integer       LANES   = 4
) (
    input  wire                           clk_i,
    input  wire                           rst_i,
    input  wire                           valid_i,     // an element comes, of which the other inputs speak
    input  wire                           last_i,      // it ends a run
    input  wire                           opens_i,     // it could end the first guard, so an attempt starts
    input  wire                           abandon_i,   // no symbol of this layout spans it, so all earlier attempts end
    input  wire                           wide_i,      // it is too wide for a guard
    input  wire                           legal_i,     // a character ends on it
    input  wire                           steady_i,    // and is about as wide as the one before
    output wire                           complete_o,  // all is in place for it to be the closing quiet zone
    output wire                           nearly_o,    // or the last bar
    // See eanupc_attempts.
    input  wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire [              LANES-1:0] stored_i,
    output wire [              LANES-1:0] store_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  localparam integer START = GUARD_ELEMENTS;
  localparam integer LAST = right_quiet_zone(LAYOUT) - 1;

  // In each mask, bit n is for element n.
  function [LAST:0] character_ends(input [1:0] layout);
    integer number;
    begin
      character_ends = 0;
      for (number = 0; number < characters(layout); number = number + 1) begin
        character_ends[character_end(layout, REVERSE!=0, number)] = 1'b1;
      end
    end
  endfunction

  localparam [LAST:0] NONE = 0;
  localparam [LAST:0] CENTRE_GUARD = ~(~NONE << CENTRE_GUARD_ELEMENTS) << centre_guard(LAYOUT);

  localparam [LAST:0] MUST_BE_LEGAL = character_ends(LAYOUT);
  // The ends of those characters that directly follow another.
  localparam [LAST:0] MUST_BE_STEADY = MUST_BE_LEGAL & (MUST_BE_LEGAL << CHARACTER_ELEMENTS);
  // Without this test, an add-on, its gap and a symbol could pass for one symbol.
  localparam [LAST:0] MUST_BE_NARROW = LAYOUT == TYPE_UPCE ? NONE : CENTRE_GUARD;

  localparam integer LENGTH = LAST - START + 1;
  localparam [LENGTH-1:0] FIRST = 1, ALL = ~NONE[LAST:START];

  eanupc_attempts #(
      .LENGTH(LENGTH),
      .RULES(5),
      .CLEARS({
        NONE[LAST:START], ALL, MUST_BE_LEGAL[LAST:START], MUST_BE_STEADY[LAST:START], MUST_BE_NARROW[LAST:START]
      }),
      .SETS({FIRST, {4{NONE[LAST:START]}}}),
      .SERIAL(SERIAL),
      .LANES(LANES)
  ) attempts (
      .clk_i        (clk_i),
      .valid_i      (valid_i),
      .rules_i      ({opens_i, abandon_i, !legal_i, !steady_i, wide_i}),
      .forget_i     (rst_i || (valid_i && last_i)),
      .oldest_o     (complete_o),
      .next_oldest_o(nearly_o),
      .serial_i     (serial_i),
      .stored_i     (stored_i),
      .store_o      (store_o)
  );
endmodule

`default_nettype wire

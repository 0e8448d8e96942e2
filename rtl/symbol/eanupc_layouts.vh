// Where things lie in a symbol (ISO/IEC 15420, symbol formats). Include this in a module, after eanupc_codes.vh.
// Elements are numbered from the left quiet zone, which is 0. Characters are numbered from 0.
//
//           quiet  guard  characters  centre guard  characters  guard  quiet
//   EAN-13  0      1-3    4-27        28-32         33-56       57-59  60
//   EAN-8   0      1-3    4-19        20-24         25-40       41-43  44
//   UPC-E   0      1-3    4-27        28-33, its end guard             34
//
// An add-on counts on from the right quiet zone, which is then called the gap. It has a guard, and then characters
// with a delineator between each two.

localparam integer CHARACTER_ELEMENTS = 4;
localparam integer GUARD_ELEMENTS = 3;  // at either end, and before an add-on
localparam integer CENTRE_GUARD_ELEMENTS = 5;
localparam integer UPCE_END_GUARD_ELEMENTS = 6;
localparam integer DELINEATOR_ELEMENTS = 2;

// Characters before the centre guard, or before the end guard of UPC-E.
function integer left_characters(input [1:0] layout);
  left_characters = layout == TYPE_EAN8 ? 4 : 6;
endfunction

function integer characters(input [1:0] layout);
  characters = layout == TYPE_UPCE ? left_characters(layout) : 2 * left_characters(layout);
endfunction

// The first element of the centre guard, or of the end guard of UPC-E.
function integer centre_guard(input [1:0] layout);
  centre_guard = 1 + GUARD_ELEMENTS + CHARACTER_ELEMENTS * left_characters(layout);
endfunction

// The first element of a character.
function integer character_at(input [1:0] layout, input integer number);
  begin
    character_at = 1 + GUARD_ELEMENTS + CHARACTER_ELEMENTS * number;
    if (number >= left_characters(layout)) character_at = character_at + CENTRE_GUARD_ELEMENTS;
  end
endfunction

function integer right_quiet_zone(input [1:0] layout);
  if (layout == TYPE_UPCE) right_quiet_zone = centre_guard(layout) + UPCE_END_GUARD_ELEMENTS;
  else right_quiet_zone = character_at(layout, characters(layout)) + GUARD_ELEMENTS;
endfunction

// The element on which a scan completes a character. A reverse scan numbers the elements from the right quiet zone.
function integer character_end(input [1:0] layout, input reverse, input integer number);
  if (reverse) character_end = right_quiet_zone(layout) - character_at(layout, number);
  else character_end = character_at(layout, number) + CHARACTER_ELEMENTS - 1;
endfunction

// The first element of an add-on's character, counted from the gap.
function integer addon_character(input integer number);
  addon_character = 1 + GUARD_ELEMENTS + (CHARACTER_ELEMENTS + DELINEATOR_ELEMENTS) * number;
endfunction

// The element that follows that character: the first of a delineator, or after the last character the quiet zone.
function integer after_addon_character(input integer number);
  after_addon_character = addon_character(number) + CHARACTER_ELEMENTS;
endfunction

// What is known of a group of elements is stored with the one scanned last. This gives that one's
// address, relative to the anchor: the quiet zone that the scan meets after the main symbol.
function [7:0] history_offset(input [1:0] layout, input reverse, input integer first, input integer count);
  // verilator lint_save
  // verilator lint_off UNUSEDSIGNAL
  integer offset;  // addresses wrap, so only its low bits count
  // verilator lint_restore
  begin
    offset         = reverse ? -first : first + count - 1 - right_quiet_zone(layout);
    history_offset = offset[7:0];
  end
endfunction

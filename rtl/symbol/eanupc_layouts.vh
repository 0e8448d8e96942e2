// Where things lie in a symbol (ISO/IEC 15420, symbol formats). Include this after eanupc_codes.vh.
// Elements are numbered from the left quiet zone, which is 0. Characters are numbered from 0.

// Characters before the centre guard, or before the end guard of UPC-E.
function integer left_characters(input [1:0] layout);
  left_characters = layout == TYPE_EAN8 ? 4 : 6;
endfunction

function integer characters(input [1:0] layout);
  characters = layout == TYPE_UPCE ? 6 : 2 * left_characters(layout);
endfunction

// The right quiet zone, which is also the gap before an add-on.
function integer right_quiet_zone(input [1:0] layout);
  right_quiet_zone = 4 * characters(layout) + (layout == TYPE_UPCE ? 10 : 12);
endfunction

function integer centre_guard(input [1:0] layout);
  centre_guard = 4 + 4 * left_characters(layout);
endfunction

// The first element of a character.
function integer character_at(input [1:0] layout, input integer number);
  character_at = 4 + 4 * number + (number < left_characters(layout) ? 0 : 5);
endfunction

function integer addon_character_at(input [1:0] layout, input integer number);
  addon_character_at = right_quiet_zone(layout) + 4 + 6 * number;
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

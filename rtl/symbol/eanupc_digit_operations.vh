// What the digit reader does with the character that a step fetches. Include this inside a module.
// verilator lint_save
// verilator lint_off UNUSEDPARAM

localparam [2:0] DO_NOTHING = 3'd0;
localparam [2:0] DO_INK = 3'd1;  // start the estimate of ink spread; the "character" is four elements of a guard
localparam [2:0] DO_SURVEY = 3'd2;  // note the set of a character of the left half
localparam [2:0] DO_ADDON = 3'd3;  // put its digit into the add-on
localparam [2:0] DO_LEFT = 3'd4;  // put its digit into the number
localparam [2:0] DO_RIGHT = 3'd5;  // the same, and it must be in set C
localparam [2:0] DO_ZERO = 3'd6;  // put a zero into the number
localparam [2:0] DO_IMPLIED = 3'd7;  // put in the check digit that UPC-E's sets imply, or a digit of the other half

localparam integer PLACES_A_DIGIT = 2;  // the bit that is set in the last four

// verilator lint_restore

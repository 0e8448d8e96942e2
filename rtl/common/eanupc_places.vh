// Every format is a choice among the places of one longest text:
//
//   ] E m   12 digits   f   check digit   CR LF   ] E m   5 digits   CR LF
//
// Here m is the identifier's modifier, and f the last digit of a short UPC-E.
// Include this inside a module.
// verilator lint_save
// verilator lint_off UNUSEDPARAM

// The places count down, so that a vector of them reads as the text does. A run of places is named by its first.
localparam integer PLACES = 29;
localparam integer IDENTIFIER = PLACES - 1;
localparam integer NUMBER = IDENTIFIER - 3;
localparam integer UPCE_DIGIT = NUMBER - 12;
localparam integer CHECK_DIGIT = UPCE_DIGIT - 1;
localparam integer NUMBER_CR = CHECK_DIGIT - 1;  // these five are for an add-on in a message of its own
localparam integer NUMBER_LF = NUMBER_CR - 1;
localparam integer ADDON_IDENTIFIER = NUMBER_LF - 1;
localparam integer ADDON = ADDON_IDENTIFIER - 3;
localparam integer FINAL_CR = ADDON - 5;
localparam integer FINAL_LF = FINAL_CR - 1;
localparam integer PAST_THE_END = FINAL_LF - 1;

// verilator lint_restore

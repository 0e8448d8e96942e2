// What passes between the parts of the waveform matcher, and never leaves it. The records that also go to the trace
// ports are in eanupc_records.vh. eanupc_matcher.v defines the words.
`ifndef EANUPC_MATCH_SIGNALS_VH
`define EANUPC_MATCH_SIGNALS_VH

// verilog_format: off

// A stamp is the number of a sample since reset. It wraps, so only the difference of two has a meaning.
`define EANUPC_STAMP_BITS                 15

// A time is in eighths of a sample since reset. It wraps where the ring of 16,384 samples does.
`define EANUPC_MATCH_TIME_BITS            17

// The length of each symbol, without its quiet zones.
`define EANUPC_MATCH_EAN13_MODULES        95
`define EANUPC_MATCH_EAN8_MODULES         67
`define EANUPC_MATCH_UPCE_MODULES         51

// What lies beyond one end of a candidate, in eighths of a sample.
`define EANUPC_SURROUNDINGS_BITS          30
`define EANUPC_SURROUNDINGS_GAP           29:16    // the quiet zone
`define EANUPC_SURROUNDINGS_ROOM          15:0     // how much of the same scan lies beyond that

// How far a symbol reaches past one end of its candidate, where blur has hidden a guard.
`define EANUPC_OVERHANG_BITS              17
`define EANUPC_OVERHANG_QUARTERS          16:12    // in quarters of a module
`define EANUPC_OVERHANG_LENGTH            11:0     // the same in eighths of a sample

// One character at one offset, on the cheapest path that leads there.
`define EANUPC_NODE_BITS                  30
`define EANUPC_NODE_PREVIOUS              29:25    // the offset of the character before
`define EANUPC_NODE_PATTERN               24:20    // these two are those of its fit
`define EANUPC_NODE_GAP                   19:12
`define EANUPC_NODE_SHADE                 11:0     // the mean level of its window

// verilog_format: on
`endif

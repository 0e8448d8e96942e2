// When samples are slow, the stages work on an element's widths one bit a clock, lowest first. An adder is then two
// cells and a comparator one. A multiple of 2 is a delay of one clock.
`ifndef EANUPC_SERIAL_VH
`define EANUPC_SERIAL_VH

// verilog_format: off

// The clocks for an element: a width, three more bits for its multiples, and a rest. The finder needs 18.
`define EANUPC_ELEMENT_CLOCKS(WIDTH_BITS)  ((WIDTH_BITS) > 14 ? (WIDTH_BITS) + 4 : 18)

// From this MIN_SAMPLE_CLOCKS on, the work that a sample brings is always done in time. Below it, samples must queue.
`define EANUPC_UNHURRIED_SAMPLE_CLOCKS     64
`define EANUPC_QUEUED_SAMPLE_CLOCKS        4

// Few elements come during a check, so the history need only hold one symbol with its add-on.
`define EANUPC_LAST_HISTORY_ADDRESS(SERIAL)  ((SERIAL) != 0 ? 8'd127 : 8'd255)

// What the classifier shows the state machine on each clock.
`define EANUPC_SERIAL_BITS                 15
`define EANUPC_SERIAL_REST                 0      // no bit is at hand
`define EANUPC_SERIAL_PLACE                5:1    // of the bit at hand
`define EANUPC_SERIAL_NEXT_PLACE           10:6   // of the bit that comes next, to address a RAM
`define EANUPC_SERIAL_ELEMENT              11     // that bit of the element's width
`define EANUPC_SERIAL_PAIR                 12     // of the last two elements; the top bit is set on overflow
`define EANUPC_SERIAL_WINDOW               13     // of the last four; it has a bit less, and wraps
`define EANUPC_SERIAL_DONE                 14     // the first clock of rest

// verilog_format: on
`endif

// The pace of a scanner's sensors. All of it follows from one count of clocks, which eanupc_timebase keeps.
`ifndef EANUPC_SCANNER_TIMING_VH
`define EANUPC_SCANNER_TIMING_VH

// verilog_format: off

// The count, and what its fields mean to the CCD and its ADC.
`define EANUPC_TIME_BITS                20
`define EANUPC_TIME_PHASE               6:0      // the clock within a pixel time
`define EANUPC_TIME_PLACE               18:7     // the pixel time within a line
`define EANUPC_TIME_ODD_LINE            19

`define EANUPC_CCD_CLOCKS_PER_PLACE     (1 << 7)
`define EANUPC_CCD_PLACES_PER_LINE      (1 << 12)
`define EANUPC_CCD_PIXELS               3648     // the places that give a sample

`define EANUPC_LASER_CLOCKS_PER_SAMPLE  4        // a power of 2

// verilog_format: on
`endif

// A job is a candidate, with what the checks need to find it again in the history and the settings that they go by.
// It starts with the candidate, so the ranges of eanupc_records.vh serve for it too. It does not leave this stage.
`ifndef EANUPC_JOB_VH
`define EANUPC_JOB_VH
`include "eanupc_records.vh"

// verilog_format: off
`define EANUPC_JOB_CANDIDATE     `EANUPC_CANDIDATE_BITS-1:0
`define EANUPC_JOB_INVERSE       (`EANUPC_CANDIDATE_BITS+0)     // light on dark
`define EANUPC_JOB_STRICT        (`EANUPC_CANDIDATE_BITS+1)
`define EANUPC_JOB_UPCE1         (`EANUPC_CANDIDATE_BITS+2)     // a UPC-E may have the leading digit 1
`define EANUPC_JOB_BEYOND_ADDON  (`EANUPC_CANDIDATE_BITS+3)     // the run outlasts the quiet zone of an add-on of two
`define EANUPC_JOB_ANCHOR        (`EANUPC_CANDIDATE_BITS+4)+:8  // the address of the quiet zone after the main symbol
`define EANUPC_JOB_BITS          (`EANUPC_CANDIDATE_BITS+12)
// verilog_format: on

`endif

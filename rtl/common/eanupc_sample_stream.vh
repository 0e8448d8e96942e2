// The bits of tuser on an AXI4-Stream of samples. Its tlast ends a scan. docs/buses.md describes the stream.
`ifndef EANUPC_SAMPLE_STREAM_VH
`define EANUPC_SAMPLE_STREAM_VH

// verilog_format: off
`define EANUPC_TUSER_END_OF_PRESENTATION  0
`define EANUPC_TUSER_REVERSE_SWEEP        1
`define EANUPC_TUSER_DISABLED             2  // the inverse of the core's enable_i, so that zeros are the plain case
// verilog_format: on

`endif

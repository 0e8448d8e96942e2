// Made from the localparams of these names by `make generate`. Do not edit.
// The latency of a module, in clocks, for the others that must keep step with it.
`ifndef EANUPC_LATENCIES_VH
`define EANUPC_LATENCIES_VH

`define EANUPC_ANALOG_TIMER_LATENCY 21
`define EANUPC_BALLOT_BOX_CLOSE_LATENCY 1
`define EANUPC_BALLOT_BOX_COUNT_LATENCY 10
`define EANUPC_CLASSIFIER_LATENCY 5
`define EANUPC_SAMPLE_GATE_LATENCY 1
`define EANUPC_STATE_MACHINE_LATENCY 35

`endif

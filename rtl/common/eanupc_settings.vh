// Made from rtl/bus/eanupc_registers.rdl by `make generate`. Do not edit.
// The settings of the core as one vector, with a named range for each.
`ifndef EANUPC_SETTINGS_VH
`define EANUPC_SETTINGS_VH

`define EANUPC_SETTINGS_BITS 90
`define EANUPC_USUAL_SETTINGS 90'h3EFD04C8607FE0000000000

`define EANUPC_SETTINGS_TYPES 83:80  // usually 15
`define EANUPC_SETTINGS_ADDONS 79:78  // usually 3
`define EANUPC_SETTINGS_POLARITIES 77:76  // usually 1
`define EANUPC_SETTINGS_STRICT 75  // usually 0
`define EANUPC_SETTINGS_REDUCED_QUIET 74  // usually 0
`define EANUPC_SETTINGS_UPCE1 73  // usually 0
`define EANUPC_SETTINGS_JOIN_HALVES 72  // usually 0
`define EANUPC_SETTINGS_MATCH_TYPES 89:86  // usually 15
`define EANUPC_SETTINGS_MATCH_ADDONS 85:84  // usually 2
`define EANUPC_SETTINGS_SECURITY 71:70  // usually 1
`define EANUPC_SETTINGS_CONFIRM_READS 69:66  // usually 3
`define EANUPC_SETTINGS_CONFIRM_MARGIN 65:61  // usually 4
`define EANUPC_SETTINGS_CONFIRM_ADDON_READS 60:57  // usually 3
`define EANUPC_SETTINGS_ADDON_MODE 56:55  // usually 0
`define EANUPC_SETTINGS_ADDON_PREFIXES 54:49  // usually 3
`define EANUPC_SETTINGS_ADDON_WAIT 48:41  // usually 255
`define EANUPC_SETTINGS_SINGLE_PASS 40  // usually 0
`define EANUPC_SETTINGS_TIMEOUT_SAMPLES 39:16  // usually 0
`define EANUPC_SETTINGS_SAME_SYMBOL_TIME 15:0  // usually 0

`endif

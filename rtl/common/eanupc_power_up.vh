// Each module includes this whose registers start from the values in their declarations.
//
// From 5.038 on, -Wall in Verilator objects to such a register (PROCASSINIT). Earlier versions take that name for an
// error, so the warning is waived by its words. The waiver is not Verilog, so a macro hides it from other parsers.
`ifdef VERILATOR
`define EANUPC_WAIVER `verilator_config lint_off -file "*eanupc_*.v" -match "*declaration with initial value*" `verilog
`EANUPC_WAIVER
`undef EANUPC_WAIVER
`endif

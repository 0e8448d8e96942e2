#!/usr/bin/env bash
# Runs examples/dpi under Verilator.
#
#   dpi_test.sh BUILD_FOLDER
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
build=$(cd "$1" && pwd)
cd "$scratch"
# On $fatal Verilator 5.006 aborts, and 5.052 ends with status 1.
fatal='134|1'
ulimit -c 0

# One build serves for all, as a plusarg turns the fault on.
cp -r "$source_dir/rtl" .
change_line rtl/classifier/eanupc_module_count.v "3'd3 : 3'd4;" "3'd3 : \$test\$plusargs(\"fault\") ? 3'd5 : 3'd4;"

verilator --binary -DEANUPC_ASSERTIONS --top-module bench "$build"/dpi/*.sv -F rtl/eanupc.f "$source_dir/examples/dpi/bench.sv" \
  -LDFLAGS "-L$build -leanupc" -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"
export LD_LIBRARY_PATH=$build

expect "read 0000054490109" obj_dir/Vbench
expect "bench.core.scoreboard: the RTL matches the model on" obj_dir/Vbench
expect_failure "$fatal" "mismatch on cycle" obj_dir/Vbench +fault
expect_failure "$fatal" "nothing was compared" obj_dir/Vbench +no_reset

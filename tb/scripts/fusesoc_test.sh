#!/usr/bin/env bash
# Runs a target of the FuseSoC core, or with `library` a design of its own that depends on the core.
#
#   fusesoc_test.sh lint|synth|library
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"
cd "$scratch"

run() { isolated_fusesoc --cores-root "$source_dir" --cores-root . run --work-root work "$@"; }

case $1 in
lint)
  # The target only prints warnings, as a later Verilator may have new ones.
  run --target lint eanupc >log 2>&1 || fail "$(tail log)"
  grep -q -- -Wall work/*.vc || fail "the target does not ask for all warnings"
  if grep -A 4 '%Warning' log; then fail "Verilator has warnings"; fi
  ;;
synth)
  run --target synth eanupc --CONFIG small >log 2>&1 || fail "$(tail log)"
  grep -E '^ +SB_RAM40_4K +[1-9]' work/yosys.log || fail "the netlist has no RAM, so it has no core"
  ;;
library)
  cp "$source_dir/tb/rtl/bus/eanupc_axi_tb.v" bench.v
  cat >product.core <<'CORE'
CAPI=2:
name: ::product:1
filesets:
  design:
    depend: [eanupc]
    files: [bench.v: {file_type: verilogSource}]
targets:
  default:
    filesets: [design]
    toplevel: eanupc_axi_tb
    flow: sim
    flow_options: {tool: icarus}
CORE
  expect "eanupc_axi_tb: passed" run product
  ;;
*) fail "usage: fusesoc_test.sh lint|synth|library" ;;
esac

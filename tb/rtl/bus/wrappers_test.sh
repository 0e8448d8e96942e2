#!/usr/bin/env bash
# What the Verilated bench cannot show: other parameters, and unknown values.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
# shellcheck source=scripts/configurations.sh
source "$source_dir/scripts/configurations.sh"
cd "$source_dir/rtl"

# refused MODULE PARAMETER VALUE
refused() {
  if iverilog -g2005 -f eanupc.f -t null -s "$1" "-P$1.$2=$3" >"$scratch/log" 2>&1; then fail "$1 took $2=$3"; fi
  expect "eanupc_$2_must_be" cat "$scratch/log"
}
refused eanupc_axi COUNTER_BITS 7
refused eanupc_axi COUNTER_BITS 33
refused eanupc_axi CROSSING_DEPTH 8
refused eanupc_axi CROSSING_DEPTH 100
refused eanupc_axi CROSSING_DEPTH 65536
refused eanupc_axi QUEUE_DEPTH 12
refused eanupc_axis SAMPLE_BITS 13
refused eanupc_axis CONFIG '"large"'
refused eanupc_sample_crossing CROSSING_DEPTH 0
refused eanupc_sample_crossing SAMPLE_BITS 7

# simulate CONFIG CROSSING_DEPTH
simulate() {
  local top=eanupc_axi_tb
  iverilog -g2005 -DEANUPC_ASSERTIONS -f eanupc.f -o "$scratch/bench" -s $top \
    "-P$top.CONFIG=\"$1\"" "-P$top.CROSSING_DEPTH=$2" ../tb/rtl/bus/$top.v
  expect "$top: passed" vvp -n "$scratch/bench"
}
simulate standard 32768
for config in $(configurations); do simulate "$config" 0; done

#!/usr/bin/env bash
# The voter takes reads that only just keep its contracts, and an assertion stops those that miss by one clock.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
cd "$source_dir/rtl"

# simulate HOLD SPACING
simulate() {
  local top=eanupc_voter_tb
  iverilog -g2005 -DEANUPC_ASSERTIONS -f eanupc.f -o "$scratch/bench" -s $top "-P$top.HOLD=$1" "-P$top.SPACING=$2" \
    ../tb/rtl/voter/$top.v
  vvp -n "$scratch/bench"
}
expect "right results: 2" simulate 7 50
expect "a_read_holds_until_it_is_copied.unchanged does not hold" simulate 6 50
expect "reads_come_far_enough_apart does not hold" simulate 7 49

#!/usr/bin/env bash
# A design that names the RTL and connects the core as the released manual does still reads a symbol.
#
#   design_test.sh RELEASE_FOLDER PROGRAM
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$(realpath "$2")
cd "$scratch"

with_file_list() { (cd "$source_dir/rtl" && iverilog -g2005 -f eanupc.f "$@"); }

design=(-s my_scanner_tb "$release/my_scanner_tb.v" "$release/my_scanner.v")
iverilog -g2005 -o by_pattern "${rtl_by_pattern[@]}" "${design[@]}"
with_file_list -o "$scratch/by_list" "${design[@]}"
for simulation in by_pattern by_list; do
  expect "read 0000054490109" vvp -n "$simulation"
done
# No level inside the core may pass for a second core.
expect "core: standard, in my_scanner_tb.scanner.decoder" "$program" compare --config standard run.vcd

# A user's `bind eanupc_decoder`, and `compare`, need that very module inside each wrapper.
for wrapper in eanupc_axi eanupc_axis eanupc_scanner; do
  with_file_list -o "$scratch/wrapper" -s "$wrapper"
  [[ $(grep -c '\.scope module, "[^"]*" "eanupc_decoder"' wrapper) == 1 ]] || fail "$wrapper should hold one eanupc_decoder"
done

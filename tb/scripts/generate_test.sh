#!/usr/bin/env bash
# The generated files are up to date, and the check would notice if they were not.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

generate() { "$source_dir/.tools/bin/python" -B scripts/generate "$@"; }
refuses() { ! generate "$@"; }

cd "$source_dir"
generate --check

cp -r .verible-format CMakeLists.txt docs eanupc.core include model rtl scripts "$scratch"
cd "$scratch"
mkdir -p rtl/board
touch rtl/board/eanupc_new_board.v rtl/common/eanupc_new_module.v
sed -i.old 's/DROPPED_BY_RESET @ 0x2CC/DROPPED_BY_RESET @ 0x2F0/' rtl/bus/eanupc_registers.rdl
expect "eanupc_registers.vh, include/eanupc_registers.h, docs/registers.md, rtl/eanupc.f, eanupc.core;" refuses --check
generate
expect common/eanupc_new_module.v cat rtl/eanupc.f
if grep board/ rtl/eanupc.f eanupc.core; then fail "a board top is in the library"; fi

# refuses_after FILE SED_COMMAND MESSAGE
refuses_after() {
  sed -i.old "$2" "$1"
  expect "$3" refuses --check
  mv "$1.old" "$1"
}
refuses_after rtl/eanupc_decoder.v '/output.* result_margin_o/d' "stale: rtl/eanupc_decoder.v;"
refuses_after rtl/eanupc_configurations.txt 's/^small  *1 /small 8 /' "rtl/bus/eanupc_axis.v, rtl/bus/eanupc_video.v"
refuses_after rtl/eanupc_configurations.txt 's/^small  *1 /small /' '"small" needs a whole number for each parameter'
refuses_after rtl/common/eanupc_records.vh 's/READ_MARGIN  *98:95/READ_MARGIN 97:95/' "but the next free bit is 98"
refuses_after rtl/bus/eanupc_registers.rdl '/shows = "margin"/d' "must show all 4 bits of margin"
refuses_after rtl/bus/eanupc_registers.rdl 's/desc = "The chosen prefixes.";/& since = "9.0.0";/' "must reset to 0"
refuses_after rtl/edge/eanupc_sample_gate.v 's/LATENCY = 1;/LATENCY = 2;/' "stale: rtl/common/eanupc_latencies.vh;"

cp include/eanupc_registers.h good.h
sed -i.old 's/DROPPED_BY_RESET @ 0x2F0/DROPPED_BY_RESET @ 0x100/' rtl/bus/eanupc_registers.rdl
expect overlaps refuses
cmp include/eanupc_registers.h good.h

#!/usr/bin/env bash
# The generated files are up to date, and the check would notice if they were not.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

generate() { "$source_dir/.tools/bin/python" -B scripts/generate "$@"; }
refuses() { ! generate "$@"; }

cd "$source_dir"
generate --check

cp -r CMakeLists.txt docs eanupc.core include rtl scripts "$scratch"
cd "$scratch"
mkdir -p rtl/board
touch rtl/board/eanupc_new_board.v rtl/common/eanupc_new_module.v
sed -i.old 's/} ADDON_WAIT @ 0x158/} ADDON_WAIT @ 0x1F0/' rtl/bus/eanupc_registers.rdl
expect "eanupc_registers.vh, include/eanupc_registers.h, docs/registers.md, rtl/eanupc.f, eanupc.core;" refuses --check
generate
expect common/eanupc_new_module.v cat rtl/eanupc.f
if grep board/ rtl/eanupc.f eanupc.core; then fail "a board top is in the library"; fi

cp include/eanupc_registers.h good.h
sed -i.old 's/} ADDON_WAIT @ 0x1F0/} ADDON_WAIT @ 0x100/' rtl/bus/eanupc_registers.rdl
expect overlaps refuses
cmp include/eanupc_registers.h good.h

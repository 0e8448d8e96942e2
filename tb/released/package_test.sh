#!/usr/bin/env bash
# The make targets, the CMake package and the installed paths are kept, and the released examples work with them.
#
#   package_test.sh RELEASE_FOLDER BUILD_FOLDER
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
build=$(cd "$2" && pwd)
cd "$scratch"

prefix=$scratch/prefix
cmake --install "$build" --prefix "$prefix" >/dev/null
library=$(find "$prefix" -name libeanupc.so)
library_dir=${library%/*}

# The files of a stage's insides, and the pages of the manual, may come and go.
offered_paths() {
  find "$prefix" ! -type d | sed "s|^$library_dir/|lib/|; s|^$prefix/||" | sort |
    grep -vE -e '/(classifier|common|edge|matcher|symbol|voter)/|^share/eanupc/(rtl/.*/.*\.v|tb/.*)$' \
      -e '^share/doc/eanupc/docs/|eanupcTargets|/libeanupc\.so\.[0-9]+\.' \
      -e '/(port_lists|dimensions|layout|reference_decode|lists|peripheral|pins|register_map)\.h$'
}

{
  make --no-print-directory -C "$source_dir" help | awk '$1 == "make" { print "make", $2 }'
  sed -nE 's/^(EANUPC_[A-Z_]*):BOOL=.*/option \1/p' "$build/CMakeCache.txt"
  sed -n 's/^add_library(\(eanupc::[a-z_]*\) .*/target \1/p' "$library_dir/cmake/eanupc/eanupcTargets.cmake"
  offered_paths | sed 's/^/path /'
} >package.txt
expect_kept package.txt

cmake -E tar xf "$release/examples.tar.xz"

# Other tests build and run today's examples. So a released one that is slow to build is run here once it differs.
has_changed() { ! diff -r "examples/$1" "$source_dir/examples/$1" >/dev/null; }

build_example() {
  cmake -S "examples/$1" -B "$1" "-DCMAKE_PREFIX_PATH=$prefix" "${@:2}" >/dev/null
  cmake --build "$1"
}

export LD_LIBRARY_PATH=$library_dir

cc -std=c99 -Wall -Werror -I "$prefix/include" examples/c_api/read_symbol.c -L "$library_dir" -leanupc -o read_symbol
expect "UPC-E 0012345000058, 2 reads, sent as ]E00012345000058" ./read_symbol

cc -std=c99 -ffreestanding -Wall -Werror -I "$prefix/include" -c examples/bare_metal/scanner.c

if has_changed cmake_project; then
  build_example cmake_project
  expect "EAN-13 9780201379624+51495" cmake_project/read_back
fi

if has_changed dpi; then
  data=$prefix/share/eanupc
  verilator --binary --top-module bench "$data"/dpi/eanupc_{pkg,scoreboard}.sv -F "$data/rtl/eanupc.f" \
    examples/dpi/bench.sv -LDFLAGS "-L$library_dir -leanupc" -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"
  expect "read 0000054490109" obj_dir/Vbench
  expect "the RTL matches the model on" obj_dir/Vbench
fi

if has_changed systemc || has_changed bare_metal; then
  build_example systemc -DEANUPC_CONFIG=small -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
  expect "the RTL matches the model on" systemc/scan_engine
  expect ": 9780201379624+51495" systemc/virtual_platform
fi

#!/usr/bin/env bash
# Builds examples/systemc from what is installed, for `small`, and then again with one line of the RTL changed.
#
#   systemc_test.sh BUILD_FOLDER SCAN_ENGINE_FOR_STANDARD
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"

expect_scan_engine_works() {
  expect "RTL matches the model" "$@"
  diff <("$@" | sed -n 's/^[0-9.]* [mun]s: //p') - <<<$'EAN-13 9780201379624+51495\nEAN-8 54490109\nno read'
}

expect_scan_engine_works "$2" +verilator+rand+reset+2

cmake --install "$1" --prefix "$scratch/prefix" >/dev/null
cd "$scratch"
cp -r prefix/share/eanupc/rtl .
cmake -S prefix/share/doc/eanupc/examples/systemc -B build "-DCMAKE_PREFIX_PATH=$scratch/prefix" \
  -DEANUPC_CONFIG=small "-DEANUPC_RTL_DIR=$scratch/rtl" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
cmake --build build
expect_scan_engine_works build/scan_engine
expect ": 9780201379624+51495" build/virtual_platform
expect ": 54490109" build/virtual_platform

# A distance that lies just on a threshold is rounded the other way.
change_line rtl/classifier/eanupc_module_count.v "(ties_down_i)," "(!ties_down_i),"
cmake --build build --target scan_engine
expect_failure 3 "mismatch on cycle" build/scan_engine

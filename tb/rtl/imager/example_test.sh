#!/usr/bin/env bash
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
cd "$source_dir/rtl"

top=camera_peripheral_tb
iverilog -g2005 -DEANUPC_ASSERTIONS -f eanupc.f -o "$scratch/bench" -s $top \
  ../examples/camera_axi/camera_peripheral.v ../tb/rtl/imager/$top.v
expect "$top: passed" vvp -n "$scratch/bench"

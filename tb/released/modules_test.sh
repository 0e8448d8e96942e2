#!/usr/bin/env bash
# The released modules keep their parameters and ports, each in its place, as Yosys elaborates them.
#
#   modules_test.sh RELEASE_FOLDER
#
# A line of designs.txt is a module, and the ways in which it is built. A line of modules.txt is a parameter or a port,
# with its place, and then its value or width in each of those ways.
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
cd "$source_dir"

# elaborate MODULE NAME=VALUE,...: prints the module's outside in Yosys's own format, RTLIL.
elaborate() {
  local module=$1 commands setting value
  commands="read_verilog -defer -Irtl/common -Irtl/symbol $(find rtl -name "$module.v"); "
  for setting in ${2//,/ }; do
    [[ $setting != default ]] || continue
    value=${setting#*=}
    [[ $value =~ ^[0-9]+$ ]] || value="\"$value\""
    commands+="chparam -set ${setting%%=*} $value \$abstract\\$module; "
  done
  yosys -q -w "floating point parameter" -p "$commands hierarchy -top $module; blackbox; write_rtlil"
}

while read -r module ways; do
  for way in $ways; do elaborate "$module" "$way"; done | awk -v module="$module" -f tb/released/modules.awk |
    sort -k2,2 -k3,3n
done <"$release/designs.txt" >"$scratch/modules.txt"
expect_kept modules.txt

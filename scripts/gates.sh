#!/usr/bin/env bash
# Synthesises each configuration to iCE40 cells, and runs golden vectors on the netlist in Icarus.
# `full` fits no iCE40, but Yosys has no models of the other families' block RAMs.
#
#   scripts/gates.sh BUILD_FOLDER [CONFIG...]
set -euo pipefail

build=$(cd "${1:?usage: scripts/gates.sh BUILD_FOLDER [CONFIG...]}" && pwd)
shift
cd "$(dirname "$0")/.."
# shellcheck source=scripts/yosys_sources.sh
source scripts/yosys_sources.sh
# shellcheck source=scripts/configurations.sh
source scripts/configurations.sh
# The largest first, as it takes longest.
# shellcheck disable=SC2046  # the names are single words
(($#)) || set -- $(configurations | tac)
cell_models=$(dirname "$(command -v yosys)")/../share/yosys/ice40/cells_sim.v

# Each type, add-on and direction, and with a matcher two symbols that only it reads.
make_vectors() {
  local scans=('9780201379624+51495' '036000291452+27 --reverse' '54490109 --clutter 3' '123455 --type upce --reverse')
  local pitch=2.5 number files=()
  [[ $(configured "$config" SAMPLE_BITS) != 1 ]] || pitch=4
  [[ $(configured "$config" MATCHING) != 1 ]] || scans+=('4006381333931+86104 --blur 0.7' '54490109 --blur 0.62 --reverse')
  for number in "${!scans[@]}"; do
    files+=("$folder/$number.png")
    # shellcheck disable=SC2086  # a number and its options
    "$build/eanupc" generate ${scans[number]} --pitch $pitch --noise 0.005 --scans $((number < 4 ? 3 : 1)) -o "${files[number]}" 2>/dev/null
  done
  logged "$folder/vectors.log" "$build/eanupc" vectors --json --config "$config" -o "$folder" "${files[@]}"
  (($(grep -c '"gtin"' "$folder/vectors.log") == ${#scans[@]})) || {
    echo "gates: the model of $config does not read every file; see $folder/vectors.log" >&2
    return 1
  }
}

check() {
  local config=$1 folder=$build/gates/$1
  rm -rf "$folder" && mkdir -p "$folder"
  make_vectors
  announce "synthesising $config"
  # This register lies between two multipliers. Yosys 0.23 packs it into both iCE40 DSPs, which cuts the second one off.
  local kept='*eanupc_grid_placer/w:product_q'
  # A bitstream starts each RAM at zero. Single wires simulate much faster than vectors whose bits have many drivers.
  logged "$folder/yosys.log" yosys -p "
    $(yosys_elaborate eanupc_decoder "CONFIG=$config") setattr -set keep 1 $kept;
    $(yosys_ice40 eanupc_decoder -dsp)
    setundef -zero -params; splitnets; opt_clean -purge; tee -o $folder/cells.txt stat; write_verilog -noattr $folder/netlist.v"
  cd "$folder"
  announce "simulating the netlist of $config"
  logged iverilog.log iverilog -g2012 -DEANUPC_NETLIST -DNO_ICE40_DEFAULT_ASSIGNMENTS -s eanupc_vectors_tb -o bench \
    eanupc_vectors_tb.v netlist.v "$cell_models"
  logged run.log vvp -n bench
  grep -q '^PASS' run.log
  echo "$config, $(awk '/Number of cells/ { print $NF }' cells.txt) cells: $(grep '^PASS' run.log)"
}

in_parallel check "$@"

#!/usr/bin/env bash
# Synthesises, places and routes each configuration for an iCE40 HX8K, and prints a table.
#
#   scripts/synth.sh OUTPUT_FOLDER [CONFIG...]
#
# Cells are those of eanupc_decoder alone, with every setting live and the trace ports open.
# Fmax is the median over the placer seeds in $SEEDS, with the core in eanupc_synth_harness.
set -euo pipefail

mkdir -p "${1:?usage: scripts/synth.sh OUTPUT_FOLDER [CONFIG...]}"
out=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."

configs=("$@")
((${#configs[@]})) || configs=(small standard)
read -ra seeds <<<"${SEEDS:-1 2 3}"
device=(--hx8k --package ct256)

# Runs a tool with its output in a log, and shows the end of the log if it fails.
logged() {
  local log=$1
  shift
  "$@" >"$log" 2>&1 || {
    tail -n 4 "$log" >&2
    echo "synth: $1 failed; see $log" >&2
    return 1
  }
}

# synthesise NAME TOP [YOSYS_COMMANDS]
synthesise() {
  logged "$out/$1.yosys.log" yosys -p "
    read_verilog -defer -Irtl/common -Irtl/symbol $(echo rtl/*.v rtl/*/*.v);
    ${3:-}
    hierarchy -check -top $2; rename -top $2; proc;
    select -assert-none t:\$dlatch t:\$adlatch t:\$dlatchsr t:\$sr;
    delete -port $2/trace_*;
    synth_ice40 -dffe_min_ce_use 4 -top $2 -json $out/$1.json"
  logged "$out/$1.pack.log" nextpnr-ice40 "${device[@]}" --pack-only --json "$out/$1.json"
}

used() { awk -v cell="$2:" '$2 == cell { print $3 + 0; exit }' "$1"; }

route() {
  local config=$1 sample_bits seed
  sample_bits=$(yosys -p "read_json $out/$config.json; select -count eanupc_decoder/sample_i; dump eanupc_decoder/sample_i" |
    awk '$1 == "wire" && $NF == "\\sample_i" { print $2 == "width" ? $3 : 1 }')
  logged "$out/$config.harness.log" yosys -p "
    read_json $out/$config.json; delete =A:blackbox =A:whitebox;
    read_verilog scripts/eanupc_synth_harness.v;
    chparam -set SAMPLE_BITS $sample_bits eanupc_synth_harness;
    synth_ice40 -top eanupc_synth_harness -json $out/$config.harness.json"
  for seed in "${seeds[@]}"; do
    logged "$out/$config.seed$seed.log" nextpnr-ice40 "${device[@]}" --json "$out/$config.harness.json" \
      --pcf constraints/hx8k.pcf --seed "$seed" --timing-allow-fail
  done
}

median_fmax() {
  local seed
  for seed in "${seeds[@]}"; do
    sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' "$out/$1.seed$seed.log" | tail -n 1
  done | sort -n | sed -n "$(((${#seeds[@]} + 1) / 2))p"
}

jobs=()
for config in "${configs[@]}"; do
  (
    synthesise "$config" eanupc_decoder "chparam -set CONFIG \"$config\" \$abstract\\eanupc_decoder;"
    route "$config"
  ) &
  jobs+=($!)
done
synthesise formatter eanupc_formatter
for job in "${jobs[@]}"; do wait "$job"; done

row() { printf '%-10s %-5s %12s %11s %9s %14s\n' "$@"; }
row design part "logic cells" "RAM blocks" "Fmax MHz" "harness cells"
for config in "${configs[@]}"; do
  cells=$(used "$out/$config.pack.log" ICESTORM_LC)
  placed=$(used "$out/$config.seed${seeds[0]}.log" ICESTORM_LC)
  row "$config" hx8k "$cells" "$(used "$out/$config.pack.log" ICESTORM_RAM)" "$(median_fmax "$config")" $((placed - cells))
done
row formatter hx8k "$(used "$out/formatter.pack.log" ICESTORM_LC)" "$(used "$out/formatter.pack.log" ICESTORM_RAM)" - -

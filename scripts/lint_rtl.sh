#!/usr/bin/env bash
# Lints the RTL with Verilator, and checks its form. With --format it only formats it.
#
#   scripts/lint_rtl.sh [--format]
set -euo pipefail

cd "$(dirname "$0")/.."
# shellcheck source=scripts/configurations.sh
source scripts/configurations.sh

mapfile -t modules < <(find rtl scripts tb examples -name '*.v' ! -path 'tb/released/*' | sort)
mapfile -t includes < <(grep -L 'Do not edit' rtl/*/*.vh)
verible=(.tools/bin/verible-verilog-format --flagfile .verible-format --inplace)

if [[ ${1:-} == --format ]]; then exec "${verible[@]}" "${modules[@]}" "${includes[@]}"; fi

fail() {
  echo "lint: $*" >&2
  exit 1
}

"${verible[@]}" --verify "${modules[@]}" "${includes[@]}" || fail "run make format"

# A directive stays in force into the next file, which may be a user's.
for file in rtl/*.v rtl/*/*.v; do
  [[ $(sed -n 's/^.default_nettype //p' "$file" | xargs) == "none wire" && $(tail -n 1 "$file") == ?default_nettype* ]] ||
    fail "$file must have \`default_nettype none before its module, and \`default_nettype wire as its last line"
done
if grep -rnE '`(timescale|resetall|define)' rtl --include='*.v' --include='*.vh' | grep -v '`define EANUPC_'; then
  fail "these directives would leak into a user's files; a macro's name starts with EANUPC_"
fi
if grep -rnE 'lint_off +PINMISSING' rtl scripts --include='*.v' --include='*.vh'; then
  fail "this waiver would hide a forgotten input; connect every port"
fi

lint() { verilator --lint-only -Wall --default-language 1364-2005 -Irtl/common -Irtl/symbol rtl/*.v rtl/*/*.v "$@"; }

for config in $(configurations); do
  lint --top-module eanupc_decoder -GCONFIG="\"$config\""
  lint --top-module eanupc_axi -GCONFIG="\"$config\"" -DEANUPC_ASSERTIONS
done
lint --top-module eanupc_decoder -GMIN_SAMPLE_CLOCKS=64 -GWIDTH_BITS=18 -DEANUPC_ASSERTIONS
lint --top-module eanupc_decoder -GCONFIG='"small"' -GMIN_SAMPLE_CLOCKS=5 -GWIDTH_BITS=10 -GVOTE_SLOTS=8
lint --top-module eanupc_formatter
lint --top-module eanupc_video -DEANUPC_ASSERTIONS
lint --top-module eanupc_video -GCONFIG='"full"' -GMAX_WIDTH=1920 -GMAX_HEIGHT=1080 -GBANDS=32 -GBINS=2048
lint --top-module eanupc_imager -GMAX_WIDTH=8192 -GMAX_HEIGHT=8192 -GBANDS=4 -GBINS=512 -GSCAN_PAUSE=20000
lint --top-module eanupc_imager -GMAX_WIDTH=128 -GMAX_HEIGHT=128 -GBANDS=32
lint --top-module eanupc_axi -GSAMPLE_BITS=1 -GGRADING=0 -GJOINING=0 -GCROSSING_DEPTH=0 -GCOUNTER_BITS=8
lint --top-module eanupc_axis
lint --top-module eanupc_sample_crossing -GSAMPLE_BITS=1 -GCROSSING_DEPTH=16
primitives=$(dirname "$(find tb -name eanupc_pll_stand_in.v)")
for board in rtl/board/*.v; do
  if [[ $board == *_camera.v ]]; then
    lint -y "$primitives" --top-module "$(basename "$board" .v)" -DEANUPC_ASSERTIONS
    continue
  fi
  for sensor in ccd laser; do
    [[ $board != *icestick.v || $sensor == laser ]] || continue
    lint -y "$primitives" --top-module "$(basename "$board" .v)" -GSENSOR="\"$sensor\"" -DEANUPC_ASSERTIONS
  done
done
lint --top-module eanupc_synth_harness scripts/eanupc_synth_harness.v
lint --top-module eanupc_axi_harness scripts/eanupc_axi_harness.v
lint --top-module eanupc_imager_harness scripts/eanupc_imager_harness.v
lint --top-module camera_peripheral examples/camera_axi/camera_peripheral.v

#!/usr/bin/env bash
# Lints every source file. The build folder must be configured, for clang-tidy.
#
#   scripts/lint.sh BUILD_FOLDER
set -euo pipefail

build=$(cd "${1:?usage: scripts/lint.sh BUILD_FOLDER}" && pwd)
cd "$(dirname "$0")/.."

files_named() { find model sim tools tb scripts examples -name "$1" | sort; }
mapfile -t sources < <(files_named '*.cpp' && files_named '*.c')
mapfile -t headers < <(files_named '*.h' && echo include/eanupc.h)
mapfile -t scripts < <(files_named '*.sh')

echo "Verible and Verilator"
scripts/lint_rtl.sh
verilator --lint-only -Wall --timing "$build"/dpi/*.sv -F rtl/eanupc.f examples/dpi/bench.sv --top-module bench
verilator --lint-only -Wall -DEANUPC_NO_BIND "$build"/dpi/*.sv --top-module eanupc_scoreboard

echo "shellcheck"
shellcheck --external-sources .ci/run "${scripts[@]}"

echo "ruff and mypy"
mapfile -t python < <(files_named '*.py')
.tools/bin/ruff check --quiet --no-cache "${python[@]}"
.tools/bin/ruff format --quiet --no-cache --diff "${python[@]}"
.tools/bin/mypy --strict --no-error-summary --cache-dir "$build/mypy" "${python[@]}"

echo "clang-format"
clang-format --dry-run --Werror "${sources[@]}" "${headers[@]}"

# Catch2 gives every value the type of the first, and no compiler warns of it.
if grep -nE 'GENERATE(_COPY|_REF)?\(-?[0-9]+,[^)]*[0-9]\.[0-9]' "${sources[@]}"; then
  echo "lint: these fractions are cut to whole numbers; write the first value as 0.0" >&2
  exit 1
fi

echo "clang-tidy"
scripts/tidy.sh "$build"

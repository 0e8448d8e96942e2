#!/usr/bin/env bash
# Runs clang-tidy on all of this project's C and C++, as a configured build compiles it.
#
#   scripts/tidy.sh BUILD_FOLDER [CLANG_TIDY_OPTION...]
set -euo pipefail

build=$(cd "${1:?usage: scripts/tidy.sh BUILD_FOLDER [CLANG_TIDY_OPTION...]}" && pwd)
shift
cd "$(dirname "$0")/.."

# The tests come last in the list and take longest, so they go first.
mapfile -t units < <(sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' "$build/compile_commands.json" | tac |
  grep -F -e /Unity/ -e"$PWD/"{model,sim,tools,tb,scripts,examples}/)
((${#units[@]})) || {
  echo "tidy: $build compiles none of this project's files" >&2
  exit 2
}
printf '%s\0' "${units[@]}" |
  xargs -0 -n 1 -P "${JOBS:-1}" clang-tidy-22 -p "$build" --config-file .clang-tidy --quiet "$@" 2>&1 |
  { grep -v ' warnings\? generated\.$' || true; }

#!/usr/bin/env bash
# Builds a target of a configured folder, or all of them, and says little. A terminal shows the progress on one line.
# Elsewhere each step would be a line of its own, so only warnings and errors get through.
#
#   scripts/build.sh BUILD_FOLDER [TARGET]
set -euo pipefail

build=${1:?usage: scripts/build.sh BUILD_FOLDER [TARGET]}
command=(cmake --build "$build" --parallel "${JOBS:-1}" --target "${2:-all}")

echo "Building ${2:-everything} in $build"
[[ ! -t 1 ]] || exec "${command[@]}"
"${command[@]}" | awk '!/^(\[[0-9]+\/[0-9]+\] |ninja: no work to do)/ { print; fflush() }'

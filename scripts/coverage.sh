#!/usr/bin/env bash
# Runs the tests of the RTL in a build that counts, and fails under 95 % of lines or toggles, or with an empty bin.
# What was missed is listed in missed.txt.
#
#   scripts/coverage.sh BUILD_FOLDER
set -euo pipefail

build=$(cd "${1:?usage: scripts/coverage.sh BUILD_FOLDER}" && pwd)
cd "$(dirname "$0")/.."
# shellcheck source=scripts/jobs.sh
source scripts/jobs.sh

run() {
  local program tag
  read -r program tag <<<"$1"
  announce "running ${program##*/}${tag:+ [$tag]}"
  logged "$build/${program##*/}$tag.log" "$build/tb/$program" ${tag:+"[$tag]"}
}

rm -rf "$build/counts" && mkdir "$build/counts"
in_parallel run 'campaign/eanupc_campaigns coverage' rtl/eanupc_rtl_tests tools/replay/eanupc_replay_tests \
  rtl/board/eanupc_board_tests rtl/io/eanupc_io_tests rtl/bus/eanupc_bus_tests campaign/eanupc_campaigns
grep '^functional bins' "$build/eanupc_campaignscoverage.log"
awk -v missed="$build/missed.txt" -f scripts/coverage.awk tb/coverage/exclusions.txt "$build"/counts/*.dat

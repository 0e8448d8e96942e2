#!/usr/bin/env bash
# Fuzzes each parser, or those named, under ASan and UBSan. What it learns and any input that fails stay in the folder.
#
#   scripts/fuzz.sh BUILD_FOLDER SECONDS_EACH [TARGET...]
set -euo pipefail

usage='usage: scripts/fuzz.sh BUILD_FOLDER SECONDS_EACH [TARGET...]'
build=$(cd "${1:?$usage}" && pwd) seconds=${2:?$usage}
shift 2
# shellcheck source=scripts/jobs.sh
source "$(dirname "$0")/jobs.sh"
seeds=$(cd "$(dirname "$0")/../tb/fuzz/seeds" && pwd)
(($#)) || set -- "$seeds"/*

fuzz() {
  local target=${1##*/}
  local folder=$build/runs/$target
  mkdir -p "$folder/corpus"
  cd "$folder"
  announce "fuzzing $target for $seconds s"
  if EANUPC_FUZZ_TARGET=$target "$build/tb/fuzz/eanupc_fuzz" "-max_total_time=$seconds" -max_len=2048 -timeout=60 \
    -rss_limit_mb=4096 corpus "$seeds/$target" >log 2>&1; then
    printf '%-8s %s\n' "$target" "$(tail -n 1 log)"
  else
    printf '%-8s FAILED; see %s\n' "$target" "$folder/log"
    return 1
  fi
}

in_parallel fuzz "$@"

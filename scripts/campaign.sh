#!/usr/bin/env bash
# Runs the campaigns of tb/campaign that have a hidden tag, side by side.
#
#   scripts/campaign.sh BUILD_FOLDER TAG
set -euo pipefail
# shellcheck source=scripts/jobs.sh
source "$(dirname "$0")/jobs.sh"

campaigns=${1:?usage: scripts/campaign.sh BUILD_FOLDER TAG}/tb/campaign/eanupc_campaigns
# In the list, names have two spaces before them, and tags more.
mapfile -t names < <(COLUMNS=200 "$campaigns" --list-tests "[${2:?}]" | sed -n 's/^  \([^ ]\)/\1/p')
((${#names[@]})) || {
  echo "campaign: none has the tag $2" >&2
  exit 2
}

run() {
  local start=$SECONDS output status=0
  announce "running \"$1\""
  output=$("$campaigns" --warn NoAssertions "${1//,/\\,}*" 2>&1) || status=1
  [[ $output == *'All tests passed'* ]] || status=1
  printf '%s (%d s)\n%s\n\n' "$1" $((SECONDS - start)) "$(grep -v '^===\|^Filters\|^$' <<<"$output")"
  return $status
}

in_parallel run "${names[@]}"

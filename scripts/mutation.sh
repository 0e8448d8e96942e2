#!/usr/bin/env bash
# Runs the tests of the RTL against the faults that eanupc_plant has planted, and fails if over 5 % of those that change
# behaviour survive. caught/ gets a file for each of the others, with the test that caught it.
#
#   scripts/mutation.sh BUILD_FOLDER
#
# The quickest test goes first. Each runs with all the faults that are left, and if it fails, with each half of them, and
# so on. A fault counts as caught only when a test fails with that one alone.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
equivalent=$here/../tb/mutation/equivalent.txt
# shellcheck source=scripts/jobs.sh
source "$here/jobs.sh"
cd "${1:?usage: scripts/mutation.sh BUILD_FOLDER}"

# In the order of their files, as a test is apt to catch neighbours.
mapfile -t faults < <(sort -V -k 2,2 faults.tsv | cut -f 1)

# A fault can make a test run or wait for ever. The tight limit is of processor time, so a busy machine fakes no catch.
fails_with() {
  ! (
    ulimit -c 0 -t $((4 + 3 * ${seconds%.*}))
    EANUPC_FAULTS=$* ctest -I "$number,$number" --timeout $((20 + 20 * ${seconds%.*}))
  ) >/dev/null 2>&1
}

# The test fails with these. That is inferred, unless they are $proven.
narrow_down() {
  if (($# == 1)); then
    if [[ $proven == "$1" ]] || fails_with "$1"; then echo "$name" >"caught/$1"; fi
    return
  fi
  local first=("${@:1:$# / 2}") second=("${@:$# / 2 + 1}")
  if fails_with "${first[@]}"; then
    proven=${first[*]} narrow_down "${first[@]}"
    if fails_with "${second[@]}"; then proven=${second[*]} narrow_down "${second[@]}"; fi
  else
    narrow_down "${second[@]}"
  fi
}

hunt_with() {
  local seconds number name fault left=() proven=''
  read -r seconds number name <<<"$1"
  for fault in "${faults[@]}"; do [[ -e caught/$fault ]] || left+=("$fault"); done
  ((${#left[@]})) || return 0
  announce "${#left[@]} faults are left for \"$name\""
  if fails_with "${left[@]}"; then narrow_down "${left[@]}"; fi
}

announce "running the tests with no fault"
EANUPC_FAULTS='' logged clean.log ctest --parallel "${JOBS:-1}" --label-regex rtl --no-tests=error
mapfile -t tests < <(sed -En 's/.*Test +#([0-9]+): (.*[^.]) \.* *Passed +([0-9.]+) sec$/\3 \1 \2/p' clean.log | sort -n)
announce "running ${#tests[@]} tests with ${#faults[@]} faults"
rm -rf caught && mkdir caught
in_parallel hunt_with "${tests[@]}"

caught=0 harmless=0 survived=0 status=0
while IFS=$'\t' read -r fault place context original variant; do
  if [[ -e caught/$fault ]]; then
    ((++caught))
    if grep -q "^$fault " "$equivalent"; then
      echo "$fault is listed as equivalent, but is caught by: $(<"caught/$fault")"
      status=1
    fi
  elif grep -q "^$fault " "$equivalent"; then
    ((++harmless))
  else
    ((++survived))
    printf '%s survives at %s, %s\n  was %s\n  now %s\n' "$fault" "$place" "$context" "$original" "$variant"
  fi
done <faults.tsv
echo "of ${#faults[@]} faults, $caught are caught, $harmless change no behaviour, and $survived survive"
((status == 0 && 100 * caught >= 95 * (caught + survived)))

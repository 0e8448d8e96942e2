#!/usr/bin/env bash
# Each test and proof that docs/test_plan.md names is there.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"
cd "$source_dir"

rows=$(grep '^| ' docs/test_plan.md)
mapfile -t tests < <(grep -o '"[^"]*"' <<<"$rows")
mapfile -t proofs < <(grep -o $'\x60[a-z_]*\x60' <<<"$rows" | tr -d $'\x60')
((${#tests[@]} && ${#proofs[@]}))

for name in "${tests[@]}"; do
  grep -rqF -e "TEST_CASE(${name%\"}" -e "NAME ${name%\"}" tb || fail "no test's name starts with $name"
done
for name in "${proofs[@]}"; do
  [[ -f tb/formal/$name.sv ]] || fail "there is no proof $name"
done

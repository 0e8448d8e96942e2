#!/usr/bin/env bash
# Vectors that the release wrote can be refreshed: they keep their stimulus and their results, and then pass on today's
# RTL. As they were, they fail only for the clock of a result or on a trace port, and the bench says what to do.
#
#   vectors_test.sh RELEASE_FOLDER PROGRAM CONFIG
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$(realpath "$2")
config=$3
cd "$scratch"

cmake -E tar xf "$release/vectors-$config.tar.xz"
cycles=$(sed -n 's/^end //p' vectors.txt)

# Prints the cycle and the inputs of each row, by the names that the release's vectors have.
stimulus_of() {
  awk 'NR == FNR { if ($1 == "input") names[++inputs] = $2; next }
    $1 == "input" || $1 == "output" { column[$2] = ++columns + 1 }
    $1 ~ /^[0-9]/ { row = $1; for (each = 1; each <= inputs; each++) row = row " " $column[names[each]]; print row }
  ' released.txt "$1"
}
cp vectors.txt released.txt
summary=$("$program" vectors --refresh .)
[[ $summary =~ ^[1-9][0-9]*\ results?\ as\ in\ release\ ${release##*/},.*\ 0\ gone,\ and\ 0\ new$ ]] ||
  fail "the results have changed: $summary"
cmp <(stimulus_of released.txt) <(stimulus_of vectors.txt) || fail "the stimulus has changed"
iverilog -g2005 -DEANUPC_ASSERTIONS -o bench -s eanupc_vectors_tb eanupc_vectors_tb.v "${rtl_by_pattern[@]}"
expect "outputs agree with the vectors on $cycles cycles" vvp -n bench +dump=run.vcd
expect "outputs match the model on" "$program" compare --config "$config" run.vcd

expect_failure 3 "The vectors are from release ${release##*/}" vvp -n bench +vectors=released.txt
expect_failure 3 "eanupc vectors --refresh" vvp -n bench +vectors=released.txt
differences=$(vvp -n bench +vectors=released.txt | grep '^cycle ' || true)
[[ $differences == *": result_valid_o is"* || ($differences && $(grep -vc ': trace_' <<<"$differences") == 0) ]] ||
  fail "the released vectors differ in another way: $differences"

#!/usr/bin/env bash
# Stored cases and reports that the release wrote open whole.
#
#   regress_test.sh RELEASE_FOLDER PROGRAM
#
# The release wrote the cases, and the failures in the reports, with a core that was made to read nothing.
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$(realpath "$2")
cd "$scratch"

for case in "$release"/case-*.json; do
  printf '%s: ' "${case##*/}"
  "$program" regress --replay "$case" | sed 's/.*\.json: //'
  # What the case expects is still checked.
  sed '/^"expected"/ s/ in scan / in scan 9/' "$case" >changed.json
  expect_failure 1 "should be" "$program" regress --replay changed.json
done >cases.txt
expect_kept cases.txt

expect_failure 1 "failed" "$program" regress --merge "$release"/shard-*.xml --junit merged.xml
sed -i.whole 's/\(<testsuite .*\) errors="0">/\1>/' merged.xml # later reports add this attribute
expect_kept merged.xml

#!/usr/bin/env bash
# Each command of the program keeps its options, with their short names, choices and defaults.
#
#   options_test.sh RELEASE_FOLDER PROGRAM
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$2

# options_of [COMMAND]: a line for each option in its help, such as: decode --jobs (value) -j =0
# Each choice has a line of its own, so that more may come.
options_of() {
  "$program" "$@" --help | awk -v command="${1:-eanupc}" '/^  -/ {
    split(substr($0, 3), columns, /  +/)
    words = split(columns[1], word, " ")
    count = split(word[1], names, ",")
    option = command " " names[count]
    facts = words > 1 ? " (value)" : ""
    if (columns[1] ~ / \.\.\./) facts = " (values)"
    if (count > 1) facts = facts " " names[1]
    if (match(word[2], /[A-Z}]=[^A-Z]+$/)) facts = facts " " substr(word[2], RSTART + 1)
    if (columns[1] ~ / REQUIRED/) facts = facts " required"
    print option facts
    if (match(word[2], /^[{].*[}]/)) {
      count = split(substr(word[2], 2, RLENGTH - 2), choices, ",")
      for (i = 1; i <= count; i++) print option, choices[i]
    }
  }'
}

commands=$("$program" --help | sed -nE '/^Subcommands:/,/^$/ s/^  ([a-z]+) .*/\1/p')
{
  options_of
  for command in $commands; do options_of "$command"; done
} >"$scratch/options.txt"
expect_kept options.txt

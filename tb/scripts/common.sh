# shellcheck shell=bash
# What the test scripts share. Each works in a scratch folder outside the checkout, which goes when it ends.
set -euo pipefail

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
PATH=$PATH:$source_dir/.tools/bin

fail() {
  echo "$*" >&2
  exit 1
}

# expect TEXT COMMAND...: the command succeeds, and prints the text among the rest.
expect() {
  local text=$1 output
  shift
  output=$("$@" 2>&1) || fail "$* failed: $output"
  [[ $output == *"$text"* ]] || fail "$* should print '$text', but printed: $output"
}

# expect_failure STATUS TEXT COMMAND...: the same for a command that must end with this status, or one of "1|2".
expect_failure() {
  local wanted=$1 text=$2 output status=0
  shift 2
  output=$("$@" 2>&1) || status=$?
  [[ $status =~ ^($wanted)$ && $output == *"$text"* ]] ||
    fail "$* should give status $wanted and print '$text', but gave $status and printed: $output"
}

# change_line FILE OLD NEW: replaces text that is on exactly one line.
change_line() {
  [[ $(grep -cF -- "$2" "$1") == 1 ]] || fail "$1 should have one line with '$2'"
  local text
  text=$(<"$1")
  printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

# stand_in NAME SCRIPT: a program in the scratch folder, to take the place of a tool.
stand_in() {
  printf '#!/bin/sh\n%s\n' "$2" >"$scratch/$1"
  chmod +x "$scratch/$1"
}

# Builds a copy of examples/cmake_project with these options for CMake, and runs it.
expect_example_project_works() {
  cp -r "$source_dir/examples/cmake_project" "$scratch/project"
  cmake -S "$scratch/project" -B "$scratch/project/build" --no-warn-unused-cli \
    -DCMAKE_DISABLE_FIND_PACKAGE_verilator=ON "$@"
  cmake --build "$scratch/project/build"
  expect "EAN-13 9780201379624+51495" "$scratch/project/build/read_back"
}

# FuseSoC, with none of the user's libraries or settings.
isolated_fusesoc() {
  printf '[main]\ncache_root = %s\nlibrary_root = %s\n' "$scratch/cache" "$scratch/libraries" >"$scratch/fusesoc.conf"
  fusesoc --config "$scratch/fusesoc.conf" "$@"
}

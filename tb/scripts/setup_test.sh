#!/usr/bin/env bash
# Runs scripts/setup.sh with a PATH of stand-ins, so that nothing is really installed.
set -euo pipefail

setup=$(cd "$(dirname "$0")/../.." && pwd)/scripts/setup.sh
bin=$(mktemp -d)
trap 'rm -rf "$bin"' EXIT

stand_in() {
  printf '#!/bin/sh\n%s\n' "$2" >"$bin/$1"
  chmod +x "$bin/$1"
}

# expect STATUS PATTERN
expect() {
  local output status=0
  output=$(PATH=$bin OS_RELEASE=$bin/os-release "$BASH" "$setup" synth 2>&1) || status=$?
  # shellcheck disable=SC2053 # the pattern is meant as one
  if [[ $status != "$1" || $output != $2 ]]; then
    echo "expected status $1 and '$2', but got $status and '$output'"
    exit 1
  fi
}

stand_in yosys ''
stand_in apt-get 'echo "apt-get $*"'
stand_in sudo '"$@"'
ln -s "$(command -v env)" "$bin/env"

echo 'PRETTY_NAME="Ubuntu 24.04 LTS"' >"$bin/os-release"
expect 1 'Install these*: nextpnr-ice40'

echo 'PRETTY_NAME="Debian GNU/Linux 12 (bookworm)"' >"$bin/os-release"
expect 0 'Installing nextpnr-ice40*apt-get install*recommends nextpnr-ice40'

stand_in nextpnr-ice40 ''
expect 0 ''

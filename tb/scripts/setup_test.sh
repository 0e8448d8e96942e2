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

# expect GROUP STATUS PATTERN
expect() {
  local output status=0
  output=$(PATH=$bin OS_RELEASE=$bin/os-release EANUPC_TOOLS=$bin/tools "$BASH" "$setup" "$1" 2>&1) || status=$?
  # shellcheck disable=SC2053 # the pattern is meant as one
  if [[ $status != "$2" || $output != $3 ]]; then
    echo "expected status $2 and '$3', but got $status and '$output'"
    exit 1
  fi
}

stand_in yosys ''
stand_in icepack ''
stand_in apt-get 'echo "apt-get $*"'
stand_in sudo '"$@"'
ln -s "$(command -v env)" "$bin/env"

echo 'PRETTY_NAME="Ubuntu 24.04 LTS"' >"$bin/os-release"
expect ice40 1 'Install these*: nextpnr-ice40'

echo 'PRETTY_NAME="Debian GNU/Linux 12 (bookworm)"' >"$bin/os-release"
expect ice40 0 'Installing nextpnr-ice40*apt-get install*recommends nextpnr-ice40'

stand_in nextpnr-ice40 ''
expect ice40 0 ''

mkdir -p "$bin/tools/bin"
stand_in tools/bin/pip 'echo "pip $*"'
stand_in python3 'exit 1'
expect ecp5 0 'Installing python3-venv*pip install*yowasp-nextpnr-ecp5==*'

stand_in tools/bin/yowasp-nextpnr-ecp5 ''
expect ecp5 0 ''

stand_in tools/bin/python 'case $* in *systemrdl*) ;; *) exit 1 ;; esac'
expect generate 0 '*Installing peakrdl-cheader==1.1.0 into*'

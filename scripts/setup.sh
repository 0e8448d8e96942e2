#!/usr/bin/env bash
# Installs what is missing for a group of tasks. On any system but Debian 12 it lists what is
# needed, and fails.
#
#   scripts/setup.sh build|test|bench|lint|synth ...
set -euo pipefail

# Each need is a Debian package and what shows that it is there: a program, or one of some <headers>.
needs_of() {
  case $1 in
  build)
    echo g++:c++ cmake:cmake ninja-build:ninja verilator:verilator \
      'libcli11-dev:<CLI/CLI.hpp>' 'libfmt-dev:<fmt/format.h>' 'nlohmann-json3-dev:<nlohmann/json.hpp>' \
      'libstb-dev:<stb/stb_image.h>,<stb_image.h>' 'catch2:<catch2/catch.hpp>,<catch2/catch_all.hpp>'
    ;;
  test) echo zint:zint iverilog:iverilog ;;
  bench) echo 'libzxing-dev:<ZXing/ReadBarcode.h>' 'libzbar-dev:<zbar.h>' ;;
  lint) echo clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck ;;
  synth) echo yosys:yosys nextpnr-ice40:nextpnr-ice40 ;;
  *) return 1 ;;
  esac
}

is_there() {
  if [[ $1 != '<'* ]]; then
    command -v "$1" >/dev/null
    return
  fi
  printf '#if !(__has_include(%s))\n#error\n#endif\n' "${1//,/) || __has_include(}" |
    "${CXX:-c++}" -std=c++17 -E -x c++ - >/dev/null 2>&1
}

missing=()
for group in "$@"; do
  needs=$(needs_of "$group") || {
    echo "usage: scripts/setup.sh build|test|bench|lint|synth ..." >&2
    exit 2
  }
  for need in $needs; do
    is_there "${need#*:}" || missing+=("${need%%:*}")
  done
done
((${#missing[@]})) || exit 0

as_root=()
((EUID == 0)) || as_root=(sudo)
is_debian_12() {
  local release=${OS_RELEASE:-/etc/os-release}
  [[ -r $release && $(<"$release") == *'Debian GNU/Linux 12'* ]]
}

if ! is_debian_12 || { ((EUID != 0)) && ! command -v sudo >/dev/null; }; then
  echo "Install these, which are given by their Debian names, and try again: ${missing[*]}" >&2
  exit 1
fi

echo "Installing ${missing[*]}"
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"

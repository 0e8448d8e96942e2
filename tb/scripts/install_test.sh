#!/usr/bin/env bash
# Uses what `cmake --install` gives, or what the .deb holds, as a user would.
#
#   install_test.sh install|deb BUILD_FOLDER
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"
build=$(cd "$2" && pwd)
cd "$scratch"

if [[ $1 == deb ]]; then
  cpack --config "$build/CPackConfig.cmake" -B packages
  expect libstdc++6 dpkg-deb --field packages/eanupc_*.deb Depends
  dpkg-deb --extract packages/eanupc_*.deb root
  prefix=$scratch/root/usr
else
  # It must still work once it has moved.
  cmake --install "$build" --prefix "$scratch/first"
  prefix=$scratch/moved
  mv first "$prefix"
fi

examples=$prefix/share/doc/eanupc/examples
expect "EAN-13 9780201379624+51495" "$prefix/bin/eanupc" decode --engine both "$examples/book.png"

if grep -rlF --include='*.cmake' -e "$source_dir" -e "$build" "$prefix"; then fail "those files name the checkout"; fi
expect_example_project_works "-DCMAKE_PREFIX_PATH=$prefix"
expect "eanupc_DIR:PATH=$prefix/" cat project/build/CMakeCache.txt

cc -std=c99 -ffreestanding -Wall -Werror -I "$prefix/include" -c "$examples/bare_metal/scanner.c"

[[ ! -e $prefix/share/eanupc/rtl/board ]] || fail "the board tops were installed"
verilator --lint-only -Wall -F "$prefix/share/eanupc/rtl/eanupc.f" --top-module eanupc_axi -GCONFIG='"small"'
expect "eanupc_axi_tb: passed" isolated_fusesoc --cores-root "$prefix/share/eanupc" \
  run --target sim eanupc --CONFIG small

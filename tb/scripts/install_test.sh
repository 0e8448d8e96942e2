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

library=$(find "$prefix" -name libeanupc.so)
cc -std=c99 -Wall -Werror -I "$prefix/include" "$examples/c_api/read_symbol.c" -L "${library%/*}" -leanupc -o read_symbol
expect "Shared library: [libeanupc.so.0]" readelf --dynamic read_symbol
expect $'UPC-E 0012345000058, 2 reads, sent as ]E00012345000058\nread 0012345000058 on clock' \
  env "LD_LIBRARY_PATH=${library%/*}" ./read_symbol
# The library gives all that the header declares, and nothing else.
diff <(sed -nE 's/^[a-z].* (eanupc_[a-z_]+)\(.*/\1/p' "$prefix/include/eanupc.h" | sort) \
  <(nm --dynamic --defined-only "$library" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort)

# The tests in tb/sim build with these.
ls "$prefix"/share/eanupc/dpi/eanupc_{pkg,scoreboard}.sv "$prefix"/include/eanupc/systemc/{decoder_module,lists}.h

[[ ! -e $prefix/share/eanupc/rtl/board ]] || fail "the board tops were installed"
verilator --lint-only -Wall -F "$prefix/share/eanupc/rtl/eanupc.f" --top-module eanupc_axi -GCONFIG='"small"'
expect "eanupc_axi_tb: passed" isolated_fusesoc --cores-root "$prefix/share/eanupc" \
  run --target sim eanupc --CONFIG small

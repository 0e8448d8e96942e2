#!/usr/bin/env bash
# Tries the rule of scripts/cmake/Folders.cmake on a project of three folders: top uses middle, which uses bottom.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

# A path would get past the rule.
if grep -rnE '^#include "(\.\.)?/' "$source_dir"/{model,sim,tools}; then fail "an include must start with a folder's name"; fi

cd "$scratch"
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.19)
project(layers LANGUAGES CXX)
include("$source_dir/scripts/cmake/Folders.cmake")
function(eanupc_compile_options)
endfunction()
add_subdirectory(bottom)
add_subdirectory(middle)
add_subdirectory(top)
END

# write_folder NAME USES INCLUDED_FOLDER
write_folder() {
  mkdir -p "$1"
  echo "eanupc_add_folder($1 $2)" >"$1/CMakeLists.txt"
  printf '#pragma once\n%s\n' "${3:+#include \"$3/$3.h\"}" >"$1/$1.h"
}
build() { cmake -S . -B build -G Ninja && cmake --build build; }

write_folder bottom '' ''
write_folder middle bottom bottom
write_folder top 'middle bottom' middle
expect libtop.a build

# It is no longer named, though the last build had it, and though middle names it.
write_folder top middle bottom
expect_failure 1 bottom/bottom.h build
write_folder top 'middle bottom' middle

write_folder bottom '' top
expect_failure 1 top/top.h build

write_folder bottom top top
expect_failure 1 'bottom cannot use top' build

#!/usr/bin/env bash
# The header of the registers keeps its macros' values and its members' offsets, as a C compiler sees them.
#
#   registers_test.sh RELEASE_FOLDER
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
cd "$scratch"
header=$source_dir/include/eanupc_registers.h

{
  cat <<'END'
#include <stddef.h>
#include <stdio.h>
#define MACRO(name) printf("%s 0x%llx\n", #name, (unsigned long long)(name));
#define MEMBER(name) printf("eanupc_t.%s at 0x%zx, %zu bytes\n", #name, offsetof(eanupc_t, name), sizeof(map.name));
int main(void) {
  eanupc_t map;
END
  # The number of the version is meant to change, and a new register may take a reserved place.
  cc -E -dM "$header" | awk '$2 ~ /^EANUPC__/ && $2 !~ /^EANUPC__VERSION__.*_reset$/ { print "MACRO(" $2 ")" }' | sort
  cc -E "$header" | sed -nE '/RESERVED/d; s/^ *(volatile )?uint32_t ([A-Z][A-Z0-9_]*);.*/MEMBER(\2)/p'
  echo '}'
} >list.c
cc -std=c99 -include "$header" list.c -o list
./list >registers.txt
expect_kept registers.txt

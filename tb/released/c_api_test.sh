#!/usr/bin/env bash
# The C API keeps its constants, parameters and ports, and the library its name and its symbols with their versions.
#
#   c_api_test.sh RELEASE_FOLDER ITS_C_PROGRAM LIBRARY
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"

{
  "$2"
  readelf --dynamic "$3" | sed -n 's/.*Library soname: \[\(.*\)\]/library \1/p'
  nm --dynamic --defined-only "$3" | awk '$2 == "T" { sub(/@@/, "@", $3); print "symbol", $3 }'
} >"$scratch/c_api.txt"
expect_kept c_api.txt

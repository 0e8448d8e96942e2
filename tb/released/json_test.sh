#!/usr/bin/env bash
# The program's JSON keeps its fields and their kinds. The inputs are chosen to give a value, and null, where both can be.
#
#   json_test.sh RELEASE_FOLDER PROGRAM
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$(realpath "$2")
cd "$scratch"

fields_of() { python3 "$source_dir/tb/released/json_fields.py" "$1"; }

"$program" generate 9780201379624+51495 --scans 3 -o book.png
"$program" generate 54490109 --scans 3 -o can.txt
"$program" label 9780201379624+51495 --dpi 600 --bar-reduction 0.1 -o thin.png

{
  {
    "$program" decode --json --separate-addon book.png
    "$program" decode --json --config small can.txt
  } | fields_of decode
  "$program" decode --json --per-scan book.png | fields_of decode--per-scan
  "$program" grade --json thin.png can.txt | fields_of grade
} >json.txt
expect_kept json.txt

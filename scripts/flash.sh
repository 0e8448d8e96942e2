#!/usr/bin/env bash
# Writes the bitstream that scripts/bitstream.sh left in a folder to the board's flash memory.
#
#   scripts/flash.sh BOARD FOLDER
set -euo pipefail

folder=${2:?usage: scripts/flash.sh BOARD FOLDER}
case $1 in
icestick | icebreaker) name=ice40_generic file=$folder/eanupc.bin ;;
ulx3s) name=ulx3s file=$folder/eanupc.bit ;;
arty_a7) name=arty_a7_35t file=$folder/eanupc.bit ;;
*)
  echo "flash: BOARD must be icestick, icebreaker, ulx3s or arty_a7, not \"$1\"" >&2
  exit 2
  ;;
esac
if [[ ! -f $file ]]; then
  echo "flash: there is no $file; run make bitstream BOARD=$1 first" >&2
  exit 2
fi
"$(dirname "$0")/setup.sh" flash
exec openFPGALoader --board "$name" --write-flash "$file"

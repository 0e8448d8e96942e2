# shellcheck shell=bash
# What the tests of a release share. Each takes the release's folder, and then what it needs of the build.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"
export LC_ALL=C

release=$(cd "${1:?give the folder of a release, such as tb/released/0.1.0}" && pwd)

# The way that the manual of 0.1.0 names the RTL without its file list.
# shellcheck disable=SC2034
rtl_by_pattern=("-I$source_dir"/rtl/{common,symbol} "$source_dir"/rtl/*.v "$source_dir"/rtl/*/*.v)

# expect_kept NAME: each line of this file of the release is also in the scratch folder's, which may have more.
# With EANUPC_RECORD set, a file that the release does not have yet is copied to it.
expect_kept() {
  local released=$release/$1 present=$scratch/$1 lost
  if [[ -n ${EANUPC_RECORD:-} && ! -e $released ]]; then cp "$present" "$released"; fi
  [[ -s $released ]] || fail "$released is missing or empty"
  lost=$(awk 'FILENAME == ARGV[1] { present[$0]; next } !($0 in present)' "$present" "$released")
  [[ -z $lost ]] || fail "these lines of $released no longer hold:"$'\n'"$lost"
}

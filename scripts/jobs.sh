# shellcheck shell=bash
# Shell functions for the scripts that run long tools. Source it.

# Says what the script is working on, after its name. It goes to standard error, apart from the results.
announce() { echo "$(basename "$0" .sh): $*" >&2; }

# Runs a tool with its output in a log. If it fails, this shows its errors, or else the end of the log.
#
#   logged LOG COMMAND...
logged() {
  local log=$1
  shift
  "$@" >"$log" 2>&1 || {
    grep '^ERROR' "$log" >&2 || tail -n 4 "$log" >&2
    announce "$1 failed; see $log"
    return 1
  }
}

# Calls a function on each item, $JOBS at a time. It runs them all, and fails if any did. Call it as a plain command, as
# bash would switch `set -e` off within the function if its status were tested.
#
#   in_parallel FUNCTION ITEM...
in_parallel() {
  local work=$1 item running=0 status=0 jobs=()
  shift
  for item in "$@"; do
    "$work" "$item" &
    jobs+=($!)
    if ((++running >= ${JOBS:-1})); then
      wait -n || true
      ((running--))
    fi
  done
  for item in "${jobs[@]}"; do wait "$item" || status=1; done
  return $status
}

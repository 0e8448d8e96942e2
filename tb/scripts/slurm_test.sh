#!/usr/bin/env bash
# The job array's script, with a stand-in for sbatch that runs the shards in turn.
#
#   slurm_test.sh PROGRAM
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

export EANUPC=$1
PATH=$scratch:$PATH
# shellcheck disable=SC2016 # the stand-in expands these
stand_in sbatch '
  while [ "$1" != shard.sh ]; do shift; done
  for task in $TASKS; do SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=2 sh "$@" >/dev/null; done'

array() { TASKS=$1 "$source_dir/scripts/regress_slurm.sh" "$scratch/a folder" 3 --scans 40 --config small; }

expect "40 scans from seed 1: no mismatch" array "1 2 3"
"$EANUPC" regress --scans 40 --config small --junit "$scratch/whole.xml" >/dev/null
cmp "$scratch/whole.xml" "$scratch/a folder/report.xml"

expect_failure 2 "these are missing: 2" array "1 3"
[[ ! -e "$scratch/a folder/report.xml" ]] || fail "the report of the run before was left"

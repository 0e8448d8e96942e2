#!/usr/bin/env bash
# Runs a regression as a Slurm job array, waits for it, and merges the shards into OUTPUT_FOLDER/report.xml.
# The program and the folder must be on a file system that the nodes share. The status is that of the merge.
#
#   scripts/regress_slurm.sh OUTPUT_FOLDER SHARDS [REGRESS_OPTION...]
#
# EANUPC names the program, and CPUS the processors of each shard. sbatch takes SBATCH_PARTITION and the like.
set -euo pipefail

usage='usage: scripts/regress_slurm.sh OUTPUT_FOLDER SHARDS [REGRESS_OPTION...]'
out=${1:?$usage} shards=${2:?$usage}
shift 2
[[ $shards =~ ^[1-9][0-9]*$ ]] || {
  echo "regress_slurm: SHARDS must be a whole number from 1, not \"$shards\"" >&2
  exit 2
}
program=$(realpath -e "$(command -v "${EANUPC:-$(dirname "$0")/../build/eanupc}")") || {
  echo "regress_slurm: there is no program; run make, or set EANUPC" >&2
  exit 2
}
mkdir -p "$out"
cd "$out"
# A report from an earlier run must not stand in for a shard that dies.
rm -f shard-*.xml shard-*.log report.xml

cat >shard.sh <<'SHARD'
#!/bin/sh
program=$1 shards=$2
shift 2
exec "$program" regress "$@" --jobs "$SLURM_CPUS_PER_TASK" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --junit "shard-$SLURM_ARRAY_TASK_ID.xml"
SHARD

# A shard that fails or is lost shows in the merge.
sbatch --wait --job-name eanupc-regress --array "1-$shards" --cpus-per-task "${CPUS:-1}" --output shard-%a.log \
  shard.sh "$program" "$shards" "$@" || true

shopt -s nullglob
reports=(shard-*.xml)
((${#reports[@]})) || {
  echo "regress_slurm: no shard left a report; see $out/shard-1.log" >&2
  exit 2
}
exec "$program" regress --merge "${reports[@]}" --junit report.xml

#!/bin/sh
#SBATCH --job-name=fr-dist
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#
# One table from a Slurm job array.
#
#   sbatch slurm.sh -a routes
#
# Each task writes one shard to the current directory. A shard gets its final name only when it
# is whole; repeat a missing one with `sbatch --array=7 slurm.sh ...`. With all 16 there, this
# prints what `fr-dist -a routes` prints, provided that -t was left out:
#
#   paste -d '\n' shard.* | sed '/^$/d'
#
# This script has not been run under Slurm. The tests run it with the task's number set by hand.
set -e
shards=16 # as in --array
task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch}
fr-dist -j "${SLURM_CPUS_PER_TASK:-1}" -s "$task/$shards" "$@" >"partial.$task"
mv "partial.$task" "$(printf 'shard.%06d' "$task")"

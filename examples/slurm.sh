#!/bin/sh
#SBATCH --job-name=fr
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#
# One run of fr-dist, fr-near or fr-find as a Slurm job array.
#
#   sbatch slurm.sh -a routes
#   sbatch slurm.sh fr-near -t 6 routes routes
#   sbatch slurm.sh fr-find -t 25 hill.gpx rides
#
# Each task writes one shard to the current directory. A shard gets its final name only when it
# is whole; repeat a missing one with `sbatch --array=7 slurm.sh ...`. With all 16 there, these
# print what the one run would:
#
#   cat shard.*                              fr-near and fr-find, with -t or without
#   paste -d '\n' shard.* | sed '/^$/d'      fr-dist without -t
#   LC_ALL=C sort -k 2 shard.*               fr-dist -t, but in the order of the names
set -e
shards=16 # as in --array
task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch}
tool=fr-dist
case $1 in fr-dist | fr-near | fr-find) tool=$1 && shift ;; esac

# An earlier run's shard must not pass for this one's.
shard=$(printf 'shard.%06d' "$task")
rm -f "$shard"

# Status 1 only says that this shard has nothing within the threshold.
status=0
"$tool" -j "${SLURM_CPUS_PER_TASK:-1}" -s "$task/$shards" "$@" >"partial.$task" || status=$?
[ "$status" -le 1 ] || exit "$status"
mv "partial.$task" "$shard"

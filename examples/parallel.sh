#!/bin/sh
# One table from many processes, with GNU parallel, so that a broken run can be resumed.
#
#   parallel.sh work 8 -a routes
#
# This runs 8 shards, keeps them and a job log in the directory `work`, and prints what
# `fr-dist -a routes` prints. The same command again runs only the shards that failed or never
# ended. For machines that share the files, add `--sshlogin HOST,HOST --workdir .` to parallel.
# Each shard must give a line for each of its pairs, so leave out -t.
set -e
[ $# -gt 2 ] || { echo 'usage: parallel.sh DIRECTORY SHARDS ARGUMENT...' >&2 && exit 2; }
out=$1 shards=$2
shift 2
mkdir -p "$out"

# Shards of different commands must not be mixed.
[ -f "$out/command" ] || printf '%s\n' "$shards" "$@" >"$out/command"
if ! printf '%s\n' "$shards" "$@" | cmp -s - "$out/command"; then
    echo "parallel.sh: $out holds the shards of another command; name a new directory" >&2
    exit 2
fi

# The zeros make the files sort by number.
# shellcheck disable=SC2016
awk -v n="$shards" 'BEGIN { for (i = 1; i <= n; i++) printf "%06d\n", i }' |
    parallel --joblog "$out/log" --resume-failed --quote \
        sh -c 'file=$1 && shift && fr-dist -j 1 "$@" >"$file"' \
        sh "$out/shard.{}" -s "{}/$shards" "$@" || exit 2

# The pairs were dealt out in turn, so take a line from each shard in turn.
paste -d '\n' "$out"/shard.* | sed '/^$/d'

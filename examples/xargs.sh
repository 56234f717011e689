#!/bin/sh
# One table from many processes, with xargs -P (an option of the GNU and BSD programs).
#
#   xargs.sh 8 2 -a routes
#
# This runs 8 shards, 2 at a time, and prints what `fr-dist -a routes` prints. On one machine
# the threads of fr-dist do as well; put ssh or a job launcher before fr-dist to use several.
# Each shard must give a line for each of its pairs, so leave out -t.
set -e
if ! { [ $# -gt 2 ] && [ "$1" -gt 0 ]; }; then
    echo 'usage: xargs.sh SHARDS AT_ONCE ARGUMENT...' >&2
    exit 2
fi
shards=$1 at_once=$2
shift 2
out=${TMPDIR:-/tmp}/fr-shards.$$
mkdir "$out"
trap 'rm -r "$out"' EXIT
trap 'exit 2' HUP INT PIPE TERM
export shards out

# xargs -I would also replace its mark inside file names. So the shard's number comes last, and
# the loop takes it off. The zeros make the files sort by number.
# shellcheck disable=SC2016
awk -v n="$shards" 'BEGIN { for (i = 1; i <= n; i++) printf "%06d\n", i }' |
    xargs -P "$at_once" -n 1 sh -c '
        left=$#
        for last; do
            shift
            [ $((left -= 1)) -eq 0 ] || set -- "$@" "$last"
        done
        fr-dist -j 1 -s "$last/$shards" "$@" >"$out/$last"' sh "$@" || exit 2

# The pairs were dealt out in turn, so take a line from each shard in turn, and one CSV header.
paste -d '\n' "$out"/* | sed -e '/^$/d' -e '2,${' -e '/^distance,a,b$/d' -e '}'

#!/bin/sh
# Every time that a segment was ridden, fastest first.
#
#   best-times.sh 25 hill.gpx rides
#
# The first operand is how far a track may stray from the segment, in metres. Status 1 is "never".
limit=${1:?usage: best-times.sh LIMIT SEGMENT TRACKS...}
shift
passes=$(fr-find -t "$limit" -- "$@")
status=$?
printf '%s\n' "$passes" | LC_ALL=C sort -t "$(printf '\t')" -k 6,6n | LC_ALL=C awk -F '\t' '
    NF && $6 != "-" {
        seconds = int($6 + 0.5)
        printf "%d:%02d  %s, from point %d\n", seconds / 60, seconds % 60, $3, $4
    }'
exit $status

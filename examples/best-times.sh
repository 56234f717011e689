#!/bin/sh
# Every time that a segment was ridden, fastest first, and last the passes that have no time.
#
#   best-times.sh 50 hill.gpx rides
#
# The first operand is how far a track may be from the segment, in metres. Folders are searched
# with their subfolders. Status 1 is "never"; with status 2 a file was left out.
limit=${1:?usage: best-times.sh LIMIT SEGMENT TRACKS...}
shift
passes=$(fr-find -R -t "$limit" -- "$@")
status=$?
printf '%s\n' "$passes" | LC_ALL=C sort -t "$(printf '\t')" -k 6,6n | LC_ALL=C awk -F '\t' '
    !NF { next }
    { pass = sprintf("%s, from point %d\n", $3, $4) }
    $6 ~ /^-/ { untimed = untimed "no time  " pass; next }
    { seconds = int($6 + 0.5); printf "%d:%02d  %s", seconds / 60, seconds % 60, pass }
    END { printf "%s", untimed }'
exit $status

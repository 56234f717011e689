#!/bin/sh
# How closely did a ride follow a segment, and where? The distance is proved on the way.
#
#   part.sh hill.gpx rides/monday.gpx
#
# `fr-dist -w` gives the same distance in one step.
set -e
finished=$(fr-parse -w -- "$@" | fr-simplify | fr-ve | fr-refine)
proved=$(printf '%s\n' "$finished" | fr-verify -p 4)
printf '%s\n' "$proved" | awk -F '\t' '{ print $2, "is within", $1, "of a part of", $3 }'
matched=$(printf '%s\n' "$finished" | fr-match -p 2)
printf '%s\n' "$matched" |
    awk -F '\t' 'NR == 3 { first = $2 } { last = $2 } END { print "from vertex", first, "to", last }'

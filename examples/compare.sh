#!/bin/sh
# How far apart were two runs of one route?
#
#   compare.sh morning.gpx evening.gpx
#
# For GPS tracks the distance is in metres. It is the shortest leash with which both could be
# run again together, neither turning back.
set -e
result=$(fr-dist -p 4 -- "$@")
printf '%s\n' "$result" | awk -F '\t' '{ print $2, "and", $3, "stay within", $1, "m" }'

#!/bin/sh
# Draw the passes of a segment: a map, and a row for each with its time. This makes passes.svg:
#
#   passes-picture.sh 25 hill.gpx rides/monday.gpx >passes.svg
limit=${1:?usage: passes-picture.sh LIMIT SEGMENT TRACKS...} && shift && fr-find -R -O svg -t "$limit" -- "$@"

#!/bin/sh
# Smaller copies of GPS tracks, each within so many metres of its original.
#
#   shrink.sh 10 small rides/*.gpx
#
# The copies go into the folder as GPX, with their times. Each file holds one track.
set -e
usage='usage: shrink.sh METRES FOLDER TRACK...'
metres=${1:?$usage} folder=${2:?$usage}
: "${3:?$usage}"
shift 2
mkdir -p -- "$folder"
for track; do
    name=${track##*/}
    copy=$folder/${name%.*}.gpx
    thinned=$(fr-thin -e "$metres" -O gpx -- "$track")
    # This refuses to write over a file, such as the original.
    (set -C && printf '%s\n' "$thinned" >"$copy")
    result=$(fr-dist -p 3 -- "$track" "$copy")
    printf '%s: %s points, within %s m\n' "$copy" "$(grep -c '<trkpt' <"$copy")" "${result%%[!0-9.e+-]*}"
done

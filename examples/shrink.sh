#!/bin/sh
# Smaller copies of GPS tracks, each within so many metres of its original.
#
#   shrink.sh 10 small rides/*.gpx
#
# The copies go into the folder as GPX, with their times and heights. Each file holds one track.
# With status 2 a track was left out.
usage='usage: shrink.sh METRES FOLDER TRACK...'
metres=${1:?$usage} folder=${2:?$usage}
: "${3:?$usage}"
shift 2
mkdir -p -- "$folder" || exit 2
status=0
for track; do
    name=${track##*/}
    copy=$folder/${name%.*}.gpx
    # set -C refuses to write over a file, such as the original.
    if thinned=$(fr-thin -e "$metres" -O gpx -- "$track") &&
        (set -C && printf '%s\n' "$thinned" >"$copy") &&
        result=$(fr-dist -p 3 -- "$track" "$copy"); then
        printf '%s: %s points, within %s m\n' "$copy" "$(grep -c '<trkpt' <"$copy")" \
            "${result%%[!0-9.e+-]*}"
    else
        status=2
    fi
done
exit $status

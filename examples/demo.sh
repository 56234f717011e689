#!/bin/sh
# A first look, which `make demo` runs: each command is shown and then carried out.
set -e
cd "$(dirname "$0")"
PATH=$PWD/../tools:$PATH

show() {
    printf '\n# %s\n$ %s\n' "$1" "$2"
    eval "$2"
}

show 'The distance of two curves: solved in stages, then checked.' \
    'fr-parse a.txt b.txt | fr-simplify | fr-ve | fr-refine | fr-verify'
show 'What is known halfway.' \
    "fr-parse a.txt b.txt | fr-simplify | fr-ve | grep -E '^(lower|upper|status) '"
show 'The same distance in one process, and exactly.' \
    'fr-dist -x a.txt b.txt'
show 'Two GPS tracks, in metres.' \
    'fr-dist -p 4 morning.gpx evening.gpx'
show 'The two routes that are most like a.txt.' \
    'fr-near -p 4 -k 2 a.txt routes'

#!/bin/sh
# Two outlines of one thing, which may start at different corners and go round either way.
#
#   loops.sh pond.txt pond-again.txt
set -e
open=$(fr-dist -p 4 -- "$@")
closed=$(fr-dist -p 4 -C -u -- "$@")
printf 'as written\t%s\nas loops\t%s\n' "$open" "$closed" | cut -f 1,2

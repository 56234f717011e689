#!/bin/sh
# Is it the same route, and was it run the same way?
#
#   direction.sh 3 a.txt b.txt
#
# -u takes the better of the two directions, so a second look without it tells which that was.
limit=${1:?usage: direction.sh LIMIT ROUTE TRACK}
shift
fr-dist -q -u -t "$limit" -- "$@"
case $? in
0) if fr-dist -q -t "$limit" -- "$@"; then echo "the same way"; else echo "the other way"; fi ;;
1) echo "another route" ;;
*) exit 2 ;;
esac

#!/bin/sh
# Is it the same route, and was it run the same way?
#
#   direction.sh 3 a.txt b.txt
#
# -u takes the better of the two directions, and a track run backwards has its FROM above its TO.
# Each file is read once, so one may be a pipe. Status 2 is trouble, which is no answer.
limit=${1:?usage: direction.sh LIMIT ROUTE TRACK}
shift
stretches=$(fr-diff -u -t "$limit" -- "$@")
case $? in
0) printf '%s\n' "$stretches" | awk -F '\t' '{ print ($6 > $7 ? "the other way" : "the same way") }' ;;
1) echo "another route" ;;
*) exit 2 ;;
esac

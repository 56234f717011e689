#!/bin/sh
# A threshold in a shell `if`: did a track keep to a route?
#
#   threshold.sh 3 a.txt b.txt
#
# As with grep, status 1 is "no" and status 2 is trouble, which must not pass for an answer.
limit=${1:?usage: threshold.sh LIMIT ROUTE TRACK}
shift
if fr-dist -q -t "$limit" -- "$@"; then
    echo "within $limit"
elif [ $? -eq 1 ]; then
    echo "farther than $limit"
else
    exit 2
fi

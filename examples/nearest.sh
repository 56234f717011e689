#!/bin/sh
# For each curve of a collection, the other curve that is most like it.
#
#   nearest.sh routes
#
# Each curve finds itself too, so ask for two and keep the first that is another. With status 2 a
# file was left out.
collection=${1:?usage: nearest.sh COLLECTION}
found=$(fr-near -R -p 4 -k 2 -- "$collection" "$collection")
status=$?
printf '%s\n' "$found" | awk -F '\t' '$2 != $3 && !seen[$2]++ { print $2, "->", $3, "(" $1 ")" }'
exit $status

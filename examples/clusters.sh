#!/bin/sh
# The clusters of a collection, the largest first: its size, its radius and its centre.
#
#   clusters.sh -k 2 -m median routes
#   clusters.sh -t 50 rides
set -e
table=$(fr-cluster -p 4 "$@")
printf '%s\n' "$table" | awk -F '\t' -v OFS='\t' '
    !size[$3]++ || $1 > radius[$3] { radius[$3] = $1 }
    END { for (centre in size) print size[centre], radius[centre], centre }' | sort -k 1,1nr -k 3

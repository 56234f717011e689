#!/bin/sh
# The clusters of a collection, the largest first: its size, its radius and its centre.
#
#   clusters.sh -k 2 -m median routes
#   clusters.sh -t 100 -S 10% -m typical rides
#
# Folders are searched with their subfolders. With status 2 a file was left out.
table=$(fr-cluster -R -p 4 "$@")
status=$?
printf '%s\n' "$table" | LC_ALL=C awk -F '\t' -v OFS='\t' '
    NF && (!size[$3]++ || $1 > radius[$3]) { radius[$3] = $1 }
    END { for (centre in size) print size[centre], radius[centre], centre }' |
    LC_ALL=C sort -k 1,1nr -k 3
exit $status

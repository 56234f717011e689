#!/bin/sh
# Draw the output of fr-cluster: a colour for each cluster, and the centres on top.
#
#   fr-cluster -k 2 routes | clusters-picture.sh >clusters.svg
#
# The curves are read again, so repeat here any options that say how, such as -c or -g.
set -e
stream=$(cut -f 2,3 | fr-parse "$@" -l -)
printf '%s\n' "$stream" | fr-plot -a

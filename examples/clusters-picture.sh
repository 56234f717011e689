#!/bin/sh
# Draw the saved output of fr-cluster, as `fr-cluster -O svg` would have: a panel for each cluster.
#
#   fr-cluster -k 2 routes | clusters-picture.sh >clusters.svg
#
# The curves are read again, so repeat here any options that say how, such as -c or -g.
stream=$(cut -f 2,3 | fr-parse "$@" -l -) && printf '%s\n' "$stream" | fr-plot -a

#!/bin/sh
# A square distance matrix with headings, tab-separated, for a spreadsheet or for clustering.
#
#   matrix.sh -p 3 routes
#
# The arguments are those of fr-dist. SciPy's linkage() needs no square: it takes the output of
# `fr-dist -a ... | cut -f 1` as it is.
set -e
pairs=$(fr-dist -a "$@")
printf '%s\n' "$pairs" | awk -F '\t' '
    function number(curve) {
        if (!(curve in known)) {
            known[curve] = ++count
            name[count] = curve
        }
        return known[curve]
    }
    {
        i = number($2)
        j = number($3)
        distance[i, j] = distance[j, i] = $1
    }
    END {
        for (j = 1; j <= count; j++)
            printf "\t%s", name[j]
        for (i = 1; i <= count; i++) {
            printf "\n%s", name[i]
            for (j = 1; j <= count; j++)
                printf "\t%s", (i == j ? 0 : distance[i, j])
        }
        print ""
    }'

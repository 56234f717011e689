#!/bin/sh
# A square distance matrix with headings, tab-separated, for a spreadsheet or for clustering.
#
#   matrix.sh -p 3 routes
#
# The arguments are those of fr-dist. SciPy's linkage() needs no square: it takes the output of
# `fr-dist -a ... | cut -f 1` as it is.
#
# With -w the distance is not symmetric: a row's curve is measured against the parts of a column's.
# The curves are then read a second time by their names, so give no pipe and no pack.
pairs=$(fr-dist -a "$@")
status=$?
[ -n "$pairs" ] || exit $status

one_way='' limited=''
while getopts :wc:F:f:i:j:m:O:o:p:S:s:t: option; do
    case $option in
    w) one_way=yes ;;
    t) limited=yes ;;
    *) ;;
    esac
done
if [ "$one_way" ]; then
    [ ! "$limited" ] || { echo 'matrix.sh: -w does not go with -t' >&2 && exit 2; }
    # This keeps only the options.
    count=0
    for argument; do
        shift
        [ $((count += 1)) -ge "$OPTIND" ] || set -- "$@" "$argument"
    done
    back=$(printf '%s\n' "$pairs" | awk -F '\t' '{ print $3 "\t" $2 }' | fr-dist -l - "$@") ||
        exit 2
    pairs=$(printf '%s\n' "$pairs" "$back")
fi

printf '%s\n' "$pairs" | awk -F '\t' -v one_way="$one_way" '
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
        distance[i, j] = $1
        if (!one_way)
            distance[j, i] = $1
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
exit $status

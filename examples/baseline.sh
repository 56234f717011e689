#!/bin/sh
# The earlier method of Har-Peled, Raichel and Robson beside this one, on the same pairs.
#
#   baseline.sh a.txt b.txt [A B ...]
#
# events, halving  The rounds of each with every vertex kept, and the gap that halving leaves.
# global           Their lower bound M - A - B from the first simplification: the distance M of
#                  the simplified curves, less the largest weight of each.
# weighted         The bound that fr-ve proves from the same simplification. It takes one search
#                  where M takes a whole solution, so it loses if steps back set the distance.
set -e

# Prints the rounds and the gap of a stream's pair.
progress() {
    awk '{ last[$1] = $2 } END {
        print last["round"], last["status"] == "exact" ? 0 : last["upper"] - last["lower"] }'
}

# Prints the kept vertices of both curves as a table.
kept_curves() {
    awk '$1 == "curve" { side = side == "" ? "a" : "b"; count[side] = 0 }
        $1 == "p" { point[side, ++count[side]] = substr($0, 3) }
        $1 == "keep" { listed[$2] = 1; for (i = 3; i <= NF; i++) kept[$2, $i] = 1 }
        END {
            for (k = 1; k <= 2; k++) {
                side = substr("ab", k, 1)
                print "> " side
                for (v = 1; v <= count[side]; v++)
                    if (!listed[side] || kept[side, v]) print point[side, v]
            }
        }'
}

largest_weights() {
    awk '$1 == "weight" { for (i = 3; i <= NF; i++) if ($i > most[$2]) most[$2] = $i }
        END { print most["a"] + most["b"] }'
}

printf 'events\thalving\tgap\tglobal\tweighted\tdistance\ta\tb\n'
while [ $# -gt 0 ]; do
    parsed=$(fr-parse -- "$1" "${2:?the curves come in pairs}")
    path=$(printf '%s\n' "$parsed" | fr-ve -m dijkstra)
    exact=$(printf '%s\n' "$path" | fr-refine)
    halved=$(printf '%s\n' "$path" | fr-refine -b -n 20)
    simplified=$(printf '%s\n' "$parsed" | fr-simplify)
    coarse=$(printf '%s\n' "$simplified" | fr-ve)
    m=$(printf '%s\n' "$simplified" | kept_curves | fr-dist -c 1-)
    {
        printf '%s\n' "$exact" | progress
        printf '%s\n' "$halved" | progress
        printf '%s\n' "$m" | cut -f 1
        printf '%s\n' "$simplified" | largest_weights
        printf '%s\n' "$coarse" | awk '$1 == "lower" { print $2 }'
    } | paste -s - | awk '{ printf "%d\t%d\t%.2g\t%.4g\t%.4g\t", $1, $3, $4, $5 - $6, $7 }'
    printf '%s\n' "$exact" | fr-verify -p 4
    shift 2
done

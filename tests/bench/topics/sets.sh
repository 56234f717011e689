# The distances of each set against PEER: the whole process, and each pair without reading.
# shellcheck shell=sh disable=SC2154

round() {
    run_race
    keep_pair_times "$name.peer"
    run_pair_times depth
}

# spread WHAT TITLE: a row of microseconds for a pair.
spread() {
    [ -s "$work/$name.$1.each" ] || return 0
    awk '{ printf "%.3f\n", 1e6 * $1 }' "$work/$name.$1.each" | sort -n | awk -v title="$2" '
        function percentile(p) { return time[int((p * NR + 99) / 100)] }
        { sum += time[NR] = $1 }
        END {
            printf "%s\t%s\t%.3f\t%s\t%s\t%s\n", title, percentile(50), sum / NR, percentile(90),
                percentile(99), time[NR]
        }'
}

slowest() {
    spread "$1" '' | cut -f 6
}

race_set() {
    enter_set "$1"
    repeat round
    same_answers "$name.fr" "$name.depth"
    draw_profile depth peer
    speed=$(time_ratio "$name.peer" "$name.fr")
    echo "$speed" >>"$work/speeds"
    row "$name" "$(lines "$name.fr")" "$(seconds "$name.fr")" "$(seconds "$name.peer")" "$speed" \
        "$(megabytes "$name.fr")" "$(megabytes "$name.peer")" "$(peer_error "$name.peer" "$name.fr")"
    factor=7
    [ "$name" != unid ] || factor=3
    target "$name: speed over the peer's" "$speed" least $factor
    target "$name: slowest pair over the peer's slowest" \
        "$(ratio "$(slowest depth)" "$(slowest peer)")" most 1
}

{
    row set pairs fr-dist peer speed MB 'peer MB' error
    for set in $SETS; do
        race_set "$set"
    done
    speed=$(awk 'sub(/^>/, "") { bound = ">" } $1 + 0 > 0 { sum += log($1); count++ }
        END { if (count == NR) print bound exp(sum / NR) }' "$work/speeds")
    row 'geometric mean' ' ' ' ' ' ' "$speed"
    target "sets: geometric mean of the speeds over the peer's" "$speed" least 10
} | table sets 'Distances, in seconds'

{
    row set median mean 90% 99% most
    for name in $SETS; do
        spread depth "$name"
        spread peer '  peer'
    done
} | table pairs 'One pair, in microseconds'

# fr-cluster on the collection against computing all its pairs, and its groups against LABELS.
# shellcheck shell=sh disable=SC2154

round() {
    timed centres fr-cluster -j 1 -k 20 "$work/curves"
    timed threshold fr-cluster -j 1 -t 12 "$work/curves"
    timed medians fr-cluster -j 1 -k 20 -m median "$work/curves"
    timed shard fr-dist -j 1 -s 1/20 -a "$work/curves"
}

# agreement LABEL: two cells, over the curves that LABELS names. Purity is the share of them that
# bear their group's commonest label; the other is the adjusted Rand index of Hubert and Arabie.
agreement() {
    if [ -z "$LABELS" ] || ! measured "$1"; then
        row '' ''
        return
    fi
    awk -F '\t' 'NR == FNR { label[$1] = $2; next }
        { sub(/.*#/, "", $2) }
        $2 in label {
            all += count++
            grouped += in_group[$3]++
            alike += with_label[label[$2]]++
            both += in_both[$3, label[$2]]++
            if (in_both[$3, label[$2]] > commonest[$3]) { commonest[$3]++; pure++ }
        }
        END {
            chance = grouped * alike / all
            printf "%.3f\t%.3f\n", pure / count, (both - chance) / ((grouped + alike) / 2 - chance)
        }' "$LABELS" "$work/$1.out"
}

groups() {
    ! measured "$1" || cut -f 3 "$work/$1.out" | sort -u | grep -c ''
}

# result LABEL OPTIONS SPEED
result() {
    speed=$(ratio "$all" "$(seconds "$1")")
    row "$2" "$(seconds "$1")" "$speed" "$(groups "$1")" "$(agreement "$1")"
    target "fr-cluster $2: speed over all pairs" "$speed" least "$3"
}

enter_collection
joined <"$files" >"$work/curves"
repeat round
# The time of all pairs is reckoned from a twentieth of them.
all=$(ratio "$(seconds shard)" 0.05)
{
    row options seconds speed groups purity Rand
    result centres '-k 20' 50
    result threshold '-t 12' 50
    result medians '-k 20 -m median' 5
    row 'all pairs' "$all"
} | table cluster fr-cluster

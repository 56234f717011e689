# The distances of each curve to its ten nearest, against PEER and BASELINE.
# shellcheck shell=sh disable=SC2154

round() {
    run_race
    run_baseline
    timed_peer "$name.fast" "$PEER_FAST" "$list"
}

race() {
    joined <"$files" >"$work/curves"
    list=$work/$name.list
    fr-near -k 11 "$work/curves" "$work/curves" |
        awk -F '\t' '{ sub(/.*#/, "", $2); sub(/.*#/, "", $3) }
            $2 != $3 && count[$2]++ < 10 { print $2 "\t" $3 }' >"$list"
    repeat round
    same_answers "$name.fr" "$name.baseline"
    speed=$(time_ratio "$name.baseline" "$name.fr" | tee -a "$work/speeds")
    target "near pairs, $name: speed over baseline" "$speed" least 1.5
    row "$name" "$(lines "$name.fr")" "$(seconds "$name.fr")" \
        "$(time_ratio "$name.peer" "$name.fr")" "$(time_ratio "$name.fast" "$name.fr")"
}

{
    row curves pairs seconds "$PEER_NAME" 'fast reader'
    enter_collection
    race
    for set in $SETS; do
        case $set in ov | synthetic) continue ;; esac
        enter_set "$set"
        race
    done
} | table near "Each curve against its ten nearest, and the speed over the peer's"
target 'near pairs, geometric mean: speed over baseline' "$(geometric_mean <"$work/speeds")" least 2

# The discrete and VE distances against the continuous one, and against PEER_DISCRETE.
# shellcheck shell=sh disable=SC2154

round() {
    run_fr
    for measure in discrete ve; do
        timed "$name.$measure" fr-dist -j 1 -c 1,2 -m $measure -l "$list"
    done
}

compare() {
    repeat round
    row "$name" "$(time_ratio "$name.discrete" "$name.fr")" "$(time_ratio "$name.ve" "$name.fr")"
    case $name in ov | synthetic | walk-*) return ;; esac
    for measure in discrete ve; do
        target "$name: time of -m $measure over continuous" \
            "$(time_ratio "$name.$measure" "$name.fr")" most 2
    done
}

{
    row curves discrete ve
    for set in $SETS; do
        enter_set "$set"
        compare
    done
    enter_pair walk-30000
    compare
} | table measures "Time over the continuous distance's"

round_against_peer() {
    timed_peer peer "$PEER_DISCRETE" "$work/files"
    # shellcheck disable=SC2046 # One operand for each file.
    timed fr fr-dist -j 1 -m discrete -a $(cat "$work/files")
}

enter_collection
head -n 200 "$files" >"$work/files"
repeat round_against_peer
{
    row pairs fr-dist peer speed error
    row "$(lines fr)" "$(seconds fr)" "$(seconds peer)" "$(time_ratio peer fr)" "$(peer_error peer fr)"
} | table discrete 'The discrete distance of 200 curves, in seconds'
target "-m discrete -a: speed over the peer's" "$(time_ratio peer fr)" least 1

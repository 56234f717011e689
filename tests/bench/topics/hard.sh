# Long and hard pairs against PEER, and fr-verify against the stages that solve them.
# shellcheck shell=sh disable=SC2154

round() {
    run_race
    # Reading hardly counts where the peer takes seconds.
    case $(seconds "$name.peer") in 0.*) timed_peer "$name.fast" "$PEER_FAST" "$list" ;; esac
}

# race FAMILY-SIZE [SPEED]: the speed over the peer's that it should reach.
race() {
    enter_pair "$1"
    repeat round
    run_pipeline
    check_pipeline
    speed=$(time_ratio "$name.peer" "$name.fr")
    proof=$(time_ratio "$name.verify" "$name.stages")
    row "$name" "$(seconds "$name.fr")" "$(megabytes "$name.fr")" "$speed" \
        "$(time_ratio "$name.fast" "$name.fr")" "$(peer_error "$name.peer" "$name.fr")"
    [ $# -lt 2 ] || target "$name: speed over $PEER_NAME" "$speed" least "$2"
    echo "$proof" >>"$work/proofs"
}

{
    row pair seconds MB "$PEER_NAME" 'fast reader' 'its error'
    race twin-100000 5
    race walk-100000 5
    race zigzag-100000 5
    race parked-100000 3
    race laps-100000
    race resampled-100000 3
    race roundtrip-100000 2
    race thinned-100000
    race rings-100000 3
    race spike-100000 2
    race noise-3000 20
    race strokes-1000 3
    race star-1000
    race ulps-200 2
} | table hard "Long and hard pairs, and the speed over the peer's"
target 'hard pairs, the worst: time of fr-verify over the stages' \
    "$(sort -n "$work/proofs" | tail -n 1)" most 3

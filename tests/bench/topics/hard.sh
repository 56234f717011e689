# The hard families against PEER, and fr-verify against the stages that solve them.
# shellcheck shell=sh disable=SC2154

# The speed over the peer's that a family should reach.
wanted() {
    case ${1%-*} in
    noise) echo 20 ;;
    parked | strokes | rings | resampled) echo 3 ;;
    ulps) echo 2 ;;
    roundtrip) echo 1 ;;
    esac
}

# A peer that ran out of time on a family without a target is spared its other seeds.
round() {
    if [ -n "$(wanted "$family")" ] || ! out_of_time "$first.peer"; then
        run_peer
    fi
    run_fr
    run_pipeline
}

run_seed() {
    repeat round
    check_pipeline
}

race_family() {
    first=$family-${SEEDS%% *}
    for_seeds "$family" run_seed
    peer=$(mean "$family" peer)
    speed=$(ratio "$peer" "$(mean "$family" fr)")
    lowest=$(worst least "$family" peer fr)
    if [ -z "$peer" ]; then
        peer=$(seconds "$first.peer")
        speed=$(time_ratio "$first.peer" "$first.fr")
    fi
    proof=$(worst most "$family" verify stages)
    row "$family" "$(mean "$family" fr)" "$peer" "$speed" "$lowest" "$(peak "$family" fr)" "$proof" \
        "$(peer_error "$first.peer" "$first.fr")"
    [ -z "$(wanted "$family")" ] ||
        target "$family: speed over the peer's" "$speed" least "$(wanted "$family")"
    target "$family: time of fr-verify over the stages" "$proof" most 3
}

{
    row family fr-dist peer speed lowest MB proof error
    for family in $families; do
        race_family
    done
} | table hard 'Hard pairs, in seconds'
target 'parked-100000: megabytes' "$(peak parked-100000 fr)" most 150

round_of_spikes() {
    for_seeds spikeless-100000 run_fr
    for_seeds spike-100000 run_fr
}

rm -f "$work"/spike-*.fr.*
repeat round_of_spikes
slower=$(ratio "$(mean spike-100000 fr)" "$(mean spikeless-100000 fr)")
row 'time with the spike over that without' "$slower" | table spike 'A far outlier'
target 'spike-100000: time over that without the spike' "$slower" most 3

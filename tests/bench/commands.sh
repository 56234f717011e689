# Runs that several topics share. Each is of the input last entered, and labelled NAME.WHAT.
# shellcheck shell=sh disable=SC2016,SC2154

columns=1,2

run_fr() {
    timed "$name.fr" fr-dist -j 1 -c "$columns" -l "$list"
}

run_peer() {
    timed_peer "$name.peer" "$PEER" "$list"
}

run_race() {
    run_peer
    run_fr
}

# The four solving stages, and fr-verify on what they wrote.
run_pipeline() {
    timed "$name.stages" sh -c 'fr-parse -c "$1" -l "$2" | fr-simplify | fr-ve | fr-refine' \
        sh "$columns" "$list"
    ! measured "$name.stages" || timed "$name.verify" fr-verify "$work/$name.stages.out"
}

# After the last run_pipeline. The stream is large, so it goes.
check_pipeline() {
    same_answers "$name.fr" "$name.verify"
    rm -f "$work/$name.stages.out"
}

# run_pair_times ENGINE
run_pair_times() {
    timed "$name.$1" sh -c 'exec pairs "$1" <"$2"' sh "$1" "$list"
    keep_pair_times "$name.$1"
}

# draw_profile WHAT...: of those that have each pair's time, as $work/NAME.svg.
draw_profile() {
    for solver; do
        shift
        ! [ -s "$work/$name.$solver.each" ] || set -- "$@" "$work/$name.$solver.each"
    done
    [ $# -eq 0 ] || awk -v title="$name" -f "$here/profile.awk" "$@" >"$work/$name.svg"
}

# for_seeds KIND-SIZE COMMAND...: enters each seed's pair for it.
for_seeds() {
    pair=$1
    shift
    for seed in $SEEDS; do
        enter_pair "$pair" "$seed"
        "$@"
    done
}

# mean KIND-SIZE WHAT: seconds, over the seeds.
mean() {
    # shellcheck disable=SC2046
    seconds $(seeded "$@")
}

# peak KIND-SIZE WHAT: megabytes, over the seeds.
peak() {
    # shellcheck disable=SC2046
    megabytes $(seeded "$@")
}

# worst least|most KIND-SIZE WHAT WHAT: the ratio of the two times, for the seed where it is so.
worst() {
    worst_side=$1 worst_pair=$2 over=$3 under=$4
    set --
    for seed in $SEEDS; do
        set -- "$@" "$(time_ratio "$worst_pair-$seed.$over" "$worst_pair-$seed.$under")"
    done
    extreme "$worst_side" "$@"
}

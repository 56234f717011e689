# Runs that several topics share. Each is of the input last entered, and labelled NAME.WHAT.
# shellcheck shell=sh disable=SC2016,SC2034,SC2154

run_fr() {
    timed "$name.fr" fr-dist -j 1 -c 1,2 -l "$list"
}

run_peer() {
    timed_peer "$name.peer" "$PEER" "$list"
}

run_baseline() {
    [ -z "$BASELINE" ] || timed "$name.baseline" "$BASELINE/fr-dist" -j 1 -c 1,2 -l "$list"
}

run_race() {
    run_peer
    run_fr
}

# The four solving stages, and fr-verify on what they wrote.
run_pipeline() {
    timed "$name.stages" sh -c 'fr-parse -c 1,2 -l "$1" | fr-simplify | fr-ve | fr-refine' \
        sh "$list"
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

# run_on PAIR COMMAND: a tool and its words, on one thread in the folder of that pair. Sets $label.
run_on() {
    enter_pair "$1"
    label=$(echo "$1 $2" | tr ' /' '._')
    # shellcheck disable=SC2086
    timed "$label" ${2%% *} -j 1 ${2#* }
}

round_of_two() {
    run_on "$3" "$4"
    second=$label
    run_on "$1" "$2"
    first=$label
}

# versus PAIR COMMAND PAIR COMMAND: sets their labels $first and $second, and $slower, the first's
# time over the second's.
versus() {
    repeat round_of_two "$@"
    slower=$(time_ratio "$first" "$second")
}

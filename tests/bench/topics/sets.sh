# The distances of each set against the peers and BASELINE.
# shellcheck shell=sh disable=SC2154

round() {
    run_race
    run_baseline
    timed_peer "$name.fast" "$PEER_FAST" "$list"
    timed_peer "$name.cgal" "$PEER_CGAL" "$list"
    keep_pair_times "$name.peer"
    run_pair_times depth
}

# CGAL's exact kernel is slow. Of n pairs it gets about sqrt(n), and is compared without reading.
round_of_sample() {
    timed_peer "$name.exact" "$PEER_CGAL_EXACT" "$list"
    keep_pair_times "$name.exact"
    run_pair_times depth
}

# speed WHAT FIGURE: prints the figure, and keeps it for the mean of that column.
speed() {
    echo "$2" | tee -a "$work/$1.speeds"
}

speed_over() {
    speed "$1" "$(time_ratio "$set.$1" "$set.fr")"
}

mean_speed() {
    geometric_mean <"$work/$1.speeds"
}

race_set() {
    enter_set "$set"
    repeat round
    same_answers "$set.fr" "$set.depth"
    same_answers "$set.fr" "$set.baseline"
    draw_profile depth peer
    awk -v count="$(grep -c '' "$list")" 'NR % int(sqrt(count)) == 0' "$list" >"$work/sample"
    name=$set.sample list=$work/sample
    repeat round_of_sample
    exact=$(ratio "$(pair_seconds "$name.exact")" "$(pair_seconds "$name.depth")")
    row "$set" "$(lines "$set.fr")" "$(seconds "$set.fr")" "$(megabytes "$set.fr")" \
        "$(speed_over peer)" "$(speed_over fast)" "$(speed_over cgal)" "$(speed exact "$exact")"
}

{
    row set pairs seconds MB "$PEER_NAME" 'fast reader' CGAL exact
    for set in $SETS; do
        race_set
    done
    row 'geom. mean' ' ' ' ' ' ' "$(mean_speed peer)" "$(mean_speed fast)" "$(mean_speed cgal)" \
        "$(mean_speed exact)"
} | table sets "fr-dist, and its speed over each peer's"

slowest() {
    [ ! -s "$work/$1.each" ] || sort -n "$work/$1.each" | tail -n 1
}

{
    row set baseline 'slowest pair' "$PEER_NAME MB" "$PEER_NAME error" 'CGAL error'
    for set in $SETS; do
        row "$set" "$(speed_over baseline)" \
            "$(ratio "$(slowest "$set.peer")" "$(slowest "$set.depth")")" \
            "$(megabytes "$set.peer")" "$(peer_error "$set.peer" "$set.fr")" \
            "$(peer_error "$set.cgal" "$set.fr")"
    done
} | table sets-more "Speed over the baseline's, and over the peer's on each one's slowest pair"
target 'sets, geometric mean: speed over baseline' "$(mean_speed baseline)" least 1.5
target "sets, geometric mean: speed over $PEER_NAME" "$(mean_speed peer)" least 10

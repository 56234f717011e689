# The baseline engines against the default, by the sum of the times of the pairs.
# shellcheck shell=sh disable=SC2154

total() {
    pair_seconds "$name.$1"
}

round() {
    for engine in depth dijkstra sweep; do
        run_pair_times $engine
    done
}

{
    row set dijkstra sweep
    for set in $SETS; do
        enter_set "$set"
        repeat round
        same_answers "$name.depth" "$name.dijkstra"
        same_answers "$name.depth" "$name.sweep"
        draw_profile depth dijkstra sweep
        row "$name" "$(ratio "$(total dijkstra)" "$(total depth)")" \
            "$(ratio "$(total sweep)" "$(total depth)")"
    done
} | table engines "The engines' time over the default's"

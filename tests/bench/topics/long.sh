# Long pairs: ordinary ones against PEER, and degenerate ones against an ordinary one.
# shellcheck shell=sh disable=SC2016,SC2154

result() {
    row "$name" "$(seconds "$name.fr")" "$(seconds "$name.peer")" \
        "$(time_ratio "$name.peer" "$name.fr")" "$(megabytes "$name.fr")" "$(megabytes "$name.peer")"
}

# With every vertex kept, the segment's one column holds all the monotonicity events.
round_of_backsteps() {
    for size in 50000 200000; do
        enter_pair backstep-$size
        run_fr
        timed "$name.unsimplified" sh -c 'fr-parse -l "$1" | fr-ve | fr-refine' sh "$list"
    done
}

{
    row pair fr-dist peer speed MB 'peer MB'
    for route in twin walk zigzag; do
        enter_pair $route-100000
        repeat run_race
        result
        target "$name: speed over the peer's" "$(time_ratio "$name.peer" "$name.fr")" least 5
    done
    for route in identical shifted parallel; do
        enter_pair $route-100000
        repeat run_fr
        result
        target "$name: time over twin-100000" "$(time_ratio "$name.fr" twin-100000.fr)" most 3
    done
    repeat round_of_backsteps
    result
    for way in fr unsimplified; do
        target "$name, $way: time over a quarter the size" \
            "$(time_ratio "$name.$way" backstep-50000.$way)" most 8
    done
} | table long 'Long pairs, in seconds'

# Single decisions of fr_within against PEER_DECIDE, near the distance of near neighbours.
# shellcheck shell=sh disable=SC2154

# Up to 200 curves, each against its five nearest, at the distance times 1 -+ 10^-l for l = 1..8.
# So the answers are no and yes in turn.
write_questions() {
    joined <"$files" >"$work/curves"
    awk -v step=$(($(grep -c '' "$files") / 200 + 1)) '(NR - 1) % step == 0' "$files" |
        joined >"$work/queries"
    fr-near -k 6 "$work/queries" "$work/curves" | awk -F '\t' '$1 > 0 {
        sub(/.*#/, "", $2)
        sub(/.*#/, "", $3)
        for (l = 1; l <= 8; l++)
            for (sign = -1; sign <= 1; sign += 2)
                printf "%s\t%s\t%.17g\n", $2, $3, $1 * (1 + sign / 10 ^ l)
    }' >"$work/$name.questions"
}

round() {
    timed_peer "$name.peer" "$PEER_DECIDE" "$work/$name.questions"
    keep_own_time "$name.peer"
    timed "$name.fr" decide "$work/$name.questions"
    keep_own_time "$name.fr"
}

mistakes() {
    ! measured "$1" ||
        sed '$d' "$work/$1.out" | awk '$1 == NR % 2 { count++ } END { print count + 0 }'
}

microseconds() {
    ratio "$(own_seconds "$1")" "${count}e-6"
}

race() {
    write_questions
    count=$(grep -c '' "$work/$name.questions")
    [ "$count" -gt 0 ] || wrong "$name: no neighbours were found"
    repeat round
    [ "$(mistakes "$name.fr")" = 0 ] || wrong "$name: fr_within does not agree with fr-near"
    speed=$(ratio "$(own_seconds "$name.peer")" "$(own_seconds "$name.fr")")
    row "$name" "$count" "$(microseconds "$name.fr")" "$(microseconds "$name.peer")" "$speed" \
        "$(mistakes "$name.peer")"
    target "$name: speed of decisions over $PEER_NAME" "$speed" least 2
}

{
    row curves decisions fr_within "$PEER_NAME" speed "$PEER_NAME wrong"
    enter_collection
    race
    for set in $({ set_or_main chicago && set_or_main geolife; } | uniq); do
        enter_set "$set"
        race
    done
} | table decide 'One decision, in microseconds'

# fr-find against reading its tracks and against a shorter track; and loops.
# shellcheck shell=sh disable=SC2154

# enter_tracks rides|roads POINTS COUNT
enter_tracks() {
    enter_new "$OUT/curves/$1-$2"
    [ -e pattern ] || quietly "$1" "$(shrunk "$2" 5000)" "$(shrunk "$3" 1)"
}

round_of_tracks() {
    timed "$kind.reading" reading ride-*
    timed "$kind.passes" fr-find -j 1 -t 25 pattern ride-*
    timed "$kind.nearest" fr-find -j 1 pattern ride-*
}

# result WHAT TITLE
result() {
    row "$kind, $2" "$(lines "$kind.$1")" "$(seconds "$kind.$1")" \
        "$(time_ratio "$kind.$1" "$kind.reading")" "$(megabytes "$kind.$1")"
}

{
    row '2,000 tracks' lines seconds 'over reading' MB
    for kind in rides roads; do
        enter_tracks $kind 5000 2000
        repeat round_of_tracks
        ! measured $kind.passes || [ "$(lines $kind.passes)" -ge "$(shrunk 200 1)" ] ||
            wrong "fr-find misses passes of the $kind"
        result passes '-t 25'
        result nearest 'nearest part'
        target "fr-find -t 25, $kind: time over reading" \
            "$(time_ratio $kind.passes $kind.reading)" most 1.5
    done
} | table find 'fr-find in many tracks'

round_of_lengths() {
    for size in 100000 1000000; do
        enter_tracks rides $size 1
        timed $size.passes fr-find -j 1 -t 25 pattern ride-1
        timed $size.nearest fr-find -j 1 pattern ride-1
    done
}

# growth WHAT TITLE
growth() {
    slower=$(time_ratio "1000000.$1" "100000.$1")
    row "$2" "$(seconds "1000000.$1")" "$slower" "$(megabytes "1000000.$1")"
    target "$2, a million points: time over a tenth the size" "$slower" most 12
}

repeat round_of_lengths
{
    row '1,000,000 points' seconds growth MB
    growth passes 'fr-find -t 25'
    growth nearest fr-find
} | table track 'A pattern in one long track'

run_loop() {
    timed "$name.fr" fr-dist -j 1 -C -l "$list"
}

round_of_loops() {
    for_seeds outlines-10000 run_fr
    for_seeds turned-10000 run_loop
}

repeat round_of_loops
slower=$(ratio "$(mean turned-10000 fr)" "$(mean outlines-10000 fr)")
{
    row pair 'fr-dist -C' plain ratio
    row outlines-10000 "$(mean turned-10000 fr)" "$(mean outlines-10000 fr)" "$slower"
} | table loops 'Loops, in seconds'
target 'outlines-10000: time of -C over the plain distance' "$slower" most 10

# fr-diff and -S against the plain distance of the same pair.
# shellcheck shell=sh disable=SC2154

# over_plain PAIR COMMAND BOUND
over_plain() {
    versus "$1" "$2 a b" "$1" 'fr-dist a b'
    row "$2, $1" "$(seconds "$first")" "$slower" "$(megabytes "$first")"
    target "$2, $1: time over plain" "$slower" most "$3"
}

# over_agreeing COMMAND
over_agreeing() {
    versus apart-100000 "$1 a b" detours-100000 "$1 a b"
    target "$1, apart-100000: time over detours" "$slower" most 1
}

{
    row ' ' seconds 'over plain' MB
    over_plain detours-100000 'fr-diff -t 25' 5
    over_plain detours-100000 'fr-dist -S 1%' 30
    for pair in parked_detours-100000 laps_detours-100000; do
        over_plain $pair 'fr-diff -t 25' 20
        target "fr-diff -t 25, $pair: megabytes" "$(megabytes "$first")" most 300
    done
} | table strays 'Strays'
LIMIT=$((LIMIT < 10 ? LIMIT : 10))
over_agreeing 'fr-diff -t 25'
over_agreeing 'fr-dist -S 1%'

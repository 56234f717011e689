# A million points against a tenth as many.
# shellcheck shell=sh disable=SC2154

# grow FAMILY BOUND COMMAND
grow() {
    versus "$1-1000000" "$3" "$1-100000" "$3"
    row "${3%% [ab]*}, $1" "$(seconds "$first")" "$slower" "$(megabytes "$first")"
    target "$3, $1-1000000: time over a tenth" "$slower" most "$2"
    target "$3, $1-1000000: megabytes" "$(megabytes "$first")" most 1000
}

{
    row '1,000,000 points' seconds growth MB
    grow twin 15 'fr-dist a b'
    grow walk 20 'fr-dist a b'
    grow parked 20 'fr-dist a b'
    grow twin 15 'fr-thin -e 20 a'
    grow twin 15 'fr-thin -n 1000 a'
    grow detours 15 'fr-diff -t 25 a b'
    grow detours 15 'fr-dist -S 1% a b'
    grow parked_detours 15 'fr-diff -t 25 a b'
    grow laps_detours 15 'fr-diff -t 25 a b'
} | table million 'A million points; growth is the time over that for 100,000'

# fr-thin against PEER_THIN and PEER_THIN_ROUGH.
# shellcheck shell=sh disable=SC2046,SC2154

round() {
    timed_peer error.peer "$PEER_THIN" -e 20 "$files"
    timed error.fr fr-thin -j 1 -c 1,2 -e 20 $(cat "$files")
    timed_peer count.peer "$PEER_THIN" -n 10 "$work/first"
    timed_peer count.rough "$PEER_THIN_ROUGH" -n 10 "$work/first"
    timed count.fr fr-thin -j 1 -c 1,2 -n 10 "$first"
}

kept() {
    ! measured "$1" || grep -c '^[-0-9]' "$work/$1.out"
}

# error_of LABEL DIGITS
error_of() {
    ! measured "$1" || fr-dist -c 1,2 -p "$2" "$first" "$work/$1.out" | cut -f 1
}

# result LABEL TITLE: an error stays text, so that it keeps its digits.
result() {
    error=
    [ "${1%.*}" = error ] || error=$(error_of "$1" 7 | sed 's/^/ /')
    row "$2" "$(seconds "$1")" "$(time_ratio "$1" "${1%.*}.fr")" "$(kept "$1")" "$error"
}

enter_set "$(set_or_main chicago)"
first=$(head -n 1 "$files" | tee "$work/first")
repeat round
{
    row curves seconds 'over fr-thin' kept error
    result error.fr "$name, -e 20"
    result error.peer '  peer'
    result count.fr "$first, -n 10"
    result count.peer '  peer'
    result count.rough '  rough peer'
} | table thin fr-thin
target "fr-thin -e 20: speed over the peer's" "$(time_ratio error.peer error.fr)" least 10
target "fr-thin -n 10: speed over the peer's" "$(time_ratio count.peer count.fr)" least 100
if [ "$name" = chicago ]; then
    target 'fr-thin -e 20: vertices kept of chicago' "$(kept error.fr)" most 782
    target "fr-thin -n 10: error on $first" "$(error_of count.fr 17)" most 8.7539
fi

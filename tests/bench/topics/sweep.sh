# fr-ve -m sweep with every vertex kept, against that of BASELINE.
# shellcheck shell=sh disable=SC2154

round() {
    [ -z "$BASELINE" ] || timed baseline "$BASELINE/fr-ve" -m sweep "$work/stream"
    timed fr fr-ve -m sweep "$work/stream"
}

# result LABEL TITLE
result() {
    row "$2" "$(seconds "$1")" "$(ratio "$(seconds "$1")" "${cells}e-9")" "$(megabytes "$1")"
}

enter_pair walk-20000
cells=$(($(shrunk 20000 20) * $(shrunk 20000 20)))
fr-parse -l "$list" >"$work/stream" || exit 2
repeat round
{
    row "$name" seconds 'ns a cell' MB
    result fr 'fr-ve -m sweep'
    result baseline baseline
} | table sweep 'The sweep, every vertex kept'
target "the sweep: speed over the baseline's" "$(time_ratio baseline fr)" least 4
target 'the sweep: megabytes' "$(megabytes fr)" most 50

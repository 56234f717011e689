# The stages against fr-dist, and fr-verify against the stages.
# shellcheck shell=sh disable=SC2154

round() {
    run_pipeline
    run_fr
}

compare() {
    repeat round
    check_pipeline
    proof=$(time_ratio "$name.verify" "$name.stages")
    effort=$(ratio "$(cpu_seconds "$name.stages")" "$(cpu_seconds "$name.fr")")
    row "$name" "$(seconds "$name.stages")" "$effort" "$proof"
    target "$name: time of fr-verify over the stages" "$proof" most 3
    [ "$name" != "$(set_or_main athens)" ] ||
        target "$name: CPU time of the stages over fr-dist" "$effort" most 3
}

{
    row curves stages CPU proof
    for set in $SETS; do
        enter_set "$set"
        compare
    done
    for route in walk twin; do
        enter_pair $route-100000
        compare
    done
} | table pipeline 'The pipeline, in seconds'

# The stages run side by side, so their peaks add up.
enter_pair twin-100000
set -- measure "$work/five" "$LIMIT"
"$@" fr-parse -l "$list" | "$@" fr-simplify | "$@" fr-ve | "$@" fr-refine | "$@" fr-verify \
    >"$work/five.out" || wrong 'the five stages failed'
longest=$(awk '$1 > longest { longest = $1 } END { if (NR == 5) print longest }' "$work/five")
together=$(awk '{ sum += $3 } END { if (NR == 5) print sum }' "$work/five")
{
    row pair seconds MB
    row "$name" "$longest" "$together"
} | table five 'All five stages at once'
target "$name: seconds for the five stages" "$longest" most 10
target "$name: megabytes of the five stages together" "$together" most 200

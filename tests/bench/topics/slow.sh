# Each pair of SLOW, with all its columns, against the fr-dist of BASELINE.
# shellcheck shell=sh disable=SC2034,SC2154

[ -n "$SLOW" ] || skip 'slow needs SLOW'
cd "$SLOW" || exit 2
columns=1-
list=$work/list

round() {
    [ -z "$BASELINE" ] || timed "$name.baseline" "$BASELINE/fr-dist" -j 1 -c 1- -l "$list"
    run_fr
    run_pipeline
}

{
    row pair fr-dist baseline speed stages proof
    cut -f 1,2 expected.tsv | while read -r a b; do
        name=${a%.*}
        row "$a" "$b" >"$list"
        repeat round </dev/null
        check_pipeline
        same_answers "$name.fr" "$name.baseline"
        speed=$(time_ratio "$name.baseline" "$name.fr")
        proof=$(time_ratio "$name.verify" "$name.stages")
        row "$name" "$(seconds "$name.fr")" "$(seconds "$name.baseline")" "$speed" \
            "$(seconds "$name.stages")" "$proof"
        target "slow $name: speed over the baseline's" "$speed" least 20
        target "slow $name: time of fr-verify over the stages" "$proof" most 3
    done
} | table slow 'Small slow pairs, in seconds'

#!/bin/sh
# Seeded pairs of every family through the tools: each must end at the brute-force distance.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

succeeds 'the reference solves the samples' '"$root/tests/tool/samples"'
for dimension in 1 2 3 5; do
    grep "$tab${dimension}d-" expected.txt | tee -a sorted.txt | cut -f 2,3 >"$dimension.list"
done

# Runs a tool that reads curves on the pairs of each dimension.
on_all() {
    for dimension in 1 2 3 5; do
        "$@" -c "1-$dimension" -l "$dimension.list" || return
    done
}

# agrees NAME CODE
agrees() {
    succeeds "$1" "$2 >actual.txt && [ -s sorted.txt ] && diff sorted.txt actual.txt"
}

agrees 'fr-dist' 'on_all fr-dist -x'
succeeds 'fr-parse' 'on_all fr-parse >parsed.fr'
for engine in depth dijkstra sweep; do
    solve="fr-ve -m $engine | fr-refine -m $engine | fr-verify -x"
    agrees "five stages, $engine" "fr-simplify parsed.fr | $solve"
    agrees "every vertex kept, $engine" "<parsed.fr $solve"
done
agrees 'a tolerance that drops nearly every vertex' \
    'fr-simplify -e 1e400 parsed.fr | fr-ve | fr-refine | fr-verify -x'
agrees 'a tolerance of 0' 'fr-simplify -e 0 parsed.fr | fr-ve | fr-refine | fr-verify -x'

#!/bin/sh
# usage: check.sh FOLDER
#
# Each FOLDER/SET/expected.tsv has lines "FILE_A<TAB>FILE_B<TAB>sqrt(N/D)", for files of that set
# whose first two columns are the coordinates. fr-dist and the pipeline must print every value.
# shellcheck disable=SC2016
data=$(cd "${1:?name a folder of sets, as in make check-data DATA=folder}" && pwd) || exit 2
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

for table in "$data"/*/expected.tsv; do
    cd "${table%/*}" || exit 2
    cut -f 1,2 "$table" >"$work/pairs"
    awk -F "$tab" -v OFS="$tab" '{ print $3, $1, $2 }' "$table" >"$work/expected"
    name="${PWD##*/}, $(grep -c '' "$table") pairs"
    succeeds "$name, by fr-dist" 'fr-dist -c 1,2 -x -l "$work/pairs" | diff "$work/expected" -'
    succeeds "$name, by the pipeline" 'fr-parse -c 1,2 -l "$work/pairs" | fr-simplify | fr-ve |
        fr-refine | fr-verify -x | diff "$work/expected" -'
done | awk '{ print; fflush() } /^ok / { passed++ } /^not ok / { failed++ }
    END { exit failed > 0 || passed == 0 }'

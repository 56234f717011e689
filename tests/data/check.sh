#!/bin/sh
# usage: [SLOW=FOLDER] check.sh [FOLDER]
#
# A set is a folder of curves whose expected.tsv has lines "FILE_A<TAB>FILE_B<TAB>sqrt(N/D)".
# FOLDER holds sets whose first two columns are the coordinates. SLOW is one set in which every
# column is a coordinate. fr-dist and the pipeline must print every value.
# shellcheck disable=SC2016
: "${SLOW=}"
data=${1-}
: "${1:-${SLOW:?name a folder, as in make check-data DATA=folder SLOW=folder}}"
[ -z "$data" ] || data=$(cd "$data" && pwd) || exit 2
[ -z "$SLOW" ] || SLOW=$(cd "$SLOW" && pwd) || exit 2
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# check_set FOLDER COLUMNS
check_set() {
    if ! cd "$1" || ! cut -f 1,2 expected.tsv >"$work/pairs"; then
        echo "not ok $1 is a set"
        return
    fi
    awk -F "$tab" -v OFS="$tab" '{ print $3, $1, $2 }' expected.tsv >"$work/expected"
    name="${PWD##*/}, $(grep -c '' expected.tsv) pairs"
    succeeds "$name, by fr-dist" "fr-dist -c $2"' -x -l "$work/pairs" | diff "$work/expected" -'
    succeeds "$name, by the pipeline" "fr-parse -c $2"' -l "$work/pairs" | fr-simplify | fr-ve |
        fr-refine | fr-verify -x | diff "$work/expected" -'
}

{
    [ -z "$data" ] || for table in "$data"/*/expected.tsv; do
        check_set "${table%/*}" 1,2
    done
    [ -z "$SLOW" ] || check_set "$SLOW" 1-
} | awk '{ print; fflush() } /^ok / { passed++ } /^not ok / { failed++ }
    END { exit failed > 0 || passed == 0 }'

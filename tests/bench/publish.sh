#!/bin/sh
# Puts the tables of the last run into fr-bench(7), each in the display after its line
# `.\" table NAME`. A table that the run did not make stays as it is.
set -eu
here=$(dirname "$0")
page=$here/../../man/fr-bench.7
out=${1:-$here/out}
if [ ! -e "$out/finished" ] || [ -s "$out/wrong" ] || grep -q 'times smaller' "$out/report.txt"; then
    echo "publish: $out does not hold a sound run at full size" >&2
    exit 2
fi
awk -v out="$out" '
    /^\.Ed/ { replaced = 0 }
    !replaced { print }
    /^\.\\" table / { file = out "/" $3 ".table" }
    /^\.Bd/ && file {
        while ((getline line <file) > 0) {
            sub(/ +$/, "", line)
            print line
            replaced = 1
        }
        file = ""
    }' "$page" >"$out/page"
cat "$out/page" >"$page"

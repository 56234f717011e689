#!/bin/sh
# Runs the given tests, or all of them, and ends with "N passed, N failed".
cd "$(dirname "$0")/.." || exit 2
[ $# -gt 0 ] || set -- tests/unit/*.c tests/tool/*.sh

for test; do
    case $test in
    *.sh) output=$(sh "$test" 2>&1) ;;
    *) output=$("${test%.c}" 2>&1) ;;
    esac
    status=$?
    printf '== %s\n%s\n' "$test" "$output"
    case $status:$output in
    *"not ok "* | 0:*"ok "* | 0:skipped:*) ;;
    *) echo "not ok $test ended with status $status, or ran no test" ;;
    esac
done | awk '
    /^ok / { passed++; next }
    /^not ok / { failed++ }
    /^skipped:/ { skipped++ }
    NF { print; fflush() }
    END {
        printf "%d passed, %d failed\n", passed, failed
        exit failed > 0 || passed + skipped == 0
    }'

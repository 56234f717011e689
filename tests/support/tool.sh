# The harness of the tool tests, which source it. A test runs in an empty folder of its own with
# the built tools on PATH and the project in $root. Each check prints "ok NAME" or "not ok NAME".
# shellcheck shell=sh

root=$(cd "$(dirname "$0")/../.." && pwd)
PATH=$root/tools:$PATH
work=${TMPDIR:-/tmp}/fr-test.$$
mkdir "$work" || exit 2
trap 'cd / && rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
mkdir "$work/files" && cd "$work/files" || exit 2
# shellcheck disable=SC2034
tab=$(printf '\t')

# True if the compiler computes doubles with extra digits, as for the x87. The distances are the
# same then, but ties may fall the other way, and so may what the stages show on the way.
wide_doubles() {
    printf '#include <float.h>\n#if FLT_EVAL_METHOD == 2\nwide_doubles\n#endif\n' >"$work/probe.c"
    # shellcheck disable=SC2086 # The flags are a list of words.
    ${CC:-cc} $CFLAGS -E "$work/probe.c" | grep -q '^wide_doubles'
}

# Runs shell code, which may use the test's variables and functions, and keeps what it did.
attempt() {
    (eval "$1") >"$work/out" 2>"$work/err" </dev/null
    status=$?
}

# verdict NAME CODE RESULT: RESULT 0 passes.
verdict() {
    if [ "$3" -eq 0 ]; then
        printf 'ok %s\n' "$1"
    else
        printf 'not ok %s\n' "$1"
        printf '%s\nstatus %s\n' "$2" "$status" | cat - "$work/out" "$work/err" |
            sed -e 's/^/# /' -e 30q
    fi
}

# succeeds NAME CODE
succeeds() {
    attempt "$2"
    verdict "$1" "$2" "$status"
}

# prints NAME EXPECTED CODE: status 0, and exactly EXPECTED on standard output.
prints() {
    attempt "$3"
    [ "$status" -eq 0 ] && [ "$(cat "$work/out")" = "$2" ]
    verdict "$1" "$3 (expected: $2)" $?
}

# fails NAME STATUS PATTERN CODE: that status, and a line of standard error matches the pattern.
fails() {
    attempt "$4"
    [ "$status" -eq "$2" ] && grep -E -q -e "$3" "$work/err"
    verdict "$1" "$4 (expected status $2 and /$3/)" $?
}

#!/bin/sh
# Lints the given files, or every C file, script and manual page. `make lint` runs it, with the
# compiler's flags in FR_CFLAGS.
cd "$(dirname "$0")/.." || exit 2
: "${FR_CFLAGS:?run this through make lint}"

warnings='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wcast-qual -Wwrite-strings -Wvla -Werror'

# shellcheck disable=SC2086 # The flags are lists of words.
lint_source() {
    # Some of gcc's warnings come from its optimiser, whose time the tests are spared.
    case ${1#./} in
    tests/*) ;;
    *) gcc $FR_CFLAGS $warnings -O2 -S -o /dev/null "$1" || status=1 ;;
    esac
    # This gives clang's own warnings too. One file a run: given several, the analyser loses track
    # of va_start after the first.
    # NODES is the analyser's budget for one function; the default is clang's own.
    clang-tidy --quiet "$1" -- $FR_CFLAGS $warnings -fno-caret-diagnostics \
        -Xclang -analyzer-config -Xclang "max-nodes=${NODES:-225000}" || status=1
}

# mandoc looks for the other pages among the installed ones, so those remarks are dropped.
lint_page() {
    ! mandoc -Tlint "$1" 2>&1 | grep -v -e 'referenced manual not found' -e 'mandoc\.db' || status=1
}

lint_file() {
    case $1 in
    *.c) sources="$sources $1" && lint_source "$1" ;;
    *.h) sources="$sources $1" ;;
    *.[1-7]) lint_page "$1" ;;
    *) shellcheck -x -P SCRIPTDIR -P tests/support -P . "$1" || status=1 ;;
    esac
}

if [ $# -eq 0 ]; then
    find . -name .git -prune -o -type f ! -name 'libfr.so.*' \
        \( -name '*.[ch1-7]' -o -name '*.sh' -o -name '*.bash' -o -path './.ci/*' \) -print |
        sort | xargs -n 16 -P "${JOBS:-2}" sh tests/lint.sh
    exit
fi

status=0 sources=
for file; do
    lint_file "$file"
done
# shellcheck disable=SC2086 # No file of the project has a blank in its name.
[ -z "$sources" ] || clang-format --dry-run --Werror $sources || status=1
exit $status

#!/bin/sh
# What the libraries export, and that a program for an earlier release still works with them.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

shared=$root/lib/libfr.so.1
sed -n 's/^[A-Za-z].*[ *]\(fr_[a-z_]*\)(.*/\1/p' "$root/lib/fr.h" | sort >declared

prints 'the manual names each function of fr.h' "$(cat declared)" \
    'sed -n "s/^\.Nm \(fr_[a-z_]*\).*/\1/p" "$root"/man/*.3 | sort'

# shellcheck disable=SC2086 # The flags are lists of words.
build() { ${CC:-cc} $CFLAGS $LDFLAGS -o old "$root/tests/saved/program-1.0.c" "$@" -lm -pthread; }
shown='1.5 sqrt(9/4) 1 0, 3 matches: 0.25 1 1.5; out of memory; internal error'
prints 'a program for 1.0 builds with this header' "$shown" \
    'build -DTODAYS_HEADER -I"$root/lib" "$root/lib/libfr.a" && ./old'

[ -f "$shared" ] || exit 0
prints 'it runs on the shared library with its own declarations' "$shown" \
    'build "$shared" && LD_LIBRARY_PATH=$root/lib ./old'

# POSIX has no nm -D. Names that start with an underscore are the toolchain's.
if nm -D -P "$shared" >symbols 2>/dev/null; then
    awk '$2 !~ /^[Uvw]$/ && $1 !~ /^_/ { print $1 }' symbols | sort >exported
    succeeds 'the shared library exports fr.h and nothing else' 'diff declared exported'
fi

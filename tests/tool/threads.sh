#!/bin/sh
# How many threads the tools use: under a limit on memory, and where the headers are strict.
# shellcheck disable=SC2016,SC3045 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

awk 'BEGIN {
    for (curve = 0; curve < 60; curve++) {
        print ">", curve
        for (i = 0; i < 1500; i++)
            printf "%d %.2f\n", i, curve + rand()
    }
}' >lanes
fr-dist -j 1 -s 1/8 -a lanes >table

# POSIX does not promise these limits, and neither a sanitizer nor an emulator starts under them.
for limit in '-v 262144' '-v 65536' '-d 262144' '-d 65536'; do
    attempt "ulimit $limit && fr-dist -j 1 -s 1/1000 -a lanes"
    [ "$status" -ne 0 ] || succeeds "32 threads under ulimit $limit" \
        "ulimit $limit && fr-dist -j 32 -s 1/8 -a lanes >limited && cmp limited table"
done 2>/dev/null

# A system of 7 processors whose header, like FreeBSD's, hides them from a strict POSIX program.
mkdir strict
cat >strict/unistd.h <<'END'
#if _POSIX_C_SOURCE != 200809L
#define _SC_NPROCESSORS_ONLN 58
#endif
#define sysconf(name) ((name) == 58 ? 7L : -1L)
END
cat >count.c <<'END'
#include "core/base/threads.c"
#include <stdio.h>
int main(void) { return printf("%zu %zu\n", fr_thread_count(0), fr_thread_count(3)) < 0; }
END
prints 'the processors are counted behind a strict header' '7 3' \
    '${CC:-cc} -std=c11 -D_POSIX_C_SOURCE=200809L -pthread -Istrict -I"$root/lib" -o count count.c &&
    ./count'

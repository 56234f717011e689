#!/bin/sh
# Fuzzes the readers with clang's libFuzzer, under ASan and UBSan, and prints for each target how
# many inputs it ran. The targets are the folders of seeds/; without any named, all run.
#
#     sh tests/fuzz/run.sh FOLDER SECONDS [TARGET ...]
#
# FOLDER gets the program, and for each target its log, its corpus and any input that failed.
# JOBS targets run at a time (default 1).
set -eu
[ $# -ge 2 ] || { echo "usage: $0 FOLDER SECONDS [TARGET ...]" >&2 && exit 2; }
mkdir -p "$1"
folder=$(cd "$1" && pwd)
seconds=$2
shift 2
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- seeds/*

(cd ../.. && "${CLANG:-clang}" -std=c11 -D_POSIX_C_SOURCE=200809L -ffp-contract=off -Ilib -Itests \
    -g -O2 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -o "$folder/fuzzer" \
    tests/fuzz/libfuzzer.c tests/support/check.c tests/support/playback.c \
    tests/support/fit_file.c tests/support/transcript.c tests/support/identical.c \
    lib/core/*/*.c \
    lib/files/*/*.c lib/check/*.c -lm)

fuzz() {
    mkdir -p "$folder/$1"
    if FR_FUZZ_TARGET=$1 "$folder/fuzzer" -max_total_time="$seconds" -max_len=4096 -timeout=60 \
        -dict=words.dict -artifact_prefix="$folder/$1-" "$folder/$1" "seeds/$1" 2>"$folder/$1.log"; then
        echo "$1: $(tail -n 1 "$folder/$1.log")"
    else
        echo "$1: failed; see $folder/$1.log"
        return 1
    fi
}

status=0
while [ $# -gt 0 ]; do
    running=
    left=${JOBS:-1}
    while [ $# -gt 0 ] && [ "$left" -gt 0 ]; do
        fuzz "${1#seeds/}" &
        running="$running $!"
        left=$((left - 1))
        shift
    done
    for job in $running; do
        wait "$job" || status=1
    done
done
exit $status

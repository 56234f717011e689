#!/bin/sh
# The benchmark. Run it as `make bench SETTING=VALUE...`. README.md, beside it, lists the settings
# and the topics; fr-bench(7) has the figures.
set -u
here=$(cd "$(dirname "$0")" && pwd) || exit 2
root=${here%/*/*}
PATH=$here:$root/tools:$PATH
OUT=$here/out
export LC_ALL=C
: "${DATA=}" "${SETS=}" "${COLLECTION=}" "${LABELS=}" "${BASELINE=}" "${CACHE=}"
: "${PEER=}" "${PEER_DECIDE=}" "${PEER_RANGE=}" "${PEER_DISCRETE=}" "${PEER_THIN=}"
: "${PEER_THIN_ROUGH=}" "${PEER_FAST=}" "${PEER_FAST_RANGE=}" "${PEER_CGAL=}"
: "${PEER_CGAL_EXACT=}" "${PEER_NAME:=peer}" "${PYTHON:=python3}" "${CLOCK:=wall}"
: "${RUNS:=3}" "${ENOUGH:=5}" "${LIMIT:=120}" "${PEER_LIMIT:=$LIMIT}" "${SHRINK:=1}"
export FR_SEED="${FR_SEED:-1}"
: "${TOPICS:=sets near decide range measures engines pipeline threads hard million cliffs scaling
    strays export cluster thin python}"

die() {
    echo "bench: $*" >&2
    exit 2
}

# shellcheck source=tests/bench/timing.sh
. "$here/timing.sh"
# shellcheck source=tests/bench/report.sh
. "$here/report.sh"
# shellcheck source=tests/bench/inputs.sh
. "$here/inputs.sh"
# shellcheck source=tests/bench/commands.sh
. "$here/commands.sh"

# Each topic has a shell of its own, and keeps its runs in the folder $work.
run_topic() (
    work=$OUT/$1
    mkdir "$work" && cd "$work" || exit 2
    # shellcheck source=/dev/null
    . "$here/topics/$1.sh"
    exit 0
)

run_topics() {
    printf '%s; %s; the least of up to %s runs\n' "$(fr-dist -V)" "$(uname -sm)" "$RUNS"
    [ "$SHRINK" -eq 1 ] || echo "Generated input is $SHRINK times smaller than its name says."
    for topic in $TOPICS; do
        run_topic "$topic" || wrong "the topic $topic did not finish"
    done
    report_targets
    cat "$OUT/wrong"
    : >"$OUT/finished"
}

for topic in $TOPICS; do
    [ -f "$here/topics/$topic.sh" ] || die "there is no topic '$topic'"
done
rm -rf "$OUT"
mkdir "$OUT" "$OUT/curves" && : >"$OUT/targets" && : >"$OUT/wrong" || exit 2
choose_inputs
run_topics | tee "$OUT/report.txt"
rm -rf "$OUT/curves"
[ -e "$OUT/finished" ] || exit 2
[ ! -s "$OUT/wrong" ]

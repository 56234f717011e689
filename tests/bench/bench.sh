#!/bin/sh
# The benchmark. Run it as `make bench SETTING=VALUE...`; fr-bench(7) has the figures.
#
#   DATA     A folder of sets. A set is a folder of curves with an expected.tsv whose first two
#            columns list its pairs. Default: generated sets.
#   PEER     A command to compare with, by absolute path or on PATH. It runs in a set's folder,
#            gets a file of pairs as its last argument, and prints a distance a line. A second
#            column, if it prints one, is its seconds for that pair.
#   SETS     Which sets. Default: all. The first, or athens if it is there, is the main set.
#   PARTS    Default: sets large huge special threads pipeline sweep near.
#   ENGINES  For the part `sets`. Default: depth dijkstra sweep. The first is held to the targets.
#   RUNS     Alternating runs of each command, of which the median counts. Default: 3.
#   LIMIT    CPU seconds after which a command is given up. Default: 120.
#   SHRINK   Divides the size of all generated input, for a quick trial. Default: 1.
#
# The report, the profiles (SET.svg) and every run's figures are left in tests/bench/out.
# The status is 1 if a command fails or two disagree on a distance; a missed target is only reported.
set -u
here=$(cd "$(dirname "$0")" && pwd) || exit 2
PATH=$here:$here/../../tools:$PATH
OUT=$here/out
export LC_ALL=C
: "${DATA=}" "${PEER=}" "${SETS=}" "${RUNS:=3}" "${LIMIT:=120}" "${SHRINK:=1}"
: "${PARTS:=sets large huge special threads pipeline sweep near}"
: "${ENGINES:=depth dijkstra sweep}"
# shellcheck source=tests/bench/figures.sh
. "$here/figures.sh"

die() {
    echo "bench: $*" >&2
    exit 2
}

# Input. Each set or generated input is a folder, and a list of its pairs in $OUT/NAME.list.

# add_pairs ROUTE SIZE COUNT: writes them in the current folder, and prints their list.
add_pairs() {
    size=$(($2 / SHRINK < 20 ? 20 : $2 / SHRINK))
    generate "$1" "$size" "$3" >"$OUT/generate.log" || die "$(cat "$OUT/generate.log")"
    awk -v stem="$1-$size-" -v count="$3" \
        'BEGIN { for (i = 1; i <= count; i++) print stem i ".a\t" stem i ".b" }'
}

enter_new() {
    { mkdir -p "$1" && cd "$1"; } || exit 2
}

generate_sets() {
    enter_new "$DATA/city"
    add_pairs trips 500 50 | tr '\t' '\n' | awk '{ name[NR] = $0 } END {
        for (i = 1; i < NR; i++) for (j = i + 1; j <= NR; j++) print name[i] "\t" name[j]
    }' >expected.tsv
    enter_new "$DATA/ov"
    for points in 100 200 400; do
        add_pairs ov $points 10
    done >expected.tsv
    enter_new "$DATA/synthetic"
    for route in twin walk zigzag; do
        add_pairs $route 1000 3
        add_pairs $route 10000 3
    done >expected.tsv
}

# enter NAME: a set, or one generated pair named ROUTE-SIZE. Sets $name and $list.
enter() {
    name=$1
    list=$OUT/$1.list
    if [ -f "$DATA/$1/expected.tsv" ]; then
        cd "$DATA/$1" && cut -f 1,2 expected.tsv >"$list"
    else
        enter_new "$OUT/curves"
        [ -e "$list" ] || add_pairs "${1%-*}" "${1#*-}" 1 >"$list"
    fi
}

# Single runs, on the input last entered.

run_engine() {
    measure=$1
    [ "$1" != depth ] || measure=continuous
    timed "$name.$1" fr-dist -j 1 -c 1,2 -m "$measure" -l "$list"
}

run_peer() {
    [ -z "$PEER" ] || eval "timed \"\$name.peer\" $PEER \"\$list\""
}

# shellcheck disable=SC2016
run_pipeline() {
    timed "$name.solve" sh -c 'fr-parse -c 1,2 -l "$1" | fr-simplify | fr-ve | fr-refine' sh "$list"
    timed "$name.verify" fr-verify "$OUT/$name.solve.out"
}

# The parts.

round_of_set() {
    run_peer
    keep_pair_times "$name.peer"
    for engine in $ENGINES; do
        run_engine "$engine"
        measured "$name.$engine" && timed "$name.$engine.pairs" pairs "$engine" <"$list"
        keep_pair_times "$name.$engine.pairs"
    done
    # shellcheck disable=SC2046 # One operand for each file of the set.
    [ "$name" != "$main" ] || timed "$name.all-pairs" fr-dist -j 1 -c 1,2 -a \
        $(tr '\t' '\n' <"$list" | awk '!seen[$0]++')
}

report_pairs() {
    printf '  %-10s %9s %8s %8s %8s %8s %8s %8s %8s\n' 'ms a pair' max mean deviation median \
        80% 90% 95% 99%
    set --
    for solver in $ENGINES peer; do
        label=$name.$solver
        [ "$solver" = peer ] || label=$label.pairs
        { measured "$label" && [ -s "$OUT/$label.times" ]; } || continue
        medians <"$OUT/$label.times" >"$OUT/$name.$solver.each"
        pair_row "$solver" "$OUT/$name.$solver.each"
        set -- "$@" "$OUT/$name.$solver.each"
    done
    [ $# -eq 0 ] || awk -v title="$name" -f "$here/profile.awk" "$@" >"$OUT/$name.svg"
}

slowest() {
    [ ! -e "$OUT/$1.each" ] || sort -n "$OUT/$1.each" | tail -n 1
}

set_targets() {
    speed=$(time_ratio "$name.peer" "$name.$1")
    echo "$speed" >>"$OUT/speeds"
    factor=4
    [ "$name" != unid ] || factor=2
    target "$name: speed over the peer's" "$speed" least $factor
    target "$name: slowest pair over the peer's slowest" \
        "$(ratio "$(slowest "$name.$1")" "$(slowest "$name.peer")")" most 1
    [ "$name" != "$main" ] || target "$name: speed of -a over the peer's" \
        "$(time_ratio "$name.peer" "$name.all-pairs")" least 1
}

part_sets() {
    first=${ENGINES%% *}
    for set in $SETS; do
        enter "$set"
        heading "$name, $(grep -c '' "$list") pairs"
        repeat round_of_set
        for engine in $ENGINES; do
            rows "$name.$engine"
            same_answers "$name.$first" "$name.$engine"
        done
        rows "$name.all-pairs" "$name.peer"
        report_pairs
        peer_error "$name.peer" "$name.$first"
        [ -z "$PEER" ] || set_targets "$first"
    done
    [ -z "$PEER" ] || target "geometric mean of the speeds over the peer's" "$(awk '
        NF { sum += log($1); count++ } END { if (count == NR) print exp(sum / NR) }
        ' "$OUT/speeds")" least 6
}

round_against_peer() {
    run_peer
    run_engine depth
}

part_large() {
    heading 'Long curves'
    for route in twin walk zigzag; do
        enter $route-100000
        repeat round_against_peer
        rows "$name.depth" "$name.peer"
        peer_error "$name.peer" "$name.depth"
        [ -z "$PEER" ] ||
            target "$name: speed over the peer's" "$(time_ratio "$name.peer" "$name.depth")" least 5
    done
}

# round_of_inputs NAME...
round_of_inputs() {
    for input; do
        enter "$input"
        run_engine depth
    done
}

part_huge() {
    heading 'Ten times as long'
    for route in twin walk zigzag; do
        repeat round_of_inputs $route-100000 $route-1000000
        rows $route-100000.depth "$name.depth"
        [ $route = walk ] || target "$name: time over $route-100000" \
            "$(time_ratio "$name.depth" $route-100000.depth)" most 15
        target "$name: megabytes" "$(megabytes "$name.depth")" most 1000
    done
}

# With every vertex kept, the segment's one column holds all the monotonicity events.
# shellcheck disable=SC2016
round_of_columns() {
    for input in backstep-50000 backstep-200000; do
        enter $input
        run_engine depth
        timed "$name.unsimplified" sh -c 'fr-parse -l "$1" | fr-ve | fr-refine' sh "$list"
    done
}

part_special() {
    heading 'Degenerate pairs'
    repeat round_of_inputs twin-100000 identical-100000 shifted-100000 parallel-100000
    rows twin-100000.depth
    for input in identical-100000 shifted-100000 parallel-100000; do
        rows $input.depth
        target "$input: time over twin-100000" "$(time_ratio $input.depth twin-100000.depth)" most 3
    done
    repeat round_of_columns
    for way in depth unsimplified; do
        rows backstep-50000.$way backstep-200000.$way
        target "backstep, $way: time for 4 times the points" \
            "$(time_ratio backstep-200000.$way backstep-50000.$way)" most 8
    done
}

round_of_threads() {
    for threads in 1 2; do
        timed "$name.threads-$threads" fr-dist -j $threads -c 1,2 -l "$list"
    done
}

part_threads() {
    heading Threads
    enter "$main"
    repeat round_of_threads
    rows "$name.threads-1" "$name.threads-2"
    same_answers "$name.threads-1" "$name.threads-2"
    target "$name: speed of -j 2 over -j 1" \
        "$(time_ratio "$name.threads-1" "$name.threads-2")" least 1.7
}

round_of_pipeline() {
    run_pipeline
    timed "$name.direct" fr-dist -j 1 -c 1,2 -l "$list"
}

# The stages run side by side, so their peaks add up.
measure_five_stages() {
    set -- measure "$OUT/stages" "$LIMIT"
    "$@" fr-parse -l "$list" | "$@" fr-simplify | "$@" fr-ve | "$@" fr-refine | "$@" fr-verify \
        >"$OUT/stages.out"
    target "$name: seconds for the five stages" "$(awk '
        $1 > longest { longest = $1 } END { if (NR == 5) print longest }' "$OUT/stages")" most 10
    target "$name: megabytes of the five stages together" \
        "$(awk '{ sum += $3 } END { if (NR == 5) print sum }' "$OUT/stages")" most 200
}

part_pipeline() {
    heading 'The pipeline'
    for input in $SETS walk-100000 twin-100000; do
        enter "$input"
        repeat round_of_pipeline
        rm -f "$OUT/$name.solve.out"
        rows "$name.direct" "$name.solve" "$name.verify"
        same_answers "$name.direct" "$name.verify"
        [ "$name" != "$main" ] || target "$name: CPU time of four stages over fr-dist -j 1" \
            "$(ratio "$(cpu_seconds "$name.solve")" "$(cpu_seconds "$name.direct")")" most 3
        target "$name: time of fr-verify over the four stages" \
            "$(time_ratio "$name.verify" "$name.solve")" most 3
    done
    measure_five_stages
}

# shellcheck disable=SC2016
part_sweep() {
    heading 'The sweep, every vertex kept'
    enter walk-20000
    timed "$name.ve-sweep" sh -c 'fr-parse -l "$1" | fr-ve -m sweep' sh "$list"
    rows "$name.ve-sweep"
    target "$name: megabytes of fr-ve -m sweep" "$(megabytes "$name.ve-sweep")" most 50
}

round_of_near() {
    timed near.k-10 fr-near -j 1 -k 10 queries.txt collection.txt
    timed near.every-pair fr-dist -j 1 -r queries.txt collection.txt
}

part_near() {
    heading '100 queries, 20,000 curves'
    enter_new "$OUT/near"
    add_pairs trips 50 $((10000 / SHRINK + 50)) | tr '\t' '\n' | awk '{
        file = NR <= 100 ? "queries.txt" : "collection.txt"
        print "> " NR >file
        while ((getline point <$0) > 0) print point >file
        close($0)
    }'
    find . -name 'trips-*' -exec rm {} +
    repeat round_of_near
    rm -f "$OUT/near.every-pair.out"
    rows near.k-10 near.every-pair
    target 'fr-near -k 10: speed over computing every pair' \
        "$(time_ratio near.every-pair near.k-10)" least 20
}

choose_sets() {
    if [ -n "$DATA" ]; then
        DATA=$(cd "$DATA" && pwd) || exit 2
    else
        DATA=$OUT/sets
        generate_sets
    fi
    [ -n "$SETS" ] || SETS=$(cd "$DATA" && printf '%s\n' */expected.tsv | sed 's|/.*||')
    main=
    for set in $SETS; do
        [ -f "$DATA/$set/expected.tsv" ] || die "there is no $DATA/$set/expected.tsv"
        [ -n "$main" ] && [ "$set" != athens ] || main=$set
    done
}

run_parts() {
    printf '%s; %s; medians of %s runs\n' "$(fr-dist -V)" "$(uname -sm)" "$RUNS"
    [ "$SHRINK" -eq 1 ] || echo "Generated input is $SHRINK times smaller than its name says."
    for part in $PARTS; do
        "part_$part"
    done
    printf '\nTargets\n'
    cat "$OUT/targets" "$OUT/wrong"
    : >"$OUT/finished"
}

for part in $PARTS; do
    command -v "part_$part" >/dev/null || die "there is no part '$part'"
done
# Settings of the peer's environment go through env.
case ${PEER%% *} in *=*) PEER="env $PEER" ;; esac
rm -rf "$OUT"
mkdir "$OUT" && : >"$OUT/targets" && : >"$OUT/wrong" || exit 2
choose_sets
run_parts | tee "$OUT/report.txt"
[ -e "$OUT/finished" ] || exit 2
[ ! -s "$OUT/wrong" ]

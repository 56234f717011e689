# Measuring and reporting for bench.sh. Each measured command has a label, and keeps its figures
# and its output in $OUT/LABEL.*. A figure that could not be measured is the empty string.
# shellcheck shell=sh

# timed LABEL COMMAND...: one run. A command that has failed once is not run again.
timed() {
    log=$OUT/$1
    shift
    [ ! -e "$log.failed" ] || return 0
    measure "$log.runs" "$LIMIT" "$@" >"$log.out"
    case $? in
    0) ;;
    1) echo "took over $LIMIT s" >"$log.failed" ;;
    *) echo "${log##*/} failed" | tee "$log.failed" >>"$OUT/wrong" ;;
    esac
}

# repeat COMMAND...: RUNS times. Commands to be compared alternate inside it.
repeat() {
    run=0
    while [ $((run += 1)) -le "$RUNS" ]; do
        "$@"
    done
}

measured() {
    [ -s "$OUT/$1.runs" ] && [ ! -e "$OUT/$1.failed" ]
}

# Lines of "KEY VALUE" become the median of each key, in the order of the keys.
medians() {
    sort -k 1,1n -k 2,2n | awk '
        function flush() {
            if (count) printf "%.9f\n", (value[int((count + 1) / 2)] + value[int(count / 2) + 1]) / 2
            count = 0
        }
        $1 != key { flush(); key = $1 }
        { value[++count] = $2 }
        END { flush() }'
}

# figure LABEL COLUMN: the median over the runs.
figure() {
    ! measured "$1" || awk -v column="$2" '{ print 1, $column }' "$OUT/$1.runs" | medians
}

seconds() { figure "$1" 1; }
cpu_seconds() { figure "$1" 2; }
megabytes() { figure "$1" 3; }

# ratio X Y
ratio() {
    awk -v x="$1" -v y="$2" 'BEGIN { if (x != "" && y > 0) print x / y }'
}

# time_ratio LABEL LABEL
time_ratio() {
    ratio "$(seconds "$1")" "$(seconds "$2")"
}

heading() {
    printf '\n%-32s %10s %10s %10s\n' "$1" seconds 'CPU s' 'peak MB'
}

# rows LABEL...
rows() {
    for label; do
        if measured "$label"; then
            printf '  %-30s %10.4f %10.4f %10.1f\n' "$label" "$(seconds "$label")" \
                "$(cpu_seconds "$label")" "$(megabytes "$label")"
        elif [ -e "$OUT/$label.failed" ]; then
            printf '  %-30s %s\n' "$label" "$(cat "$OUT/$label.failed")"
        fi
    done
}

# target WHAT FIGURE least|most BOUND: adds a row to the last table.
target() {
    awk -v what="$1" -v figure="$2" -v side="$3" -v bound="$4" 'BEGIN {
        met = side == "least" ? figure + 0 >= bound + 0 : figure + 0 <= bound + 0
        printf "  %-58s %8s  at %-5s %-5s %s\n", what, figure == "" ? "-" : sprintf("%.2f", figure),
            side, bound, figure == "" ? "NOT MEASURED" : met ? "met" : "MISSED"
    }' >>"$OUT/targets"
}

# same_answers LABEL LABEL: the benchmark fails if both ran and their distances differ.
same_answers() {
    measured "$1" && measured "$2" || return 0
    cut -f 1 "$OUT/$1.out" >"$OUT/answers"
    cut -f 1 "$OUT/$2.out" | cmp -s - "$OUT/answers" ||
        echo "$1 and $2 give different distances" >>"$OUT/wrong"
}

# keep_pair_times LABEL: notes the last run's seconds for each pair, if it printed them.
keep_pair_times() {
    ! measured "$1" || awk 'NF > 1 { printf "%d %.9f\n", NR, $2 }' "$OUT/$1.out" >>"$OUT/$1.times"
}

# pair_row NAME FILE: the spread of a file of seconds, in milliseconds.
pair_row() {
    sort -n "$2" | awk -v name="$1" '
        function percentile(p) { return time[int((p * NR + 99) / 100)] }
        { time[NR] = 1000 * $1; sum += time[NR] }
        END {
            for (i = 1; i <= NR; i++) squares += (time[i] - sum / NR) ^ 2
            printf "  %-10s %9.3f %8.4f %8.4f %8.4f %8.4f %8.4f %8.4f %8.4f\n", name, time[NR],
                sum / NR, sqrt(squares / NR), percentile(50), percentile(80), percentile(90),
                percentile(95), percentile(99)
        }'
}

# peer_error PEER_LABEL EXACT_LABEL: to the precision of a double.
peer_error() {
    measured "$1" && measured "$2" || return 0
    awk 'NR == FNR { exact[++pairs] = $1; next }
        {
            error = $1 - exact[++answers]
            if (error < 0) error = -error
            if (error > largest) largest = error
            if (exact[answers] > 0 && error / exact[answers] > relative)
                relative = error / exact[answers]
        }
        END {
            if (answers != pairs) exit 1
            printf "  largest error of the peer: %.3g, relative %.3g\n", largest, relative
        }' "$OUT/$2.out" "$OUT/$1.out" || echo "$1 is not a distance for each pair" >>"$OUT/wrong"
}

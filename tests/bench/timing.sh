# Timing commands. Each has a label, and keeps its figures and its output in $work/LABEL.*.
# A figure is a number; ">X" or "<X" if a time limit leaves only a bound; or empty if it is unknown.
# shellcheck shell=sh disable=SC2034,SC2154

# wrong MESSAGE: makes the benchmark fail at its end.
wrong() {
    echo "$*" >>"$OUT/wrong"
}

# timed_within SECONDS LABEL COMMAND...: one run, unless it has failed or has had ENOUGH seconds.
timed_within() {
    allowed=$1
    log=$work/$2
    shift 2
    [ ! -e "$log.stopped" ] || return 0
    measure "$log.runs" "$allowed" "$@" >"$log.out"
    case $? in
    0) awk -v enough="$ENOUGH" '{ sum += $1 } END { exit sum >= enough }' "$log.runs" ||
        : >"$log.stopped" ;;
    1) echo ">$allowed" >"$log.stopped" ;;
    *) echo failed >"$log.stopped" && wrong "${log#"$OUT"/} failed" ;;
    esac
}

# timed LABEL COMMAND...
timed() {
    timed_within "$LIMIT" "$@"
}

# timed_peer LABEL SETTING ARGUMENT...: SETTING is a command as typed in a shell, or empty for none.
timed_peer() {
    [ -n "$2" ] || return 0
    peer_label=$1
    peer_command=$2
    shift 2
    case ${peer_command%% *} in *=*) peer_command="env $peer_command" ;; esac
    eval "timed_within \"\$PEER_LIMIT\" \"\$peer_label\" $peer_command \"\$@\""
}

# repeat COMMAND...: RUNS times. Commands to be compared alternate inside it.
repeat() {
    run=0
    while [ $((run += 1)) -le "$RUNS" ]; do
        "$@"
    done
}

measured() {
    [ -s "$work/$1.runs" ] && [ ! -s "$work/$1.stopped" ]
}

# least FILE COLUMN
least() {
    awk -v column="$2" 'NR == 1 || $column < low { low = $column } END { print low }' "$1"
}

# seconds LABEL: the least of its runs.
seconds() {
    if ! measured "$1"; then
        grep -s '>' "$work/$1.stopped"
    elif [ "$CLOCK" = wall ]; then
        least "$work/$1.runs" 1
    else
        cpu_seconds "$1"
    fi
}

cpu_seconds() {
    ! measured "$1" || least "$work/$1.runs" 2
}

# megabytes LABEL: the highest peak.
megabytes() {
    ! measured "$1" || awk '$3 > high { high = $3 } END { print high }' "$work/$1.runs"
}

# keep_own_time LABEL: for a command that times itself, and prints its seconds as its last line.
keep_own_time() {
    ! measured "$1" || tail -n 1 "$work/$1.out" >>"$work/$1.own"
}

own_seconds() {
    ! measured "$1" || least "$work/$1.own" 1
}

# keep_pair_times LABEL: for a command that may print each pair's seconds in its second column.
# LABEL.each gets the least so far of each pair.
keep_pair_times() {
    measured "$1" || return 0
    awk 'NF > 1 { print NR, $2 }' "$work/$1.out" >>"$work/$1.times"
    awk '!($1 in low) || $2 < low[$1] { low[$1] = $2 }
        END { for (pair = 1; pair in low; pair++) print low[pair] }' "$work/$1.times" >"$work/$1.each"
}

# pair_seconds LABEL: their sum.
pair_seconds() {
    ! measured "$1" || awk '{ sum += $1 } END { print sum }' "$work/$1.each"
}

# ratio FIGURE FIGURE
ratio() {
    awk -v x="$1" -v y="$2" 'BEGIN {
        above = sub(/^>/, "", x)
        below = sub(/^>/, "", y)
        if (x != "" && y + 0 > 0 && !(above && below)) print (above ? ">" : below ? "<" : "") x / y
    }'
}

# time_ratio LABEL LABEL
time_ratio() {
    ratio "$(seconds "$1")" "$(seconds "$2")"
}

# Of the figures on standard input; unknown if any of them is.
geometric_mean() {
    awk 'sub(/^>/, "") { bound = ">" } $1 + 0 > 0 { sum += log($1); count++ }
        END { if (count && count == NR) print bound exp(sum / NR) }'
}

# lines LABEL: how many it printed.
lines() {
    ! measured "$1" || grep -c '' "$work/$1.out"
}

# same_answers LABEL LABEL: the benchmark fails if both ran and their first columns differ.
same_answers() {
    measured "$1" && measured "$2" || return 0
    cut -f 1 "$work/$1.out" >"$work/answers"
    cut -f 1 "$work/$2.out" | cmp -s - "$work/answers" || wrong "$1 and $2 give different answers"
}

# peer_error PEER_LABEL EXACT_LABEL: the largest relative error, to the precision of a double.
peer_error() {
    measured "$1" && measured "$2" || return 0
    awk 'NR == FNR { exact[++pairs] = $1; next }
        exact[++answers] > 0 {
            error = ($1 - exact[answers]) / exact[answers]
            if (error < 0) error = -error
            if (error > largest) largest = error
        }
        END { if (answers != pairs) exit 1; printf "%.0e\n", largest }
        ' "$work/$2.out" "$work/$1.out" || wrong "$1 is not a distance for each pair"
}

# Tables and targets. The figures are those of timing.sh.
# shellcheck shell=sh

# Lines of cells parted by tabs become columns. A fraction is rounded to three digits.
align() {
    awk -F '\t' '
        function shown(cell,    bound, size) {
            if (cell !~ /^[<>]?[0-9]+\.[0-9]+(e[-+][0-9]+)?$/) return cell == "" ? "-" : cell
            bound = cell ~ /^[<>]/ ? substr(cell, 1, 1) : ""
            size = substr(cell, 1 + length(bound)) + 0
            return bound sprintf(size >= 99.95 ? "%.0f" : "%#.3g", size)
        }
        {
            count[NR] = NF
            for (i = 1; i <= NF; i++) {
                cells[NR, i] = shown($i)
                if (length(cells[NR, i]) > width[i]) width[i] = length(cells[NR, i])
            }
        }
        END {
            for (line = 1; line <= NR; line++) {
                printf "%-" width[1] "s", cells[line, 1]
                for (i = 2; i <= count[line]; i++) printf "  %" width[i] "s", cells[line, i]
                print ""
            }
        }'
}

# row CELL...
row() {
    printf '%s' "$1"
    shift
    printf '\t%s' "$@"
    echo
}

# table NAME TITLE: prints the rows on standard input, and keeps them as $OUT/NAME.table.
table() {
    align >"$OUT/$1.table"
    printf '\n%s\n' "$2"
    sed 's/^/  /' "$OUT/$1.table"
}

# target WHAT FIGURE least|most BOUND: adds a row to the last table. The figure is judged unrounded.
target() {
    row "$1" "$2" "at $3 $4" "$(awk -v figure="$2" -v side="$3" -v bound="$4" 'BEGIN {
        above = sub(/^>/, "", figure)
        below = sub(/^</, "", figure)
        met = side == "least" ? figure + 0 >= bound + 0 : figure + 0 <= bound + 0
        open = (side == "least") == met ? below : above
        print (figure == "" || open ? "unknown" : met ? "met" : "MISSED")
    }')" >>"$OUT/targets"
}

report_targets() {
    table targets Targets <"$OUT/targets"
}

skip() {
    printf '\nSkipped: %s\n' "$*"
    exit 0
}

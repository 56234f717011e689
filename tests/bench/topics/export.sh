# Questions about ten years of tracks: in a folder, in a pack, with strays, and by BASELINE.
# shellcheck shell=sh disable=SC2046,SC2154

command -v gzip >/dev/null || skip 'export needs gzip'

# ask LABEL TOOL WORD...: of the files of $files, by us and by the baseline.
ask() {
    asked=$1 tool=$2
    shift 2
    [ -z "$BASELINE" ] || timed "$asked.baseline" "$BASELINE/$tool" -j 1 "$@" $(cat "$files")
    timed "$asked.files" "$tool" -j 1 "$@" $(cat "$files")
}

# The segment is short, so nearly all of this is reading.
enter_export plain "$(shrunk 250 3)" plain
repeat ask plain fr-find -t 50 export.segment.gpx
bytes=$(xargs cat <"$files" | wc -c)
target 'reading GPX and TCX: speed over baseline' "$(time_ratio plain.baseline plain.files)" least 2.5

# Even when shrunk, it holds each route twice.
tracks=$(shrunk 2500 225) points=$(shrunk 2500 500)
enter_export gzip "$tracks" gzip
query=$(head -n 1 "$files")
pack=$OUT/curves/all.pack

round() {
    ask find fr-find -t 50 export.segment.gpx
    ask near fr-near -k 5 "$query"
    timed find.pack fr-find -j 1 -t 50 export.segment.gpx "$pack"
    timed near.pack fr-near -j 1 -k 5 "$query" "$pack"
}

timed write fr-cat -j 1 -O pack -l "$files"
mv "$work/write.out" "$pack"
repeat round

# result LABEL TITLE
result() {
    row "$2" "$(seconds "$1.files")" "$(megabytes "$1.files")" "$(seconds "$1.pack")" \
        "$(megabytes "$1.pack")"
    cmp -s "$work/$1.files.out" "$work/$1.pack.out" || wrong "$2 answers otherwise from a pack"
    target "$2 in a pack: speed over baseline on the files" \
        "$(time_ratio "$1.baseline" "$1.pack")" least 100
}

size=$(ratio "$(wc -c <"$pack")" $((tracks * points)))
{
    row '2,500 tracks' files MB pack MB
    result find 'fr-find -t 50'
    result near 'fr-near -k 5'
    row 'fr-cat -O pack' "$(seconds write)" "$(megabytes write)"
} | table export 'An export as gzip files and as a pack, in seconds'
{
    row 'bytes a point in the pack' "$size"
    row 'MB a second of plain XML' "$(ratio "$(ratio "$bytes" 1e6)" "$(seconds plain.files)")"
} | table reading 'Size and reading'
target 'reading gzip files: speed over baseline' "$(time_ratio find.baseline find.files)" least 1.5
target 'the pack: bytes a point' "$size" most 16
target 'fr-find -t 50 in a pack: megabytes' "$(megabytes find.pack)" most 100

# Strays, on the first 2,000 tracks. Reading hides much of their cost, and a pack hides none.
head -n $((tracks * 4 / 5)) "$files" >"$work/some"
fr-cat -O pack -l "$work/some" >"$pack" || exit 2

# round_of_strays WHERE OPERAND...
round_of_strays() {
    where=$1
    shift
    timed "groups.$where" fr-cluster -j 1 -t 100 "$@"
    timed "groups.$where.strays" fr-cluster -j 1 -t 100 -S 10% -m typical "$@"
    timed "passes.$where" fr-find -j 1 -t 25 export.segment.gpx "$@"
    timed "passes.$where.strays" fr-find -j 1 -t 25 -S 10% export.segment.gpx "$@"
}

repeat round_of_strays files $(cat "$work/some")
repeat round_of_strays pack "$pack"

# routes LABEL: how many of the 30 have all their tracks in one group, and no other track there.
routes() {
    ! measured "$1" || awk -F '\t' 'NR == FNR { route[$1 ".gz"] = $2; next }
        { tracks[route[$2]]++; members[$3]++; both[route[$2], $3]++; centre[route[$2]] = $3 }
        END {
            for (r = 1; r <= 30; r++)
                found += both[r, centre[r]] == tracks[r] && members[centre[r]] == tracks[r]
            print found
        }' export.tracks "$work/$1.out"
}

# with_strays WHAT COUNTER BOUND PLAIN OPTIONS
with_strays() {
    row "$4" "$(seconds "$1.files")" "$(seconds "$1.pack")" "$($2 "$1.pack")"
    row "  $5" "$(seconds "$1.files.strays")" "$(seconds "$1.pack.strays")" "$($2 "$1.pack.strays")"
    for where in files pack; do
        target "$4 $5, $where: time over plain" "$(time_ratio "$1.$where.strays" "$1.$where")" \
            most "$3"
    done
}

{
    row '2,000 tracks' files pack found
    with_strays groups routes 5 'fr-cluster -t 100' '-S 10% -m typical'
    with_strays passes lines 2 'fr-find -t 25' '-S 10%'
} | table routes 'Routes and passes with strays, in seconds'
# Routes that are shrunk may lie too near each other to tell apart.
[ "$SHRINK" -gt 1 ] || [ "$(routes groups.pack.strays)" = 30 ] ||
    wrong 'fr-cluster with strays misses some routes'
target 'fr-cluster -t 100 -S 10% -m typical: routes found' "$(routes groups.pack.strays)" least 30

# Range search against PEER_RANGE: each curve of the collection against all of them.
# shellcheck shell=sh disable=SC2154

round() {
    timed_peer peer "$PEER_RANGE" 7 "$files"
    timed distances fr-near -j 1 -t 7 "$work/curves" "$work/curves"
    timed names fr-near -j 1 -n -t 7 "$work/curves" "$work/curves"
    timed distances.copy fr-near -j 1 -t 7 "$work/copy" "$work/curves"
    timed names.copy fr-near -j 1 -n -t 7 "$work/copy" "$work/curves"
}

# result LABEL TITLE
result() {
    row "$2" "$(lines "$1")" "$(seconds "$1")" "$(time_ratio peer "$1")" "$(megabytes "$1")"
}

enter_collection
# fr-near cannot know that a copy holds the same curves, so it measures each pair in both orders.
joined <"$files" | tee "$work/copy" >"$work/curves"
repeat round
for label in names distances.copy names.copy; do
    [ "$(lines distances)" = "$(lines $label)" ] || wrong "fr-near finds other pairs in $label"
done
{
    row search pairs seconds speed MB
    result distances 'fr-near -t 7'
    result distances.copy '  from a copy'
    result names 'fr-near -n -t 7'
    result names.copy '  from a copy'
    result peer peer
} | table range 'Range search'
target "fr-near -t 7: speed over the peer's" "$(time_ratio peer distances)" least 1
target "fr-near -n -t 7: speed over the peer's" "$(time_ratio peer names)" least 2

# Range search against PEER_RANGE: each curve of the collection against all of them.
# shellcheck shell=sh disable=SC2154

round() {
    timed_peer peer "$PEER_RANGE" 7 "$files"
    timed_peer fast "$PEER_FAST_RANGE" 7 "$files"
    timed distances fr-near -j 1 -t 7 "$work/curves" "$work/curves"
    timed names fr-near -j 1 -n -t 7 "$work/curves" "$work/curves"
    timed distances.copy fr-near -j 1 -t 7 "$work/copy" "$work/curves"
    timed names.copy fr-near -j 1 -n -t 7 "$work/copy" "$work/curves"
}

# result LABEL TITLE
result() {
    row "$2" "$(lines "$1")" "$(seconds "$1")" "$(megabytes "$1")" "$(time_ratio peer "$1")" \
        "$(time_ratio fast "$1")"
}

enter_collection
# fr-near cannot know that a copy holds the same curves, so it measures each pair in both orders.
joined <"$files" | tee "$work/copy" >"$work/curves"
repeat round
for label in names distances.copy names.copy; do
    [ "$(lines distances)" = "$(lines $label)" ] || wrong "fr-near finds other pairs in $label"
done
{
    row search pairs seconds MB "$PEER_NAME" 'fast reader'
    result distances 'fr-near -t 7'
    result distances.copy '  from a copy'
    result names 'fr-near -n -t 7'
    result names.copy '  from a copy'
} | table range "Range search, and its speed over the peer's"
target "fr-near -t 7, from a copy: speed over $PEER_NAME" "$(time_ratio peer distances.copy)" least 1
target "fr-near -n -t 7: speed over $PEER_NAME" "$(time_ratio peer names)" least 2

# The Python module's pdist against fr-dist -a.
# shellcheck shell=sh disable=SC2046,SC2154

export PYTHONPATH="$root/examples" PYTHONDONTWRITEBYTECODE=1
"$PYTHON" -c 'import frechet' 2>/dev/null || skip "$PYTHON cannot load examples/frechet.py"

round() {
    timed "$name.fr" fr-dist -j 1 -c 1,2 -a $(cat "$work/files")
    timed "$name.pdist" "$PYTHON" "$here/pdist.py" "$work/files"
    keep_own_time "$name.pdist"
}

compare() {
    head -n 400 "$files" >"$work/files"
    repeat round
    slower=$(ratio "$(own_seconds "$name.pdist")" "$(seconds "$name.fr")")
    row "$name" "$(lines "$name.fr")" "$(own_seconds "$name.pdist")" "$slower"
    target "$name: time of pdist over fr-dist -a" "$slower" most 1.5
}

{
    row curves pairs pdist 'over fr-dist'
    enter_collection
    compare
    enter_set "$(set_or_main chicago)"
    compare
} | table python 'All pairs from Python, in seconds'

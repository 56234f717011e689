# The Python package against the tools, and against Shapely if PYTHON has version 2 of it.
# shellcheck shell=sh disable=SC2046,SC2154

export PYTHONPATH="$root/examples" PYTHONDONTWRITEBYTECODE=1 CLOCK
"$PYTHON" -c 'import frechet' 2>/dev/null || skip "$PYTHON cannot load examples/frechet.py"

# ask QUESTION
ask() {
    timed "$name.$1" "$PYTHON" "$here/package.py" "$1" "$files" export.segment.gpx
    keep_own_time "$name.$1"
}

# round QUESTION TOOL WORD...
round() {
    ask "$1"
    label=$name.$1.tool
    shift
    timed "$label" "$@" $(cat "$files")
}

compare() {
    repeat round "$@"
    [ "$(lines "$name.$1")" = $(($(lines "$label") + 1)) ] || wrong "$1 and $2 differ on $name"
    slower=$(ratio "$(own_seconds "$name.$1")" "$(seconds "$label")")
    row "$1, $name" "$(own_seconds "$name.$1")" "$(seconds "$label")" "$slower"
    target "Python's $1, $name: time over $2" "$slower" most 1.5
}

{
    row ' ' Python tool ratio
    enter_export plain "$(shrunk 250 3)" plain
    compare find fr-find -j 1 -t 50 export.segment.gpx
    enter_collection
    compare cluster fr-cluster -j 1 -t 12
    compare cluster-lists fr-cluster -j 1 -t 12
    head -n 400 "$files" >"$work/files"
    files=$work/files
    compare pdist fr-dist -j 1 -a
    enter_set "$(set_or_main chicago)"
    compare pdist fr-dist -j 1 -c 1,2 -a
} | table python 'Python, in seconds'

round_against_shapely() {
    ask discrete
    [ -z "$shapely" ] || ask shapely
}

shapely=$("$PYTHON" -c 'from shapely import frechet_distance; print("yes")' 2>/dev/null)
enter_set "$(set_or_main chicago)"
repeat round_against_shapely
{
    row curves pdist Shapely speed
    row "$name" "$(own_seconds "$name.discrete")" "$(own_seconds "$name.shapely")" \
        "$(ratio "$(own_seconds "$name.shapely")" "$(own_seconds "$name.discrete")")"
} | table shapely 'The discrete distance from Python, in seconds'

# Completion of the fr tools in bash. The options come from each tool's own -h.
# shellcheck shell=bash

# Prints the words that may follow an option. Fails if a file name may.
_fr_values() {
    case ${1##*/}:$2 in
    fr-dist:-m) echo continuous discrete ve depth dijkstra sweep ;;
    fr-cluster:-m) echo center median typical ;;
    fr-ve:-m | fr-refine:-m) echo depth dijkstra sweep ;;
    fr-thin:-O) echo table gpx geojson ;;
    fr-cat:-O) echo table gpx geojson pack ;;
    fr-dist:-O | fr-near:-O) echo plain csv json ;;
    fr-cluster:-O | fr-diff:-O | fr-find:-O) echo plain csv json geojson svg ;;
    *:-f) echo table gpx tcx kml fit geojson json wkt plt polyline polyline6 ;;
    *:-[Flr]) return 1 ;;
    *:-[[:alpha:]]) "$1" -h 2>/dev/null | grep -q -e "^  $2 [A-Z]" ;;
    *) return 1 ;;
    esac
}

_fr_complete() {
    local tool=$1 word=$2 previous=$3 choices
    COMPREPLY=()
    if choices=$(_fr_values "$tool" "$previous"); then
        compopt +o default 2>/dev/null
    elif [[ $word == -* ]]; then
        choices="$("$tool" -h 2>/dev/null | sed -n 's/^  \(-[[:alpha:]]\) .*/\1/p') -h -V --help --version"
    fi
    read -r -d '' -a COMPREPLY < <(compgen -W "$choices" -- "$word")
    return 0
}

complete -o default -F _fr_complete \
    fr-cat fr-cluster fr-diff fr-dist fr-find fr-match fr-near fr-parse fr-plot fr-refine \
    fr-simplify fr-thin fr-ve fr-verify

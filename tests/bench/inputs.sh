# The curves. An input is a folder, and a list of its pairs. Generated ones lie in $made,
# and are made once; the file that is written last shows that one is whole.
# shellcheck shell=sh disable=SC2034,SC2154

# shrunk SIZE LEAST
shrunk() {
    echo $(($1 / SHRINK < $2 ? $2 : $1 / SHRINK))
}

enter_new() {
    { mkdir -p "$1" && cd "$1"; } || exit 2
}

# Runs a generator, which speaks only if it fails.
quietly() {
    "$@" >"$OUT/generate.log" || die "$(cat "$OUT/generate.log")"
}

# add_pairs ROUTE SIZE COUNT: writes them in the current folder, and prints their list.
add_pairs() {
    points=$(shrunk "$2" 20)
    quietly generate "$1" "$points" "$3"
    awk -v stem="$1-$points-" -v count="$3" \
        'BEGIN { for (i = 1; i <= count; i++) print stem i ".a\t" stem i ".b" }'
}

# The files that a list of pairs on standard input names, each once.
files_of() {
    cut -f 1,2 | tr '\t' '\n' | awk '!seen[$0]++'
}

# The files named on standard input become one table, each under a line "> NAME".
joined() {
    awk '{
        print "> " $0
        while ((getline line <$0) > 0) if (split(line, cell, " ") > 1) print cell[1], cell[2]
        close($0)
    }'
}

generate_sets() (
    enter_new "$DATA/city"
    add_pairs trips 500 50 | files_of | awk '{ name[NR] = $0 } END {
        for (i = 1; i < NR; i++) for (j = i + 1; j <= NR; j++) print name[i] "\t" name[j]
    }' >expected.tsv
    enter_new "$DATA/ov"
    for length in 100 200 400; do
        add_pairs ov $length 10
    done >expected.tsv
    enter_new "$DATA/synthetic"
    for route in twin walk zigzag; do
        add_pairs $route 1000 3
        add_pairs $route 10000 3
    done >expected.tsv
)

# enter_set SET: sets $name, the list of pairs $list, and the list of files $files.
enter_set() {
    name=$1
    list=$OUT/curves/$1.list
    files=$OUT/curves/$1.files
    cd "$DATA/$1" && cut -f 1,2 expected.tsv >"$list" && files_of <"$list" >"$files" || exit 2
}

# enter_pair KIND-SIZE: a route of routes.h or a family of hard.c. Its curves are the files
# a and b. Sets $name and $list.
enter_pair() {
    name=$1
    list=$made/$name/list
    enter_new "${list%/*}"
    [ ! -s "$list" ] || return 0
    case ${1%-*} in
    twin | walk | zigzag | identical | shifted | parallel | backstep)
        add_pairs "${1%-*}" "${1#*-}" 1 >names && read -r a b <names && mv "$a" a && mv "$b" b
        ;;
    *) quietly hard "${1%-*}" "$(shrunk "${1#*-}" 20)" pair && mv pair.a a && mv pair.b b ;;
    esac || exit 2
    row a b >"$list"
}

# enter_collection: a file for each of its curves. Sets $name and $files.
enter_collection() {
    name=collection
    files=$OUT/curves/collection.files
    enter_new "$OUT/curves/collection"
    [ ! -e "$files" ] || return 0
    if [ -z "$COLLECTION" ]; then
        add_pairs walk 100 "$(shrunk 500 30)" | files_of
    else
        awk '/^>/ { close(file); print (file = $2); next } NF { print >file }' "$COLLECTION"
    fi >"$files"
}

# enter_export NAME TRACKS gzip|plain: GPX and TCX files in ./export, as export.c describes.
# Sets $name, and $files, their list.
enter_export() {
    name='export'
    enter_new "$made/$1"
    files=$PWD/files
    [ ! -s "$files" ] || return 0
    rm -rf export
    quietly "$here/export" -x export "$2" "$(shrunk 2500 500)"
    suffix=
    [ "$3" = plain ] || { suffix=.gz && cut -f 1 export.tracks | xargs gzip; } || exit 2
    cut -f 1 export.tracks | sed "s/\$/$suffix/" >"$files"
}

absolute() {
    case $1 in
    '' | /*) echo "$1" ;;
    *) echo "$PWD/$1" ;;
    esac
}

# set_or_main SET: that set if it is there, and otherwise the first.
set_or_main() {
    case " $SETS " in
    *" $1 "*) echo "$1" ;;
    *) echo "${SETS%% *}" ;;
    esac
}

choose_inputs() {
    for path in "$DATA" "$COLLECTION" "$LABELS" "$BASELINE"; do
        [ -z "$path" ] || [ -e "$path" ] || die "$path does not exist"
    done
    DATA=$(absolute "$DATA") COLLECTION=$(absolute "$COLLECTION") LABELS=$(absolute "$LABELS")
    BASELINE=$(absolute "$BASELINE")
    made=$(absolute "${CACHE:-$OUT/curves}")/seed-$FR_SEED-shrink-$SHRINK
    if [ -z "$DATA" ]; then
        DATA=$OUT/curves/sets
        generate_sets || exit 2
    fi
    [ -n "$SETS" ] || SETS=$(cd "$DATA" && printf '%s\n' */expected.tsv | cut -d / -f 1 | xargs)
    for name in $SETS; do
        [ -f "$DATA/$name/expected.tsv" ] || die "$DATA/$name has no expected.tsv"
    done
}

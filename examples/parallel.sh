#!/bin/sh
# One table from many processes, with GNU parallel, so that a broken run can be resumed.
#
#   parallel.sh work 8 -a routes
#
# This runs 8 shards, keeps them and a job log in the directory `work`, and prints what
# `fr-dist -a routes` prints. The same command again runs only the shards that failed or never
# ended, or all if the input has changed. For machines that share the files, add
# `--sshlogin HOST,HOST --workdir .` to parallel. Each shard must give a line for each of its
# pairs, so leave out -t.
set -e
if ! { [ $# -gt 2 ] && [ "$2" -gt 0 ]; }; then
    echo 'usage: parallel.sh DIRECTORY SHARDS ARGUMENT...' >&2
    exit 2
fi
case $1 in /*) out=$1 ;; *) out=$PWD/$1 ;; esac
shards=$2
shift 2
mkdir -p "$out"

# Shards of different commands must not be mixed.
[ -f "$out/command" ] || printf '%s\n' "$shards" "$@" >"$out/command"
if ! printf '%s\n' "$shards" "$@" | cmp -s - "$out/command"; then
    echo "parallel.sh: $out holds the shards of another command; name a new directory" >&2
    exit 2
fi

# Prints a checksum for each file that a name stands for, be it a folder, FILE#ID or FILE@PART.
checksums() {
    name=$1
    while [ ! -e "$name" ] && [ "${name%[#@]*}" != "$name" ]; do name=${name%[#@]*}; done
    case $name in /* | '') ;; *) name=./$name ;; esac
    [ ! -e "$name" ] || find -L "$name" -type f -exec cksum {} + | LC_ALL=C sort
}

# Prints lines that all stay while the input does. A listed file that was missing adds one.
describe_input() {
    while getopts :c:F:f:i:j:l:m:O:o:p:r:S:s:t: option; do
        case $option in l | r) checksums "$OPTARG" | cksum ;; *) ;; esac
        [ "$option" != l ] || tr '\t\r' '[\n*]' <"$OPTARG" | LC_ALL=C sort -u |
            while IFS= read -r listed; do checksums "$listed"; done
    done
    shift $((OPTIND - 1))
    for operand; do checksums "$operand"; done | cksum
    pwd
}

describe_input "$@" | LC_ALL=C sort >"$out/input.new"
if [ ! -f "$out/input" ] || [ -n "$(LC_ALL=C comm -23 "$out/input" "$out/input.new")" ]; then
    [ ! -f "$out/log" ] || echo 'parallel.sh: the input has changed, so all shards are run' >&2
    rm -f "$out/log" "$out"/shard.*
fi
mv "$out/input.new" "$out/input"

# parallel evaluates what it finds in braces, even in a file's name. So it sees no name: the
# command for one shard is a script, with each argument in quotes.
quoted() {
    LC_ALL=C awk 'BEGIN { for (i = 1; i < ARGC; i++) {
        gsub(/\047/, "\047\"\047\"\047", ARGV[i]); printf " \047%s\047", ARGV[i] } }' "$@"
}
# shellcheck disable=SC2016
printf 'exec >"shard.$1" && cd%s && exec fr-dist -j 1 -s "$1/%s"%s\n' \
    "$(quoted "$PWD")" "$shards" "$(quoted "$@")" >"$out/job"

# The zeros make the files sort by number.
awk -v n="$shards" 'BEGIN { for (i = 1; i <= n; i++) printf "%06d\n", i }' |
    (cd "$out" && parallel --joblog log --resume-failed sh job) || exit 2

# The pairs were dealt out in turn, so take a line from each shard in turn, and one CSV header.
paste -d '\n' "$out"/shard.* | sed -e '/^$/d' -e '2,${' -e '/^distance,a,b$/d' -e '}'

#!/bin/sh
# Brings a pack up to date with a folder, or makes it. Only new and changed files are parsed.
#
#   update-pack.sh all.pack export [OPTION ...]
#
# The options are those for reading. all.pack.sums keeps them, and the checksum of each file. If
# something is damaged, the status is 2, the pack holds what could be read, and the next run reads
# everything again. Links to folders are not followed, and names may hold no control character.
pack=${1:?usage: update-pack.sh PACK FOLDER [OPTION ...]}
folder=${2:?usage: update-pack.sh PACK FOLDER [OPTION ...]}
shift 2
case $pack in -*) pack=./$pack ;; esac
case $folder in -*) folder=./$folder ;; esac

work=$(dirname "$pack")/.update-pack.$$
mkdir "$work" || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

# Lines of "CHECKSUM SIZE NAME", in the order in which fr-cat -R takes the files.
find "${folder%/}/" -name '.?*' ! -path '*/' -prune -o \
    ! -name "${pack##*/}" ! -name "${pack##*/}.sums" \
    \( -type f -o -type l -exec test -f {} \; \) -exec cksum {} + >"$work/found" || exit 2
{ printf 'options %s\n' "$*" && LC_ALL=C sort -t ' ' -k 3 "$work/found"; } >"$work/sums" || exit 2

# PACK#NAME takes a file from the old pack.
[ -f "$pack" ] || rm -f "$pack.sums"
PACK=$pack awk '
    BEGIN { while ((getline line <(ENVIRON["PACK"] ".sums")) > 0) known[line] = 1 }
    NR == 1 { same_options = $0 in known; next }
    { from = same_options && $0 in known ? ENVIRON["PACK"] "#" : "" }
    { sub(/^[0-9]+ [0-9]+ /, ""); print from $0 }' <"$work/sums" >"$work/list" || exit 2
fr-cat -R "$@" -O pack -l "$work/list" >"$work/pack"
status=$?

# After a full disk, for one, the new pack is torn, and the old one stays.
[ "$status" -eq 0 ] || fr-cat -O pack <"$work/pack" >/dev/null || exit 2
rm -f "$pack.sums"
mv "$work/pack" "$pack" && [ "$status" -eq 0 ] && mv "$work/sums" "$pack.sums" || exit 2

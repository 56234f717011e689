#!/bin/sh
# The library keeps to the plan in lib/README.md.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

# Lines "FILE INCLUDED", by their names in lib.
(cd "$root/lib" && awk -F '"' '/^#include "/ { print FILENAME, $2 }' ./*/*.[ch] ./*/*/*.[ch]) |
    sed 's/^\.\///' >includes
sed -n 's/^| `\([a-z/]*\)\/` |.*/\1/p' "$root/lib/README.md" >rooms

# Prints the includes that break the plan.
breaches() {
    awk 'function room(file) { sub(/\/[^\/]*$/, "", file); return file }
        function wing(file) { sub(/\/.*/, "", file); return file }
        function allowed(from, to) {
            if (!(from in rank) || !(to in rank) || rank[to] > rank[from]) return 0
            if (wing(to) == wing(from) || wing(to) == "core") return 1
            if (to == "distance/frog") return from == "tasks/match"
            if (wing(from) == "tasks") return wing(to) == "distance" || to == "files/text"
            return from == "api"
        }
        NR == FNR { rank[$1] = NR; next }
        $2 != "fr.h" && !allowed(room($1), room($2))' rooms -
}

# A module is a source with its header. Some versions of tsort report a circle with status 0.
circles() {
    sed -e 's/\.[ch] / /' -e 's/\.h$//' | { tsort >/dev/null; } 2>&1
}

prints 'the plan lists every room' "$(sort rooms)" \
    'cd "$root/lib" && for file in */*.c */*/*.c; do echo "${file%/*}"; done | sort -u'
prints 'each room includes only what the plan allows' '' 'breaches <includes'
prints 'no modules include each other in a circle' '' 'circles <includes'

printf '%s\n' 'core/base/a.c core/exact/b.h' 'check/a.c distance/geometry/b.h' \
    'distance/solve/a.c files/text/b.h' 'tasks/near/a.c distance/frog/b.h' >wrong
prints 'a breach would be seen' "$(cat wrong)" 'breaches <wrong'
succeeds 'and so would a circle' 'printf "a.c b.h\nb.c a.h\n" | circles | grep .'

(cd "$root/lib" && printf '#include "%s"\n' ./*/*.h ./*/*/*.h ../tools/cli/*.h) >all.c
succeeds 'all headers go together' \
    '${CC:-cc} -std=c11 -D_POSIX_C_SOURCE=200809L -I"$root/lib" -c all.c'
prints 'no two types have one name' '' 'cd "$root" &&
    sed -n -e "s/^} \([A-Z][A-Za-z]*\);.*/\1/p" -e "s/^typedef .* \([A-Z][A-Za-z]*\);.*/\1/p" \
        lib/*/*.[ch] lib/*/*/*.[ch] tools/cli/*.[ch] | sort | uniq -d'

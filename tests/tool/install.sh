#!/bin/sh
# make install and uninstall, and the examples in C against the installed copy.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

stage="$PWD/staging area"
prefix=$stage/opt/fr

# The flags of a make that runs this test, such as its own PREFIX or LIBDIR, must not get through.
run_make() {
    cd "$root" && MAKEFLAGS='' "${MAKE:-make}" -s "$1" DESTDIR="$stage" PREFIX=/opt/fr
}

succeeds 'make install' 'umask 077 && run_make install'
prints 'everyone may read what is installed' '' 'find "$prefix" ! -perm -444'
for source in "$root"/tools/fr-*.c; do
    tool=$(basename "$source" .c)
    succeeds "$tool is installed, with its page and its completion" '"$prefix/bin/$tool" -V &&
        cd "$prefix/share" && ls "man/man1/$tool.1" &&
        grep -e " $tool" "bash-completion/completions/$tool"'
done
prints 'the installed pipeline runs' 'sqrt(5/1)' 'printf "0 0\n10 0\n\n0 0\n7 1\n3 1\n10 0\n" | {
    PATH=$prefix/bin && fr-parse | fr-simplify | fr-ve | fr-refine | fr-verify -x; } | cut -f 1'
prints 'the pkg-config file names the prefix, not the staging area' 'libdir=/opt/fr/lib' \
    'grep ^libdir= "$prefix/lib/pkgconfig/fr.pc"'

prints 'each function has a page under its own name' '' 'cd "$prefix/share/man/man3" &&
    sed -n "s/^[A-Za-z].*[ *]\(fr_[a-z_]*\)(.*/\1/p" "$root/lib/fr.h" |
    while read -r function; do grep -q "^\.Nm $function" "$function.3" || echo "$function"; done'

cp -R "$prefix/share/doc/fr/examples" .
# shellcheck disable=SC2086 # The flags are lists of words.
build() { ${CC:-cc} $CFLAGS $LDFLAGS -I"$prefix/include" -o shown shown.c "$@" -lm -pthread; }
for page in fr_find.3 libfr.3; do
    sed -n -e 's/\\e/\\/g' -e '/^#include <fr.h>/,/^}/p' "$prefix/share/man/man3/$page" >shown.c
    shown=$(sed -n '/^\$ cc /{n;p;}' "$root/man/$page")
    prints "the example of $page prints what the page shows" "$shown" \
        'build "$prefix/lib/libfr.a" && ./shown'
done
prints 'and so it does with -lfr' "$shown" \
    'build -L"$prefix/lib" -lfr && LD_LIBRARY_PATH=$prefix/lib ./shown'
if [ -f "$root/lib/libfr.so.1" ]; then
    succeeds 'the shared library is installed, with its link' \
        'cmp "$root/lib/libfr.so.1" "$prefix/lib/libfr.so" && [ -h "$prefix/lib/libfr.so" ]'
fi

: >"$prefix/bin/neighbour"
prints 'make uninstall removes its own files, and no others' "$prefix/bin/neighbour" \
    'run_make uninstall && find "$stage" ! -type d'

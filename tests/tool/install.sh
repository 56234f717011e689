#!/bin/sh
# make install and uninstall, and the example of libfr(3) against the installed copy.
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

sed -n -e 's/\\e/\\/g' -e '/^#include <fr.h>/,/^}/p' "$prefix/share/man/man3/libfr.3" >dog.c
shown=$(sed -n '/^\$ cc /{n;p;}' "$root/man/libfr.3")
# shellcheck disable=SC2086 # The flags are lists of words.
build_dog() { ${CC:-cc} $CFLAGS $LDFLAGS -I"$prefix/include" -o dog dog.c "$@" -lm -pthread; }
prints 'the example of libfr(3) prints what the page shows' "$shown" \
    'build_dog "$prefix/lib/libfr.a" && ./dog'
prints 'and so it does with -lfr' "$shown" \
    'build_dog -L"$prefix/lib" -lfr && LD_LIBRARY_PATH=$prefix/lib ./dog'
if [ -f "$root/lib/libfr.so.1" ]; then
    succeeds 'the shared library is installed, with its link' \
        'cmp "$root/lib/libfr.so.1" "$prefix/lib/libfr.so" && [ -h "$prefix/lib/libfr.so" ]'
fi

: >"$prefix/bin/neighbour"
prints 'make uninstall removes its own files, and no others' "$prefix/bin/neighbour" \
    'run_make uninstall && find "$stage" ! -type d'

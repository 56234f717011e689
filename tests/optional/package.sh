#!/bin/sh
# From the tarball to an installed copy that the system's man, pkg-config and bash can use.
# MAKE and CC choose the make and the compiler.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

prefix=$PWD/prefix
PATH=$prefix/bin:${PATH#*:}
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
: "${MAKE:=make}"

succeeds 'make dist' 'cd "$root" && "$MAKE" dist && mv fr-*.tar.gz "$work"'
succeeds 'the tarball unpacks' 'gzip -dc "$work"/fr-*.tar.gz | tar -xf - && mv fr-* source'
prints 'it holds nothing built' '' 'find source -name "*.[oad]" -o -name fr-dist'
succeeds 'it builds' 'cd source && "$MAKE" -j 2'
succeeds 'make demo' 'cd source && "$MAKE" demo'
succeeds 'make install' 'cd source && "$MAKE" install PREFIX="$prefix"'
cp source/examples/[ab].txt . && rm -rf source

prints 'the pipeline runs without the source' "$(fr-dist a.txt b.txt || echo failed)" \
    'fr-parse a.txt b.txt | fr-simplify | fr-ve | fr-refine | fr-verify'
succeeds 'man finds fr-ve beside the programs' 'unset MANPATH && man fr-ve | grep "^FR-VE(1)"'
prints 'pkg-config knows the version' "$(fr-dist -V)" 'echo "fr-dist $(pkg-config --modversion fr)"'
printf '%s\n' '#include <fr.h>' 'int main(void) { return !fr_distance(0, 0, 0); }' >user.c
succeeds 'its flags build a program' '${CC:-cc} user.c $(pkg-config --cflags --libs fr) && ./a.out'
prints 'the shared library has its soname' '[libfr.so.1]' 'readelf -d a.out | grep -o ".libfr.*"'

# offered TOOL WORD PREVIOUS_WORD
offered() {
    bash -c '. "$0/$1" && _fr_complete "$@" && echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions" "$@"
}

prints 'bash completes options' '-m -h -V --help --version' 'offered fr-ve - fr-ve'
prints 'bash completes engines' 'depth dijkstra' 'offered fr-refine d -m'
prints 'bash offers the formats that -h names' \
    "$(fr-find -h | tr -d , | tr -s ' \n' ' ' | sed -e 's/.*-f FORMAT //' -e 's/ (default.*//' -e 's/ or / /')" \
    'offered fr-find "" -f'
prints 'bash completes what can be written' 'gpx geojson' 'offered fr-thin g -O'
prints 'bash completes options after a flag' '--version' 'offered fr-dist --v -x'
prints 'bash offers nothing for a number' '' 'offered fr-dist - -t'

#!/bin/sh
# Every command shown after a prompt in the README and the manual prints what is shown with it.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

cp -R "$root/examples" .

# Parts a page's transcripts into the files `commands` and `shown`.
take_apart() {
    : >commands && : >shown
    sed -e 's/^\\&//' -e '/^\./!s/\\e/\\/g' "$1" | awk '
        /^(\.Ed|```)/ { inside = 0 }
        /^\$ / { inside = typing = 1; print substr($0, 3) >"commands"; quoted = /<<EOF/; next }
        quoted { print >"commands"; quoted = $0 != "EOF"; next }
        inside && typing && /^> / { print substr($0, 3) >"commands"; next }
        inside { typing = 0; print >"shown" }'
}

# install.sh has the examples in C.
for page in "$root/README.md" "$root"/man/*.[157]; do
    take_apart "$page"
    compare='sh commands 2>&1 | diff shown -'
    case ${page##*/} in
    fr-simplify.1 | fr-ve.1 | fr-refine.1) ! wide_doubles || compare='sh -e commands' ;;
    esac
    [ ! -s commands ] || succeeds "${page##*/}" "$compare"
done

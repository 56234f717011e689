#!/bin/sh
# The four ways to install the Python package, each into a new environment outside the checkout.
# PYTHON names an interpreter that has venv, setuptools, wheel and build.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

: "${PYTHON:=python3}"
PATH=${PATH#*:}
unset PYTHONPATH FR_LIBRARY LD_LIBRARY_PATH
cp -R "$root/examples/rides" "$root/examples/hill.gpx" .

mkdir checkout && (cd "$root" && cp -R .gitignore Makefile lib man tools "$OLDPWD/checkout")
(cd checkout && git init -q && git add . && git -c user.name=fr -c user.email=fr commit -qm all &&
    git clean -qfdx)

# try NAME WHAT
# shellcheck disable=SC2034 # The checks use the variables.
try() {
    what=$2 bin=$PWD/$1/bin
    "$PYTHON" -m venv --system-site-packages --without-pip "$1"
    succeeds "pip installs from $1" '"$bin/python" -m pip install --no-index --no-build-isolation "$what"'
    prints "$1: the module" "3 $PWD/$1" '"$bin/python" -I -c "import frechet, sys
print(len(frechet.find(frechet.read(\"hill.gpx\"), frechet.read(\"rides\"), 50)),
      frechet.__file__[:len(sys.prefix)])"'
    prints "$1: the tools" "$(cd "$root/tools" && ls fr-*.c)" \
        'for tool in "$bin"/fr-*; do "$tool" -V | sed "s/ .*/.c/"; done'
    succeeds "$1: the manual and the types" \
        'ls "$bin/../share/man/man1/fr-diff.1" "$bin"/../lib/*/site-packages/frechet/py.typed'
}

try git "git+file://$PWD/checkout#subdirectory=lib/python"
try folder ./checkout/lib/python
succeeds 'a source archive and a wheel are built' \
    '"$PYTHON" -m build --no-isolation --sdist --wheel -o dist checkout/lib/python'
rm -rf checkout
try archive "$(echo dist/*.tar.gz)"
try wheel "$(echo dist/*.whl)"
succeeds 'pip takes it all away again' \
    'wheel/bin/python -m pip uninstall -y frechet && ! ls wheel/bin/fr-*'

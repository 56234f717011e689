#!/bin/sh
# The Python package against the tools, by way of examples/frechet.py. PYTHON names an interpreter
# that has NumPy, SciPy, pandas, Shapely and GeoPandas.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

export PYTHONPATH="$root/examples" PYTHONDONTWRITEBYTECODE=1
: "${PYTHON:=python3}"
cp -R "$root/examples" .

for test in "$root"/tests/optional/test_*.py; do
    "$PYTHON" "$test" || echo "not ok ${test##*/} failed"
done
for guide in lib/python/README.md lib/python/frechet/__init__.py README.md examples/README.md; do
    { echo '>>> from frechet import *' && echo && sed 's/^```.*//' "$root/$guide"; } >shown
    succeeds "the examples in $guide" '"$PYTHON" -m doctest shown'
done
succeeds 'the example in examples/frechet.py' '"$PYTHON" -m doctest "$root/examples/frechet.py"'
prints 'it needs no NumPy' 5.0 \
    '"$PYTHON" -S -c "import frechet; print(*frechet.pdist([[(0, 0)], [(3, 4)]]))"'
fails 'without the library it says what to do' 1 'ImportError.*FR_LIBRARY' \
    'FR_LIBRARY=./missing.so "$PYTHON" -c "import frechet"'

one() { "$PYTHON" -c "from $1 import distance; print(distance([0], [1]))"; }
prints 'it is found as examples.frechet' 1.0 'cd "$root" && one examples.frechet'
cp "$root/examples/frechet.py" .
prints 'a copy finds the package beside the library' 1.0 'export LD_LIBRARY_PATH=$root/lib && one frechet'
MAKEFLAGS='' "${MAKE:-make}" -s -C "$root" install PREFIX="$work/prefix" >/dev/null
prints 'and beside an installed one' 1.0 'export LD_LIBRARY_PATH=$work/prefix/lib && one frechet'

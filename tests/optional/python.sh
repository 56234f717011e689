#!/bin/sh
# examples/frechet.py against the tools. PYTHON names an interpreter that has NumPy and SciPy.
# shellcheck disable=SC2016 source=tests/support/tool.sh
. "$(dirname "$0")/../support/tool.sh"

export PYTHONPATH="$root/examples" PYTHONDONTWRITEBYTECODE=1
: "${PYTHON:=python3}"

"$PYTHON" "$root/tests/optional/test_frechet.py" || echo 'not ok test_frechet.py failed'
succeeds 'the examples in the module' '"$PYTHON" -m doctest "$root/examples/frechet.py"'
succeeds 'the example in examples/README.md' \
    'cd "$root/examples" && sed "s/^\`\`\`.*//" README.md >"$work/readme" && "$PYTHON" -m doctest "$work/readme"'
prints 'it needs no NumPy' 5.0 \
    '"$PYTHON" -S -c "import frechet; print(*frechet.pdist([[(0, 0)], [(3, 4)]]))"'
fails 'without the library it says what to do' 1 'ImportError.*FR_LIBRARY' \
    'FR_LIBRARY=./missing.so "$PYTHON" -c "import frechet"'
cp "$root/examples/frechet.py" .
prints 'a copy finds an installed library' 1.0 \
    'LD_LIBRARY_PATH=$root/lib "$PYTHON" -c "import frechet; print(frechet.distance([0], [1]))"'

"""What the tests of the Python package share. python.sh runs them in a scratch folder."""

import json
import subprocess
import warnings
from pathlib import Path

import numpy as np


def walks(count, seed, most=15):
    random = np.random.default_rng(seed)
    return [random.normal(size=(random.integers(1, most), 2)).cumsum(axis=0) for _ in range(count)]


def write(name, curves):
    """As one table, in which they have the IDs 1, 2 ..."""
    table = "".join(">\n" + "".join(f"{x!r} {y!r}\n" for x, y in c.tolist()) for c in curves)
    Path(name).write_text(table)
    return name


def tool_rows(tool, *arguments):
    done = subprocess.run([tool, "-O", "json", *map(str, arguments)], stdout=subprocess.PIPE)
    assert done.returncode in (0, 1)
    return [json.loads(line) for line in done.stdout.splitlines()]


def raises(kind, words, call):
    try:
        call()
    except kind as error:
        return words in str(error)
    return False


def run(names):
    """A warning that a test does not expect fails it."""
    import frechet

    warnings.simplefilter("error", frechet.ReadingNote)
    for name, test in list(names.items()):
        if name.startswith("test_"):
            test()
            print("ok", name.removeprefix("test_"))

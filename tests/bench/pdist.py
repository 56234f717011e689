"""usage: pdist.py FILES

Prints the distances of all pairs of the files that FILES lists, by the module of examples/ on one
thread. The last line is the seconds from lists of points to distances.
"""

import os
import sys
import time
from pathlib import Path

import frechet


def read(name: str) -> list[list[float]]:
    lines = Path(name).read_text().splitlines()
    return [[float(cell) for cell in line.split()[:2]] for line in lines if line.strip()]


def main() -> None:
    curves = [read(name) for name in Path(sys.argv[1]).read_text().split()]
    clock = time.process_time if os.environ.get("CLOCK") == "cpu" else time.perf_counter
    start = clock()
    distances = frechet.pdist(curves, threads=1)
    seconds = clock() - start
    print(*distances, f"{seconds:.6f}", sep="\n")


main()

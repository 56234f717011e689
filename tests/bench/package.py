"""usage: package.py pdist|discrete|shapely|cluster|cluster-lists FILES
       package.py find FILES PATTERN

Asks the package frechet, or Shapely, about the files that FILES lists, on one thread. Prints each
distance, and then the seconds. Those of `find` and `cluster` hold the reading, as the tools' do.
The others run from lists of points, or from Shapely's lines.
"""

import itertools
import os
import sys
import time
from pathlib import Path

import frechet

clock = time.process_time if os.environ.get("CLOCK") == "cpu" else time.perf_counter


def points(name: str) -> list[list[float]]:
    lines = Path(name).read_text().splitlines()
    return [[float(cell) for cell in line.split()[:2]] for line in lines if line.strip()]


def clustered(curves: list) -> list[float]:
    return [member.distance for member in frechet.cluster(curves, 12, threads=1)]


def answer(question: str, names: list[str]) -> tuple[float, list[float]]:
    """When the clock started, and the distances."""
    if question in ("find", "cluster"):
        start = clock()
        tracks = [track for name in names for track in frechet.read(name)]
        if question == "cluster":
            return start, clustered(tracks)
        passes = frechet.find(frechet.read(sys.argv[3]), tracks, 50, threads=1)
        return start, [found.distance for found in passes]
    curves = [points(name) for name in names]
    if question == "shapely":
        import shapely

        lines = [shapely.LineString(curve) for curve in curves]
        firsts, seconds = zip(*itertools.combinations(lines, 2), strict=True)
        return clock(), list(shapely.frechet_distance(firsts, seconds))
    start = clock()
    if question == "cluster-lists":
        return start, clustered(curves)
    if question == "discrete":
        return start, list(frechet.pdist(curves, "discrete", threads=1))
    return start, list(frechet.pdist(curves, threads=1))


def main() -> None:
    start, distances = answer(sys.argv[1], Path(sys.argv[2]).read_text().split())
    seconds = clock() - start
    print(*distances, f"{seconds:.6f}", sep="\n")


main()

"""The distances of the Python package, against fr-dist."""

import copy
import math
import subprocess
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from typing import Any, get_args

import numpy as np
from harness import raises, run, walks, write
from scipy.cluster.hierarchy import fcluster, linkage

import frechet

PATH = [(0, 0), (10, 0)]
DOG = [(0, 0), (7, 1), (3, 1), (10, 0)]
FLAGS: dict[str, list[str]] = {
    "continuous": [],
    "discrete": ["-mdiscrete"],
    "ve": ["-mve"],
    "part": ["-w"],
    "loop": ["-C"],
}


def tool_squares(curves: list[Any], *flags: str) -> list[Fraction]:
    lines = subprocess.check_output(
        ["fr-dist", "-a", "-x", *flags, write("curves", curves)], text=True
    )
    return [Fraction(line[len("sqrt(") : line.index(")")]) for line in lines.splitlines()]


def test_each_measure_equals_fr_dist() -> None:
    curves = walks(5, 1)
    pairs = [(a, b) for i, a in enumerate(curves) for b in curves[i + 1 :]]
    for measure in get_args(frechet.Measure):
        for either in False, True:
            expected = tool_squares(curves, *FLAGS[measure], *(["-u"] if either else []))
            for (a, b), square in zip(pairs, expected, strict=True):
                assert frechet.squared_distance(a, b, measure, either_direction=either) == square
                found = frechet.distance(a, b, measure, either_direction=either)
                assert math.isclose(found, math.sqrt(square), rel_tol=1e-15)
                assert frechet.within(a, b, 1.001 * found, measure, either_direction=either)
                assert not frechet.within(a, b, 0.999 * found, measure, either_direction=either)


def test_strays_equal_fr_dist() -> None:
    curves = walks(6, 8, 30)
    for strays in 2, "12.5%":
        expected = tool_squares(curves, "-S", str(strays))
        assert frechet.squared_distance(*curves[:2], strays=strays) == expected[0]
        found = np.square(frechet.pdist(curves, strays=strays))
        assert np.allclose(found, [float(square) for square in expected], rtol=1e-14)
    for wrong in -1, 0.1, "ten", "%", "101%", True:
        assert raises(ValueError, "percentage", lambda s=wrong: frechet.pdist(curves, strays=s))
    assert raises(ValueError, "together", lambda: frechet.distance(PATH, DOG, "loop", strays=1))


def test_places_equal_fr_dist() -> None:
    a, b = walks(2, 2)
    (square,) = tool_squares([a, b], "-g")
    as_text = frechet.Polyline([map(repr, place) for place in b.tolist()], geographic=True)
    assert frechet.squared_distance(frechet.Polyline(a, geographic=True), as_text) == square


def test_every_kind_of_curve() -> None:
    floats = np.array(DOG, dtype=float)
    kinds: list[Any] = [
        DOG,
        iter(DOG),
        floats,
        floats.tolist(),
        floats.astype(np.float32),
        floats.astype(">f8"),
        np.array(DOG),
        np.asfortranarray(floats),
        np.repeat(floats, 2, axis=1)[:, ::2],
        [(Decimal(x), str(y)) for x, y in DOG],
        frechet.Polyline(DOG),
    ]
    assert [frechet.squared_distance(PATH, dog) for dog in kinds] == [5] * len(kinds)
    assert frechet.distance([0, 7, 3, 10], np.array([0.0, 10.0])) == 2


def test_numbers_mean_what_is_printed() -> None:
    assert frechet.squared_distance([0.1], [0.4]) == Fraction(9, 100)
    assert frechet.within([0.1], [0.4], 0.3)
    assert not frechet.within([0.1], [0.4], Decimal("0.29999999999999999999999"))
    assert frechet.distance([10**30], [10**30 + 1]) == 1
    random = np.random.default_rng(3)
    for x in (random.random(2000) * 10.0 ** random.integers(-15, 20, 2000)).tolist():
        assert frechet.squared_distance([x], [0.0]) == Fraction(repr(x)) ** 2


def test_traversals() -> None:
    assert frechet.traversal([(0, 0), (8, 0)], [(0, 0), (2, 1), (8, 0)])[1] == (0.25, 1, 1)
    part = frechet.traversal([(2, 1), (15, 1)], [(0, 0), (8, 0), (22, 0)], "part")
    assert (part[0].position_b, part[-1].position_b) == (0.25, 1.5)


def test_pdist_feeds_linkage() -> None:
    curves = [walk + 100 * (i % 3) for i, walk in enumerate(walks(12, 4))]
    distances = frechet.pdist(curves)
    assert np.allclose(np.square(distances), [float(s) for s in tool_squares(curves)], rtol=1e-14)
    assert distances == frechet.pdist(iter(curves), threads=3)
    labels = fcluster(linkage(distances, "complete"), 3, "maxclust").tolist()
    assert labels == labels[:3] * 4 and len(set(labels)) == 3
    assert len(frechet.pdist([])) == len(frechet.pdist([DOG])) == 0


def test_cdist() -> None:
    rows, columns = walks(3, 5), walks(4, 6)
    expected = [[frechet.distance(a, b, "part") for b in columns] for a in rows]
    assert np.array(frechet.cdist(rows, columns, "part")).tolist() == expected


def test_threads_share_polylines() -> None:
    curves = [frechet.Polyline(walk) for walk in walks(20, 7)]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda curve: frechet.distance(curves[0], curve), curves[1:]))
    assert found == list(frechet.pdist(curves)[:19])


def test_bad_input_raises() -> None:
    make: Any = frechet.Polyline
    masked: Any = np.ma.MaskedArray
    place = make([(1, 2)], geographic=True)
    assert raises(ValueError, "needs a point", lambda: make([]))
    assert raises(ValueError, "needs a point", lambda: make(np.zeros((3, 0))))
    assert raises(ValueError, "dimension", lambda: make([(1, 2), (3,), (4, 5, 6)]))
    assert raises(ValueError, "finite", lambda: make([math.nan]))
    assert raises(ValueError, "finite", lambda: make([(1, None)]))
    assert raises(ValueError, "finite", lambda: make(masked([[1.0]], mask=True)))
    assert raises(ValueError, "not a number", lambda: make(["1 2", ""]))
    assert raises(ValueError, "not a number", lambda: make(["1\0", "2"]))
    assert raises(ValueError, "number", lambda: make(np.zeros((2, 2, 2))))
    assert raises(TypeError, "string", lambda: make("12"))
    assert raises(TypeError, "pickled", lambda: copy.copy(place))
    assert raises(ValueError, "latitude", lambda: make([(0, 91)], geographic=True))
    assert raises(ValueError, "latitude", lambda: make([(0, 1, 2)], geographic=True))
    assert raises(ValueError, "geographic", lambda: frechet.distance(place, PATH))
    assert raises(ValueError, "dimension", lambda: frechet.pdist([PATH, [1, 2]]))
    assert raises(ValueError, "negative", lambda: frechet.within(PATH, DOG, -1))
    assert raises(ValueError, "negative", lambda: frechet.pdist([PATH, DOG], threads=-1))
    assert raises(ValueError, "together", lambda: frechet.pdist([PATH, DOG], "part"))
    unknown: Any = "dtw"
    assert raises(ValueError, "no measure", lambda: frechet.distance(PATH, DOG, unknown))


run(globals())

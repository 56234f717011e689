"""Distances, decisions and traversals."""

from __future__ import annotations

from array import array
from ctypes import byref, c_bool, c_double
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from . import _header as fr
from ._header import libfr
from ._inputs import Collection, Curve, Curves, Polyline, check_systems, polylines, ready
from ._library import Number, Progress, Request, Strays

Measure: TypeAlias = Literal["continuous", "discrete", "ve", "part", "loop"]


class Match(NamedTuple):
    """A point of each curve. Position 2.25 is a quarter of the way from point 2 to 3, from 0."""

    position_a: float
    position_b: float
    leash: float


def pair(a: Curve, b: Curve) -> tuple[Polyline, Polyline]:
    both = ready(a), ready(b)
    if both[0].crs:
        check_systems(*both)
    return both


def distance(
    a: Curve,
    b: Curve,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    strays: Strays = 0,
) -> float:
    """The float nearest the distance.

    "part" measures from `a` to the nearest part of `b`. "loop" closes both curves, and starts
    anywhere. With `either_direction`, `b` may also run backwards.
    """
    result, request = c_double(), Request(measure, either_direction, strays=strays)
    request.call(libfr.fr_distance_for, byref(result), *pair(a, b))
    return result.value


def squared_distance(
    a: Curve,
    b: Curve,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    strays: Strays = 0,
) -> Fraction:
    """The square of the distance, exactly."""
    request = Request(measure, either_direction, strays=strays)
    root = request.text(libfr.fr_distance_text_for, *pair(a, b), fr.EXACT)
    # int() alone refuses more than 4,300 digits.
    numerator, denominator = (int(Decimal(part)) for part in root[len("sqrt(") : -1].split("/"))
    return Fraction(numerator, denominator)


def within(
    a: Curve,
    b: Curve,
    threshold: Number,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    strays: Strays = 0,
) -> bool:
    """Is the distance at most the threshold? Exact, and faster than finding the distance."""
    request = Request(measure, either_direction, threshold=threshold, strays=strays)
    result = c_bool()
    request.call(libfr.fr_within_for, byref(result), *pair(a, b))
    return result.value


def traversal(
    a: Curve, b: Curve, measure: Literal["continuous", "part"] = "continuous"
) -> list[Match]:
    """Matched points that attain the distance. For "part", the first and last bound the part."""
    rows = Request(measure).rows(fr.FrMatch, libfr.fr_traversal_for, *pair(a, b))
    return [Match(row.position_a, row.position_b, row.leash) for row in rows]


def pdist(
    curves: Curves,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    strays: Strays = 0,
    threads: int = 0,
    progress: Progress = None,
) -> array[float]:
    """The distances of pairs (0, 1), (0, 2) ... (1, 2) ..., as SciPy's `linkage` takes them.

    `numpy.asarray` wraps the result without a copy.
    """
    request = Request(measure, either_direction, strays=strays, threads=threads, progress=progress)
    each = Collection(polylines(curves))
    check_systems(*each.curves)
    result = array("d", [0]) * (len(each.curves) * (len(each.curves) - 1) // 2)
    request.call(libfr.fr_all_distances_for, result.buffer_info()[0], *each.arguments)
    return result


def cdist(
    a: Curves,
    b: Curves,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    strays: Strays = 0,
    threads: int = 0,
    progress: Progress = None,
) -> list[array[float]]:
    """For each curve of `a`, a row of its distances to those of `b`."""
    request = Request(measure, either_direction, strays=strays, threads=threads, progress=progress)
    rows, columns = Collection(polylines(a)), Collection(polylines(b))
    check_systems(*rows.curves, *columns.curves)
    height, width = len(rows.curves), len(columns.curves)
    flat = array("d", [0]) * (height * width)
    address = flat.buffer_info()[0]
    request.call(libfr.fr_distance_matrix_for, address, *rows.arguments, *columns.arguments)
    return [flat[row * width : (row + 1) * width] for row in range(height)]

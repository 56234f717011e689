"""The exact Fréchet distance of polygonal curves, from libfr through ctypes.

    >>> distance([(0, 0), (10, 0)], [(0, 0), (7, 1), (3, 1), (10, 0)])
    2.23606797749979

A curve is a sequence of points or a NumPy array with a row for each; bare numbers make a curve in
one dimension. A float means the decimal that Python prints for it, so 0.1 is one tenth. An int,
a Decimal or a numeral in a string means exactly itself. For longitude and latitude, or for a curve
that is used again and again, make a Polyline.

The library is $FR_LIBRARY, or that of the source tree around this file, or the installed one.
Its calls let other threads run. libfr(3) has the details.
"""

from __future__ import annotations

import ctypes
import operator
import os
import weakref
from array import array
from collections.abc import Iterable
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_size_t, c_uint, c_void_p
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

__all__ = [
    "Match",
    "Polyline",
    "cdist",
    "distance",
    "pdist",
    "squared_distance",
    "traversal",
    "within",
]

Measure: TypeAlias = Literal["continuous", "discrete", "ve", "part", "loop"]
Curve: TypeAlias = "Polyline | Iterable[Any]"

# These follow fr.h.
_MEASURES = {"continuous": 0, "discrete": 1, "ve": 2, "part": 4, "loop": 8}
_EITHER_DIRECTION = 16
_EXCEPTIONS = {1: MemoryError, 7: RuntimeError}
_EXACT = 0


class _Match(ctypes.Structure):
    _fields_ = (("position_a", c_double), ("position_b", c_double), ("leash", c_double))


def _raise_on_failure(status: Any, _function: Any, _arguments: Any) -> Any:
    if status != 0:
        raise _EXCEPTIONS.get(status, ValueError)(_library.fr_status_text(status).decode())
    return status


def _load() -> ctypes.CDLL:
    built = Path(__file__).resolve().parent.parent / "lib" / "libfr.so.1"
    path = os.environ.get("FR_LIBRARY") or (str(built) if built.exists() else built.name)
    try:
        library = ctypes.CDLL(path)
    except OSError as error:
        raise ImportError(f"{error}; run make, or set FR_LIBRARY to libfr.so.1") from error
    out = handle = c_void_p
    signatures: dict[str, list[Any]] = {
        "fr_polyline_from_doubles": [out, c_void_p, c_size_t, c_size_t],
        "fr_polyline_from_text": [out, c_char_p, c_size_t],
        "fr_polyline_from_lon_lat": [out, c_void_p, c_size_t],
        "fr_polyline_from_lon_lat_text": [out, c_char_p],
        "fr_distance_with": [out, handle, handle, c_uint],
        "fr_distance_text_with": [out, handle, handle, c_int, c_uint],
        "fr_within_with": [out, handle, handle, c_double, c_uint],
        "fr_within_text_with": [out, handle, handle, c_char_p, c_uint],
        "fr_traversal_with": [out, out, handle, handle, c_uint],
        "fr_distance_matrix": [out, c_void_p, c_size_t, c_void_p, c_size_t, c_uint, c_uint],
        "fr_all_distances": [out, c_void_p, c_size_t, c_uint, c_uint],
    }
    for name, arguments in signatures.items():
        function = getattr(library, name)
        function.argtypes, function.errcheck = arguments, _raise_on_failure
    library.fr_status_text.restype = c_char_p
    for function in library.fr_polyline_free, library.fr_free:
        function.argtypes, function.restype = [c_void_p], None
    return library


_library = _load()


def _numeral(number: Any) -> bytes:
    word = str(number)
    if word.split() != [word] or "\0" in word:
        raise ValueError(f"not a number: {number!r}")
    return word.encode()


def _coordinates(points: Any) -> tuple[array[float] | list[Any], int]:
    """All coordinates in one row, as an array if all are floats; and the dimension."""
    if isinstance(points, str | bytes):
        raise TypeError("a curve is a sequence of points, not a string")
    if hasattr(points, "__array__"):
        if hasattr(points, "filled"):  # What a masked array hides is no number.
            points = points.astype(float).filled(float("nan"))
        points = points.__array__()
        if points.dtype == float and points.ndim == 2:
            return array("d", points.tobytes()), points.shape[1]
    rows = [
        list(point) if isinstance(point, Iterable) and not isinstance(point, str) else [point]
        for point in points
    ]
    if len({len(row) for row in rows}) > 1:
        raise ValueError("the points differ in dimension")
    flat = [number for row in rows for number in row]
    floats = all(isinstance(number, float) for number in flat)
    return array("d", flat) if floats else flat, len(rows[0]) if rows else 0


class Polyline:
    """A curve that is ready for use.

    With `geographic`, each point is a longitude and a latitude, and distances are in metres.
    """

    def __init__(self, points: Iterable[Any], *, geographic: bool = False) -> None:
        numbers, dimension = _coordinates(points)
        if not numbers:
            raise ValueError("a curve needs a point")
        if geographic and dimension != 2:
            raise ValueError("a place is a longitude and a latitude")
        # ctypes passes this in the object's place.
        handle = self._as_parameter_ = c_void_p()
        if isinstance(numbers, list):
            text = b" ".join(map(_numeral, numbers))
            if geographic:
                _library.fr_polyline_from_lon_lat_text(byref(handle), text)
            else:
                _library.fr_polyline_from_text(byref(handle), text, dimension)
        else:
            address, count = numbers.buffer_info()[0], len(numbers) // dimension
            if geographic:
                _library.fr_polyline_from_lon_lat(byref(handle), address, count)
            else:
                _library.fr_polyline_from_doubles(byref(handle), address, count, dimension)
        # At exit, a daemon thread may still be using it.
        weakref.finalize(self, _library.fr_polyline_free, handle).atexit = False

    def __reduce__(self) -> Any:
        raise TypeError("a Polyline cannot be copied or pickled; keep its points for that")


class Match(NamedTuple):
    """A point of each curve. Position 2.25 is a quarter of the way from point 2 to 3, from 0."""

    position_a: float
    position_b: float
    leash: float


def _ready(curve: Curve) -> Polyline:
    return curve if isinstance(curve, Polyline) else Polyline(curve)


def _options(measure: Measure, either_direction: bool) -> int:
    if measure not in _MEASURES:
        raise ValueError(f"no measure {measure!r}; use one of {', '.join(_MEASURES)}")
    return _MEASURES[measure] | (_EITHER_DIRECTION if either_direction else 0)


def distance(
    a: Curve, b: Curve, measure: Measure = "continuous", *, either_direction: bool = False
) -> float:
    """The float nearest the distance.

    "part" measures from `a` to the nearest part of `b`. "loop" closes both curves, and starts
    anywhere. With `either_direction`, `b` may also run backwards.
    """
    result, options = c_double(), _options(measure, either_direction)
    _library.fr_distance_with(byref(result), _ready(a), _ready(b), options)
    return result.value


def squared_distance(
    a: Curve, b: Curve, measure: Measure = "continuous", *, either_direction: bool = False
) -> Fraction:
    """The square of the distance, exactly."""
    text, options = c_char_p(), _options(measure, either_direction)
    _library.fr_distance_text_with(byref(text), _ready(a), _ready(b), _EXACT, options)
    root = ctypes.string_at(text).decode()
    _library.fr_free(text)
    # int() alone refuses more than 4,300 digits.
    numerator, denominator = (int(Decimal(part)) for part in root[len("sqrt(") : -1].split("/"))
    return Fraction(numerator, denominator)


def within(
    a: Curve,
    b: Curve,
    threshold: float | Decimal | str,
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
) -> bool:
    """Is the distance at most the threshold? Exact, and faster than finding the distance."""
    result, options = c_bool(), _options(measure, either_direction)
    pair = _ready(a), _ready(b)
    if isinstance(threshold, float):
        _library.fr_within_with(byref(result), *pair, threshold, options)
    else:
        _library.fr_within_text_with(byref(result), *pair, _numeral(threshold), options)
    return result.value


def traversal(
    a: Curve, b: Curve, measure: Literal["continuous", "part"] = "continuous"
) -> list[Match]:
    """Matched points that attain the distance. For "part", the first and last bound the part."""
    matches, count, options = POINTER(_Match)(), c_size_t(), _options(measure, False)
    _library.fr_traversal_with(byref(matches), byref(count), _ready(a), _ready(b), options)
    try:
        return [Match(m.position_a, m.position_b, m.leash) for m in matches[: count.value]]
    finally:
        _library.fr_free(matches)


class _Collection:
    """An array of handles, and the polylines that it must not outlive."""

    def __init__(self, curves: Iterable[Curve]) -> None:
        self.polylines = [_ready(curve) for curve in curves]
        self.count = len(self.polylines)
        self._as_parameter_ = (c_void_p * self.count)(*(p._as_parameter_ for p in self.polylines))


def _thread_count(threads: int) -> int:
    if operator.index(threads) < 0:
        raise ValueError("threads must not be negative")
    return min(threads, 1024)


def pdist(
    curves: Iterable[Curve],
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    threads: int = 0,
) -> array[float]:
    """The distances of pairs (0, 1), (0, 2) ... (1, 2) ..., as SciPy's `linkage` takes them.

    `threads=0` is one for each processor. `numpy.asarray` wraps the result without a copy.
    """
    options, each = _options(measure, either_direction), _Collection(curves)
    result = array("d", [0]) * (each.count * (each.count - 1) // 2)
    _library.fr_all_distances(
        result.buffer_info()[0], each, each.count, options, _thread_count(threads)
    )
    return result


def cdist(
    a: Iterable[Curve],
    b: Iterable[Curve],
    measure: Measure = "continuous",
    *,
    either_direction: bool = False,
    threads: int = 0,
) -> list[array[float]]:
    """For each curve of `a`, a row of its distances to those of `b`."""
    options, rows, columns = _options(measure, either_direction), _Collection(a), _Collection(b)
    width = columns.count
    flat = array("d", [0]) * (rows.count * width)
    _library.fr_distance_matrix(
        flat.buffer_info()[0], rows, rows.count, columns, width, options, _thread_count(threads)
    )
    return [flat[row * width : (row + 1) * width] for row in range(rows.count)]

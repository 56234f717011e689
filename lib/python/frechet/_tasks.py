"""What fr-diff, fr-find, fr-near, fr-cluster and fr-thin do.

Results call a curve by its name, or if it has none by its place in the argument. Positions count
points from 0, where the tools count from 1.
"""

from __future__ import annotations

import math
from ctypes import byref, c_void_p
from datetime import datetime
from typing import Any, Literal, NamedTuple, overload

from . import _header as fr
from ._header import libfr
from ._inputs import (
    Collection,
    Curve,
    Curves,
    Polyline,
    check_systems,
    one_or_many,
    polylines,
)
from ._library import Number, Progress, Request, Strays, warn
from ._pairs import pair
from ._polyline import date

_METHODS = {"first": 0, "typical": fr.TYPICAL, "center": 0, "centre": 0, "median": fr.MEDIAN}
_PASS_NOTES = {
    "mostly_in_gap": "a pass lies mostly in a gap of the recording",
    "clock_fails": "a pass is not timed, as the clock stands still, leaps or runs backwards",
}


class Stretch(NamedTuple):
    """A part of each curve. They agree if `strays` is 0."""

    strays: int
    a_from: float
    a_to: float
    b_from: float
    b_to: float
    a_length: float
    b_length: float


class Diff(list[Stretch]):
    """The stretches in order. In a notebook it shows as a picture."""

    _pair: tuple[Polyline, Polyline]
    _request: Request

    @property
    def strays(self) -> int:
        return sum(stretch.strays for stretch in self)

    def _share(self, lengths: list[float]) -> float:
        agreed = sum(length for length, s in zip(lengths, self, strict=True) if s.strays == 0)
        return agreed / sum(lengths) if any(lengths) else float(self.strays == 0)

    @property
    def a_share(self) -> float:
        """The share of the first curve's length that agrees, from 0 to 1."""
        return self._share([stretch.a_length for stretch in self])

    @property
    def b_share(self) -> float:
        return self._share([stretch.b_length for stretch in self])

    def _repr_svg_(self) -> str:
        return self._request.text(libfr.fr_diff_svg, *self._pair)

    def __reduce__(self) -> Any:
        """A copy is a plain list."""
        return list, (list(self),)


def diff(
    a: Curve,
    b: Curve,
    threshold: Number,
    *,
    either_direction: bool = False,
    progress: Progress = None,
) -> Diff:
    """Where two curves agree within the threshold and where they part, with the fewest strays."""
    result = Diff()
    result._pair = pair(a, b)
    result._request = Request(
        "continuous", either_direction, threshold=threshold, progress=progress
    )
    rows = result._request.rows(fr.FrStretch, libfr.fr_diff, *result._pair)
    result.extend(Stretch(*(getattr(row, field) for field in Stretch._fields)) for row in rows)
    return result


class Pass(NamedTuple):
    """The columns of `fr-find -O csv`, and the places of both curves in the arguments."""

    distance: float
    pattern: Any
    track: Any
    track_from: float
    track_to: float
    seconds: float | None
    start: datetime | None
    length: float
    gap: float | None
    title: str | None
    sport: str | None
    pattern_index: int
    track_index: int


def _known(number: float) -> float | None:
    return None if math.isnan(number) else number


def _sides(few: Curve | Curves, many: Curves) -> tuple[Collection, Collection]:
    given = one_or_many(few)
    sides = Collection(given if isinstance(given, list) else [given]), Collection(polylines(many))
    check_systems(*sides[0].curves, *sides[1].curves)
    return sides


def find(
    pattern: Curve | Curves,
    tracks: Curves,
    threshold: Number | None = None,
    *,
    either_direction: bool = False,
    strays: Strays = 0,
    threads: int = 0,
    progress: Progress = None,
) -> list[Pass]:
    """Every pass of one or more patterns within the threshold; without one, each track's best."""
    request = Request(
        either_direction=either_direction,
        threshold=threshold,
        strays=strays,
        threads=threads,
        progress=progress,
    )
    patterns, searched = _sides(pattern, tracks)
    rows = request.rows(fr.FrPass, libfr.fr_find, *patterns.arguments, *searched.arguments)
    for flag, note in _PASS_NOTES.items():
        if noted := [searched.labels[row.track] for row in rows if getattr(row, flag)]:
            more = f" (likewise {len(noted) - 1} more)" if len(noted) > 1 else ""
            warn(f"{noted[0]}: {note}{more}")
    return [
        Pass(
            row.distance,
            patterns.labels[row.pattern],
            searched.labels[row.track],
            row.track_from,
            row.track_to,
            _known(row.seconds),
            date(row.start),
            row.length,
            _known(row.gap),
            searched.curves[row.track].title,
            searched.curves[row.track].sport,
            row.pattern,
            row.track,
        )
        for row in rows
    ]


class Neighbour(NamedTuple):
    distance: float
    query: Any
    curve: Any
    query_index: int
    curve_index: int


def nearest(
    query: Curve | Curves,
    curves: Curves,
    k: int | None = None,
    threshold: Number | None = None,
    *,
    measure: Literal["continuous", "loop"] = "continuous",
    either_direction: bool = False,
    strays: Strays = 0,
    threads: int = 0,
    progress: Progress = None,
) -> list[Neighbour]:
    """For one or more queries: the `k` nearest curves, those within the threshold, or both.

    With neither, the nearest one.
    """
    request = Request(
        measure,
        either_direction,
        threshold=threshold,
        strays=strays,
        count=1 if k is None and threshold is None else k,
        threads=threads,
        progress=progress,
    )
    queries, searched = _sides(query, curves)
    rows = request.rows(fr.FrNeighbour, libfr.fr_nearest, *queries.arguments, *searched.arguments)
    return [
        Neighbour(r.distance, queries.labels[r.query], searched.labels[r.curve], r.query, r.curve)
        for r in rows
    ]


class Member(NamedTuple):
    distance: float
    curve: Any
    centre: Any
    curve_index: int
    centre_index: int


def cluster(
    curves: Curves,
    threshold: Number | None = None,
    *,
    k: int | None = None,
    method: Literal["first", "typical", "center", "centre", "median"] | None = None,
    measure: Literal["continuous", "loop"] = "continuous",
    either_direction: bool = False,
    strays: Strays = 0,
    threads: int = 0,
    progress: Progress = None,
) -> list[Member]:
    """Each curve with the centre of its group, as fr-cluster(1) defines them.

    With a threshold the method is "first" or "typical"; with `k` groups, "center" or "median".
    """
    if (threshold is None) == (k is None):
        raise ValueError("give either a threshold, or k for so many clusters")
    allowed = ("first", "typical") if k is None else ("center", "median", "centre")
    if method is not None and method not in allowed:
        raise ValueError(f"the method is {allowed[0]!r} or {allowed[1]!r} here, not {method!r}")
    if k is not None and strays != 0:
        raise ValueError("strays go together with a threshold, and not with k")
    request = Request(
        measure,
        either_direction,
        method=_METHODS[method or allowed[0]],
        threshold=threshold,
        strays=strays,
        count=k,
        threads=threads,
        progress=progress,
    )
    each = Collection(polylines(curves))
    check_systems(*each.curves)
    rows = request.rows(fr.FrMember, libfr.fr_cluster, *each.arguments, count=len(each.curves))
    return [
        Member(row.distance, each.labels[i], each.labels[row.centre], i, row.centre)
        for i, row in enumerate(rows)
    ]


def _thinned(whole: Polyline, request: Request) -> Polyline:
    handle = c_void_p()
    try:
        request.call(libfr.fr_thin, byref(handle), whole)
    finally:
        thinned = Polyline._adopt(handle)
    thinned.name, thinned.crs = whole.name, whole.crs
    return thinned


@overload
def thin(
    curve: Polyline,
    error: Number | None = None,
    *,
    count: int | None = None,
    progress: Progress = None,
) -> Polyline: ...
@overload
def thin(
    curve: list[Polyline],
    error: Number | None = None,
    *,
    count: int | None = None,
    progress: Progress = None,
) -> list[Polyline]: ...
@overload
def thin(
    curve: Curve | Curves,
    error: Number | None = None,
    *,
    count: int | None = None,
    progress: Progress = None,
) -> Any: ...
def thin(
    curve: Curve | Curves,
    error: Number | None = None,
    *,
    count: int | None = None,
    progress: Progress = None,
) -> Any:
    """The curve with few of its points within the error, or with at most `count` of them.

    Many curves give a list.
    """
    if (error is None) == (count is None):
        raise ValueError("give either the greatest error, or count for the most points")
    if count is not None and count < 2:
        raise ValueError("the first and the last point stay, so count is at least 2")
    given, request = one_or_many(curve), Request(threshold=error, count=count, progress=progress)
    if isinstance(given, list):
        return [_thinned(whole, request) for whole in given]
    return _thinned(given, request)

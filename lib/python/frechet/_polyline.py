"""A curve that the library holds."""

from __future__ import annotations

import ctypes
import os
import weakref
from array import array
from collections.abc import Iterator, Sequence
from ctypes import byref, c_char_p, c_void_p
from datetime import datetime, timedelta, timezone
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from . import _header as fr
from ._header import libfr
from ._library import check, numeral

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)

Kind = TypeVar("Kind", bound="Held")


class Place(NamedTuple):
    """In degrees."""

    longitude: float
    latitude: float


def date(nanoseconds: int) -> datetime | None:
    if nanoseconds == fr.NO_TIME:
        return None
    return _EPOCH + timedelta(microseconds=(nanoseconds + 500) // 1000)


def _text(word: bytes | None) -> str | None:
    return None if word is None else os.fsdecode(word)


def new_handle(numbers: array[float] | list[Any], dimension: int, geographic: bool) -> c_void_p:
    """From all coordinates in one row."""
    if not numbers:
        raise ValueError("a curve needs a point")
    if geographic and dimension != 2:
        raise ValueError("a place is a longitude and a latitude")
    handle = c_void_p()
    if isinstance(numbers, list):
        text = b" ".join(map(numeral, numbers))
        if geographic:
            check(libfr.fr_polyline_from_lon_lat_text(byref(handle), text))
        else:
            check(libfr.fr_polyline_from_text(byref(handle), text, dimension))
    else:
        address, count = numbers.buffer_info()[0], len(numbers) // dimension
        if geographic:
            check(libfr.fr_polyline_from_lon_lat(byref(handle), address, count))
        else:
            check(libfr.fr_polyline_from_doubles(byref(handle), address, count, dimension))
    return handle


class _Handle:
    """Owns an FrPolyline."""

    def __init__(self, pointer: c_void_p) -> None:
        self.pointer = pointer
        # At exit, a daemon thread may still be using it.
        weakref.finalize(self, libfr.fr_polyline_free, pointer).atexit = False


class Held(Sequence[tuple[float, ...]]):
    """All of Polyline but its making."""

    name: Any = None
    """What results call it: its name in the tools, or its label in a data frame; or None."""

    crs: Any = None
    """That of the GeoSeries it came from, or None."""

    _handle: _Handle

    @classmethod
    def _adopt(cls: type[Kind], pointer: c_void_p) -> Kind:
        curve = cls.__new__(cls)
        curve._handle = _Handle(pointer)
        return curve

    @property
    def _as_parameter_(self) -> c_void_p:
        """ctypes passes this in the object's place."""
        return self._handle.pointer

    @cached_property
    def _facts(self) -> fr.FrFacts:
        facts = fr.FrFacts()
        check(libfr.fr_polyline_facts(byref(facts), self))
        return facts

    def _column(self, code: str, place: int, width: int = 1) -> array[Any]:
        values = array(code, [0]) * (len(self) * width)
        outputs = [values.buffer_info()[0] if i == place else None for i in range(3)]
        check(libfr.fr_polyline_points(*outputs, self))
        return values

    @property
    def geographic(self) -> bool:
        return bool(self._facts.geographic)

    @property
    def title(self) -> str | None:
        return _text(self._facts.title)

    @property
    def sport(self) -> str | None:
        return _text(self._facts.sport)

    @cached_property
    def _points(self) -> list[tuple[float, ...]]:
        dimension = self._facts.dimension
        numbers = self._column("d", 0, dimension)
        axes = [numbers[axis::dimension] for axis in range(dimension)]
        return list(map(Place, *axes) if self.geographic else zip(*axes, strict=True))

    @property
    def times(self) -> list[datetime | float | None]:
        """For each point its date in UTC, or its seconds if the clock has no dates, or None."""
        times = self._column("q", 1)
        if self._facts.dated:
            return list(map(date, times))
        return [None if time == fr.NO_TIME else time / 10**9 for time in times]

    @property
    def heights(self) -> list[float | None]:
        """For each place its metres, or None."""
        return [height if height == height else None for height in self._column("d", 2)]

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        if self._facts.dimension not in (2, 3):
            raise AttributeError("a geometry has 2 or 3 dimensions")
        points = [tuple(point) for point in self]
        if len(points) == 1:
            return {"type": "Point", "coordinates": points[0]}
        return {"type": "LineString", "coordinates": points}

    def __len__(self) -> int:
        return int(self._facts.points)

    def __getitem__(self, index: Any) -> Any:
        return self._points[index]

    def __iter__(self) -> Iterator[tuple[float, ...]]:
        return iter(self._points)

    def __repr__(self) -> str:
        name = "" if self.name is None else f" {self.name!r}"
        things = ("place" if self.geographic else "point") + "s" * (len(self) > 1)
        return f"<Polyline{name} of {len(self)} {things}>"

    def _repr_svg_(self) -> str:
        svg = c_char_p()
        try:
            check(libfr.fr_polyline_svg(byref(svg), self))
            return ctypes.string_at(svg).decode()
        finally:
            libfr.fr_free(svg)

    def __reduce__(self) -> Any:
        raise TypeError("a Polyline cannot be copied or pickled; keep its points for that")

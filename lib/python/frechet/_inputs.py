"""From files and from what users hold, to polylines."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from ctypes import c_void_p
from typing import Any, NamedTuple, Protocol, TypeAlias

from . import _header as fr
from . import _shapes as shapes
from ._header import libfr
from ._library import Progress, Reading, encoded
from ._polyline import Held, new_handle

Column: TypeAlias = str | int | None
Columns: TypeAlias = str | Sequence[str | int] | None


class Geometry(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...


Curve: TypeAlias = Iterable[Any] | Geometry
Curves: TypeAlias = Iterable[Any] | Geometry


class _Hints(NamedTuple):
    geographic: bool | None = None
    columns: Columns = None
    id_column: Column = None
    order_column: Column = None

    def flags(self) -> int:
        return 0 if self.geographic is None else fr.GEOGRAPHIC if self.geographic else fr.PLANAR

    def words(self) -> list[str | None]:
        listed = self.columns
        if listed is not None and not isinstance(listed, str):
            listed = ",".join(map(str, listed))
        return [None if w is None else str(w) for w in (listed, self.id_column, self.order_column)]


class Polyline(Held):
    """A curve that is ready for use, and the sequence of its points.

    With `geographic`, each point is a longitude and a latitude, and distances are in metres.
    Without it, the names of columns or a CRS tell. `columns` and `order_column` are for data
    frames, as -c and -o are for tables; see fr-table(5).
    """

    def __init__(
        self,
        points: Curve,
        *,
        geographic: bool | None = None,
        columns: Columns = None,
        order_column: Column = None,
        name: Any = None,
    ) -> None:
        made = _one(points, _Hints(geographic, columns, None, order_column))
        self._handle, self.crs = made._handle, made.crs
        self.name = made.name if name is None else name


def _adopt(handle: int) -> Polyline:
    return Polyline._adopt(c_void_p(handle))


def read(
    path: str | os.PathLike[str],
    *,
    recursive: bool = False,
    keep_going: bool = False,
    geographic: bool | None = None,
    columns: Columns = None,
    id_column: Column = None,
    order_column: Column = None,
    transposed: bool = False,
    join: bool = False,
    format: str | None = None,  # noqa: A002
    command: str | None = None,
    threads: int = 0,
    progress: Progress = None,
) -> list[Polyline]:
    """The curves of a file, a folder, a pack, `file#id` or a part such as `ride.fit@2km..5km`.

    The options are those of fr-input(5). The readers' notes are warnings. A damaged file raises
    ValueError, or with `keep_going` is left out with a warning.
    """
    hints = _Hints(geographic, columns, id_column, order_column)
    wishes = (fr.DESCEND, recursive), (fr.KEEP_GOING, keep_going), (fr.TRANSPOSED, transposed)
    flags = hints.flags() | sum(flag for flag, wanted in (*wishes, (fr.JOIN, join)) if wanted)
    reading = Reading(flags, *hints.words(), format, command, threads=threads, progress=progress)
    try:
        curves: list[Polyline] = reading.call(_adopt, libfr.fr_read, encoded(path))
    except ValueError as error:
        missing = os.strerror(errno.ENOENT)
        if str(error).endswith(missing):
            raise FileNotFoundError(errno.ENOENT, missing, os.fspath(path)) from None
        raise
    for curve in curves:
        curve.name = os.fsdecode(curve._facts.name)
    return curves


def _from_table(columns: shapes.Columns, hints: _Hints) -> list[Polyline]:
    """By the tools' own reader. Curves that a column parts are named by its values."""
    table = shapes.table(columns)
    reading = Reading(hints.flags(), *hints.words(), "table")
    curves: list[Polyline] = reading.call(_adopt, libfr.fr_read_memory, b"data", table, len(table))
    ids = [curve._facts.id and curve._facts.id.decode() for curve in curves]
    labels: dict[str, Any] = {}
    for column in columns.values() if ids[0] else ():
        if str(column[0]) in ids and set(labels := {str(v): v for v in column}) >= set(ids):
            break
    for curve, word in zip(curves, ids, strict=True):
        curve.name = labels.get(word, word)
    return curves


def _from_frame(frame: Any, columns: shapes.Columns, hints: _Hints) -> list[Polyline]:
    """An index of dates is the clock, if the columns can do with one."""
    dates = shapes.date_index(frame)
    if dates and not any(re.search("time|date", name, re.IGNORECASE) for name in columns):
        with suppress(ValueError):
            return _from_table({**columns, "time": dates}, hints)
    return _from_table(columns, hints)


def _from_points(points: Any, geographic: bool | None) -> Polyline:
    return Polyline._adopt(new_handle(*shapes.coordinates(points), bool(geographic)))


def _from_point_rows(frame: Any, geometries: list[Any], hints: _Hints) -> list[Polyline]:
    """The other columns of a GeoDataFrame may part and time its points."""
    earth = bool(hints.geographic)
    points = [shapes.geometry_points(geometry, earth)[0] for geometry in geometries]
    columns = shapes.frame_columns(frame) if shapes.is_frame(frame) else {}
    columns.pop(str(getattr(frame.geometry, "name", "")) if columns else "", None)
    if not columns or not points:
        return [_from_points(points, earth)]
    axes = {f"axis {i}": axis for i, axis in enumerate(zip(*points, strict=True))}
    return _from_frame(frame, {**columns, **axes}, hints._replace(columns=list(axes)))


def _from_geo_pandas(frame: Any, hints: _Hints) -> list[Polyline]:
    earth = shapes.crs_is_geographic(frame.crs, hints.geographic)
    geometries = list(frame.geometry if shapes.is_frame(frame) else frame)
    if geometries and all(map(shapes.is_point, geometries)):
        curves = _from_point_rows(frame, geometries, hints._replace(geographic=earth))
    else:
        curves = list(_labelled(frame, geometries, _Hints(earth)))
    for curve in curves:
        curve.crs = frame.crs
    return curves


def _labelled(holder: Any, curves: Iterable[Any], hints: _Hints) -> Iterator[Polyline]:
    """The curves of a dict are named by its keys, and those of a series by its index."""
    labels = holder if isinstance(holder, Mapping) else getattr(holder, "index", None)
    if labels is None or callable(labels):
        yield from (_one(curve, hints) for curve in curves)
        return
    for label, curve in zip(labels, curves, strict=True):
        try:
            yield Polyline(_one(curve, hints), name=label)
        except ValueError as error:
            raise ValueError(f"{label}: {error}") from None


def _from_geometry(geometry: Any, geographic: bool | None) -> Polyline:
    if geographic is None and isinstance(geometry, Mapping):
        raise ValueError(
            "a GeoJSON dict does not tell degrees from planar coordinates; make a Polyline of it, "
            "with geographic=True or False"
        )
    return _from_points(shapes.geometry_points(geometry, bool(geographic)), geographic)


def _is_geometry(thing: Any) -> bool:
    return hasattr(type(thing), "__geo_interface__") or shapes.geo_json(thing) is not None


def _first(items: Any) -> Any:
    return items[0] if isinstance(items, Sequence) and len(items) > 0 else None


def _all_in(thing: Any, hints: _Hints) -> list[Polyline]:
    """The curves of something that stands for one, though a table or a series may hold more."""
    if type(thing) is list and type(_first(thing)) in (tuple, list) and not any(hints[1:]):
        return [_from_points(thing, hints.geographic)]
    if isinstance(thing, str | bytes | os.PathLike):
        raise TypeError("a curve is a sequence of points, not a string; read() takes a file's name")
    if isinstance(thing, Polyline) and hints.geographic in (None, thing.geographic):
        return [thing]
    if shapes.is_geo_pandas(thing):
        return _from_geo_pandas(thing, hints)
    if thing is None or (_is_geometry(thing) and not isinstance(thing, Polyline)):
        return [_from_geometry(thing, hints.geographic)]
    if isinstance(thing, Iterator) or str(getattr(thing, "dtype", "")) == "object":
        thing = thing if shapes.is_frame(thing) else list(thing)
    if isinstance(_first(thing), Polyline):
        return [_one(curve, hints) for curve in thing]
    if _first(thing) is not None and _is_geometry(thing[0]):
        members = {"type": "GeometryCollection", "geometries": list(map(shapes.geo_json, thing))}
        return [_from_geometry(members, bool(hints.geographic))]
    if (columns := shapes.named_columns(thing, hints.geographic)) is not None:
        return _from_frame(thing, columns, hints)
    if any(hints.words()):
        raise ValueError("only named columns can be chosen; slice an array instead")
    return [_from_points(thing, hints.geographic)]


def _one(thing: Any, hints: _Hints) -> Polyline:
    curves = _all_in(thing, hints)
    if len(curves) != 1:
        raise ValueError(f"one curve is wanted, and this holds {len(curves)}; pick one of them")
    return curves[0]


def _is_table(thing: Any) -> bool:
    """Is it one holder of rows, and no container of curves?"""
    if isinstance(thing, Mapping):
        return not any(map(_has_points, thing.values()))
    first = _first(thing)
    return (
        shapes.is_frame(thing)
        or bool(getattr(getattr(thing, "dtype", None), "names", None))
        or (isinstance(first, Mapping) and not any(map(_is_sequence, first.values())))
    )


def _is_sequence(thing: Any) -> bool:
    return isinstance(thing, Iterable) and not isinstance(thing, str)


def _has_points(thing: Any) -> bool:
    """Is it a curve that cannot be taken for a point or for a column?"""
    if isinstance(thing, Polyline) or shapes.is_frame(thing) or shapes.is_geo_pandas(thing):
        return True
    if _is_geometry(thing):
        return not shapes.is_point(thing)
    if isinstance(thing, Mapping):
        return any(map(_is_sequence, thing.values()))
    return getattr(thing, "ndim", 0) > 1 or _is_sequence(_first(thing))


def polylines(
    curves: Curves,
    *,
    geographic: bool | None = None,
    columns: Columns = None,
    id_column: Column = None,
    order_column: Column = None,
) -> list[Polyline]:
    """Many curves, made ready once. A data frame is parted as a table is; see fr-table(5)."""
    hints = _Hints(geographic, columns, id_column, order_column)
    thing: Any = curves
    if hasattr(type(thing), "ngroups"):  # from groupby
        thing = dict(iter(thing))
    if isinstance(thing, str | bytes | os.PathLike | Polyline) or shapes.is_geo_pandas(thing):
        return _all_in(thing, hints)
    if shape := shapes.geo_json(thing):
        members = shape.get("features") or shape.get("geometries")
        if not members:
            return _all_in(thing, hints)
        earth = geographic if isinstance(thing, Mapping) else bool(geographic)
        return [_from_geometry(member, earth) for member in members]
    if _is_table(thing):
        return _all_in(thing, hints)
    return list(_labelled(thing, thing.values() if isinstance(thing, Mapping) else thing, hints))


def ready(curve: Curve) -> Polyline:
    return curve if isinstance(curve, Polyline) else _one(curve, _Hints())


def one_or_many(thing: Any) -> Polyline | list[Polyline]:
    """For an argument that is one curve as a rule. A container of curves gives a list."""
    thing = list(thing) if isinstance(thing, Iterator) else thing
    if isinstance(thing, Polyline):
        return thing
    if shapes.is_geo_pandas(thing):
        many = not all(map(shapes.is_point, getattr(thing, "geometry", thing)))
    elif isinstance(thing, Mapping):
        many = any(map(_has_points, thing.values())) and not _is_geometry(thing)
    else:
        many = getattr(thing, "ndim", 0) > 2 or _has_points(_first(thing))
    curves = polylines(thing) if many else _all_in(thing, _Hints())
    return curves if many or len(curves) > 1 else curves[0]


def check_systems(*curves: Polyline) -> None:
    systems = {id(curve.crs): curve.crs for curve in curves if curve.crs and not curve.geographic}
    first, *others = [*systems.values()] or [None]
    if any(crs != first for crs in others):
        raise ValueError("the curves are in different reference systems; convert them with to_crs")


class Collection:
    """An array of handles, and the polylines that it must not outlive."""

    def __init__(self, curves: list[Polyline]) -> None:
        self.curves = curves
        self.arguments = (c_void_p * len(curves))(*(c._as_parameter_ for c in curves)), len(curves)
        self.labels = [i if curve.name is None else curve.name for i, curve in enumerate(curves)]

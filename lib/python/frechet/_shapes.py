"""What users hold curves in: arrays, geometries and data frames. Nothing here imports them."""

from __future__ import annotations

import csv
import io
import struct
from array import array
from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import chain
from numbers import Integral
from typing import Any

from ._polyline import Place

Columns = dict[str, Sequence[Any]]


def coordinates(points: Any) -> tuple[array[float] | list[Any], int]:
    """All coordinates in one row, as an array if all are floats; and the dimension."""
    if isinstance(points, Set):
        raise TypeError("a set has no order; give a curve's points as a list")
    if hasattr(points, "__array__"):
        if hasattr(points, "filled"):  # What a masked array hides is no number.
            points = points.astype(float).filled(float("nan"))
        points = points.__array__()
        if points.dtype == float and points.ndim == 2:
            return array("d", points.tobytes()), points.shape[1]
    rows = list(points)
    if not set(map(type, rows)) <= {tuple, list}:
        rows = list(map(_point, rows))
    if len(set(map(len, rows))) > 1:
        raise ValueError("the points differ in dimension")
    flat = list(chain.from_iterable(rows))
    floats = all(issubclass(kind, float) for kind in set(map(type, flat)))
    dimension = len(rows[0]) if rows else 0
    if floats:
        return array("d", struct.pack(f"{len(flat)}d", *flat)), dimension
    return flat, dimension


def _point(point: Any) -> list[Any]:
    if isinstance(point, Mapping | Set):
        raise TypeError("among points that are sequences, one is a dict or a set")
    return list(point) if isinstance(point, Iterable) and not isinstance(point, str) else [point]


def is_frame(thing: Any) -> bool:
    return hasattr(thing, "columns") and hasattr(thing, "__getitem__")


def is_geo_pandas(thing: Any) -> bool:
    """A GeoSeries, a GeoDataFrame or the array inside one."""
    return all(hasattr(type(thing), name) for name in ("crs", "geom_type", "__len__"))


def geo_json(thing: Any) -> Mapping[str, Any] | None:
    """The geometry, feature or collection that it stands for."""
    if isinstance(thing, Mapping) and isinstance(thing.get("type"), str):
        return thing
    found: Mapping[str, Any] | None = getattr(thing, "__geo_interface__", None)
    return found


def is_point(thing: Any) -> bool:
    kind = getattr(thing, "geom_type", None) or (geo_json(thing) or {}).get("type")
    return kind == "Point"


def _parts(shape: Mapping[str, Any] | None) -> list[Any]:
    """The point lists of a geometry. A polygon has its outer ring, as in the tools."""
    if not shape:
        return []
    kind, inside = shape.get("type"), shape.get("coordinates", ())
    if kind == "Feature":
        return _parts(shape.get("geometry"))
    if kind in ("GeometryCollection", "FeatureCollection"):
        members = shape.get("geometries") or shape.get("features") or ()
        parts = [part for member in members for part in _parts(member)]
        return [[point for (point,) in parts]] if set(map(len, parts)) == {1} else parts
    if len(inside) == 0:
        return []
    if kind == "MultiPolygon":
        return [polygon[0] for polygon in inside]
    if kind in ("MultiLineString", "Polygon"):
        return list(inside) if kind == "MultiLineString" else [inside[0]]
    if kind in ("LineString", "LinearRing", "MultiPoint", "Point"):
        return [[inside] if kind == "Point" else inside]
    raise ValueError(f"a {kind} is not a geometry that makes a curve")


def geometry_points(geometry: Any, geographic: bool) -> list[Any]:
    """On the Earth, without heights. Parts make one curve only if each starts where one ended."""
    parts = [[tuple(point) for point in part] for part in _parts(geo_json(geometry)) if len(part)]
    if not parts:
        raise ValueError("a curve needs a point, and the geometry is empty or missing")
    points = parts[0]
    for part in parts[1:]:
        if part[0] != points[-1]:
            raise ValueError(
                f"the geometry has {len(parts)} parts that do not join end to start; give each "
                "by itself (explode), or merge them"
            )
        points += part[1:]
    return [point[:2] for point in points] if geographic else points


def crs_is_geographic(crs: Any, geographic: bool | None) -> bool:
    """What the caller says goes first, as -g and -P do in the tools."""
    if geographic is not None or crs is None:
        return bool(geographic)
    if crs.is_geographic and not crs.axis_info[0].unit_name.lower().startswith("degree"):
        raise ValueError(f"the CRS {crs.name} is not in degrees; convert it with to_crs(4326)")
    return bool(crs.is_geographic)


def _cells(column: Any) -> Sequence[Any]:
    """Floats of every width keep the digits that they print with."""
    narrow = str(getattr(column, "dtype", "")) in ("float16", "float32")
    return list(column.__array__() if narrow else column)


def frame_columns(frame: Any) -> Columns:
    names = list(getattr(frame, "column_names", frame.columns))
    if len(set(map(str, names))) < len(names):
        raise ValueError("two columns of the data frame have one name")
    return {str(name): _cells(frame[name]) for name in names}


def date_index(frame: Any) -> Sequence[Any] | None:
    index = getattr(frame, "index", None)
    return list(index) if index is not None and hasattr(index, "tz_localize") else None


def named_columns(points: Any, geographic: bool | None) -> Columns | None:
    """The columns of a data frame, a dict, a record array, or a list of dicts or of places."""
    if is_frame(points):
        numbered = all(isinstance(name, Integral) for name in points.columns)
        return None if numbered else frame_columns(points)
    if isinstance(points, Mapping):
        if not all(isinstance(c, Iterable) and not isinstance(c, str) for c in points.values()):
            raise TypeError("a dict makes a curve only if it maps names to columns")
        return {str(name): _cells(column) for name, column in points.items()}
    if fields := getattr(getattr(points, "dtype", None), "names", None):
        return {name: _cells(points[name]) for name in fields}
    first = points[0] if isinstance(points, Sequence) and points else None
    if isinstance(first, Place) or (geographic and hasattr(first, "_asdict")):
        points = [point._asdict() for point in points]
    elif not isinstance(first, Mapping):
        return None
    names = dict.fromkeys(name for row in points for name in row)
    return {str(name): [row.get(name) for row in points] for name in names}


def _cell(value: Any) -> str:
    text = str(value)
    return "" if text in ("None", "nan", "NaT", "<NA>") else text


def table(columns: Columns) -> bytes:
    """As a CSV file. Quotes keep a first cell from starting a comment."""
    if len(set(map(len, columns.values()))) > 1:
        raise ValueError("the columns differ in length")
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(columns)
    writer.writerows(zip(*(map(_cell, column) for column in columns.values()), strict=True))
    return text.getvalue().encode(errors="replace")

"""fr.h, for ctypes."""

from __future__ import annotations

import ctypes
import os
from ctypes import (
    CFUNCTYPE,
    POINTER,
    Structure,
    c_bool,
    c_char_p,
    c_double,
    c_int,
    c_int64,
    c_size_t,
    c_uint,
    c_void_p,
)
from importlib.util import find_spec
from pathlib import Path
from typing import Any

NO_MEMORY, INTERNAL_ERROR, CANCELLED, BAD_FILE = 1, 7, 11, 12
MEASURES = {"continuous": 0, "discrete": 1, "ve": 2, "part": 4, "loop": 8}
EITHER_DIRECTION, TYPICAL, MEDIAN = 16, 32, 64
GEOGRAPHIC, PLANAR, TRANSPOSED, JOIN, DESCEND, KEEP_GOING = 1, 2, 4, 8, 16, 32
EXACT = 0
NO_TIME = -(2**63)


def _of(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class FrProgress(Structure):
    _fields_ = (*_of(c_size_t, "done total"), ("context", c_void_p))


FrWatcher = CFUNCTYPE(c_bool, POINTER(FrProgress))
FrListener = CFUNCTYPE(None, c_char_p, c_bool)  # The last argument, the context, is not used.


class FrRequest(Structure):
    _fields_ = (
        ("options", c_uint),
        *_of(c_char_p, "threshold strays"),
        ("count", c_size_t),
        ("threads", c_uint),
        ("watcher", FrWatcher),
        ("context", c_void_p),
    )


class FrReading(Structure):
    _fields_ = (
        ("flags", c_uint),
        *_of(c_char_p, "columns id_column order_column format command"),
        ("threads", c_uint),
        ("listener", FrListener),
        ("watcher", FrWatcher),
        ("context", c_void_p),
    )


class FrFacts(Structure):
    _fields_ = (
        *_of(c_char_p, "name id title sport"),
        *_of(c_size_t, "points dimension"),
        *_of(c_bool, "geographic dated"),
    )


class FrMatch(Structure):
    _fields_ = _of(c_double, "position_a position_b leash")


class FrStretch(Structure):
    _fields_ = (("strays", c_size_t), *_of(c_double, "a_from a_to b_from b_to a_length b_length"))


class FrPass(Structure):
    _fields_ = (
        ("distance", c_double),
        *_of(c_size_t, "pattern track"),
        *_of(c_double, "track_from track_to seconds"),
        ("start", c_int64),
        *_of(c_double, "length gap"),
        *_of(c_bool, "mostly_in_gap clock_fails"),
    )


class FrNeighbour(Structure):
    _fields_ = (("distance", c_double), *_of(c_size_t, "query curve"))


class FrMember(Structure):
    _fields_ = (("distance", c_double), ("centre", c_size_t))


_POINTER = c_void_p
_ARRAY = [_POINTER, c_size_t]
_PAIR = [_POINTER, _POINTER]
_SIGNATURES: dict[str, list[Any]] = {
    "fr_polyline_from_doubles": [_POINTER, *_ARRAY, c_size_t],
    "fr_polyline_from_text": [_POINTER, c_char_p, c_size_t],
    "fr_polyline_from_lon_lat": [_POINTER, *_ARRAY],
    "fr_polyline_from_lon_lat_text": [_POINTER, c_char_p],
    "fr_polyline_facts": [_POINTER] * 2,
    "fr_polyline_points": [_POINTER] * 4,
    "fr_polyline_svg": [_POINTER] * 2,
    "fr_polyline_free": [_POINTER],
    "fr_read": [_POINTER, _POINTER, c_char_p, _POINTER],
    "fr_read_memory": [_POINTER, _POINTER, c_char_p, *_ARRAY, _POINTER],
    "fr_distance_for": [_POINTER, *_PAIR, _POINTER],
    "fr_distance_text_for": [_POINTER, *_PAIR, c_int, _POINTER],
    "fr_within_for": [_POINTER, *_PAIR, _POINTER],
    "fr_traversal_for": [_POINTER, _POINTER, *_PAIR, _POINTER],
    "fr_distance_matrix_for": [_POINTER, *_ARRAY, *_ARRAY, _POINTER],
    "fr_all_distances_for": [_POINTER, *_ARRAY, _POINTER],
    "fr_diff": [_POINTER, _POINTER, *_PAIR, _POINTER],
    "fr_diff_svg": [_POINTER, *_PAIR, _POINTER],
    "fr_find": [_POINTER, _POINTER, *_ARRAY, *_ARRAY, _POINTER],
    "fr_nearest": [_POINTER, _POINTER, *_ARRAY, *_ARRAY, _POINTER],
    "fr_cluster": [_POINTER, *_ARRAY, _POINTER],
    "fr_thin": [_POINTER] * 3,
    "fr_free": [_POINTER],
    "fr_status_text": [c_int],
}


def _path() -> str:
    """$FR_LIBRARY, the one that pip built, the one that make put beside us, or the loader's."""
    own = find_spec(f"{__package__}._libfr")
    made = Path(__file__).resolve().parent.parent.parent / "libfr.so.1"
    fallback = str(made) if made.exists() else made.name
    return os.environ.get("FR_LIBRARY") or (own and own.origin) or fallback


def _load() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(_path())
        for name, arguments in _SIGNATURES.items():
            getattr(library, name).argtypes = arguments
    except (OSError, AttributeError) as error:
        raise ImportError(f"{error}; run make, or set FR_LIBRARY to libfr.so.1") from error
    library.fr_status_text.restype = c_char_p
    library.fr_polyline_free.restype = library.fr_free.restype = None
    return library


libfr = _load()

"""The kinds of curve that the Python package takes."""

import warnings
from collections import namedtuple

import geopandas
import numpy as np
import pandas as pd
from harness import raises, run
from shapely.geometry import LineString, MultiLineString, Point, Polygon, mapping

import frechet
from frechet import Polyline

WEST, EAST = [(8.0, 50.0), (8.0, 50.01)], [(8.001, 50.0), (8.001, 50.01)]
METRES = frechet.distance(Polyline(WEST, geographic=True), Polyline(EAST, geographic=True))


def frame(places, **more):
    return pd.DataFrame({"lat": [p[1] for p in places], "lon": [p[0] for p in places], **more})


def test_columns_go_by_name():
    fix = namedtuple("Fix", "lat lon")
    west, east = frame(WEST, speed=[1.5, 0.5]), frame(EAST)
    assert round(METRES, 1) == 71.7
    assert frechet.distance(west, east) == METRES
    for kind in west.to_dict("list"), west.to_dict("records"), west.to_records(index=False):
        assert frechet.distance(kind, east) == METRES
    for kind in west, [fix(*place[::-1]) for place in WEST]:
        assert frechet.distance(Polyline(kind, geographic=True), east) == METRES
    assert list(Polyline(west, geographic=False)) == WEST
    assert list(Polyline(west, columns=["speed"])) == [(1.5,), (0.5,)]
    assert list(Polyline(pd.DataFrame({"y": [1, 2], "x": [3, 4]}))) == [(3, 1), (4, 2)]
    assert list(Polyline(pd.DataFrame({"a": [1, 2], "b": [3, 4]}))) == [(1, 3), (2, 4)]
    assert list(Polyline(pd.DataFrame(WEST))) == WEST
    assert list(Polyline(pd.DataFrame({"x": [0.1], "y": [0.2]}, dtype="f4"))) == [(0.1, 0.2)]


def test_a_frame_has_times_and_ids():
    times = pd.date_range("2024-05-01 10:00", periods=4, freq="min", tz="Europe/Zurich")
    both = frame(WEST + EAST, track_id=[7, 7, 9, 9], time=times)
    assert [member[1:] for member in frechet.cluster(both, 100)] == [(7, 7, 0, 0), (9, 7, 1, 0)]
    assert list(frechet.pdist(both)) == [METRES]
    assert frechet.polylines(both)[1].times == list(times[2:])
    assert Polyline(frame(WEST).set_index(times[:2])).times == list(times[:2])
    assert raises(ValueError, "holds 2", lambda: Polyline(both))
    assert frechet.find(frame(EAST), both, 1)[0].seconds == 60


def test_geometries():
    square = [(0, 0), (1, 0), (1, 1), (0, 0)]
    assert frechet.distance(LineString([(0, 0), (4, 0)]), Point(0, 3)) == 5
    assert list(Polyline(Polygon(square))) == square
    assert list(Polyline(MultiLineString([square[:2], square[1:]]))) == square
    for holder in list, geopandas.GeoSeries:
        assert list(Polyline(holder([Point(*p) for p in square]))) == square
    assert list(Polyline(LineString([(8, 50, 300), (9, 50, 310)]), geographic=True))[1] == (9, 50)
    assert list(Polyline(mapping(LineString(WEST)), geographic=True)) == WEST
    assert list(frechet.pdist([LineString([(0, 0), (1, 0)]), [(0, 2), (1, 2)]])) == [2]

    class Mine:
        __geo_interface__ = mapping(LineString(square))

    assert frechet.distance(Mine(), square) == 0
    assert mapping(Polyline(square))["coordinates"] == square


def test_a_geographic_crs_means_metres():
    lines = geopandas.GeoSeries([LineString(WEST), LineString(EAST)], index=["w", "e"], crs=4326)
    assert list(frechet.pdist(lines)) == list(frechet.pdist(lines.to_frame("geometry"))) == [METRES]
    assert frechet.distance(lines.iloc[:1], lines.iloc[1:]) == METRES
    assert frechet.nearest(lines.iloc[1:], lines, 2)[1] == (METRES, "e", "w", 0, 0)
    assert abs(frechet.pdist(lines.to_crs(32632))[0] - METRES) < 0.1
    points = geopandas.GeoSeries([Point(*place) for place in WEST + EAST], crs=4326)
    assert list(Polyline(points)) == WEST + EAST
    rows = geopandas.GeoDataFrame({"trip": list("aabb")}, geometry=points)
    assert [(c.name, c.geographic) for c in frechet.polylines(rows)] == [("a", True), ("b", True)]
    assert raises(ValueError, "geographic", lambda: frechet.nearest(lines["w"], lines))
    projections = lines.to_crs(32632), lines.to_crs(3857)
    assert raises(ValueError, "reference systems", lambda: frechet.cdist(*projections))
    grads = lines.set_crs(4807, allow_override=True)
    assert raises(ValueError, "degrees", lambda: frechet.pdist(grads))


def test_many_curves():
    assert [m.centre for m in frechet.cluster({"w": WEST, "e": EAST}, 1)] == ["w", "w"]
    assert [m.curve for m in frechet.cluster(pd.Series([WEST, EAST], index=[5, 6]), 1)] == [5, 6]
    assert [n.query for n in frechet.nearest(np.array([WEST, EAST]), [EAST])] == [0, 1]
    columns = {"w": frame(WEST).to_dict("list"), "e": frame(EAST).to_dict("list")}
    groups = frame(WEST + EAST, day=list("wwee")).groupby("day", sort=False)
    for curves in columns, groups:
        assert frechet.cluster(curves, 100)[1][:3] == (METRES, "e", "w")
    assert [list(curve) for curve in frechet.thin([WEST, EAST], 1)] == [WEST, EAST]
    assert frechet.find(WEST, Polyline(WEST), 1)[0].track_to == 1


def test_doubt_is_an_error():
    apart = MultiLineString([WEST, EAST])
    assert raises(ValueError, "2 parts", lambda: Polyline(apart))
    assert raises(ValueError, "empty", lambda: Polyline(LineString()))
    assert raises(ValueError, "geographic=", lambda: Polyline(mapping(LineString(WEST))))
    assert raises(TypeError, "dict", lambda: Polyline({0: 1, 2: 3}))
    assert raises(TypeError, "order", lambda: Polyline({1, 2}))
    clock = pd.DataFrame({"a": [0.5, 0.25, 2], "b": [1.5, 3.5, 1], "time": [1, 2, 3]})
    assert raises(ValueError, "columns=", lambda: Polyline(clock))
    missing = geopandas.GeoSeries([LineString(WEST), None], index=["w", "gone"])
    assert raises(ValueError, "gone: ", lambda: frechet.pdist(missing))


def test_a_missing_fix_is_a_warning():
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        curve = Polyline(frame([WEST[0], (np.nan, np.nan), WEST[1]]))
    assert list(curve) == WEST and [note.category for note in notes] == [frechet.ReadingNote]


run(globals())

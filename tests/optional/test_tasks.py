"""Reading, diffs, passes, neighbours, clusters and thinning, against their tools."""

import math
import os
import signal
import subprocess
import threading
import warnings
from datetime import datetime
from pathlib import Path
from xml.dom.minidom import parseString

import numpy as np
import pandas as pd
from harness import raises, run, tool_rows, walks, write

import frechet

# Fields that count points from 0, and the columns that count them from 1.
PLACES = {"track_from": "from", "track_to": "to"} | {
    name: name for name in ("a_from", "a_to", "b_from", "b_to")
}


def same(ours, theirs):
    if isinstance(ours, datetime):
        return ours == datetime.fromisoformat(theirs.replace("Z", "+00:00"))
    if isinstance(ours, float):
        return math.isclose(ours, theirs, rel_tol=1e-15, abs_tol=1e-6)
    return ours == theirs


def check_rows(ours, theirs):
    assert len(ours) == len(theirs)
    for row, expected in zip(ours, theirs, strict=True):
        for field, value in row._asdict().items():
            if field in PLACES:
                assert same(value + 1, expected[PLACES[field]]), (row, expected)
            elif not field.endswith("_index"):
                assert same(value, expected[field]), (row, expected)
    assert len(pd.DataFrame(ours)) == len(ours)
    return len(ours)


def cases():
    """A file of few curves, one of many, and a threshold."""
    yield "examples/hill.gpx", "examples/rides", 50
    yield "examples/a.txt", "examples/routes", 2
    for seed in range(4):
        yield write("few", walks(2, seed, 6)), write("many", walks(12, seed + 9, 40)), 2.5


def flags(either_direction=False, strays=0):
    return ["-u"] * either_direction + ["-S", strays] * (strays != 0)


OPTIONS = [{}, {"either_direction": True}, {"strays": 2}, {"strays": "20%"}]


def test_find():
    found = 0
    for few, many, threshold in cases():
        patterns, tracks = frechet.read(few), frechet.read(many)
        check_rows(frechet.find(patterns, tracks), tool_rows("fr-find", few, many))
        for options in OPTIONS:
            expected = tool_rows("fr-find", "-t", threshold, *flags(**options), few, many)
            found += check_rows(frechet.find(patterns, tracks, threshold, **options), expected)
    assert found > 50


def test_nearest():
    for few, many, threshold in cases():
        queries, curves = frechet.read(few), frechet.read(many)
        for options in OPTIONS:
            expected = tool_rows("fr-near", "-k", 2, *flags(**options), few, many)
            assert check_rows(frechet.nearest(queries, curves, 2, **options), expected)
        expected = tool_rows("fr-near", "-C", "-t", 3 * threshold, few, many)
        found = frechet.nearest(queries, curves, threshold=3 * threshold, measure="loop")
        check_rows(found, expected)
    assert frechet.nearest([0, 5], [[9, 9], [1, 5]]) == [(1, 0, 1, 0, 1)]
    assert frechet.nearest([0, 5], []) == []


def test_cluster():
    for _, many, threshold in cases():
        curves = frechet.read(many)
        for options in OPTIONS:
            limits = "-t", 2 * threshold, *flags(**options), many
            expected = tool_rows("fr-cluster", *limits)
            assert check_rows(frechet.cluster(curves, 2 * threshold, **options), expected)
            found = frechet.cluster(curves, 2 * threshold, method="typical", **options)
            check_rows(found, tool_rows("fr-cluster", "-m", "typical", *limits))
        for method in "center", "median":
            expected = tool_rows("fr-cluster", "-k", 2, "-m", method, many)
            check_rows(frechet.cluster(curves, k=2, method=method), expected)
    assert frechet.cluster([], 1) == []
    assert raises(ValueError, "either", lambda: frechet.cluster(curves))
    assert raises(ValueError, "method", lambda: frechet.cluster(curves, 1, method="median"))


def test_diff():
    for few, many, threshold in cases():
        a = frechet.read(few)[0]
        for b in frechet.read(many):
            for either in False, True:
                arguments = "-t", threshold, *flags(either), a.name, b.name
                found = frechet.diff(a, b, threshold, either_direction=either)
                assert check_rows(found, tool_rows("fr-diff", *arguments))
                (brief,) = tool_rows("fr-diff", "-b", *arguments)
                assert found.strays == brief["strays"]
                assert same(found.a_share, brief["a_share"]), (found, brief)
                assert same(found.b_share, brief["b_share"]), (found, brief)


def test_thin():
    for _, many, threshold in cases():
        for curve in frechet.read(many):
            for flag, value, options in (
                ("-e", threshold, {"error": threshold}),
                ("-n", 4, {"count": 4}),
            ):
                format_ = "gpx" if curve.geographic else "table"
                command = "fr-thin", "-O", format_, flag, str(value), curve.name
                Path("thinned").write_bytes(subprocess.check_output(command))
                (expected,) = frechet.read("thinned")
                found = frechet.thin(curve, **options)
                assert list(found) == list(expected) and found.times == expected.times
    assert list(frechet.thin([(0, 0), (1, 0.1), (2, 0)], 0.1)) == [(0, 0), (2, 0)]


def test_read():
    ride = frechet.read(Path("examples/rides/monday.gpx"))[0]
    assert ride.geographic and ride.times[0].utcoffset().total_seconds() == 0
    assert list(pd.DataFrame(ride).columns) == ["longitude", "latitude"]
    assert frechet.distance(pd.DataFrame(ride), ride) == frechet.distance(list(ride), ride) == 0
    assert list(frechet.read("examples/rides/monday.gpx@2..4")[0]) == ride[1:4]
    pack = subprocess.check_output(["fr-cat", "-O", "pack", "examples/rides"])
    Path("all.pack").write_bytes(pack)
    packed = frechet.read("all.pack")[0]
    assert (packed.name, list(packed), packed.times) == (ride.name, list(ride), ride.times)
    assert raises(FileNotFoundError, "nowhere", lambda: frechet.read("nowhere"))


def test_notes_and_damage():
    Path("export/2024").mkdir(parents=True, exist_ok=True)
    Path("export/2024/gap.csv").write_text("lat,lon,ele\n50,8,1.5\n,,\n50.1,8,\n")
    Path("export/2024/torn.gpx").write_text('<gpx><trk><trkseg><trkpt lat="1" lon="2"/><trk')
    assert raises(ValueError, "torn.gpx", lambda: frechet.read("export", recursive=True))
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        (curve,) = frechet.read("export", recursive=True, keep_going=True)
    assert curve.heights == [1.5, None]
    assert {note.filename for note in notes} == {__file__}
    texts = " ".join(str(note.message) for note in notes)
    assert "no fix" in texts and "torn.gpx" in texts


def test_a_stuck_clock_is_a_warning():
    track = {"x": [0, 1, 2, 3], "y": [0] * 4, "time": ["2024-01-01T10:00:00Z"] * 4}
    assert raises(frechet.ReadingNote, "clock", lambda: frechet.find([(0, 0), (3, 0)], track, 1))


def test_pictures():
    morning, evening = (frechet.read(f"examples/{name}.gpx")[0] for name in ("morning", "evening"))
    shown = [morning, frechet.diff(morning, evening, 50), frechet.Polyline([1, 5, 2])]
    for thing in *shown, frechet.diff([(0, 0, 0)], [(1, 2, 3)], 1):
        assert parseString(thing._repr_svg_()).documentElement.tagName == "svg"


def test_a_long_call_tells_its_progress_and_stops():
    """Without the stop, either call would take many minutes."""
    random = np.random.default_rng(1)
    curves = frechet.polylines(random.random((3000, 300, 2)))

    def stop(done, total):
        raise LookupError(f"of {total}")

    assert raises(LookupError, "of 4498500", lambda: frechet.pdist(curves, progress=stop))
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    assert raises(KeyboardInterrupt, "", lambda: frechet.pdist(curves))
    assert frechet.distance(curves[0], curves[0]) == 0


signal.signal(signal.SIGINT, signal.default_int_handler)
run(globals())

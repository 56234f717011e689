"""The exact Fréchet distance of GPS tracks and other curves.

    >>> distance([(0, 0), (10, 0)], [(0, 0), (7, 1), (3, 1), (10, 0)])
    2.23606797749979

A curve is a sequence of points, a NumPy array with a row for each, a Shapely geometry or anything
else with `__geo_interface__`, a data frame, or a Polyline, as `read` gives them. Bare numbers make
a curve in one dimension. A float means the decimal that Python prints for it, so 0.1 is one tenth.
An int, a Decimal or a numeral in a string means exactly itself.

Many curves are a sequence of such, a GeoSeries, or a data frame with a column of IDs. Distances
are in metres for files of tracks, for columns named as longitude and latitude, and for a
geographic CRS. For other longitudes and latitudes, make a Polyline with `geographic=True`.

`strays` lets so many vertices lie beyond the leash: a count, or a percentage such as "10%".
`threads=0` is one for each processor. `progress(done, total)` is called some ten times a second,
and whatever it raises ends the call, as Ctrl-C does. Calls let other threads run.
"""

from ._inputs import Curve, Curves, Polyline, polylines, read
from ._library import ReadingNote
from ._pairs import Match, Measure, cdist, distance, pdist, squared_distance, traversal, within
from ._polyline import Place
from ._tasks import Diff, Member, Neighbour, Pass, Stretch, cluster, diff, find, nearest, thin

__all__ = [
    "Curve",
    "Curves",
    "Diff",
    "Match",
    "Measure",
    "Member",
    "Neighbour",
    "Pass",
    "Place",
    "Polyline",
    "ReadingNote",
    "Stretch",
    "cdist",
    "cluster",
    "diff",
    "distance",
    "find",
    "nearest",
    "pdist",
    "polylines",
    "read",
    "squared_distance",
    "thin",
    "traversal",
    "within",
]

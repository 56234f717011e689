#include "core/part/written.h"

#include <stdlib.h>

static EarthCurve in_plane(Curve *curve)
{
    Points *points = curve->points = fr_zeroed(1, sizeof *points);
    if (points) {
        points->count = fr_curve_vertices(curve);
        points->vertex = fr_resize(NULL, points->count, sizeof *points->vertex);
    }
    if (!points || !points->vertex)
        return (EarthCurve){.status = EARTH_NO_MEMORY};
    for (Vertex i = 0; i < points->count; i++)
        points->vertex[i] = i;
    return (EarthCurve){.curve = curve};
}

static EarthCurve on_earth(Curve *degrees, uint64_t most_added)
{
    const Vertex count = fr_curve_vertices(degrees);
    Place *places = fr_resize(NULL, count, sizeof *places);
    if (!places)
        return (EarthCurve){.status = EARTH_NO_MEMORY};
    Vertex valid = 0;
    while (valid < count && fr_earth_place(&places[valid], degrees, valid))
        valid++;
    const EarthCurve made = valid < count ? (EarthCurve){NULL, EARTH_OUT_OF_RANGE, valid}
                                          : fr_earth_from_places(places, count, most_added, true);
    free(places);
    if (made.curve)
        made.curve->points->degrees = degrees;
    return made;
}

EarthCurve fr_curve_from_written(Curve *written, bool earth, uint64_t most_added)
{
    if (!written)
        return (EarthCurve){.status = EARTH_NO_MEMORY};
    const EarthCurve made = earth ? on_earth(written, most_added) : in_plane(written);
    if (!made.curve)
        fr_curve_free(written);
    return made;
}

#include "core/part/written.h"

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
    const EarthCurve made = fr_earth_from_degrees(degrees, most_added);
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

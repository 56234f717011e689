#include "distance/geometry/scan.h"

static Farthest farthest(size_t dimension, Segment segment, const double *points, size_t count)
{
    const Farthest none = {0, 0};
    return BY_DIMENSION(farthest_from, dimension, segment, points, 0, count, 0, none);
}

static uint32_t near_edges(size_t dimension, const double *points, size_t count,
                           const double *point, double square)
{
    return BY_DIMENSION(near_edges_from, dimension, points, 0, count, point, square);
}

const Scans *fr_portable_scans(void)
{
    static const Scans scans = {farthest, near_edges};
    return &scans;
}

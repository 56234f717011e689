#include "tasks/thin/geodesic.h"

/* In metres. */
static const double tightest_bend = 6.3e6;   /* below every radius of curvature of the ellipsoid */
static const double longest_bounded = 1.1e7; /* a chord of about a third of the way round */
static const double grid_slack = 0.01; /* for the grid, and for the series behind each vertex */

/*
 * A geodesic bends no tighter than a circle of radius R, so it stays within the sagitta
 * R (1 - cos h) of a chord that spans the angle 2h of that circle. It bends along the surface's
 * normal, which misses the Earth's centre by an angle of at most the flattening f. That pushes it
 * f R (1 / cos h - 1) out of the plane, to first order; doubling covers the rest.
 */
Bulge fr_bulge(double length, double metre)
{
    const double chord = length / metre;
    if (chord < EARTH_LONGEST_EDGE * (1 - 2 * EARTH_FLATTENING))
        return (Bulge){0, 0};
    if (chord > longest_bounded)
        return (Bulge){HUGE_VAL, HUGE_VAL};
    const double sine = chord / (2 * tightest_bend), cosine = sqrt(1 - sine * sine);
    const double bow = tightest_bend * (1 - cosine), sway = 2 * EARTH_FLATTENING * bow / cosine;
    return (Bulge){(bow + grid_slack) * metre, (sway + grid_slack) * metre};
}

Farthest fr_farthest_sideways(Segment chord, const double *points, size_t count)
{
    const double *a = chord.start;
    const double d[] = {chord.end[0] - a[0], chord.end[1] - a[1], chord.end[2] - a[2]};
    const double normal[] = {a[1] * d[2] - a[2] * d[1], a[2] * d[0] - a[0] * d[2],
                             a[0] * d[1] - a[1] * d[0]};
    const double norm = normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2];
    Farthest best = {0, 0};
    for (size_t i = 0; i < count; i++, points += 3) {
        const double off = points[0] * normal[0] + points[1] * normal[1] + points[2] * normal[2];
        if (off * off > best.square)
            best = (Farthest){i, off * off};
    }
    return (Farthest){best.index, norm > 0 ? best.square / norm : 0};
}

EarthStatus fr_add_geodesic(Curve *curve, const Curve *degrees, Vertex from, Vertex to)
{
    Place start, end;
    fr_earth_place(&start, degrees, from);
    fr_earth_place(&end, degrees, to);
    return fr_earth_extend(curve, start, end);
}

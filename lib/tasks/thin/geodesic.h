/* Shortcuts on the Earth, which follow the geodesic once they are long. */
#ifndef FR_THIN_GEODESIC_H
#define FR_THIN_GEODESIC_H

#include "core/earth/earth.h"
#include "distance/geometry/scan.h"

/* Bounds on how far a shortcut bends: 0 if it is straight, and infinite near antipodes. */
typedef struct {
    double bow;  /* its Fréchet distance from its chord */
    double sway; /* its distance from the plane through its ends and the Earth's centre */
} Bulge;

/* Of any shortcut whose chord is no longer than that. A metre is `metre` in the unit of both. */
Bulge fr_bulge(double length, double metre);

/* Of `count` points, the one farthest from the plane through the chord and the origin. */
Farthest fr_farthest_sideways(Segment chord, const double *points, size_t count);

/* Extends a curve that ends at point `from` of `degrees` to point `to`, as a reader would. */
EarthStatus fr_add_geodesic(Curve *curve, const Curve *degrees, Vertex from, Vertex to);

#endif

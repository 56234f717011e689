/*
 * Longitude and latitude as Earth-centred coordinates. Only + - * / and sqrt are used, which
 * IEEE 754 fixes, so the result does not depend on the mathematical library.
 */
#ifndef FR_EARTH_EARTH_H
#define FR_EARTH_EARTH_H

#include "core/curve/curve.h"

/* The WGS 84 ellipsoid, in metres. */
#define EARTH_AXIS 6378137.0
#define EARTH_FLATTENING (1 / 298.257223563)

enum {
    EARTH_GRID_EXPONENT = -4, /* coordinates are multiples of 10 to this power, in metres */
    EARTH_LONGEST_EDGE = 5000 /* metres; such a chord is less than 0.5 m below the surface */
};

/* A receiver without a fix reports 0,0. A file with this among its first bytes means the place. */
#define ORIGIN_MARK "origin-is-a-place"
enum { ORIGIN_MARK_WITHIN = 256 };

static inline bool fr_is_origin(Place place)
{
    return place.longitude == 0 && place.latitude == 0;
}

typedef enum { EARTH_OK, EARTH_NO_MEMORY, EARTH_ANTIPODAL } EarthStatus;

/* Cuts degrees towards zero. False if they are beyond `limit` either way, for limit <= 360. */
bool fr_earth_angle(Angle *angle, const Decimal *degrees, int limit);

/* The place of a vertex that is a longitude and a latitude. False if either is out of range. */
bool fr_earth_place(Place *place, const Curve *degrees, Vertex vertex);

/*
 * Extends a curve of dimension 3 to the place `to`. If it has a vertex, `from` is the place of the
 * last, and a long edge is subdivided along the geodesic, at the same points in either direction.
 * EARTH_ANTIPODAL means that there is no single shortest way.
 */
EarthStatus fr_earth_extend(Curve *curve, Place from, Place to);

#endif

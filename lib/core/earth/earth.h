/*
 * Longitude and latitude as Earth-centred coordinates. Only + - * / and sqrt are used, which
 * IEEE 754 fixes, so the result does not depend on the mathematical library.
 */
#ifndef FR_EARTH_EARTH_H
#define FR_EARTH_EARTH_H

#include "core/curve/points.h"

/* The WGS 84 ellipsoid, in metres. */
#define EARTH_AXIS 6378137.0
#define EARTH_FLATTENING (1 / 298.257223563)

#define DEGREES_PER_RADIAN 57.295779513082321

enum {
    EARTH_GRID_EXPONENT = -4,        /* coordinates are multiples of 10 to this power, in metres */
    EARTH_LONGEST_EDGE = 5000,       /* metres; such a chord is less than 0.5 m below the surface */
    EARTH_ADDED_PER_INPUT = 4000000, /* 500 times round the Earth */
    EARTH_ADDED_PER_POINT = 10
};

/* A receiver without a fix reports 0,0. A file with this among its first bytes means the place. */
#define ORIGIN_MARK "origin-is-a-place"
enum { ORIGIN_MARK_WITHIN = 256 };

static inline bool fr_is_origin(Place place)
{
    return place.longitude == 0 && place.latitude == 0;
}

typedef enum {
    EARTH_OK,
    EARTH_NO_MEMORY,
    EARTH_ANTIPODAL,    /* no single shortest way joins two points */
    EARTH_OUT_OF_RANGE, /* a longitude or a latitude */
    EARTH_TOO_LONG,     /* the edges need more vertices than may be added */
    EARTH_CANCELLED     /* see watch.h */
} EarthStatus;

/* An Angle has so many decimal places. */
enum { ANGLE_DIGITS = 15 };
#define ANGLE_DEGREE INT64_C(1000000000000000)

bool fr_earth_angle_general(Angle *angle, const Decimal *degrees, int limit);

/* Cuts degrees towards zero. False if they are beyond `limit` either way, for limit <= 360. */
static inline bool fr_earth_angle(Angle *angle, const Decimal *degrees, int limit)
{
    const int places = -degrees->exponent;
    if (degrees->length || places < 0 || places > ANGLE_DIGITS)
        return fr_earth_angle_general(angle, degrees, limit);
    const int64_t most = limit * (int64_t)fr_exact_powers[places];
    const bool fits = degrees->mantissa >= -most && degrees->mantissa <= most;
    *angle = fits ? degrees->mantissa * (int64_t)fr_exact_powers[ANGLE_DIGITS - places] : 0;
    return fits;
}

/* The place of a vertex that is a longitude and a latitude. False if either is out of range. */
bool fr_earth_place(Place *place, const Curve *degrees, Vertex vertex);

/*
 * Extends a curve of dimension 3 to the place `to`. If it has a vertex, `from` is the place of the
 * last, and a long edge is subdivided along the geodesic, at the same points in either direction.
 */
EarthStatus fr_earth_extend(Curve *curve, Place from, Place to);

/* The most vertices that the long edges of one input with so many points may add. */
static inline uint64_t fr_earth_most_added(uint64_t points)
{
    return EARTH_ADDED_PER_INPUT + EARTH_ADDED_PER_POINT * points;
}

typedef struct {
    Curve *curve; /* the caller's to free; NULL unless the status is EARTH_OK */
    EarthStatus status;
    size_t point; /* where it failed */
} EarthCurve;

/*
 * The curve through the places, with no name, and with at most `most_added` vertices between them.
 * With `keep_points` it has `points`, of which `count` and `vertex` are set.
 */
EarthCurve fr_earth_from_places(const Place *places, size_t count, uint64_t most_added,
                                bool keep_points);

/* The same, with points, for a curve of longitudes and latitudes. */
EarthCurve fr_earth_from_degrees(const Curve *degrees, uint64_t most_added);

typedef struct {
    double longitude; /* from -180 to 180 */
    double latitude;
} LonLat;

/*
 * The place on the ellipsoid straight above or below a point in Earth-centred metres. Within a
 * kilometre of the surface the error is under a micrometre. This alone uses the library's
 * trigonometry.
 */
LonLat fr_earth_lon_lat(const double metres[3]);

/* Between two places on a flat map, which is near enough to compare lengths by. */
double fr_rough_degrees(Place a, Place b);

#endif

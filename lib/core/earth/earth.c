/*
 * The work is done on Bessel's auxiliary sphere, whose point (x, y, z) stands for (ax, ay, bz) on
 * the ellipsoid. There a geodesic is a great circle, but for a slow drift about the polar axis.
 */
#include "core/earth/earth.h"

#include "core/base/watch.h"

#include <math.h>
#include <stdlib.h>

#define PI 3.14159265358979323846
#define DEGREE ANGLE_DEGREE
#define RADIAN (180 / PI * (double)DEGREE)
#define GRID_PER_METRE 1e4

enum { BATCH = 64 };

typedef struct {
    double x, y, z;
} Vector;

typedef struct {
    double cos, sin;
} Turn;

/* The points start * cos(s) + ahead * sin(s) of a great circle, for s from 0 to `length`. */
typedef struct {
    Vector start;
    Vector ahead;
    double length;
    double clairaut; /* the sine of its azimuth at the equator */
} Arc;

bool fr_earth_angle_general(Angle *angle, const Decimal *degrees, int limit)
{
    Angle size = degrees->mantissa < 0 ? -degrees->mantissa : degrees->mantissa;
    int shift = degrees->exponent + ANGLE_DIGITS;
    if (degrees->length) {
        size = 0;
        shift += degrees->length;
        for (int i = 0; i < DECIMAL_SHORT_DIGITS && shift > 0; i++, shift--)
            size = size * 10 + (degrees->digits[i] - '0');
    }
    for (; shift < 0 && size; shift++)
        size /= 10;
    for (; shift > 0 && size <= limit * DEGREE; shift--)
        size *= 10;
    *angle = degrees->mantissa < 0 ? -size : size;
    return size <= limit * DEGREE;
}

bool fr_earth_place(Place *place, const Curve *degrees, Vertex vertex)
{
    Decimal longitude, latitude;
    fr_curve_number(&longitude, degrees, 2 * (size_t)vertex);
    fr_curve_number(&latitude, degrees, 2 * (size_t)vertex + 1);
    const bool east_fits = fr_earth_angle(&place->longitude, &longitude, 360);
    return fr_earth_angle(&place->latitude, &latitude, 90) && east_fits;
}

/* One step of Horner's rule for both series: `n` is the even power that it adds. */
static inline Turn series_step(Turn turn, double square, int n)
{
    return (Turn){1 - square * (double)(1.0 / ((n - 1) * n)) * turn.cos,
                  1 - square * (double)(1.0 / (n * (n + 1))) * turn.sin};
}

/* Taylor's series, to 10^-17 for |radians| <= pi / 4. */
static inline Turn small_turn(double radians)
{
    const double square = radians * radians;
    Turn turn = series_step(series_step((Turn){1, 1}, square, 16), square, 14);
    turn = series_step(series_step(turn, square, 12), square, 10);
    turn = series_step(series_step(turn, square, 8), square, 6);
    turn = series_step(series_step(turn, square, 4), square, 2);
    return (Turn){turn.cos, turn.sin * radians};
}

/* An angle as whole right angles, and a rest of at most half a one. */
typedef struct {
    unsigned quadrant;
    double radians;
} Reduced;

/* The angle is reduced in integers, so right angles are exact and -10 equals 350 degrees. */
static inline Reduced reduce(Angle angle)
{
    const uint64_t shifted = (uint64_t)(angle + (360 + 45) * DEGREE), right = 90 * DEGREE;
    return (Reduced){(unsigned)(shifted / right),
                     (double)((Angle)(shifted % right) - 45 * DEGREE) / RADIAN};
}

static inline Turn in_quadrant(Turn turn, unsigned quadrant)
{
    if (quadrant & 1)
        turn = (Turn){-turn.sin, turn.cos};
    return quadrant & 2 ? (Turn){-turn.cos, -turn.sin} : turn;
}

static Turn turn_by(Angle angle)
{
    const Reduced reduced = reduce(angle);
    return in_quadrant(small_turn(reduced.radians), reduced.quadrant);
}

/* The radians of a turn whose sine is not negative: an eighth of it by the arc tangent series. */
static double radians_of(Turn turn)
{
    double run = fabs(turn.cos), sum = 0;
    for (int halving = 0; halving < 3; halving++)
        run += sqrt(run * run + turn.sin * turn.sin);
    const double tangent = turn.sin / run;
    for (int power = 23; power > 0; power -= 2)
        sum = 1.0 / power - tangent * tangent * sum;
    return turn.cos < 0 ? PI - 8 * tangent * sum : 8 * tangent * sum;
}

static double dot(Vector a, Vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Vector cross(Vector a, Vector b)
{
    return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static Vector turned_east(Vector point, double radians)
{
    const Turn turn = small_turn(radians);
    return (Vector){point.x * turn.cos - point.y * turn.sin,
                    point.x * turn.sin + point.y * turn.cos, point.z};
}

static inline Vector turned_to(Turn east, Turn north)
{
    const double height = (1 - EARTH_FLATTENING) * north.sin;
    const double size = sqrt(north.cos * north.cos + height * height);
    return (Vector){north.cos / size * east.cos, north.cos / size * east.sin, height / size};
}

static Vector on_sphere(Place place)
{
    return turned_to(turn_by(place.longitude), turn_by(place.latitude));
}

/* on_sphere for up to BATCH places, stage by stage, so that their chains of steps overlap. */
static void all_on_sphere(Vector *points, const Place *places, size_t count)
{
    Reduced reduced[2 * BATCH];
    Turn turns[2 * BATCH];
    for (size_t i = 0; i < count; i++) {
        reduced[2 * i] = reduce(places[i].longitude);
        reduced[2 * i + 1] = reduce(places[i].latitude);
    }
    for (size_t i = 0; i < 2 * count; i += 2) {
        turns[i] = small_turn(reduced[i].radians);
        turns[i + 1] = small_turn(reduced[i + 1].radians);
    }
    for (size_t i = 0; i < count; i++)
        points[i] = turned_to(in_quadrant(turns[2 * i], reduced[2 * i].quadrant),
                              in_quadrant(turns[2 * i + 1], reduced[2 * i + 1].quadrant));
}

static inline bool add_metres(Curve *curve, double metres)
{
    const double steps = metres * GRID_PER_METRE;
    Decimal number;
    number.mantissa = (int64_t)(steps < 0 ? steps - 0.5 : steps + 0.5);
    number.exponent = EARTH_GRID_EXPONENT;
    number.length = 0;
    if (number.mantissa % 10 == 0)
        fr_decimal_set(&number, number.mantissa, EARTH_GRID_EXPONENT);
    return fr_curve_add(curve, &number);
}

static inline bool add_point(Curve *curve, Vector point)
{
    return add_metres(curve, EARTH_AXIS * point.x) && add_metres(curve, EARTH_AXIS * point.y) &&
           add_metres(curve, EARTH_AXIS * (1 - EARTH_FLATTENING) * point.z);
}

static Arc arc_between(Vector start, Vector end)
{
    const Vector normal = cross(start, end);
    const Turn turn = {dot(start, end), sqrt(dot(normal, normal))};
    const double scale = turn.sin > 0 ? 1 / turn.sin : 0;
    const Vector pole = {normal.x * scale, normal.y * scale, normal.z * scale};
    return (Arc){start, cross(pole, start), radians_of(turn), pole.z};
}

/* How far east the circle is ahead of the geodesic after `along`: Vincenty's series. */
static double drift(const Arc *arc, double along, Turn turn)
{
    const double f = EARTH_FLATTENING, tilt = 1 - arc->clairaut * arc->clairaut;
    const double c = f / 16 * (4 + f * (4 - 3 * tilt));
    const double z = arc->start.z * turn.cos + arc->ahead.z * turn.sin;
    const double middle = tilt * turn.cos - 2 * arc->start.z * z;
    const double wobble = c * middle + c * c * turn.cos * (2 * middle * middle - tilt * tilt);
    return (1 - c * tilt) * f * arc->clairaut * (along + turn.sin * wobble);
}

static Turn turn_along(double radians)
{
    return turn_by((Angle)(radians * RADIAN));
}

/*
 * The arc whose drift takes it to `end`. The drift is at most f * pi, and bisection finds it even
 * between nearly antipodal points, where Vincenty's iteration fails.
 */
static Arc geodesic(Vector start, Vector end)
{
    const double sign = cross(start, end).z < 0 ? -1 : 1;
    double lead = 0, step = EARTH_FLATTENING * PI;
    for (int halving = 0; halving < 50; halving++) {
        step /= 2;
        const Arc arc = arc_between(start, turned_east(end, sign * (lead + step)));
        if (sign * drift(&arc, arc.length, turn_along(arc.length)) > lead + step)
            lead += step;
    }
    return arc_between(start, turned_east(end, sign * lead));
}

static Vector point_along(const Arc *arc, double along)
{
    const Turn turn = turn_along(along);
    const Vector point = {arc->start.x * turn.cos + arc->ahead.x * turn.sin,
                          arc->start.y * turn.cos + arc->ahead.y * turn.sin,
                          arc->start.z * turn.cos + arc->ahead.z * turn.sin};
    return turned_east(point, -drift(arc, along, turn));
}

static bool precedes(Vector a, Vector b)
{
    return a.z != b.z ? a.z < b.z : a.y != b.y ? a.y < b.y : a.x < b.x;
}

/* Adds the points strictly between the two. */
static EarthStatus subdivide(Curve *curve, Vector from, Vector to)
{
    const Vector chord = {to.x - from.x, to.y - from.y, to.z - from.z};
    const double longest = EARTH_LONGEST_EDGE / EARTH_AXIS, metre = 1 / EARTH_AXIS;
    if (dot(chord, chord) <= longest * longest)
        return EARTH_OK;
    const bool forward = precedes(from, to);
    const Arc arc = forward ? geodesic(from, to) : geodesic(to, from);
    if (arc.length > PI - metre)
        return EARTH_ANTIPODAL;
    const int pieces = (int)(arc.length / longest) + 1;
    for (int k = 1; k < pieces; k++)
        if (!add_point(curve, point_along(&arc, arc.length * (forward ? k : pieces - k) / pieces)))
            return EARTH_NO_MEMORY;
    return EARTH_OK;
}

static Angle gap(Angle a, Angle b)
{
    return a < b ? b - a : a - b;
}

/* A twenty-fifth of a degree is under 4.5 km, so most edges need no closer look. */
static inline bool is_short(Place from, Place to)
{
    return gap(from.longitude, to.longitude) + gap(from.latitude, to.latitude) < DEGREE / 25;
}

/* Between antipodes, the way over the North Pole is one of the shortest. */
static bool add_way_back(Curve *curve)
{
    const Place first = curve->way_back.first, last = curve->way_back.last;
    const bool polar = gap(last.latitude, 0) > 89 * DEGREE;
    const Place between = {last.longitude, polar ? 0 : 90 * DEGREE};
    const EarthStatus status = fr_earth_extend(curve, last, first);
    return status == EARTH_ANTIPODAL ? fr_earth_extend(curve, last, between) == EARTH_OK &&
                                           fr_earth_extend(curve, between, first) == EARTH_OK
                                     : status == EARTH_OK;
}

EarthStatus fr_earth_extend(Curve *curve, Place from, Place to)
{
    /* From pole to pole, a longitude that both share names the way. */
    if (curve->numbers && from.longitude == to.longitude &&
        gap(from.latitude, to.latitude) == 180 * DEGREE) {
        const Place equator = {to.longitude, 0};
        const EarthStatus status = fr_earth_extend(curve, from, equator);
        return status == EARTH_OK ? fr_earth_extend(curve, equator, to) : status;
    }
    if (curve->numbers == 0)
        curve->way_back = (WayBack){.first = to, .add = add_way_back};
    curve->way_back.last = to;
    const Vector point = on_sphere(to);
    const EarthStatus status = curve->numbers == 0 || is_short(from, to)
                                   ? EARTH_OK
                                   : subdivide(curve, on_sphere(from), point);
    return status == EARTH_OK && !add_point(curve, point) ? EARTH_NO_MEMORY : status;
}

static Curve *new_curve(size_t count, bool keep_points)
{
    Curve *curve = fr_curve_new(3);
    if (!curve)
        return NULL;
    curve->earth = true;
    Points *points = curve->points = keep_points ? fr_zeroed(1, sizeof *points) : NULL;
    if (points)
        *points = (Points){.count = count, .vertex = fr_resize(NULL, count, sizeof(Vertex))};
    if ((!keep_points || (points && points->vertex)) && fr_curve_reserve(curve, count))
        return curve;
    fr_curve_free(curve);
    return NULL;
}

/* Adds up to BATCH places from *next on. At a failure, that is the place to blame. */
static EarthStatus add_batch(Curve *curve, const Place *places, size_t count, size_t *next,
                             uint64_t most_added)
{
    const size_t first = *next, end = count - first < BATCH ? count : first + BATCH;
    Vector points[BATCH];
    all_on_sphere(points, places + first, end - first);
    for (size_t i = first; i < end; *next = ++i) {
        if (i > 0 && is_short(places[i - 1], places[i])) {
            if (!add_point(curve, points[i - first]))
                return EARTH_NO_MEMORY;
        } else {
            const EarthStatus status = fr_earth_extend(curve, places[i - (i > 0)], places[i]);
            if (status != EARTH_OK || fr_curve_vertices(curve) - 1 - i > most_added)
                return status != EARTH_OK ? status : EARTH_TOO_LONG;
        }
        if (curve->points)
            curve->points->vertex[i] = (Vertex)(curve->numbers / 3 - 1);
    }
    curve->way_back.last = places[end - 1];
    return EARTH_OK;
}

EarthCurve fr_earth_from_places(const Place *places, size_t count, uint64_t most_added,
                                bool keep_points)
{
    enum { NUMBERS_PER_LOOK = 1 << 16 };
    EarthCurve made = {new_curve(count, keep_points), EARTH_OK, 0};
    if (!made.curve)
        return (EarthCurve){NULL, EARTH_NO_MEMORY, 0};
    for (size_t looked = 0; made.point < count && made.status == EARTH_OK;) {
        if (made.curve->numbers - looked > NUMBERS_PER_LOOK) {
            looked = made.curve->numbers;
            made.status = fr_is_cancelled() ? EARTH_CANCELLED : EARTH_OK;
        } else {
            made.status = add_batch(made.curve, places, count, &made.point, most_added);
        }
    }
    if (made.status == EARTH_OK)
        return (EarthCurve){made.curve, EARTH_OK, 0};
    fr_curve_free(made.curve);
    return (EarthCurve){NULL, made.status, made.point};
}

EarthCurve fr_earth_from_degrees(const Curve *degrees, uint64_t most_added)
{
    const Vertex count = fr_curve_vertices(degrees);
    Place *places = fr_resize(NULL, count, sizeof *places);
    if (!places)
        return (EarthCurve){NULL, EARTH_NO_MEMORY, 0};
    Vertex valid = 0;
    while (valid < count && fr_earth_place(&places[valid], degrees, valid))
        valid++;
    const EarthCurve made = valid < count ? (EarthCurve){NULL, EARTH_OUT_OF_RANGE, valid}
                                          : fr_earth_from_places(places, count, most_added, true);
    free(places);
    return made;
}

double fr_rough_degrees(Place a, Place b)
{
    const double east = fmod(fabs((double)(a.longitude - b.longitude)) / 1e15, 360);
    const double across = fmin(east, 360 - east), north = (double)(a.latitude - b.latitude) / 1e15;
    return sqrt(across * across + north * north);
}

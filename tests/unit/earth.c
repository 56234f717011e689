/* Earth-centred coordinates against libm, and geodesics against their lengths and invariant. */
#include "core/earth/earth.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define DEGREE INT64_C(1000000000000000)
#define MINOR_AXIS (EARTH_AXIS * (1 - EARTH_FLATTENING))

typedef struct {
    double at[3];
} Point;

static Place place_at(double longitude, double latitude)
{
    return (Place){llround(longitude * 1e9) * 1000000, llround(latitude * 1e9) * 1000000};
}

static Place random_place(void)
{
    return (Place){random_between(-180 * DEGREE, 180 * DEGREE),
                   random_between(-90 * DEGREE, 90 * DEGREE)};
}

static Curve *edge_between(Place from, Place to, EarthStatus expected)
{
    Curve *curve = fr_curve_new(3);
    if (!curve)
        fr_out_of_memory(test_arena());
    CHECK(fr_earth_extend(curve, from, from) == EARTH_OK);
    CHECK(fr_earth_extend(curve, from, to) == expected);
    return curve;
}

static Point vertex_of(const Curve *curve, size_t vertex)
{
    Point point;
    for (size_t axis = 0; axis < 3; axis++) {
        Decimal number;
        fr_curve_number(&number, curve, 3 * vertex + axis);
        point.at[axis] = fr_decimal_to_double(&number, 0);
    }
    return point;
}

static double distance(Point a, Point b)
{
    return hypot(hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]), a.at[2] - b.at[2]);
}

static void angles_are_cut_and_bounded(void)
{
    static const struct {
        const char *degrees;
        bool valid;
        Angle angle;
    } cases[] = {{"90", true, 90 * DEGREE},
                 {"-1.5e-15", true, -1},
                 {"1e-400", true, 0},
                 {"-12.00000000000000299999999999", true, -12 * DEGREE - 2},
                 {"90.000000000000001", false, 0},
                 {"-999999999999999999", false, 0},
                 {"1e400", false, 0}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Decimal number;
        Angle angle;
        fr_decimal_parse(&number, cases[i].degrees, strlen(cases[i].degrees));
        const bool valid = fr_earth_angle(&angle, &number, 90);
        CHECKF(valid == cases[i].valid && (!valid || angle == cases[i].angle), "%s",
               cases[i].degrees);
    }
}

static void places_go_to_the_nearest_grid_point(void)
{
    const double squared_eccentricity = EARTH_FLATTENING * (2 - EARTH_FLATTENING);
    for (int round = 0; round < 2000; round++) {
        const Place place = random_place();
        const double scale = atan(1) / 45 / (double)DEGREE;
        const double east = (double)place.longitude * scale, north = (double)place.latitude * scale;
        const double normal = EARTH_AXIS / sqrt(1 - squared_eccentricity * sin(north) * sin(north));
        const Point exact = {{normal * cos(north) * cos(east), normal * cos(north) * sin(east),
                              normal * (1 - squared_eccentricity) * sin(north)}};
        Curve *curve = edge_between(place, place, EARTH_OK);
        for (int axis = 0; axis < 3; axis++)
            CHECK(fabs(vertex_of(curve, 0).at[axis] - exact.at[axis]) < 0.501e-4);
        fr_curve_free(curve);
    }
}

static void one_place_under_two_names(void)
{
    static const double pairs[][4] = {
        {180, 10.1, -180, 10.1}, {-9.9, 3, 350.1, 3}, {0, 90, 77.7, 90}, {-360, -90, 5, -90}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        Curve *curve = edge_between(place_at(pairs[i][0], pairs[i][1]),
                                    place_at(pairs[i][2], pairs[i][3]), EARTH_OK);
        CHECK(fr_curve_vertices(curve) == 2 &&
              distance(vertex_of(curve, 0), vertex_of(curve, 1)) == 0);
        fr_curve_free(curve);
    }
}

/* The sum of the chords, each of which must be short. */
static double length_of(const Curve *curve)
{
    double length = 0;
    for (Vertex i = 1; i < fr_curve_vertices(curve); i++) {
        const double chord = distance(vertex_of(curve, i - 1), vertex_of(curve, i));
        CHECK(chord < EARTH_LONGEST_EDGE + 0.001);
        length += chord;
    }
    return length;
}

static double meridian_quadrant(void)
{
    enum { STEPS = 100 };
    double sum = 0;
    for (int i = 0; i < STEPS; i++) {
        const double angle = (i + 0.5) / STEPS * 2 * atan(1);
        sum += hypot(EARTH_AXIS * sin(angle), MINOR_AXIS * cos(angle));
    }
    return sum / STEPS * 2 * atan(1);
}

static void known_lengths(void)
{
    const double degree = EARTH_AXIS * atan(1) / 45, quadrant = meridian_quadrant();
    const double cases[][5] = {{179, 0, -179, 0, 2 * degree},
                               {0, 0, 179, 0, 179 * degree},
                               {33, 0, 0, 90, quadrant},
                               {20, -90, 20, 90, 2 * quadrant},
                               {0, 0.001, 180, 0, 2 * quadrant - 110.574}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const double *known = cases[i];
        Curve *curve =
            edge_between(place_at(known[0], known[1]), place_at(known[2], known[3]), EARTH_OK);
        /* A chord of 5 km is shorter than its arc by 2.6 parts in 10^8. */
        const double shortfall = known[4] - length_of(curve);
        CHECKF(shortfall > -0.001 && shortfall < 2.7e-8 * known[4], "case %zu: %g", i, shortfall);
        fr_curve_free(curve);
    }
}

/* Along a geodesic, the radius of the parallel times the sine of the azimuth is constant. */
static double clairaut_at(const Curve *curve, Vertex vertex)
{
    const Point a = vertex_of(curve, vertex - 1), b = vertex_of(curve, vertex);
    return (a.at[0] * b.at[1] - a.at[1] * b.at[0]) / distance(a, b);
}

static void check_geodesic(Place from, Place to)
{
    Curve *there = edge_between(from, to, EARTH_OK), *back = edge_between(to, from, EARTH_OK);
    const Vertex count = fr_curve_vertices(there);
    CHECK(length_of(there) <= 2 * meridian_quadrant());
    if (CHECK(count == fr_curve_vertices(back)))
        for (Vertex i = 1; i < count; i++) {
            CHECK(distance(vertex_of(there, i), vertex_of(back, count - 1 - i)) == 0);
            CHECK(fabs(clairaut_at(there, i) - clairaut_at(there, 1)) < 1);
        }
    fr_curve_free(there);
    fr_curve_free(back);
}

static void long_edges_follow_the_geodesic_both_ways(void)
{
    for (int round = 0; round < 20; round++) {
        const Place from = random_place();
        check_geodesic(from, random_place());
        const Place across = {from.longitude + 180 * DEGREE + random_between(-DEGREE, DEGREE),
                              -from.latitude + from.latitude / 500};
        check_geodesic(from, across);
    }
}

static void antipodes_have_no_single_way(void)
{
    fr_curve_free(edge_between(place_at(0, 0), place_at(180, 0), EARTH_ANTIPODAL));
    fr_curve_free(edge_between(place_at(0, 0), place_at(179.7, 0), EARTH_ANTIPODAL));
    fr_curve_free(edge_between(place_at(10, 40), place_at(-170, -40), EARTH_ANTIPODAL));
    fr_curve_free(edge_between(place_at(0, 90), place_at(5, -90), EARTH_ANTIPODAL));
}

static void batches_give_what_single_places_do(void)
{
    enum { COUNT = 300 };
    Place places[COUNT];
    Curve *single = fr_curve_new(3);
    Vertex vertices[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        const Angle step = i % 50 ? DEGREE / 30 : DEGREE;
        const Place before = i ? places[i - 1] : place_at(-135, 45);
        places[i] = (Place){before.longitude + random_between(-step, step),
                            before.latitude + random_between(-step, step)};
        CHECK(fr_earth_extend(single, before, places[i]) == EARTH_OK);
        vertices[i] = fr_curve_vertices(single) - 1;
    }
    const Vertex added = fr_curve_vertices(single) - COUNT;
    const EarthCurve made = fr_earth_from_places(places, COUNT, added, true);
    if (CHECK(made.curve && made.curve->numbers == single->numbers)) {
        CHECK(memcmp(made.curve->mantissa, single->mantissa, single->numbers * sizeof(int64_t)) ==
              0);
        CHECK(memcmp(made.curve->exponent, single->exponent, single->numbers * sizeof(int16_t)) ==
              0);
        CHECK(memcmp(made.curve->points->vertex, vertices, sizeof vertices) == 0);
        CHECK(made.curve->way_back.last.latitude == places[COUNT - 1].latitude);
    }
    const EarthCurve refused = fr_earth_from_places(places, COUNT, added - 1, false);
    CHECK(!refused.curve && refused.status == EARTH_TOO_LONG &&
          vertices[refused.point] - refused.point == added);
    fr_curve_free(made.curve);
    fr_curve_free(single);
}

static void metres_go_back_to_degrees(void)
{
    for (int round = 0; round < 100; round++) {
        const Place place = {random_between(-179 * DEGREE, 179 * DEGREE),
                             random_between(-80 * DEGREE, 80 * DEGREE)};
        Curve *curve = fr_earth_from_places(&place, 1, 0, false).curve;
        double metres[3];
        for (size_t axis = 0; axis < 3; axis++)
            metres[axis] =
                fr_times_power_of_ten((double)curve->mantissa[axis], curve->exponent[axis]);
        const LonLat back = fr_earth_lon_lat(metres);
        CHECK(fabs(back.longitude - (double)place.longitude / 1e15) < 1e-8);
        CHECK(fabs(back.latitude - (double)place.latitude / 1e15) < 1e-8);
        fr_curve_free(curve);
    }
}

int main(void)
{
    RUN(angles_are_cut_and_bounded);
    RUN(places_go_to_the_nearest_grid_point);
    RUN(one_place_under_two_names);
    RUN(known_lengths);
    RUN(long_edges_follow_the_geodesic_both_ways);
    RUN(antipodes_have_no_single_way);
    RUN(batches_give_what_single_places_do);
    RUN(metres_go_back_to_degrees);
    return tests_finish();
}

#include "plot/projection.h"

#include "match/globe.h"

#include <math.h>
#include <stdio.h>

enum { MARGIN_PIXELS = 20, POLAR_LATITUDE = 60, POLAR_LONGITUDES = 120 };

/* In degrees: a map is never narrower than about a centimetre. */
static const double least_map = 1e-7;

static Vertex vertices_of(const Record *record, int side)
{
    return record->curve[side] ? fr_curve_vertices(record->curve[side]) : 0;
}

static Projection blank_projection(Arena *arena, const Record *record)
{
    Projection projection = {0};
    for (int side = 0; side < SIDES; side++)
        projection.at[side] =
            fr_arena_items(arena, vertices_of(record, side), sizeof *projection.at[side]);
    return projection;
}

static Scale coordinate_scale(Arena *arena, const Curve *first, size_t axis, int unit)
{
    static const char *const letters[] = {"x", "y", "z"};
    Decimal origin;
    fr_curve_number(&origin, first, axis);
    Scale scale = {.origin = fr_decimal_ratio(arena, &origin), .unit = unit};
    if (first->earth)
        snprintf(scale.name, sizeof scale.name, "Earth-centred %s in metres", letters[axis]);
    else if (first->dimension <= 3)
        snprintf(scale.name, sizeof scale.name, "%s", letters[axis]);
    else
        snprintf(scale.name, sizeof scale.name, "coordinate %u", (unsigned)axis + 1);
    return scale;
}

/* Sets each scale to the range of the vertices. */
static void measure(Projection *projection, const Record *record)
{
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        Scale *scale = &projection->scale[direction];
        scale->low = HUGE_VAL;
        scale->high = -HUGE_VAL;
        for (int side = 0; side < SIDES; side++)
            for (Vertex v = 0; v < vertices_of(record, side); v++) {
                scale->low = fmin(scale->low, projection->at[side][v][direction]);
                scale->high = fmax(scale->high, projection->at[side][v][direction]);
            }
    }
}

static double span(const Scale *scale)
{
    return scale->high - scale->low;
}

static void widen(Scale *scale, double width)
{
    const double middle = (scale->low + scale->high) / 2;
    scale->low = middle - width / 2;
    scale->high = middle + width / 2;
}

/*
 * Sizes the box and the scales so that shapes are kept, when a unit across is `squeeze` times as
 * long as a unit up. Curves that are one point get a view `least` high.
 */
static void fit(Projection *projection, double squeeze, double least)
{
    Scale *across = &projection->scale[ACROSS], *up = &projection->scale[UP];
    const double extent = fmax(fmax(span(across) * squeeze, span(up)), least);
    const double pixel = extent / (BOX_PIXELS - 2 * MARGIN_PIXELS);
    projection->height = (int)fmax(span(up) / pixel + 2 * MARGIN_PIXELS + 0.25, LEAST_BOX_PIXELS);
    widen(across, BOX_PIXELS * pixel / squeeze);
    widen(up, projection->height * pixel);
}

static Projection plane(Arena *arena, const Record *record, const size_t axes[DIRECTIONS])
{
    const Offsets offsets = fr_offsets(arena, record, axes, DIRECTIONS);
    Projection projection = {0};
    for (int side = 0; side < SIDES; side++)
        projection.at[side] = (double(*)[DIRECTIONS])offsets.at[side];
    for (int direction = 0; direction < DIRECTIONS; direction++)
        projection.scale[direction] =
            coordinate_scale(arena, record->curve[SIDE_A], axes[direction], offsets.unit);
    measure(&projection, record);
    fit(&projection, 1, 0.1);
    return projection;
}

static Projection graph(Arena *arena, const Record *record)
{
    const Offsets offsets = fr_offsets(arena, record, NULL, 1);
    Projection projection = blank_projection(arena, record);
    for (int side = 0; side < SIDES; side++)
        for (Vertex v = 0, count = vertices_of(record, side); v < count; v++) {
            projection.at[side][v][ACROSS] = count > 1 ? (double)v / (count - 1) : 0.5;
            projection.at[side][v][UP] = offsets.at[side][v];
        }
    Scale *across = &projection.scale[ACROSS], *up = &projection.scale[UP];
    *across = (Scale){"share of the vertices", .origin = fr_ratio(fr_int(0))};
    *up = coordinate_scale(arena, record->curve[SIDE_A], 0, offsets.unit);
    measure(&projection, record);
    projection.height = 2 * BOX_PIXELS / 3;
    widen(across, (double)BOX_PIXELS / (BOX_PIXELS - 2 * MARGIN_PIXELS));
    widen(up, fmax(span(up), 0.1) * projection.height / (projection.height - 2 * MARGIN_PIXELS));
    return projection;
}

/* Longitudes run on past 180, so that a curve is not cut there. */
static void locate(Projection *projection, Arena *arena, const Record *record)
{
    for (int side = 0; side < SIDES; side++)
        for (Vertex v = 0; v < vertices_of(record, side); v++) {
            const Degrees place =
                fr_position_degrees(arena, record->curve[side], (Position){v, fr_ratio(fr_int(0))});
            double *at = projection->at[side][v];
            at[ACROSS] = place.longitude;
            at[UP] = place.latitude;
            const double *before = v > 0 ? projection->at[side][v - 1] : projection->at[SIDE_A][0];
            at[ACROSS] += 360 * round((before[ACROSS] - at[ACROSS]) / 360);
        }
}

/* Equirectangular, true to scale at the middle latitude; curves round a pole are seen from above.
 */
static Projection map(Arena *arena, const Record *record)
{
    Projection projection = blank_projection(arena, record);
    Scale *across = &projection.scale[ACROSS], *up = &projection.scale[UP];
    *across = (Scale){"longitude", .origin = fr_ratio(fr_int(0)), .longitude = true};
    *up = (Scale){"latitude", .origin = fr_ratio(fr_int(0))};
    locate(&projection, arena, record);
    measure(&projection, record);
    const double middle = (up->low + up->high) / 2;
    const bool north = up->low > POLAR_LATITUDE, south = up->high < -POLAR_LATITUDE;
    if ((north || south) && (span(across) > POLAR_LONGITUDES || fabs(middle) > 89))
        return plane(arena, record, north ? (size_t[]){0, 1} : (size_t[]){1, 0});
    fit(&projection, cos(middle / DEGREES_PER_RADIAN), least_map);
    return projection;
}

Projection fr_project(Arena *arena, const Record *record, const size_t axis[DIRECTIONS])
{
    const Curve *first = record->curve[SIDE_A];
    if (axis[ACROSS] > 0)
        return plane(arena, record, (size_t[]){axis[ACROSS] - 1, axis[UP] - 1});
    if (first->earth)
        return map(arena, record);
    return first->dimension == 1 ? graph(arena, record) : plane(arena, record, (size_t[]){0, 1});
}

#include "tasks/plot/projection.h"

#include "core/base/watch.h"
#include "tasks/plot/extent.h"

#include <math.h>
#include <stdio.h>

enum { MARGIN_PIXELS = 20 };

/* A map fails beyond the last latitude, or beyond the polar one if it spans so many longitudes. */
enum { LAST_LATITUDE = 89, POLAR_LATITUDE = 60, POLAR_LONGITUDES = 120 };

/* The smallest views: about a metre on a map, and 10^-12 of the whole curves otherwise. */
static const double least_degrees = 1e-5, least_offset = 1e-12;

static Projection blank_projection(Arena *arena, const Subject *subject)
{
    Projection projection = {.at = fr_arena_items(arena, subject->count, sizeof(Projected *))};
    for (size_t c = 0; c < subject->count; c++)
        projection.at[c] =
            fr_arena_items(arena, fr_curve_vertices(subject->curves[c]), sizeof *projection.at[c]);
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

/* Sets each scale to the range of what is shown. */
static void measure(Projection *projection, Arena *arena, const Subject *subject)
{
    const Extent extent = fr_view_extent(projection, arena, subject);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        projection->scale[direction].low = extent.low[direction];
        projection->scale[direction].high = extent.high[direction];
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

/* Sizes the box and the scales to keep shapes, if a unit across is `squeeze` times a unit up. */
static void fit(Projection *projection, const Subject *subject, double squeeze, double least)
{
    Scale *across = &projection->scale[ACROSS], *up = &projection->scale[UP];
    const double pixel = fmax(span(across) * squeeze / (subject->width - 2 * MARGIN_PIXELS),
                              fmax(span(up), least) / (subject->most_height - 2 * MARGIN_PIXELS));
    projection->height =
        (int)fmax(span(up) / pixel + 2 * MARGIN_PIXELS + 0.25, subject->least_height);
    widen(across, subject->width * pixel / squeeze);
    widen(up, projection->height * pixel);
}

/* What is one point gets a view of one unit; anything else, no less than doubles can resolve. */
static double least_extent(double extent)
{
    return extent > 0 ? least_offset : 1;
}

static Projection plane(Arena *arena, const Subject *subject, const size_t axes[DIRECTIONS])
{
    const Offsets offsets = fr_offsets(arena, subject->curves, subject->count, axes, DIRECTIONS);
    Projection projection = {.at = fr_arena_items(arena, subject->count, sizeof(Projected *))};
    for (size_t c = 0; c < subject->count; c++)
        projection.at[c] = (Projected *)offsets.at[c];
    for (int direction = 0; direction < DIRECTIONS; direction++)
        projection.scale[direction] =
            coordinate_scale(arena, subject->curves[0], axes[direction], offsets.unit);
    measure(&projection, arena, subject);
    fit(&projection, subject, 1,
        least_extent(span(&projection.scale[ACROSS]) + span(&projection.scale[UP])));
    return projection;
}

static Projection graph(Arena *arena, const Subject *subject)
{
    const Offsets values = fr_offsets(arena, subject->curves, subject->count, NULL, 1);
    Projection projection = blank_projection(arena, subject);
    for (size_t c = 0; c < subject->count; c++) {
        const OnChord shown = fr_shown_part(subject, c);
        const Vertex edges = shown.to - shown.from;
        for (Vertex v = shown.from; v <= shown.to; v++) {
            projection.at[c][v][ACROSS] = edges > 0 ? (double)(v - shown.from) / edges : 0.5;
            projection.at[c][v][UP] = values.at[c][v];
        }
    }
    Scale *across = &projection.scale[ACROSS], *up = &projection.scale[UP];
    *across = (Scale){"share of the vertices shown", .origin = fr_ratio(fr_int(0))};
    *up = coordinate_scale(arena, subject->curves[0], 0, values.unit);
    measure(&projection, arena, subject);
    projection.is_graph = true;
    projection.height = (int)fmax(2 * subject->most_height / 3.0, subject->least_height);
    widen(across, (double)subject->width / (subject->width - 2 * MARGIN_PIXELS));
    widen(up, fmax(span(up), least_extent(span(up))) * projection.height /
                  (projection.height - 2 * MARGIN_PIXELS));
    return projection;
}

LonLat fr_vertex_lon_lat(const Curve *curve, Vertex vertex)
{
    double metres[3];
    for (size_t axis = 0; axis < 3; axis++) {
        Decimal number;
        fr_curve_number(&number, curve, 3 * (size_t)vertex + axis);
        metres[axis] = fr_decimal_to_double(&number, 0);
    }
    return fr_earth_lon_lat(metres);
}

/* Longitudes run on past 180, so that a curve is not cut there. */
static void locate(Projection *projection, Arena *arena, const Subject *subject)
{
    double first = 0;
    for (size_t c = 0; c < subject->count; c++) {
        const OnChord shown = fr_shown_part(subject, c);
        double longitude = first;
        for (Vertex v = shown.from; v <= shown.to; v++) {
            fr_checkpoint(arena);
            const LonLat place = fr_vertex_lon_lat(subject->curves[c], v);
            longitude = place.longitude + 360 * round((longitude - place.longitude) / 360);
            projection->at[c][v][ACROSS] = longitude;
            projection->at[c][v][UP] = place.latitude;
        }
        first = projection->at[c][shown.from][ACROSS];
    }
}

/* Equirectangular and true at the middle latitude, but curves round a pole are seen from above. */
static Projection map(Arena *arena, const Subject *subject)
{
    Projection projection = blank_projection(arena, subject);
    Scale *across = &projection.scale[ACROSS], *up = &projection.scale[UP];
    *across = (Scale){"longitude", .origin = fr_ratio(fr_int(0)), .longitude = true};
    *up = (Scale){"latitude", .origin = fr_ratio(fr_int(0))};
    locate(&projection, arena, subject);
    measure(&projection, arena, subject);
    const double middle = (up->low + up->high) / 2;
    const bool north = up->low > POLAR_LATITUDE, south = up->high < -POLAR_LATITUDE;
    if ((north || south) && (span(across) > POLAR_LONGITUDES || fabs(middle) > LAST_LATITUDE))
        return plane(arena, subject, north ? (size_t[]){0, 1} : (size_t[]){1, 0});
    fit(&projection, subject, cos(middle / DEGREES_PER_RADIAN), least_degrees);
    return projection;
}

bool fr_has_axes(const Curve *curve, const size_t axis[DIRECTIONS], Error *error)
{
    for (int direction = 0; direction < DIRECTIONS; direction++)
        if (axis[direction] > curve->dimension)
            return fr_fail(error, "there is no coordinate %zu; give -c numbers from 1 to %zu",
                           axis[direction], curve->dimension);
    return true;
}

Projection fr_project(Arena *arena, const Subject *subject, const size_t axis[DIRECTIONS])
{
    const Curve *first = subject->curves[0];
    if (axis[ACROSS] > 0)
        return plane(arena, subject, (size_t[]){axis[ACROSS] - 1, axis[UP] - 1});
    if (first->earth)
        return map(arena, subject);
    return first->dimension == 1 ? graph(arena, subject) : plane(arena, subject, (size_t[]){0, 1});
}

Pixel fr_projected_pixel(const Figure *figure, const Projection *projection, size_t curve,
                         OnChord spot)
{
    double share[DIRECTIONS];
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const Scale *scale = &projection->scale[direction];
        share[direction] =
            (fr_projected(projection, curve, spot, direction) - scale->low) / span(scale);
    }
    return fr_figure_pixel(figure, share[ACROSS], share[UP]);
}

void fr_draw_projection(Figure *figure, const Projection *projection)
{
    fr_figure_box(figure);
    fr_draw_scale(figure, ACROSS, &projection->scale[ACROSS]);
    fr_draw_scale(figure, UP, &projection->scale[UP]);
}

#include "files/pack/boxes.h"

#include <limits.h>
#include <stdlib.h>

/* In a plane, the unit lies below the coordinates' last digit, but leaves at most so many. */
enum { DIGITS_BELOW = 3, MOST_DIGITS = 12, LEAST_UNIT = -DECIMAL_MAX_EXPONENT - MOST_DIGITS };

#define MOST_UNITS INT64_C(1000000000000)

static int unit_of(const Curve *curve)
{
    const int top = curve->earth ? INT_MIN : fr_curve_top_exponent(curve);
    if (top == INT_MIN)
        return 0;
    const int below = curve->least_exponent - DIGITS_BELOW, short_enough = top + 1 - MOST_DIGITS;
    return below > short_enough ? below : short_enough;
}

/* The nearest whole number of units, and in a tie the one farther from 0. */
static int64_t in_units(const Curve *curve, size_t index, int unit)
{
    Decimal number;
    fr_curve_number(&number, curve, index);
    int64_t size = number.length ? 0 : number.mantissa < 0 ? -number.mantissa : number.mantissa;
    for (int i = 0; number.length && i < DECIMAL_SHORT_DIGITS; i++)
        size = size * 10 + (number.digits[i] - '0');
    int shift = number.exponent - unit + (number.length ? number.length - DECIMAL_SHORT_DIGITS : 0);
    for (; shift > 0 && size; shift--)
        size *= 10;
    for (; shift < 0 && size; shift++)
        size = (size + (shift == -1 ? 5 : 0)) / 10;
    return number.mantissa < 0 ? -size : size;
}

static size_t boxes_for(Vertex vertices)
{
    return vertices < 2 ? 1 : (vertices - 2) / EDGES_PER_BOX + 1;
}

static void put_axis(Text *text, const Curve *curve, size_t axis, int unit)
{
    const size_t dimension = curve->dimension;
    const Vertex last = fr_curve_vertices(curve) - 1;
    int64_t at = in_units(curve, axis, unit), before = at;
    fr_put_change(text, at, 0);
    fr_put_change(text, in_units(curve, last * dimension + axis, unit), at);
    for (size_t box = 0, vertex = 0; box < boxes_for(last + 1); box++) {
        int64_t low = at, high = at;
        while (vertex < last && vertex < (box + 1) * EDGES_PER_BOX) {
            at = in_units(curve, ++vertex * dimension + axis, unit);
            low = at < low ? at : low;
            high = at > high ? at : high;
        }
        fr_put_change(text, low, before);
        fr_put_count(text, (uint64_t)(high - low));
        before = low;
    }
}

void fr_put_boxes(Text *text, const Curve *curve)
{
    const int unit = unit_of(curve);
    fr_put_count(text, curve->earth ? 0 : curve->dimension);
    fr_put_count(text, fr_curve_vertices(curve));
    fr_put_change(text, unit, 0);
    for (size_t axis = 0; axis < curve->dimension; axis++)
        put_axis(text, curve, axis, unit);
}

static int64_t within_range(PackFields *fields, int64_t units)
{
    return fr_insist(fields, units >= -MOST_UNITS && units <= MOST_UNITS) ? units : 0;
}

/* `corners` and `boxes` point at this axis of their first point. */
static void get_axis(PackFields *fields, int64_t *corners, int64_t *boxes, size_t count,
                     size_t dimension)
{
    const int64_t first = within_range(fields, fr_get_change(fields, 0));
    corners[CORNER_FIRST * dimension] = first;
    corners[CORNER_LAST * dimension] = within_range(fields, fr_get_change(fields, first));
    int64_t low = first, least = first, most = first;
    for (size_t box = 0; box < count; box++, boxes += 2 * dimension) {
        low = boxes[0] = within_range(fields, fr_get_change(fields, low));
        const int64_t high = boxes[dimension] =
            within_range(fields, (int64_t)((uint64_t)low + fr_get_count(fields)));
        least = low < least ? low : least;
        most = high > most ? high : most;
    }
    corners[CORNER_LOW * dimension] = least;
    corners[CORNER_HIGH * dimension] = most;
}

/* The corners are gathered after the boxes. */
static bool get_axes(PackFields *fields, Stored *stored, size_t dimension)
{
    const size_t count = stored->box_count;
    stored->boxes = fr_resize(NULL, 2 * count + CORNERS, dimension * sizeof *stored->boxes);
    stored->corners = fr_curve_new(dimension);
    if (!stored->boxes || !stored->corners || !fr_curve_reserve(stored->corners, CORNERS))
        return false;
    int64_t *corners = stored->boxes + 2 * count * dimension;
    for (size_t axis = 0; axis < dimension; axis++)
        get_axis(fields, corners + axis, stored->boxes + axis, count, dimension);
    for (size_t i = 0; i < CORNERS * dimension; i++) {
        Decimal number;
        fr_decimal_set(&number, corners[i], stored->unit);
        if (!fr_curve_add(stored->corners, &number))
            return false;
    }
    return !fields->bad;
}

Curve *fr_get_boxes(PackFields *fields, Stored *stored)
{
    const size_t planar = fr_get_count_up_to(fields, CURVE_MAX_DIMENSION);
    const size_t dimension = planar ? planar : 3;
    stored->vertices = (Vertex)fr_get_count_up_to(fields, CURVE_MAX_VERTICES);
    stored->box_count = boxes_for(stored->vertices);
    const int64_t unit = fr_get_change(fields, 0);
    if (!fr_insist(fields, stored->vertices > 0 && unit >= LEAST_UNIT &&
                               unit <= DECIMAL_MAX_EXPONENT &&
                               stored->box_count <= fields->rest.length / 2 / dimension))
        return NULL;
    stored->unit = (int)unit;
    Curve *curve = get_axes(fields, stored, dimension) ? fr_curve_new(dimension) : NULL;
    if (curve) {
        curve->earth = stored->corners->earth = planar == 0;
        curve->stored = stored;
    }
    return curve;
}

void fr_free_boxes(Stored *stored)
{
    fr_curve_free(stored->corners);
    free(stored->boxes);
}

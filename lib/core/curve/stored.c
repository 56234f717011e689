/*
 * All is in doubles, in the unit of the boxes, whose coordinates are exact and at most 10^13. A
 * pattern's coordinate is off by a relative 6 * 2^-53, which is under 0.1 unit up to 10^14 and
 * otherwise a relative 7 * 2^-53 of its gap to a box. Clamping it only narrows the gap. So a gap
 * less `slack` is too large by a few roundoffs at most, and `margin` allows for those of a sum of
 * 1024 squares.
 */
#include "core/curve/stored.h"

#include "core/base/watch.h"

static const double slack = 2, huge = 1e100, margin = 0x1p-30;

static void convert(double *point, const Curve *curve, Vertex vertex, int unit)
{
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        Decimal number;
        fr_curve_number(&number, curve, vertex * curve->dimension + axis);
        const double value = fr_decimal_to_double(&number, unit);
        point[axis] = value < -huge ? -huge : value > huge ? huge : value;
    }
}

static bool is_near(const double *point, const int64_t *box, size_t dimension, double limit)
{
    double sum = 0;
    for (size_t axis = 0; axis < dimension && sum <= limit; axis++) {
        const double below = (double)box[axis] - point[axis];
        const double above = point[axis] - (double)box[dimension + axis];
        const double gap = (below > above ? below : above) - slack;
        sum += gap > 0 ? gap * gap : 0;
    }
    return sum <= limit;
}

/* The search starts at the box that served last, which mostly serves the next vertex too. */
static bool has_near_box(const Curve *curve, const double *point, double limit, size_t *box)
{
    const Stored *stored = curve->stored;
    for (size_t tried = 0; tried < stored->box_count; tried++) {
        if (is_near(point, stored->boxes + *box * 2 * curve->dimension, curve->dimension, limit))
            return true;
        *box = *box + 1 < stored->box_count ? *box + 1 : 0;
    }
    return false;
}

bool fr_stored_misses(Arena *arena, const Curve *curve, const Curve *pattern, Ratio square,
                      uint64_t strays)
{
    const int unit = curve->stored->unit;
    const ArenaMark mark = fr_arena_mark(arena);
    const double limit =
        fr_ratio_to_double(fr_ratio_scale(arena, square, -2 * unit)) * (1 + margin) + margin;
    double *point = fr_arena_items(arena, curve->dimension, sizeof *point);
    const Vertex count = fr_curve_vertices(pattern);
    /* Beyond the cost of loading the curve, looking on gains nothing. */
    const Vertex looked_at = strays / 4 < EDGES_PER_BOX || count < 2 ? count : 2;
    bool misses = false;
    size_t box = 0, far = 0;
    for (Vertex k = 0; k < looked_at && !misses; k++) {
        fr_checkpoint(arena);
        convert(point, pattern, k == 0 ? count - 1 : k - 1, unit);
        if (!has_near_box(curve, point, limit, &box))
            misses = k < 2 || ++far > strays;
    }
    fr_arena_release(arena, mark);
    return misses;
}

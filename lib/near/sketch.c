/*
 * The error bound, with u = 2^-53.
 *
 * Coordinates are clamped to +-`huge`, which brings no two points farther apart and keeps every
 * sum of squares finite. A clamped coordinate X becomes a double x with |x - X| <= 6u |X| + t,
 * where t < 1e-300 stands for underflow; the same then holds for a least or greatest coordinate.
 * For a query's coordinate Q, with its double q,
 *
 *     |x - q| <= |X - Q| + 6u (|X| + |Q|) + 2t <= (1 + 6u) |X - Q| + 12u |Q| + 2t.
 *
 * Widening q by 64u |q| + `tiny` takes away the last two terms, and its own rounding. What is
 * left is relative: a sum of at most 1024 squared gaps is too large by less than 1040u, and
 * `margin` is 8192u. Squares that underflow add less than `tiny` squared, but then the widening
 * has taken off more than that.
 */
#include "near/sketch.h"

#include "geometry/approximate.h"

#include <math.h>

static const double huge = 1e150, tiny = 1e-150, widening = 0x1p-47, margin = 0x1p-40;

static double coordinate(const Curve *curve, size_t index, int unit)
{
    Decimal number;
    fr_curve_number(&number, curve, index);
    return larger(-huge, smaller(huge, fr_decimal_to_double(&number, unit)));
}

void fr_sketch(double *sketch, const Curve *curve, int unit)
{
    const size_t dimension = curve->dimension;
    for (size_t axis = 0; axis < dimension; axis++) {
        const double first = coordinate(curve, axis, unit);
        double last = first, low = first, high = first;
        for (size_t i = axis + dimension; i < curve->numbers; i += dimension) {
            last = coordinate(curve, i, unit);
            low = smaller(low, last);
            high = larger(high, last);
        }
        sketch[SKETCH_FIRST * dimension + axis] = first;
        sketch[SKETCH_LAST * dimension + axis] = last;
        sketch[SKETCH_LOW * dimension + axis] = low;
        sketch[SKETCH_HIGH * dimension + axis] = high;
    }
}

void fr_sketch_widen(double *least, double *most, size_t dimension)
{
    for (size_t i = 0; i < SKETCH_POINTS * dimension; i++) {
        const double slack = widening * fabs(least[i]) + tiny;
        most[i] = least[i] + slack;
        least[i] -= slack;
    }
}

static double squared_gap(SketchRange a, SketchRange b, size_t i)
{
    const double gap = larger(0, larger(a.least[i] - b.most[i], b.least[i] - a.most[i]));
    return gap * gap;
}

double fr_sketch_bound(SketchRange query, SketchRange range, size_t dimension)
{
    double first = 0, last = 0, corner = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        first += squared_gap(query, range, SKETCH_FIRST * dimension + axis);
        last += squared_gap(query, range, SKETCH_LAST * dimension + axis);
        corner = larger(corner, squared_gap(query, range, SKETCH_LOW * dimension + axis));
        corner = larger(corner, squared_gap(query, range, SKETCH_HIGH * dimension + axis));
    }
    return larger(larger(first, last), corner) * (1 - margin);
}

double fr_sketch_ceiling(Arena *arena, Ratio square, int unit)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const double near = fr_ratio_to_double(arena, fr_ratio_scale(arena, square, -2 * unit));
    fr_arena_release(arena, mark);
    return near * (1 + margin) + tiny * tiny;
}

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
#include "tasks/near/sketch.h"

#include "distance/geometry/shape.h"

#include <math.h>
#include <string.h>

static const double huge = 1e150, tiny = 1e-150, widening = 0x1p-47, margin = 0x1p-40;

static double coordinate(const Curve *curve, size_t index, int unit)
{
    Decimal number;
    fr_curve_number(&number, curve, index);
    return larger(-huge, smaller(huge, fr_decimal_to_double(&number, unit)));
}

static void sketch_digits(double *sketch, const Curve *curve, int unit)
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

/* A shape's doubles are rounded as those above are, and are far below `huge`. */
static void sketch_shape(double *sketch, const Shape *shape)
{
    const size_t dimension = shape->dimension, size = dimension * sizeof *sketch;
    memcpy(sketch + SKETCH_FIRST * dimension, shape_point(shape, 0), size);
    memcpy(sketch + SKETCH_LAST * dimension, shape_point(shape, shape->last), size);
    memcpy(sketch + SKETCH_LOW * dimension, shape->low, size);
    memcpy(sketch + SKETCH_HIGH * dimension, shape->high, size);
}

void fr_sketch(double *sketch, const Curve *curve, int unit, bool is_loop)
{
    if (curve->shape && curve->shape->unit == unit)
        sketch_shape(sketch, curve->shape);
    else
        sketch_digits(sketch, curve, unit);
    for (size_t i = 0; is_loop && i < SKETCH_LOW * curve->dimension; i++)
        sketch[i] = 0;
}

SketchRange fr_sketch_widen(Arena *arena, const double *sketch, size_t dimension)
{
    const size_t size = SKETCH_POINTS * dimension;
    double *least = fr_arena_items(arena, 2 * size, sizeof *least), *most = least + size;
    for (size_t i = 0; i < size; i++) {
        const double slack = widening * fabs(sketch[i]) + tiny;
        least[i] = sketch[i] - slack;
        most[i] = sketch[i] + slack;
    }
    return (SketchRange){least, most};
}

static inline double squared_gap(SketchRange a, size_t i, SketchRange b, size_t j)
{
    const double gap = larger(0, larger(a.least[i] - b.most[j], b.least[j] - a.most[i]));
    return gap * gap;
}

SPECIALISED double ends_bound(size_t dimension, SketchRange query, SketchRange range, bool reversed)
{
    const size_t first = SKETCH_FIRST * dimension, last = SKETCH_LAST * dimension;
    const size_t start = reversed ? last : first, end = reversed ? first : last;
    double at_first = 0, at_last = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        at_first += squared_gap(query, start + axis, range, first + axis);
        at_last += squared_gap(query, end + axis, range, last + axis);
    }
    return larger(at_first, at_last);
}

SPECIALISED double bound(size_t dimension, SketchRange query, SketchRange range, bool either_way)
{
    double most = ends_bound(dimension, query, range, false);
    if (either_way)
        most = smaller(most, ends_bound(dimension, query, range, true));
    for (size_t i = SKETCH_LOW * dimension; i < SKETCH_POINTS * dimension; i++)
        most = larger(most, squared_gap(query, i, range, i));
    return most * (1 - margin);
}

double fr_sketch_bound(SketchRange query, SketchRange range, size_t dimension,
                       bool either_direction)
{
    return BY_DIMENSION(bound, dimension, query, range, either_direction);
}

double fr_sketch_ceiling(Arena *arena, Ratio square, int unit)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const double near = fr_ratio_to_double(fr_ratio_scale(arena, square, -2 * unit));
    fr_arena_release(arena, mark);
    return near * (1 + margin) + tiny * tiny;
}

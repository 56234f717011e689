/*
 * The error bound, with u = 2^-53.
 *
 * Coordinates are clamped to +-`huge`, which brings no two points farther apart and keeps every
 * sum of squares finite. A clamped coordinate X becomes a double x with |x - X| <= 6u |X| + t,
 * where t < 1e-300 stands for underflow; the same then holds for the coordinate of any rank.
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

#include "core/base/heap.h"
#include "distance/geometry/shape.h"
#include "tasks/near/supply.h"

#include <math.h>
#include <string.h>

static const double huge = 1e150, tiny = 1e-150, widening = 0x1p-47, margin = 0x1p-40;

/* The inner box is found from runs of pieces, so long that this many exceed K. */
enum { MOST_RUNS = 64 };

static inline double clamped(double value)
{
    return larger(-huge, smaller(huge, value));
}

static double long_coordinate(const Curve *curve, size_t index, int unit)
{
    Decimal number;
    fr_curve_number(&number, curve, index);
    return fr_decimal_to_double(&number, unit);
}

/* It is not clamped. */
static inline double from_digits(const Curve *curve, size_t index, int unit)
{
    const int exponent = curve->exponent[index];
    return exponent == CURVE_LONG
               ? long_coordinate(curve, index, unit)
               : fr_times_power_of_ten((double)curve->mantissa[index], exponent - unit);
}

static inline double coordinate(const Curve *curve, size_t index, int unit)
{
    return curve->shape && curve->shape->unit == unit ? curve->shape->point[index]
                                                      : clamped(from_digits(curve, index, unit));
}

static void sketch_digits(double *sketch, const Curve *curve, int unit)
{
    const size_t dimension = curve->dimension;
    for (size_t axis = 0; axis < dimension; axis++) {
        const double first = from_digits(curve, axis, unit);
        double last = first, low = first, high = first;
        for (size_t i = axis + dimension; i < curve->numbers; i += dimension) {
            last = from_digits(curve, i, unit);
            low = smaller(low, last);
            high = larger(high, last);
        }
        sketch[SKETCH_FIRST * dimension + axis] = clamped(first);
        sketch[SKETCH_LAST * dimension + axis] = clamped(last);
        sketch[SKETCH_LOW * dimension + axis] = clamped(low);
        sketch[SKETCH_HIGH * dimension + axis] = clamped(high);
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

static bool is_less(void *context, const double *a, const double *b)
{
    (void)context;
    return *a < *b;
}

DEFINE_HEAP(values, double, is_less)

/* The greatest values so far, with the least of them on top. */
typedef struct {
    double at[MOST_RUNS + 1];
    size_t count;
} Greatest;

static void keep_greatest(Greatest *kept, size_t wanted, double value)
{
    if (kept->count == wanted && value <= kept->at[0])
        return;
    values_push(kept->at, &kept->count, value, NULL);
    if (kept->count > wanted)
        values_pop(kept->at, &kept->count, NULL);
}

/* A piece is a vertex, or in a stored curve the first EDGES_PER_BOX vertices of a box. */
static inline double piece_side(const Curve *curve, size_t piece, size_t axis, int unit, bool high)
{
    const Stored *stored = curve->stored;
    if (!stored)
        return coordinate(curve, piece * curve->dimension + axis, unit);
    const int64_t side = stored->boxes[(2 * piece + high) * curve->dimension + axis];
    return clamped(fr_times_power_of_ten((double)side, stored->unit - unit));
}

/* Each run that lies wholly beyond a side counts there. With too few runs, there is no side. */
static void sketch_inner(double *sketch, const Curve *curve, int unit, size_t axis,
                         Allowance strays)
{
    const Vertex vertices = vertices_of(curve), per_piece = curve->stored ? EDGES_PER_BOX : 1;
    const uint64_t allowed = strays_allowed(strays, vertices) / per_piece;
    const size_t pieces = vertices / per_piece,
                 left_out = allowed < pieces ? (size_t)allowed : pieces;
    const size_t run = left_out / MOST_RUNS + 1, wanted = left_out / run + 1;
    Greatest below = {{0}, 0}, above = {{0}, 0};
    for (size_t start = 0; start + run <= pieces; start += run) {
        double low = huge, high = -huge;
        for (size_t piece = start; piece < start + run; piece++) {
            low = smaller(low, piece_side(curve, piece, axis, unit, false));
            high = larger(high, piece_side(curve, piece, axis, unit, true));
        }
        keep_greatest(&below, wanted, -high);
        keep_greatest(&above, wanted, low);
    }
    const size_t dimension = curve->dimension;
    sketch[SKETCH_INNER_LOW * dimension + axis] = below.count == wanted ? -below.at[0] : huge;
    sketch[SKETCH_INNER_HIGH * dimension + axis] = above.count == wanted ? above.at[0] : -huge;
}

static void replace_ends(double *sketch, const Curve *curve, int unit, const Question *metric)
{
    for (size_t i = 0; metric->scope == SCOPE_LOOP && i < SKETCH_LOW * curve->dimension; i++)
        sketch[i] = 0;
    for (size_t axis = 0; allows_strays(metric->strays) && axis < curve->dimension; axis++)
        sketch_inner(sketch, curve, unit, axis, metric->strays);
}

void fr_sketch(double *sketch, const Curve *curve, int unit, const Question *metric)
{
    if (curve->shape && curve->shape->unit == unit)
        sketch_shape(sketch, curve->shape);
    else
        sketch_digits(sketch, curve, unit);
    replace_ends(sketch, curve, unit, metric);
}

static void widen(double *least, double *most, SketchRange range, size_t size, double more)
{
    for (size_t i = 0; i < size; i++) {
        const double low = range.least[i], high = range.most[i];
        least[i] = low - (widening * fabs(low) + more);
        most[i] = high + (widening * fabs(high) + more);
    }
}

_Static_assert((int)CORNER_FIRST == SKETCH_FIRST && (int)CORNER_LAST == SKETCH_LAST &&
                   (int)CORNER_LOW == SKETCH_LOW && (int)CORNER_HIGH == SKETCH_HIGH,
               "a stored curve's corners come in the order of a sketch");

/* The range holds the true coordinates, clamped, which have no error at all. */
void fr_sketch_stored(double *least, double *most, const Curve *curve, int unit,
                      const Question *metric)
{
    const size_t size = SKETCH_POINTS * curve->dimension;
    for (size_t i = 0; i < size; i++)
        least[i] = coordinate(curve->stored->corners, i, unit);
    replace_ends(least, curve, unit, metric);
    const double rounding = smaller(2 * huge, fr_times_power_of_ten(1, curve->stored->unit - unit));
    widen(least, most, (SketchRange){least, least}, size, rounding * (1 + margin) + tiny);
}

SketchRange fr_sketch_widen(Arena *arena, SketchRange range, size_t dimension)
{
    const size_t size = SKETCH_POINTS * dimension;
    double *least = fr_arena_items(arena, 2 * size, sizeof *least), *most = least + size;
    widen(least, most, range, size, tiny);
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

/* How far a side of an inner box in `a` reaches out of a bounding box in `b`. */
SPECIALISED double inner_gap(size_t dimension, SketchRange a, SketchRange b)
{
    double most = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        most = larger(most, a.least[SKETCH_INNER_HIGH * dimension + axis] -
                                b.most[SKETCH_HIGH * dimension + axis]);
        most = larger(most, b.least[SKETCH_LOW * dimension + axis] -
                                a.most[SKETCH_INNER_LOW * dimension + axis]);
    }
    return most;
}

SPECIALISED double bound_with_strays(size_t dimension, SketchRange query, SketchRange range)
{
    const double gap =
        larger(inner_gap(dimension, query, range), inner_gap(dimension, range, query));
    return gap * gap * (1 - margin);
}

double fr_sketch_bound(SketchRange query, SketchRange range, size_t dimension,
                       const Question *metric)
{
    if (allows_strays(metric->strays))
        return BY_DIMENSION(bound_with_strays, dimension, query, range);
    return BY_DIMENSION(bound, dimension, query, range, metric->either_direction);
}

double fr_sketch_ceiling(Arena *arena, Ratio square, int unit)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const double near = fr_ratio_to_double(fr_ratio_scale(arena, square, -2 * unit));
    fr_arena_release(arena, mark);
    return near * (1 + margin) + tiny * tiny;
}

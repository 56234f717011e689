#include "distance/geometry/local.h"

#include "distance/geometry/approximate.h"

#include <stdlib.h>

/* So that aligning, which stops here, leaves room for the difference in 63 bits. */
static const int64_t widest = INT64_MAX / 20;

static double long_difference(Arena *arena, int unit, const Curve *a, size_t i, const Curve *b,
                              size_t j)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const int scale = a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
    const Int gap =
        fr_sub(arena, fr_curve_int(arena, a, i, scale), fr_curve_int(arena, b, j, scale));
    const double rounded = fr_ratio_to_double(fr_ratio_scale(arena, fr_ratio(gap), scale - unit));
    fr_arena_release(arena, mark);
    return rounded;
}

/*
 * x * 10^shift - y, times 10^exponent. Mantissas are below 10^18. So if x cannot be shifted all the
 * way, it is over 4.6 times y, and rounding the two apart costs 3 roundoffs of the difference. The
 * power of ten adds 4.
 */
static inline double short_difference(int64_t x, int shift, int64_t y, int exponent)
{
    for (; shift > 0 && x != 0 && llabs(x) <= widest; shift--)
        x *= 10;
    if (shift == 0 || x == 0)
        return fr_times_power_of_ten((double)(x - y), exponent);
    return fr_times_power_of_ten((double)x - fr_times_power_of_ten((double)y, -shift),
                                 exponent + shift);
}

static inline double difference(Arena *arena, int unit, const Curve *a, size_t i, const Curve *b,
                                size_t j)
{
    const int first = a->exponent[i], second = b->exponent[j];
    if (first == CURVE_LONG || second == CURVE_LONG)
        return long_difference(arena, unit, a, i, b, j);
    const int64_t x = a->mantissa[i], y = b->mantissa[j];
    return first >= second ? short_difference(x, first - second, y, second - unit)
                           : -short_difference(y, second - first, x, first - unit);
}

double fr_local_offset(double *offset, Arena *arena, int unit, CurveVertex point,
                       CurveVertex origin)
{
    const size_t dimension = point.curve->dimension;
    double largest = 0;
    for (size_t k = 0; k < dimension; k++) {
        offset[k] = difference(arena, unit, point.curve, point.vertex * dimension + k, origin.curve,
                               origin.vertex * dimension + k);
        largest = larger(largest, fabs(offset[k]));
    }
    return largest;
}

double fr_local_distance(Arena *arena, int unit, CurveVertex point, CurveVertex origin)
{
    const size_t dimension = point.curve->dimension;
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = difference(arena, unit, point.curve, point.vertex * dimension + k,
                                      origin.curve, origin.vertex * dimension + k);
        sum += gap * gap;
    }
    return sqrt(sum);
}

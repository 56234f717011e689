/* Rationals, and the comparison of numbers with one square root. */
#ifndef FR_EXACT_RATIO_H
#define FR_EXACT_RATIO_H

#include "core/exact/int.h"

/* The denominator is positive. Only fr_ratio_reduce cancels common factors. */
typedef struct {
    Int num;
    Int den;
} Ratio;

static inline Ratio fr_ratio(Int whole)
{
    return (Ratio){whole, fr_int(1)};
}

Ratio fr_ratio_add(Arena *arena, Ratio a, Ratio b);
Ratio fr_ratio_sub(Arena *arena, Ratio a, Ratio b);
Ratio fr_ratio_mul(Arena *arena, Ratio a, Ratio b);

/* b is not zero. */
Ratio fr_ratio_div(Arena *arena, Ratio a, Ratio b);

/* a * 10^exponent. */
Ratio fr_ratio_scale(Arena *arena, Ratio a, int exponent);

Ratio fr_ratio_reduce(Arena *arena, Ratio a);
Ratio fr_ratio_copy(Arena *arena, Ratio a);

/* The sign of a - b. */
int fr_ratio_compare(Arena *arena, Ratio a, Ratio b);

/* The exact value of a finite double. */
Ratio fr_ratio_from_double(Arena *arena, double value);

/* Within a relative 4 * 2^-53 of a, unless it overflows to infinity or underflows. */
double fr_ratio_to_double(Ratio a);

/* whole + sign * sqrt(radicand), with sign -1, 0 or 1 and radicand >= 0. */
typedef struct {
    Int whole;
    int sign;
    Int radicand;
} Surd;

/* The sign of x - y. */
int fr_surd_compare(Arena *arena, Surd x, Surd y);

#endif

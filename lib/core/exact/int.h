/*
 * Integers of any size, as immutable values. One that fits 63 bits lives in the struct and its
 * arithmetic is a machine instruction; a wider one keeps its limbs in the arena passed first,
 * and lasts until that part of the arena is released.
 */
#ifndef FR_EXACT_INT_H
#define FR_EXACT_INT_H

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/exact/magnitude.h"

typedef struct {
    int64_t small;    /* the value; with limbs, their count and the value's sign */
    const Limb *limb; /* NULL exactly when |value| <= INT64_MAX */
} Int;

typedef struct {
    Int quotient;
    Int remainder;
} Division;

Int fr_add_wide(Arena *arena, Int a, Int b);
Int fr_mul_wide(Arena *arena, Int a, Int b);
int fr_compare_wide(Int a, Int b);

/* `value` is not INT64_MIN. */
static inline Int fr_int(int64_t value)
{
    return (Int){value, NULL};
}

static inline int fr_sign(Int a)
{
    return (a.small > 0) - (a.small < 0);
}

static inline Int fr_negate(Int a)
{
    return (Int){-a.small, a.limb};
}

static inline Int fr_abs(Int a)
{
    return a.small < 0 ? fr_negate(a) : a;
}

/* The sign of a - b. */
static inline int fr_compare(Int a, Int b)
{
    if (a.limb || b.limb)
        return fr_compare_wide(a, b);
    return (a.small > b.small) - (a.small < b.small);
}

static inline bool fr_is_below_power_of_two(Int a, int bits)
{
    const uint64_t limit = (uint64_t)1 << bits;
    return !a.limb && (uint64_t)a.small + limit < 2 * limit;
}

static inline Int fr_add(Arena *arena, Int a, Int b)
{
    if (fr_is_below_power_of_two(a, 61) && fr_is_below_power_of_two(b, 61))
        return fr_int(a.small + b.small);
    return fr_add_wide(arena, a, b);
}

static inline Int fr_sub(Arena *arena, Int a, Int b)
{
    return fr_add(arena, a, fr_negate(b));
}

static inline Int fr_mul(Arena *arena, Int a, Int b)
{
#ifdef __SIZEOF_INT128__
    int64_t product;
    if (!a.limb && !b.limb && !__builtin_mul_overflow(a.small, b.small, &product) &&
        product != INT64_MIN)
        return fr_int(product);
#else
    if (fr_is_below_power_of_two(a, 31) && fr_is_below_power_of_two(b, 31))
        return fr_int(a.small * b.small);
#endif
    return fr_mul_wide(arena, a, b);
}

static inline Int fr_square(Arena *arena, Int a)
{
    return fr_mul(arena, a, a);
}

/* As C divides: towards zero, the remainder with a's sign. b is not zero. */
Division fr_divide(Arena *arena, Int a, Int b);

/* a * 2^bits; for negative `bits`, cut towards zero. */
Int fr_shift(Arena *arena, Int a, long bits);

/* fr_shift by -low, where that leaves at most 63 bits. */
int64_t fr_leading(Int a, long low);

/* The number of bits in |a|. */
long fr_bits(Int a);

/* The same value, with its limbs in `arena`. */
Int fr_copy(Arena *arena, Int a);

/* The powers of ten that need no limbs. */
enum { SMALL_POWERS = 19 };
extern const int64_t fr_small_powers[SMALL_POWERS];

/* 10^exponent. */
Int fr_power_of_ten(Arena *arena, unsigned exponent);

/* The largest integer whose square is at most a, for a >= 0. */
Int fr_sqrt(Arena *arena, Int a);

/* Never negative; gcd(0, 0) is 0. */
Int fr_gcd(Arena *arena, Int a, Int b);

/* The value of `count` characters '0' to '9'. */
Int fr_int_from_digits(Arena *arena, const char *digits, size_t count);

void fr_put_int(Text *text, Arena *arena, Int a);

#endif

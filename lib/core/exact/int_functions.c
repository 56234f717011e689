/* Powers, square roots and greatest common divisors, written in Int arithmetic alone. */
#include "core/exact/int.h"

#include <math.h>

const int64_t fr_small_powers[SMALL_POWERS] = {1,
                                               10,
                                               100,
                                               1000,
                                               10000,
                                               100000,
                                               1000000,
                                               10000000,
                                               100000000,
                                               1000000000,
                                               10000000000,
                                               100000000000,
                                               1000000000000,
                                               10000000000000,
                                               100000000000000,
                                               1000000000000000,
                                               10000000000000000,
                                               100000000000000000,
                                               1000000000000000000};

Int fr_power_of_ten(Arena *arena, unsigned exponent)
{
    if (exponent < SMALL_POWERS)
        return fr_int(fr_small_powers[exponent]);
    const Int half = fr_power_of_ten(arena, exponent / 2);
    return fr_mul(arena, half, exponent % 2 ? fr_mul(arena, half, fr_int(10)) : half);
}

Int fr_sqrt(Arena *arena, Int a)
{
    Int root;
    if (!a.limb) {
        root = fr_int((int64_t)sqrt((double)a.small) + 1);
    } else {
        /* The root of the top half, then one Newton step, which never lands below the root. */
        const long low = fr_bits(a) / 4 - 1;
        root = fr_shift(arena, fr_sqrt(arena, fr_shift(arena, a, -2 * low)), low);
        root = fr_shift(arena, fr_add(arena, root, fr_divide(arena, a, root).quotient), -1);
    }
    while (fr_compare(fr_square(arena, root), a) > 0)
        root = fr_sub(arena, root, fr_int(1));
    return root;
}

static int64_t small_gcd(int64_t a, int64_t b)
{
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static Int combine(Arena *arena, int64_t x, Int a, int64_t y, Int b)
{
    return fr_add(arena, fr_mul(arena, fr_int(x), a), fr_mul(arena, fr_int(y), b));
}

/*
 * Lehmer's step for a >= b: runs Euclid on the leading 60 bits for as long as the quotients are
 * certain, and applies them all at once. False if not even one was.
 */
static bool lehmer_step(Arena *arena, Int *a, Int *b)
{
    const long low = fr_bits(*a) - 60;
    int64_t x = fr_leading(*a, low), y = fr_leading(*b, low);
    int64_t xa = 1, xb = 0, ya = 0, yb = 1;
    while (y + ya > 0 && y + yb > 0) {
        const int64_t quotient = (x + xa) / (y + ya);
        if (quotient != (x + xb) / (y + yb))
            break;
        const int64_t next = x - quotient * y, next_a = xa - quotient * ya;
        const int64_t next_b = xb - quotient * yb;
        x = y, xa = ya, xb = yb;
        y = next, ya = next_a, yb = next_b;
    }
    if (xb == 0)
        return false;
    const Int larger = combine(arena, xa, *a, xb, *b);
    *b = combine(arena, ya, *a, yb, *b);
    *a = larger;
    return true;
}

Int fr_gcd(Arena *arena, Int a, Int b)
{
    a = fr_abs(a);
    b = fr_abs(b);
    while ((a.limb || b.limb) && fr_sign(b) != 0) {
        if (b.limb && fr_compare(a, b) >= 0 && lehmer_step(arena, &a, &b))
            continue;
        const Int rest = fr_divide(arena, a, b).remainder;
        a = b;
        b = rest;
    }
    return a.limb ? a : fr_int(small_gcd(a.small, b.small));
}

#include "core/exact/ratio.h"

#include <float.h>
#include <math.h>

Ratio fr_ratio_add(Arena *arena, Ratio a, Ratio b)
{
    if (fr_compare(a.den, b.den) == 0)
        return (Ratio){fr_add(arena, a.num, b.num), a.den};
    return (Ratio){fr_add(arena, fr_mul(arena, a.num, b.den), fr_mul(arena, b.num, a.den)),
                   fr_mul(arena, a.den, b.den)};
}

Ratio fr_ratio_sub(Arena *arena, Ratio a, Ratio b)
{
    return fr_ratio_add(arena, a, (Ratio){fr_negate(b.num), b.den});
}

Ratio fr_ratio_mul(Arena *arena, Ratio a, Ratio b)
{
    return (Ratio){fr_mul(arena, a.num, b.num), fr_mul(arena, a.den, b.den)};
}

Ratio fr_ratio_div(Arena *arena, Ratio a, Ratio b)
{
    const Ratio inverse = {fr_sign(b.num) < 0 ? fr_negate(b.den) : b.den, fr_abs(b.num)};
    return fr_ratio_mul(arena, a, inverse);
}

Ratio fr_ratio_scale(Arena *arena, Ratio a, int exponent)
{
    if (exponent > 0)
        a.num = fr_mul(arena, a.num, fr_power_of_ten(arena, (unsigned)exponent));
    if (exponent < 0)
        a.den = fr_mul(arena, a.den, fr_power_of_ten(arena, (unsigned)-exponent));
    return a;
}

Ratio fr_ratio_reduce(Arena *arena, Ratio a)
{
    const Int common = fr_gcd(arena, a.num, a.den);
    return (Ratio){fr_divide(arena, a.num, common).quotient,
                   fr_divide(arena, a.den, common).quotient};
}

Ratio fr_ratio_copy(Arena *arena, Ratio a)
{
    return (Ratio){fr_copy(arena, a.num), fr_copy(arena, a.den)};
}

int fr_ratio_compare(Arena *arena, Ratio a, Ratio b)
{
    if (fr_compare(a.den, b.den) == 0)
        return fr_compare(a.num, b.num);
    const ArenaMark mark = fr_arena_mark(arena);
    const int sign = fr_compare(fr_mul(arena, a.num, b.den), fr_mul(arena, b.num, a.den));
    fr_arena_release(arena, mark);
    return sign;
}

Ratio fr_ratio_from_double(Arena *arena, double value)
{
    int exponent;
    int64_t digits = (int64_t)ldexp(frexp(value, &exponent), DBL_MANT_DIG);
    exponent -= DBL_MANT_DIG;
    for (; exponent < 0 && digits % 2 == 0; exponent++)
        digits /= 2;
    if (exponent >= 0)
        return fr_ratio(fr_shift(arena, fr_int(digits), exponent));
    return (Ratio){fr_int(digits), fr_shift(arena, fr_int(1), -exponent)};
}

double fr_ratio_to_double(Ratio a)
{
    if (!a.num.limb && !a.den.limb)
        return (double)a.num.small / (double)a.den.small;
    const long num_low = fr_bits(a.num) - 63, den_low = fr_bits(a.den) - 63;
    const double leading = (double)fr_leading(a.num, num_low) / (double)fr_leading(a.den, den_low);
    return scalbln(leading, num_low - den_low);
}

static int root_sign(Surd x)
{
    return x.sign * fr_sign(x.radicand);
}

/* Terms of one sign settle a sum; otherwise the one with the larger square does. */
static int surd_sign(Arena *arena, Surd x)
{
    const int whole = fr_sign(x.whole), root = root_sign(x);
    if (whole * root >= 0)
        return whole ? whole : root;
    return whole * fr_compare(fr_square(arena, x.whole), x.radicand);
}

int fr_surd_compare(Arena *arena, Surd x, Surd y)
{
    /* x - y = (a + s sqrt(b)) - t sqrt(d), and the squares differ by a^2 + b - d + 2 a s sqrt(b).
     */
    const ArenaMark mark = fr_arena_mark(arena);
    const Int a = fr_sub(arena, x.whole, y.whole), b = x.sign ? x.radicand : fr_int(0);
    const int left = surd_sign(arena, (Surd){a, x.sign, b}), right = -root_sign(y);
    int sign = left ? left : right;
    if (left * right < 0) {
        const Int a2 = fr_square(arena, a);
        const Surd gap = {fr_sub(arena, fr_add(arena, a2, b), y.radicand), fr_sign(a) * x.sign,
                          fr_mul(arena, fr_mul(arena, fr_int(4), a2), b)};
        sign = left * surd_sign(arena, gap);
    }
    fr_arena_release(arena, mark);
    return sign;
}

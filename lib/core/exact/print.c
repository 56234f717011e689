#include "core/exact/print.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { PLAIN_FROM = -7, PLAIN_BELOW = 21, QUICK_DIGITS = 17 };

/* Opens a gap of `count` copies of `byte` at offset `at`. */
static void insert(Text *text, size_t at, char byte, size_t count)
{
    if (!fr_text_room(text, count))
        return;
    memmove(text->bytes + at + count, text->bytes + at, text->length - at);
    memset(text->bytes + at, byte, count);
    text->length += count;
}

/* The text holds digits from `start` on, the first not 0. Rewrites them as digits * 10^exponent. */
static void place_point(Text *text, size_t start, long exponent)
{
    if (text->failed)
        return;
    for (; text->bytes[text->length - 1] == '0'; text->length--)
        exponent++;
    const long count = (long)(text->length - start), top = exponent + count - 1;
    if (top < PLAIN_FROM || top >= PLAIN_BELOW) {
        if (count > 1)
            insert(text, start + 1, '.', 1);
        fr_text_put(text, top < 0 ? "e-" : "e+");
        fr_text_unsigned(text, (uint64_t)(top < 0 ? -top : top));
    } else if (exponent >= 0) {
        fr_text_repeat(text, '0', (size_t)exponent);
    } else if (top >= 0) {
        insert(text, start + (size_t)top + 1, '.', 1);
    } else {
        insert(text, start, '0', (size_t)-top);
        insert(text, start + 1, '.', 1);
    }
}

void fr_put_decimal(Text *text, const Decimal *number)
{
    if (number->mantissa <= 0)
        fr_text_char(text, number->mantissa ? '-' : '0');
    if (number->mantissa == 0)
        return;
    const size_t start = text->length;
    if (number->length)
        fr_text_add(text, number->digits, (size_t)number->length);
    else
        fr_text_unsigned(text, (uint64_t)fr_abs(fr_int(number->mantissa)).small);
    place_point(text, start, number->exponent);
}

/* Does sqrt(square), whose whole part is `root`, round to root + 1? */
static bool rounds_up(Arena *arena, Ratio square, Int root, Rounding rounding)
{
    if (rounding == ROUND_DOWN)
        return false;
    if (rounding == ROUND_UP)
        return fr_ratio_compare(arena, square, fr_ratio(fr_square(arena, root))) > 0;
    const Int odd = fr_add(arena, fr_add(arena, root, root), fr_int(1));
    const int side = fr_ratio_compare(arena, square, (Ratio){fr_square(arena, odd), fr_int(4)});
    return side ? side > 0 : fr_sign(fr_divide(arena, root, fr_int(2)).remainder) != 0;
}

/*
 * A root of that many whole digits, up to QUICK_DIGITS, rounded from its double and one
 * exact residual: sqrt(x) = r + (x - r^2) / (sqrt(x) + r) for any r. With r the double's whole part
 * the quotient is below 256, and its few roundoffs are far below `doubt`. False where that leaves
 * the rounding or the count of digits open.
 */
static bool round_quickly(Int *rounded, Arena *arena, Ratio square, int digits, Rounding rounding)
{
    const double doubt = 1e-9, root = sqrt(fr_ratio_to_double(square));
    const int64_t least = fr_power_of_ten(arena, (unsigned)digits - 1).small;
    if (root > 20 * (double)least || root < 1)
        return false;
    const Int whole = fr_int((int64_t)root);
    const Int residual =
        fr_sub(arena, square.num, fr_mul(arena, fr_square(arena, whole), square.den));
    const double rest =
        fr_ratio_to_double((Ratio){residual, square.den}) / (root + (double)whole.small) +
        (rounding == ROUND_HALF_EVEN ? 0.5 : 0);
    const double steps = floor(rest);
    *rounded = fr_int(whole.small + (int64_t)steps + (rounding == ROUND_UP));
    return rest - steps > doubt && rest - steps < 1 - doubt && rounded->small > least &&
           rounded->small < 10 * least;
}

/* Sets the digits of the root and their exponent, by integers alone. */
static Int round_surely(int *exponent, Arena *arena, Ratio square, int digits, Rounding rounding)
{
    const Int least = fr_power_of_ten(arena, 2 * (unsigned)digits - 2);
    const Int beyond = fr_mul(arena, least, fr_int(100));
    for (;;) {
        const Ratio scaled = fr_ratio_scale(arena, square, -2 * *exponent);
        const Int whole = fr_divide(arena, scaled.num, scaled.den).quotient;
        const int step = (fr_compare(whole, beyond) >= 0) - (fr_compare(whole, least) < 0);
        if (step == 0) {
            const Int root = fr_sqrt(arena, whole);
            return fr_add(arena, root, fr_int(rounds_up(arena, scaled, root, rounding)));
        }
        *exponent += step;
    }
}

/* The power of ten of the root's leading digit; off by one at most, and seldom. */
static int guess_top(Ratio square)
{
    const double half_log10_of_2 = 0.150514997831990598;
    const long bits = fr_bits(square.num) - fr_bits(square.den);
    const bool fits_double = bits > DBL_MIN_EXP + 1 && bits < DBL_MAX_EXP - 1;
    return (int)floor(half_log10_of_2 *
                      (fits_double ? log2(fr_ratio_to_double(square)) : (double)bits));
}

void fr_put_root(Text *text, Arena *arena, Ratio square, int digits, Rounding rounding)
{
    if (fr_sign(square.num) == 0) {
        fr_text_char(text, '0');
        return;
    }
    const ArenaMark mark = fr_arena_mark(arena);
    int exponent = guess_top(square) - (digits - 1);
    Int rounded;
    if (digits > QUICK_DIGITS ||
        !round_quickly(&rounded, arena, fr_ratio_scale(arena, square, -2 * exponent), digits,
                       rounding))
        rounded = round_surely(&exponent, arena, square, digits, rounding);
    const size_t start = text->length;
    fr_put_int(text, arena, rounded);
    place_point(text, start, exponent);
    fr_arena_release(arena, mark);
}

void fr_put_rounded(Text *text, Arena *arena, Ratio value, int digits)
{
    const ArenaMark mark = fr_arena_mark(arena);
    if (fr_sign(value.num) < 0)
        fr_text_char(text, '-');
    fr_put_root(text, arena, fr_ratio_mul(arena, value, value), digits, ROUND_HALF_EVEN);
    fr_arena_release(arena, mark);
}

void fr_put_fraction(Text *text, Arena *arena, Ratio value)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const Ratio lowest = fr_ratio_reduce(arena, value);
    fr_put_int(text, arena, lowest.num);
    fr_text_char(text, '/');
    fr_put_int(text, arena, lowest.den);
    fr_arena_release(arena, mark);
}

void fr_put_exact_root(Text *text, Arena *arena, Ratio square)
{
    fr_text_put(text, "sqrt(");
    fr_put_fraction(text, arena, square);
    fr_text_char(text, ')');
}

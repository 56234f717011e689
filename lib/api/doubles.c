#include "api/doubles.h"

#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

/* The smallest double is 2 to this power. */
enum { LEAST_EXPONENT = DBL_MIN_EXP - DBL_MANT_DIG };

/* A number cut down to a whole one. */
typedef struct {
    Int whole;
    bool inexact;
} Floor;

/* value * 2^bits, for value >= 0. */
static Floor floor_of(Arena *arena, Ratio value, long bits)
{
    const Division d = fr_divide(arena, fr_shift(arena, value.num, bits > 0 ? bits : 0),
                                 fr_shift(arena, value.den, bits < 0 ? -bits : 0));
    return (Floor){d.quotient, fr_sign(d.remainder) != 0};
}

/* The greatest power of five below 2^63. */
enum { MOST_FIVES = 27 };

/* a * b / 2^shift, for a shift from 1 to 63 and a result below 2^63. */
static Floor floor_of_product(uint64_t a, uint64_t b, int shift)
{
    const uint64_t half = UINT32_MAX, low = a * b;
    const uint64_t first = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
    const uint64_t second = (a & half) * (b >> 32) + (first & half);
    const uint64_t high = (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    return (Floor){fr_int((int64_t)(high << (64 - shift) | low >> shift)),
                   low << (64 - shift) != 0};
}

/* whole * 10^tens * 2^twos. Most coordinates need only two machine words for it. */
static Floor floor_of_scaled(Arena *arena, int64_t whole, int tens, int twos)
{
    const int shift = -(twos + tens);
    if (tens < 0 || tens > MOST_FIVES || shift < 1 || shift > 63)
        return floor_of(arena, fr_ratio_scale(arena, fr_ratio(fr_int(whole)), tens), twos);
    uint64_t fives = 1;
    for (int i = 0; i < tens; i++)
        fives *= 5;
    return floor_of_product((uint64_t)whole, fives, shift);
}

/* How many steps the number is, rounded half to even. `step` is even. */
static int64_t nearest_steps(Floor number, int64_t step)
{
    const int64_t steps = number.whole.small / step, rest = number.whole.small % step;
    if (rest != step / 2)
        return steps + (rest > step / 2);
    return steps + (number.inexact || steps % 2 != 0);
}

/* The whole multiples of 10^exponent that convert to some double, and twice the double itself. */
typedef struct {
    int exponent;
    int64_t first;
    int64_t last;
    Floor twice;
} Basin;

/* For size > 0. The exponent gives it 17 or 18 digits, so the basin is never empty. */
static Basin basin_of(Arena *arena, double size)
{
    const double log10_of_2 = 0.301029995663981195;
    const int top = ilogb(size), exponent = (int)floor(top * log10_of_2) - (DBL_DECIMAL_DIG - 1);
    const bool normal_spacing = top - (DBL_MANT_DIG - 1) > LEAST_EXPONENT;
    const int unit = normal_spacing ? top - (DBL_MANT_DIG - 1) : LEAST_EXPONENT;
    const int64_t units = (int64_t)ldexp(size, -unit);
    /* The ends are halfway to the neighbours, and belong to the double whose last bit is 0. */
    const bool odd = units % 2 != 0, power_of_two = normal_spacing && size == ldexp(1, top);
    const int64_t quarters[] = {4 * units - (power_of_two ? 1 : 2), 4 * units + 2, 8 * units};
    Floor at[3];
    for (int i = 0; i < 3; i++)
        at[i] = floor_of_scaled(arena, quarters[i], -exponent, unit - 2);
    return (Basin){exponent, at[0].whole.small + (at[0].inexact || odd),
                   at[1].whole.small - (!at[1].inexact && odd), at[2]};
}

/* Then multiplying or dividing exact doubles converts a decimal as strtod does. */
static bool rounds_once_to_nearest(void)
{
    return FLT_EVAL_METHOD == 0 && fegetround() == FE_TONEAREST;
}

/*
 * No two decimals of DBL_DIG digits convert to one double, so one that converts to the value is the
 * shortest. Most measured coordinates are such.
 */
static bool find_short_decimal(Decimal *number, double value)
{
    const double size = fabs(value);
    if (size >= fr_exact_powers[DBL_DIG] || !rounds_once_to_nearest())
        return false;
    int decimals = DBL_DIG;
    while (size >= fr_exact_powers[DBL_DIG - decimals])
        decimals--;
    const int64_t digits = (int64_t)(size * fr_exact_powers[decimals] + 0.5);
    if ((double)digits / fr_exact_powers[decimals] != size)
        return false;
    fr_decimal_set(number, value < 0 ? -digits : digits, -decimals);
    return true;
}

void fr_shortest_decimal(Decimal *number, Arena *arena, double value)
{
    if (value == 0) {
        fr_decimal_set(number, 0, 0);
        return;
    }
    if (find_short_decimal(number, value))
        return;
    const ArenaMark mark = fr_arena_mark(arena);
    const Basin basin = basin_of(arena, fabs(value));
    fr_arena_release(arena, mark);
    int64_t step = 1;
    for (int64_t steps = basin.last / 10; steps * 10 * step >= basin.first; steps /= 10)
        step *= 10;
    int64_t digits = step * nearest_steps(basin.twice, 2 * step);
    /* Only below a power of two is the basin so short that the nearest multiple can miss it. */
    if (digits < basin.first)
        digits += step;
    fr_decimal_set(number, value < 0 ? -digits : digits, basin.exponent);
}

double fr_nearest_root(Arena *arena, Ratio square)
{
    if (fr_sign(square.num) == 0)
        return 0;
    /* In units of 2^unit the root has 57 or 58 bits, or two more than a subnormal double has. */
    long unit = (fr_bits(square.num) - fr_bits(square.den)) / 2 - (DBL_MANT_DIG + 4);
    if (unit < LEAST_EXPONENT - 2)
        unit = LEAST_EXPONENT - 2;
    const ArenaMark mark = fr_arena_mark(arena);
    const Floor scaled = floor_of(arena, square, -2 * unit);
    const Int whole = fr_sqrt(arena, scaled.whole);
    const Floor root = {whole,
                        scaled.inexact || fr_compare(fr_square(arena, whole), scaled.whole) != 0};
    fr_arena_release(arena, mark);
    const long spare = fr_bits(whole) - DBL_MANT_DIG, dropped = spare > 2 ? spare : 2;
    return scalbln((double)nearest_steps(root, INT64_C(1) << dropped), unit + dropped);
}

double fr_nearest_double(Arena *arena, Ratio value)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const double size = fr_nearest_root(arena, fr_ratio_mul(arena, value, value));
    fr_arena_release(arena, mark);
    return fr_sign(value.num) < 0 ? -size : size;
}

double fr_nearest_to_decimal(Arena *arena, const Decimal *number)
{
    const bool exact_operands = !number->length &&
                                llabs(number->mantissa) <= INT64_C(1) << DBL_MANT_DIG &&
                                abs(number->exponent) < EXACT_POWERS;
    if (exact_operands && rounds_once_to_nearest())
        return fr_times_power_of_ten((double)number->mantissa, number->exponent);
    const ArenaMark mark = fr_arena_mark(arena);
    const double nearest = fr_nearest_double(arena, fr_decimal_ratio(arena, number));
    fr_arena_release(arena, mark);
    return nearest;
}

/* Rationals, their doubles, and the comparison of a + s sqrt(b) with c + t sqrt(d). */
#include "core/exact/ratio.h"
#include "support/check.h"
#include "support/families.h"

#include <float.h>
#include <math.h>

enum { TRIALS = 3000 };

static Int positive(void)
{
    return fr_add(test_arena(), random_digits(1 + random_index(45)), fr_int(1));
}

static Int non_zero(void)
{
    const Int size = positive();
    return one_in(2) ? size : fr_negate(size);
}

static Ratio random_ratio(void)
{
    const Int num = non_zero();
    return (Ratio){num, positive()};
}

static bool equal(Ratio a, Ratio b)
{
    return fr_sign(a.den) > 0 && fr_ratio_compare(test_arena(), a, b) == 0;
}

static Ratio fraction(int64_t num, int64_t den)
{
    return (Ratio){fr_int(num), fr_int(den)};
}

static void known_values(void)
{
    Arena *arena = test_arena();
    CHECK(equal(fr_ratio_add(arena, fraction(1, 6), fraction(1, 10)), fraction(4, 15)));
    CHECK(equal(fr_ratio_sub(arena, fraction(1, 6), fraction(5, 6)), fraction(-2, 3)));
    CHECK(equal(fr_ratio_div(arena, fraction(1, 6), fraction(-2, 3)), fraction(-1, 4)));
    CHECK(equal(fr_ratio_scale(arena, fraction(3, 4), 2), fraction(75, 1)));
    CHECK(equal(fr_ratio_scale(arena, fraction(5, 1), -1), fraction(1, 2)));
    const Ratio zero = fr_ratio_reduce(arena, fraction(0, 7));
    CHECK(zero.num.small == 0 && zero.den.small == 1);
}

static void field_laws(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Ratio a = random_ratio(), b = random_ratio(), product = fr_ratio_mul(arena, a, b);
        CHECK(equal(fr_ratio_sub(arena, fr_ratio_add(arena, a, b), b), a));
        CHECK(equal(fr_ratio_div(arena, product, b), a));
        CHECK(fr_ratio_compare(arena, a, b) == fr_sign(fr_ratio_sub(arena, a, b).num));
        const Ratio lowest = fr_ratio_reduce(arena, fr_ratio_div(arena, product, b));
        CHECK(equal(lowest, a));
        CHECK(fr_compare(fr_gcd(arena, lowest.num, lowest.den), fr_int(1)) == 0);
    }
}

static void doubles_are_taken_exactly(void)
{
    Arena *arena = test_arena();
    CHECK(equal(fr_ratio_from_double(arena, 0.0), fraction(0, 1)));
    CHECK(equal(fr_ratio_from_double(arena, -0.375), fraction(-3, 8)));
    CHECK(equal(fr_ratio_from_double(arena, 0.1), fraction(3602879701896397, INT64_C(1) << 55)));
    for (int exponent = DBL_MIN_EXP - DBL_MANT_DIG; exponent < DBL_MAX_EXP; exponent++) {
        const double value = ldexp(1 + ldexp((double)(random_bits() >> 12), -52), exponent);
        CHECKF(fr_ratio_to_double(fr_ratio_from_double(arena, value)) == value, "%a", value);
    }
}

static void doubles_keep_their_error_bound(void)
{
    Arena *arena = test_arena();
    const Ratio bound = fraction(4, INT64_C(1) << 53);
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Ratio a = fr_ratio_scale(arena, random_ratio(), (int)random_between(-250, 250));
        const Ratio near = fr_ratio_from_double(arena, fr_ratio_to_double(a));
        const Ratio error = fr_ratio_div(arena, fr_ratio_sub(arena, near, a), a);
        CHECK(fr_ratio_compare(arena, (Ratio){fr_abs(error.num), error.den}, bound) <= 0);
    }
    CHECK(isinf(fr_ratio_to_double(fr_ratio_scale(arena, fraction(1, 1), 400))));
    CHECK(fr_ratio_to_double(fr_ratio_scale(arena, fraction(1, 1), -400)) == 0);
}

enum { WHOLES = 9, SIGNS = 3, RADICANDS = 18, SMALL_SURDS = WHOLES * SIGNS * RADICANDS };

static Surd small_surd(int code)
{
    return (Surd){fr_int(code % WHOLES - WHOLES / 2), code / WHOLES % SIGNS - 1,
                  fr_int(code / (WHOLES * SIGNS))};
}

/* The surd in units of 2^-bits, off by less than 1, and exact if the root is whole. */
static Int fixed_point(Surd x, long bits)
{
    Arena *arena = test_arena();
    const Int root = fr_sqrt(arena, fr_shift(arena, x.radicand, 2 * bits));
    return fr_add(arena, fr_shift(arena, x.whole, bits), fr_mul(arena, fr_int(x.sign), root));
}

static void all_small_surds(void)
{
    Int value[SMALL_SURDS];
    for (int x = 0; x < SMALL_SURDS; x++)
        value[x] = fixed_point(small_surd(x), 40);
    for (int x = 0; x < SMALL_SURDS; x++)
        for (int y = 0; y < SMALL_SURDS; y++)
            CHECKF(fr_surd_compare(test_arena(), small_surd(x), small_surd(y)) ==
                       fr_compare(value[x], value[y]),
                   "surds %d and %d", x, y);
}

static Surd random_surd(void)
{
    const Int whole = non_zero(), root = positive();
    const Int radicand =
        fr_add(test_arena(), fr_square(test_arena(), root), fr_int(random_between(-1, 1)));
    return (Surd){whole, (int)random_between(-1, 1), radicand};
}

/* Both roots are within 1 / (2 root) of whole numbers, and the whole parts are made to agree. */
static void large_surds_that_nearly_tie(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Surd x = random_surd();
        Surd y = random_surd();
        y.whole = fr_add(arena, y.whole, fr_sub(arena, fixed_point(x, 0), fixed_point(y, 0)));
        const int expected = fr_compare(fixed_point(x, 700), fixed_point(y, 700));
        CHECK(fr_surd_compare(arena, x, y) == expected);
        CHECK(fr_surd_compare(arena, y, x) == -expected);
    }
}

int main(void)
{
    RUN(known_values);
    RUN(field_laws);
    RUN(doubles_are_taken_exactly);
    RUN(doubles_keep_their_error_bound);
    RUN(all_small_surds);
    RUN(large_surds_that_nearly_tie);
    return tests_finish();
}

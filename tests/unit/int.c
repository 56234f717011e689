/* Big integers, against known values, identities and plainer algorithms. */
#include "core/exact/int.h"
#include "support/check.h"
#include "support/families.h"

#include <inttypes.h>
#include <string.h>

enum { TRIALS = 4000 };

static Int number(const char *text)
{
    const bool negative = *text == '-';
    const Int size = fr_int_from_digits(test_arena(), text + negative, strlen(text + negative));
    return negative ? fr_negate(size) : size;
}

static bool prints_as(Int a, const char *expected)
{
    Text text = {0};
    fr_put_int(&text, test_arena(), a);
    const bool same = CHECK_TEXT(fr_text_string(&text), expected);
    fr_text_free(&text);
    return same;
}

/* Equal, and with limbs only if the value needs them. */
static bool same(Int a, Int b)
{
    return fr_compare(a, b) == 0 && (a.limb != NULL) == (fr_bits(a) > 63);
}

static Int plus(Int a, int64_t b)
{
    return fr_add(test_arena(), a, fr_int(b));
}

static Int two_to(long bits)
{
    return fr_shift(test_arena(), fr_int(1), bits);
}

static Int append_limb(Int a, Limb limb)
{
    return plus(fr_shift(test_arena(), a, LIMB_BITS), limb);
}

/* Random limbs hardly ever carry far or mislead a quotient's guess; these do. */
static const Limb awkward[] = {0, 1, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff};
enum { AWKWARD = sizeof awkward / sizeof *awkward };

static Int random_int(int most_limbs)
{
    Int a = fr_int(0);
    const bool plain = one_in(3);
    for (int64_t left = random_between(0, most_limbs); left > 0; left--)
        a = append_limb(a,
                        plain || one_in(4) ? (Limb)random_bits() : awkward[random_index(AWKWARD)]);
    return one_in(2) ? a : fr_negate(a);
}

static void known_values(void)
{
    Arena *arena = test_arena();
    const Int a = number("123456789012345678901234567890"), b = number("-98765432109876543210");
    CHECK(prints_as(fr_add(arena, a, b), "123456788913580246791358024680"));
    CHECK(prints_as(fr_sub(arena, b, a), "-123456789111111111011111111100"));
    CHECK(prints_as(fr_mul(arena, a, b), "-12193263113702179522496570642237463801111263526900"));
    CHECK(prints_as(fr_divide(arena, a, b).quotient, "-1249999988"));
    CHECK(prints_as(fr_divide(arena, a, b).remainder, "60185185207253086410"));
    CHECK(prints_as(fr_gcd(arena, a, b), "90"));
    CHECK(prints_as(fr_sqrt(arena, a), "351364182882014"));
    CHECK(prints_as(two_to(200), "1606938044258990275541962092341162602522202993782792835301376"));
    CHECK(prints_as(fr_power_of_ten(arena, 37), "10000000000000000000000000000000000000"));
    CHECK(prints_as(number("-000"), "0"));
}

static void word_boundaries(void)
{
    Arena *arena = test_arena();
    const Int most = fr_int(INT64_MAX), beyond = plus(most, 1);
    CHECK(prints_as(beyond, "9223372036854775808"));
    CHECK(prints_as(plus(fr_negate(most), -1), "-9223372036854775808"));
    CHECK(same(plus(beyond, -1), most));
    CHECK(same(fr_mul(arena, fr_negate(two_to(31)), two_to(32)), fr_negate(beyond)));
    CHECK(same(fr_divide(arena, fr_negate(beyond), fr_int(-1)).quotient, beyond));
    for (long x = 0; x <= 66; x++) {
        CHECK(same(fr_add(arena, two_to(x), two_to(x)), two_to(x + 1)));
        CHECK(fr_bits(two_to(x)) == x + 1 && fr_bits(plus(two_to(x), -1)) == x);
        for (long y = 0; y <= 66; y++)
            CHECK(same(fr_mul(arena, two_to(x), two_to(y)), two_to(x + y)));
    }
}

enum { PRIME = 1000000007 };

/* a modulo PRIME, read off its decimal digits. */
static int64_t residue(Int a)
{
    Text text = {0};
    fr_put_int(&text, test_arena(), fr_abs(a));
    CHECK(same(number(fr_text_string(&text)), fr_abs(a)));
    int64_t sum = 0;
    for (size_t i = 0; i < text.length; i++)
        sum = (sum * 10 + text.bytes[i] - '0') % PRIME;
    fr_text_free(&text);
    return (PRIME + fr_sign(a) * sum) % PRIME;
}

static void sums_and_products(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Int a = random_int(8), b = random_int(8);
        const int64_t x = residue(a), y = residue(b);
        CHECK(residue(fr_add(arena, a, b)) == (x + y) % PRIME);
        CHECK(residue(fr_mul(arena, a, b)) == x * y % PRIME);
        CHECK(same(fr_sub(arena, fr_add(arena, a, b), b), a));
        CHECK(fr_compare(a, b) == fr_sign(fr_sub(arena, a, b)));
        CHECK(same(fr_copy(arena, a), a));
    }
}

static void check_division(Int a, Int b)
{
    Arena *arena = test_arena();
    const Division d = fr_divide(arena, a, b);
    CHECK(same(d.remainder, fr_sub(arena, a, fr_mul(arena, d.quotient, b))));
    CHECK(fr_compare(fr_abs(d.remainder), fr_abs(b)) < 0);
    CHECK(fr_sign(d.remainder) * fr_sign(a) >= 0);
}

static void division(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Int a = random_int(12), b = random_int(6);
        if (fr_sign(b) == 0)
            continue;
        check_division(a, b);
        for (int offset = -1; offset <= 1; offset++)
            check_division(plus(fr_mul(arena, a, b), offset), b);
    }
}

/* The number whose limbs are the awkward ones named by `code`'s digits in base AWKWARD. */
static Int awkward_int(int code)
{
    return code ? append_limb(awkward_int(code / AWKWARD), awkward[code % AWKWARD]) : fr_int(0);
}

/* These take every correction of Algorithm D: a guess lowered once, twice, and the adding back. */
static void division_of_all_awkward_limbs(void)
{
    enum { THREE_LIMBS = AWKWARD * AWKWARD * AWKWARD };
    for (int b = 1; b < THREE_LIMBS; b++, fr_arena_clear(test_arena()))
        for (int a = 0; a < THREE_LIMBS * AWKWARD; a++)
            check_division(awkward_int(a), awkward_int(b));
}

static void division_that_adds_back(void)
{
    /* The leading limbs suggest 4; only the divisor's last limb shows that to be too much. */
    const Division d = fr_divide(test_arena(), plus(two_to(97), 3), plus(two_to(95), 1));
    CHECK(same(d.quotient, fr_int(3)));
    CHECK(same(d.remainder, two_to(95)));
}

static void shifts(void)
{
    Arena *arena = test_arena();
    Int power = fr_int(1);
    for (long bits = 0; bits < 300; bits++, power = fr_add(arena, power, power))
        for (int trial = 0; trial < 10; trial++) {
            const Int a = random_int(8);
            CHECK(same(fr_shift(arena, a, bits), fr_mul(arena, a, power)));
            CHECK(same(fr_shift(arena, a, -bits), fr_divide(arena, a, power).quotient));
        }
}

static void powers_of_ten(void)
{
    Arena *arena = test_arena();
    Int power = fr_int(1);
    for (unsigned k = 0; k <= 1000; k++, power = fr_mul(arena, power, fr_int(10)))
        CHECKF(same(fr_power_of_ten(arena, k), power), "10^%u", k);
}

/* The root changes between root^2 - 1 and root^2, and not again up to root^2 + 2 root. */
static void check_roots_around(Int root)
{
    Arena *arena = test_arena();
    const Int square = fr_square(arena, root);
    CHECK(same(fr_sqrt(arena, plus(square, -1)), plus(root, -1)));
    CHECK(same(fr_sqrt(arena, square), root));
    CHECK(same(fr_sqrt(arena, fr_add(arena, square, root)), root));
    CHECK(same(fr_sqrt(arena, fr_add(arena, square, fr_add(arena, root, root))), root));
}

static void square_roots(void)
{
    const int64_t root_of_word_limit = 3037000499;
    for (int64_t k = 1; k <= 200; k++) {
        check_roots_around(fr_int(k));
        check_roots_around(fr_int(root_of_word_limit - 100 + k));
        check_roots_around(two_to((long)k));
    }
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(test_arena()))
        check_roots_around(plus(fr_abs(random_int(10)), 1));
}

static Int euclid(Int a, Int b)
{
    return fr_sign(b) == 0 ? fr_abs(a) : euclid(b, fr_divide(test_arena(), a, b).remainder);
}

static void common_divisors(void)
{
    Arena *arena = test_arena();
    CHECK(same(fr_gcd(arena, fr_int(0), fr_int(0)), fr_int(0)));
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const Int common = random_int(3);
        const Int a = fr_mul(arena, common, random_int(7)),
                  b = fr_mul(arena, common, random_int(7));
        CHECK(same(fr_gcd(arena, a, b), euclid(a, b)));
    }
}

/* Every quotient is 1, which gives the longest runs and the largest cofactors. */
static void common_divisors_of_fibonacci_numbers(void)
{
    enum { COUNT = 400 };
    Int f[COUNT] = {fr_int(0), fr_int(1)};
    for (int k = 2; k < COUNT; k++) {
        f[k] = fr_add(test_arena(), f[k - 1], f[k - 2]);
        const int64_t other = random_between(0, k), common = euclid(fr_int(k), fr_int(other)).small;
        CHECK(same(fr_gcd(test_arena(), f[k], f[k - 1]), fr_int(1)));
        CHECKF(same(fr_gcd(test_arena(), f[other], f[k]), f[common]), "%d, %" PRId64, k, other);
    }
}

int main(void)
{
    RUN(known_values);
    RUN(word_boundaries);
    RUN(sums_and_products);
    RUN(division);
    RUN(division_of_all_awkward_limbs);
    RUN(division_that_adds_back);
    RUN(shifts);
    RUN(powers_of_ten);
    RUN(square_roots);
    RUN(common_divisors);
    RUN(common_divisors_of_fibonacci_numbers);
    return tests_finish();
}

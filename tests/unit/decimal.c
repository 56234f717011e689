/* Decimals in and out: their syntax and limits, and correctly rounded roots. */
#include "core/exact/print.h"
#include "support/check.h"
#include "support/families.h"

#include <string.h>

enum { TRIALS = 3000 };

static const char *padded(const char *head, char digit, size_t count, const char *tail)
{
    Text text = {0};
    fr_text_put(&text, head);
    fr_text_repeat(&text, digit, count);
    fr_text_put(&text, tail);
    return kept_text(&text);
}

static DecimalStatus status_of(const char *text)
{
    Decimal number;
    return fr_decimal_parse(&number, text, strlen(text));
}

static Decimal parsed(const char *text)
{
    Decimal number = {0};
    CHECKF(fr_decimal_parse(&number, text, strlen(text)) == DECIMAL_OK, "'%s' is refused", text);
    return number;
}

static Ratio value_of(const char *text)
{
    const Decimal number = parsed(text);
    return fr_decimal_ratio(test_arena(), &number);
}

static Ratio square_of(const char *text)
{
    return fr_ratio_mul(test_arena(), value_of(text), value_of(text));
}

static const char *reprinted(const char *written)
{
    const Decimal number = parsed(written);
    Text text = {0};
    fr_put_decimal(&text, &number);
    return kept_text(&text);
}

static const char *root(Ratio square, int digits, Rounding rounding)
{
    Text text = {0};
    fr_put_root(&text, test_arena(), square, digits, rounding);
    return kept_text(&text);
}

static void spellings(void)
{
    static const char *const cases[][2] = {
        {"0", "0"},
        {"-0.000e999999999999999999999", "0"},
        {"+007.50", "7.5"},
        {".5", "0.5"},
        {"-5.", "-5"},
        {"12E+2", "1200"},
        {"1.000000000000000000e+00", "1"},
        {"6.123233995736766e-17", "6.123233995736766e-17"},
        {"999999999999999999", "999999999999999999"},
        {"-9223372036854775808", "-9223372036854775808"},
        {"18446744073709551616", "18446744073709551616"},
        {"0.0000001", "0.0000001"},
        {"0.000000099", "9.9e-8"},
        {"999e18", "999000000000000000000"},
        {"1000e18", "1e+21"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK_TEXT(reprinted(cases[i][0]), cases[i][1]);
}

static void non_numbers(void)
{
    static const char *const cases[] = {"",    "-",   ".",   "+.",    "e5",   "1e", "1e+", "--1",
                                        "nan", "inf", "1,5", "1.2.3", "0x10", " 1", "1 ",  "1e1.5"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECKF(status_of(cases[i]) == DECIMAL_NOT_A_NUMBER, "'%s' is taken", cases[i]);
}

static void scanning_stops_at_the_end_of_the_number(void)
{
    const char *const text = "1.5e+x", *cursor = text;
    Decimal number;
    CHECK(fr_decimal_scan(&number, &cursor, text + 6) == DECIMAL_OK && cursor == text + 3);
    CHECK(fr_decimal_scan(&number, &cursor, text + 6) == DECIMAL_NOT_A_NUMBER);
    CHECK(cursor == text + 3);
    CHECK(fr_decimal_parse(&number, "1234", 2) == DECIMAL_OK && number.mantissa == 12);
}

static void limits(void)
{
    CHECK(status_of(padded("", '7', 100, "")) == DECIMAL_OK);
    CHECK(status_of(padded("", '7', 101, "")) == DECIMAL_TOO_MANY_DIGITS);
    CHECK(status_of(padded("1.", '0', 98, "1")) == DECIMAL_OK);
    CHECK(status_of(padded("1.", '0', 99, "1")) == DECIMAL_TOO_MANY_DIGITS);
    CHECK_TEXT(reprinted(padded("1.", '0', 5000, "")), "1");
    CHECK_TEXT(reprinted(padded("0.", '0', 5000, "1e5001")), "1");
    CHECK_TEXT(reprinted(padded("1", '0', 400, "")), "1e+400");
    CHECK_TEXT(reprinted("9.99e400"), "9.99e+400");
    CHECK_TEXT(reprinted("-1.25e-400"), "-1.25e-400");
    CHECK(status_of("10e400") == DECIMAL_OUT_OF_RANGE);
    CHECK(status_of("0.99e-400") == DECIMAL_OUT_OF_RANGE);
    CHECK(status_of("1e4294967296") == DECIMAL_OUT_OF_RANGE);
    CHECK(status_of("1e-18446744073709551616") == DECIMAL_OUT_OF_RANGE);
}

static void random_decimals_keep_their_value(void)
{
    Arena *arena = test_arena();
    const Ratio bound = {fr_int(6), fr_shift(arena, fr_int(1), 53)};
    for (int trial = 0; trial < TRIALS; trial++) {
        const Int digits = fr_add(arena, random_digits(1 + random_index(40)), fr_int(1));
        const int exponent = (int)random_between(-360, 360);
        const int unit = exponent + (int)random_between(-240, 240);
        Text text = {0};
        fr_put_int(&text, arena, digits);
        fr_text_printf(&text, "e%d", exponent);
        const Decimal number = parsed(reprinted(kept_text(&text)));
        const Ratio exact = fr_ratio_scale(arena, fr_ratio(digits), exponent);
        CHECK(fr_ratio_compare(arena, fr_decimal_ratio(arena, &number), exact) == 0);
        const Ratio near = fr_ratio_scale(
            arena, fr_ratio_from_double(arena, fr_decimal_to_double(&number, unit)), unit);
        const Ratio error = fr_ratio_div(arena, fr_ratio_sub(arena, near, exact), exact);
        CHECK(fr_ratio_compare(arena, (Ratio){fr_abs(error.num), error.den}, bound) <= 0);
    }
}

static void known_roots(void)
{
    CHECK_TEXT(root(value_of("0"), 17, ROUND_UP), "0");
    CHECK_TEXT(root(value_of("5"), 17, ROUND_HALF_EVEN), "2.2360679774997897");
    CHECK_TEXT(root(value_of("2"), 40, ROUND_DOWN), "1.414213562373095048801688724209698078569");
    CHECK_TEXT(root(value_of("2"), 40, ROUND_UP), "1.41421356237309504880168872420969807857");
    CHECK_TEXT(root(value_of("1e-399"), 5, ROUND_HALF_EVEN), "3.1623e-200");
    CHECK_TEXT(root(square_of("1e400"), 17, ROUND_UP), "1e+400");
    CHECK_TEXT(root(square_of("0.1"), 17, ROUND_DOWN), "0.1");
}

static void ties_go_to_the_even_digit(void)
{
    CHECK_TEXT(root(square_of("2.5"), 1, ROUND_HALF_EVEN), "2");
    CHECK_TEXT(root(square_of("3.5"), 1, ROUND_HALF_EVEN), "4");
    CHECK_TEXT(root(square_of("0.125"), 2, ROUND_HALF_EVEN), "0.12");
    CHECK_TEXT(root(square_of("999.5"), 3, ROUND_HALF_EVEN), "1000");
    CHECK_TEXT(root(square_of("1.00000000000000005"), 17, ROUND_HALF_EVEN), "1");
    CHECK_TEXT(root(square_of("1.00000000000000015"), 17, ROUND_HALF_EVEN), "1.0000000000000002");
    CHECK_TEXT(root(value_of(padded("6.25", '0', 90, "1")), 1, ROUND_HALF_EVEN), "3");
    CHECK_TEXT(root(value_of(padded("12.24", '9', 90, "")), 1, ROUND_HALF_EVEN), "3");
}

/* Squares are put at, between and just beside two neighbouring decimals. */
static void roots_round_to_their_neighbours(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const int digits = (int)random_between(1, 40), exponent = (int)random_between(-350, 350);
        const Int low = fr_add(arena, fr_power_of_ten(arena, (unsigned)digits - 1),
                               random_digits((size_t)digits - 1));
        const bool odd = fr_sign(fr_divide(arena, low, fr_int(2)).remainder) != 0;
        const int64_t halves = random_between(0, 1), nudge = random_between(-halves, 1);
        const Int twice = fr_add(arena, fr_add(arena, low, low), fr_int(halves));
        const Ratio unscaled = {
            fr_add(arena, fr_shift(arena, fr_square(arena, twice), 100), fr_int(nudge)),
            fr_shift(arena, fr_int(4), 100)};
        const Ratio square = fr_ratio_scale(arena, unscaled, 2 * exponent);
        const bool goes_up[] = {[ROUND_DOWN] = false,
                                [ROUND_UP] = halves || nudge,
                                [ROUND_HALF_EVEN] = halves && (nudge ? nudge > 0 : odd)};
        for (Rounding rounding = ROUND_HALF_EVEN; rounding <= ROUND_UP; rounding++) {
            const Ratio expected = fr_ratio_scale(
                arena, fr_ratio(fr_add(arena, low, fr_int(goes_up[rounding]))), exponent);
            const char *text = root(square, digits, rounding);
            CHECKF(fr_ratio_compare(arena, value_of(text), expected) == 0, "got %s", text);
        }
    }
}

static void fractions(void)
{
    Arena *arena = test_arena();
    Text text = {0};
    fr_put_exact_root(&text, arena, value_of("0"));
    fr_put_exact_root(&text, arena, value_of("5"));
    fr_put_exact_root(&text, arena, value_of("1.25e-20"));
    CHECK_TEXT(kept_text(&text), "sqrt(0/1)sqrt(5/1)sqrt(1/80000000000000000000)");
    fr_put_fraction(&text, arena, value_of("-0.75"));
    CHECK_TEXT(kept_text(&text), "-3/4");
    fr_put_rounded(&text, arena, (Ratio){fr_int(-2), fr_int(3)}, 5);
    CHECK_TEXT(kept_text(&text), "-0.66667");
}

int main(void)
{
    RUN(spellings);
    RUN(non_numbers);
    RUN(scanning_stops_at_the_end_of_the_number);
    RUN(limits);
    RUN(random_decimals_keep_their_value);
    RUN(known_roots);
    RUN(ties_go_to_the_even_digit);
    RUN(roots_round_to_their_neighbours);
    RUN(fractions);
    return tests_finish();
}

#include "files/pack/series.h"

#include "core/exact/print.h"

#include <limits.h>
#include <stdlib.h>

/* Between these exponents, every number of 18 digits is in range. */
enum {
    LEAST_EXPONENT = -DECIMAL_MAX_EXPONENT,
    MOST_EXPONENT = DECIMAL_MAX_EXPONENT - DECIMAL_SHORT_DIGITS
};

/* About what one more digit in a change takes, and what a spelled number does, in bits. */
enum { BITS_OF_DIGIT = 4, BITS_OF_SPELLING = 100 };

#define BEYOND_SHORT INT64_C(1000000000000000000)

/* Each half of a byte is one of these, the low half first. The blank fills the last byte. */
static const char letters[] = "0123456789.-e+  ";

static uint64_t size_of(int64_t number)
{
    return number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

static int64_t common_step(const int64_t *numbers, size_t count)
{
    uint64_t step = 0;
    for (size_t i = 0; i < count && step != 1; i++)
        if (numbers[i] != NOT_IN_SERIES)
            step = common_divisor(size_of(numbers[i]), step);
    return step ? (int64_t)step : 1;
}

static void put_series(Text *text, const int64_t *numbers, size_t count, int exponent,
                       Text *spelled)
{
    const int64_t step = common_step(numbers, count);
    Text series = {0};
    fr_put_change(&series, exponent, 0);
    fr_put_count(&series, (uint64_t)step);
    fr_move_bytes(&series, spelled);
    int64_t before = 0;
    for (size_t start = 0, end; start <= count; start = end + 1) {
        for (end = start; end < count && numbers[end] != NOT_IN_SERIES;)
            end++;
        fr_put_count(&series, end - start);
        for (size_t i = start; i < end; i++) {
            const int64_t steps = step == 1 ? numbers[i] : numbers[i] / step;
            fr_put_change(&series, steps, before);
            before = steps;
        }
    }
    fr_move_bytes(text, &series);
}

void fr_put_integers(Text *text, const int64_t *numbers, size_t count)
{
    put_series(text, numbers, count, 0, &(Text){0});
}

/* The exponent of the leading digit of the largest short number; INT_MIN if all are 0. */
static int top_exponent(DecimalSource source, const void *context, size_t count)
{
    int top = INT_MIN;
    for (size_t i = 0; i < count; i++) {
        Decimal number;
        if (!source(&number, context, i) || number.length || number.mantissa == 0)
            continue;
        int leading = number.exponent;
        for (uint64_t power = 10; power <= size_of(number.mantissa); power *= 10)
            leading++;
        top = leading > top ? leading : top;
    }
    return top;
}

/* A few numbers with more decimals than the rest are cheaper spelled out. */
static int best_exponent(DecimalSource source, const void *context, size_t count, int top)
{
    uint64_t ending[DECIMAL_SHORT_DIGITS] = {0}; /* so many digits after the top one */
    for (size_t i = 0; i < count; i++) {
        Decimal number;
        if (source(&number, context, i) && !number.length && number.mantissa != 0 &&
            top - number.exponent < DECIMAL_SHORT_DIGITS)
            ending[top - number.exponent]++;
    }
    int best = 0;
    uint64_t least = UINT64_MAX, longer = 0;
    for (int digits = DECIMAL_SHORT_DIGITS - 1; digits >= 0; longer += ending[digits--]) {
        const uint64_t bits =
            (uint64_t)count * (unsigned)digits * BITS_OF_DIGIT + longer * BITS_OF_SPELLING;
        best = bits <= least ? digits : best;
        least = bits <= least ? bits : least;
    }
    const int exponent = top - best;
    return exponent < LEAST_EXPONENT  ? LEAST_EXPONENT
           : exponent > MOST_EXPONENT ? MOST_EXPONENT
                                      : exponent;
}

static int64_t as_multiple(const Decimal *number, int exponent)
{
    if (number->length || (number->mantissa != 0 && number->exponent < exponent))
        return NOT_IN_SERIES;
    int64_t multiple = number->mantissa;
    for (int shift = number->exponent - exponent; shift > 0 && multiple != 0; shift--) {
        if (size_of(multiple) >= BEYOND_SHORT / 10)
            return NOT_IN_SERIES;
        multiple *= 10;
    }
    return multiple;
}

/* NULL is absent. */
static void spell(Text *spelled, const Decimal *number)
{
    Text plain = {0};
    if (number)
        fr_put_decimal(&plain, number);
    fr_text_char(&plain, ' ');
    spelled->failed |= plain.failed;
    fr_put_count(spelled, plain.length / 2);
    for (size_t i = 0; i + 1 < plain.length; i += 2)
        fr_text_char(spelled, (char)((strchr(letters, plain.bytes[i]) - letters) |
                                     (strchr(letters, plain.bytes[i + 1]) - letters) << 4));
    fr_text_free(&plain);
}

void fr_put_decimals(Text *text, DecimalSource source, const void *context, size_t count)
{
    int64_t *multiples = fr_resize(NULL, count, sizeof *multiples);
    if (!multiples) {
        text->failed = true;
        return;
    }
    const int top = top_exponent(source, context, count);
    const int exponent = top == INT_MIN ? 0 : best_exponent(source, context, count, top);
    Text spelled = {0};
    for (size_t i = 0; i < count; i++) {
        Decimal number;
        const bool present = source(&number, context, i);
        multiples[i] = present ? as_multiple(&number, exponent) : NOT_IN_SERIES;
        if (multiples[i] == NOT_IN_SERIES)
            spell(&spelled, present ? &number : NULL);
    }
    put_series(text, multiples, count, exponent, &spelled);
    free(multiples);
}

PackSeries fr_open_series(Slice bytes)
{
    PackSeries series = {.runs.rest = bytes};
    const int64_t exponent = fr_get_change(&series.runs, 0);
    if (fr_insist(&series.runs, exponent >= LEAST_EXPONENT && exponent <= MOST_EXPONENT))
        series.exponent = (int)exponent;
    series.step = fr_get_count(&series.runs);
    series.spelled.rest = fr_get_bytes(&series.runs);
    series.left = fr_get_count(&series.runs);
    return series;
}

static bool next_spelled(PackSeries *series, Decimal *number)
{
    char plain[2 * DECIMAL_MAX_DIGITS];
    const Slice pairs = fr_get_bytes(&series->spelled);
    if (!fr_insist(&series->runs, !series->spelled.bad && pairs.length <= sizeof plain / 2) ||
        pairs.length == 0)
        return false;
    for (size_t i = 0; i < pairs.length; i++) {
        plain[2 * i] = letters[pairs.at[i] & 0xf];
        plain[2 * i + 1] = letters[(unsigned char)pairs.at[i] >> 4];
    }
    const size_t length = 2 * pairs.length - (plain[2 * pairs.length - 1] == ' ');
    return fr_insist(&series->runs, fr_decimal_parse(number, plain, length) == DECIMAL_OK);
}

bool fr_next_decimal(PackSeries *series, Decimal *number)
{
    const int64_t multiple = fr_next_integer(series);
    if (multiple == NOT_IN_SERIES)
        return next_spelled(series, number);
    fr_decimal_set(number, multiple, series->exponent);
    return fr_insist(&series->runs, size_of(multiple) < BEYOND_SHORT);
}

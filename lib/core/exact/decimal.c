#include "core/exact/decimal.h"

#include <math.h>
#include <string.h>

/* The digits of a number before its exponent. */
typedef struct {
    const char *first;
    const char *point; /* the '.', or `end` if there is none */
    const char *end;
    uint64_t value; /* wraps beyond 19 digits */
} Digits;

static bool is_digit(char c)
{
    return (unsigned char)(c - '0') <= 9;
}

static const char *scan_digits(const char *at, const char *end, uint64_t *value)
{
    uint64_t sum = *value;
    for (; at < end && is_digit(*at); at++)
        sum = sum * 10 + (uint64_t)(*at - '0');
    *value = sum;
    return at;
}

/* Returns the end of the exponent at `at`, or `at` if there is none. It saturates, far out. */
static const char *scan_exponent(const char *at, const char *end, int64_t *exponent)
{
    if (at == end || (*at != 'e' && *at != 'E'))
        return at;
    const char *next = at + 1;
    const bool negative = next < end && *next == '-';
    next += next < end && (*next == '-' || *next == '+');
    if (next == end || !is_digit(*next))
        return at;
    int64_t size = 0;
    for (; next < end && is_digit(*next); next++)
        if (size < INT64_MAX / 100)
            size = size * 10 + (*next - '0');
    *exponent = negative ? -size : size;
    return next;
}

/* The power of ten that the digit at `digit` counts. */
static int64_t place(const Digits *digits, const char *digit)
{
    return digits->point - digit - (digit < digits->point);
}

static DecimalStatus set_general(Decimal *number, const Digits *digits, int64_t exponent)
{
    const char *first = digits->first, *last = digits->end - 1;
    while (first <= last && (*first == '0' || *first == '.'))
        first++;
    fr_decimal_set(number, 0, 0);
    if (first > last)
        return DECIMAL_OK;
    while (*last == '0' || *last == '.')
        last--;
    const int64_t top = place(digits, first), bottom = place(digits, last);
    if (top - bottom >= DECIMAL_MAX_DIGITS)
        return DECIMAL_TOO_MANY_DIGITS;
    if (top + exponent > DECIMAL_MAX_EXPONENT || top + exponent < -DECIMAL_MAX_EXPONENT)
        return DECIMAL_OUT_OF_RANGE;
    int length = 0;
    for (; first <= last; first++)
        if (*first != '.')
            number->digits[length++] = *first;
    uint64_t value = 0;
    scan_digits(number->digits, number->digits + length, &value);
    number->length = length > DECIMAL_SHORT_DIGITS ? length : 0;
    number->mantissa = number->length ? 1 : (int64_t)value;
    number->exponent = (int)(bottom + exponent);
    return DECIMAL_OK;
}

DecimalStatus fr_decimal_scan(Decimal *number, const char **cursor, const char *end)
{
    const char *at = *cursor;
    const bool negative = at < end && *at == '-';
    at += negative || (at < end && *at == '+');
    Digits digits = {.first = at};
    digits.point = digits.end = scan_digits(at, end, &digits.value);
    const bool has_point = digits.point < end && *digits.point == '.';
    if (has_point)
        digits.end = scan_digits(digits.point + 1, end, &digits.value);
    const ptrdiff_t count = digits.end - digits.first - has_point;
    if (count == 0)
        return DECIMAL_NOT_A_NUMBER;
    int64_t exponent = 0;
    *cursor = scan_exponent(digits.end, end, &exponent);
    DecimalStatus status = DECIMAL_OK;
    if (count <= DECIMAL_SHORT_DIGITS && exponent == 0)
        fr_decimal_set(number, (int64_t)digits.value, (int)(digits.point - digits.first - count));
    else
        status = set_general(number, &digits, exponent);
    number->mantissa = negative ? -number->mantissa : number->mantissa;
    return status;
}

DecimalStatus fr_decimal_parse(Decimal *number, const char *text, size_t length)
{
    const char *cursor = text;
    const DecimalStatus status = fr_decimal_scan(number, &cursor, text + length);
    return cursor == text + length ? status : DECIMAL_NOT_A_NUMBER;
}

const char *fr_decimal_problem(DecimalStatus status)
{
    if (status == DECIMAL_TOO_MANY_DIGITS)
        return "has more than 100 significant digits";
    if (status == DECIMAL_OUT_OF_RANGE)
        return "has a decimal exponent outside -400 to 400";
    return "is not a number";
}

void fr_decimal_set(Decimal *number, int64_t mantissa, int exponent)
{
    if (mantissa == 0)
        exponent = 0;
    else
        for (; mantissa % 10 == 0; mantissa /= 10)
            exponent++;
    number->mantissa = mantissa;
    number->exponent = exponent;
    number->length = 0;
}

Int fr_decimal_mantissa(Arena *arena, const Decimal *number)
{
    if (number->length == 0)
        return fr_int(number->mantissa);
    const Int size = fr_int_from_digits(arena, number->digits, (size_t)number->length);
    return number->mantissa < 0 ? fr_negate(size) : size;
}

Ratio fr_decimal_ratio(Arena *arena, const Decimal *number)
{
    return fr_ratio_scale(arena, fr_ratio(fr_decimal_mantissa(arena, number)), number->exponent);
}

const double fr_exact_powers[EXACT_POWERS] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                              1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                              1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

double fr_times_far_power_of_ten(double value, int exponent)
{
    /* Each is rounded once. */
    static const double coarse[] = {1e0,   1e23,  1e46,  1e69,  1e92,  1e115, 1e138,
                                    1e161, 1e184, 1e207, 1e230, 1e253, 1e276, 1e299};
    enum { COARSE = sizeof coarse / sizeof *coarse };
    const int size = exponent < 0 ? -exponent : exponent;
    if (value == 0 || size >= EXACT_POWERS * COARSE)
        return value == 0 || exponent < 0 ? 0 : value * HUGE_VAL;
    const double fine = fr_exact_powers[size % EXACT_POWERS];
    return exponent < 0 ? value / fine / coarse[size / EXACT_POWERS]
                        : value * fine * coarse[size / EXACT_POWERS];
}

double fr_decimal_to_double(const Decimal *number, int unit)
{
    if (number->length == 0)
        return fr_times_power_of_ten((double)number->mantissa, number->exponent - unit);
    uint64_t leading = 0;
    scan_digits(number->digits, number->digits + DECIMAL_SHORT_DIGITS, &leading);
    return fr_times_power_of_ten((double)(number->mantissa * (int64_t)leading),
                                 number->exponent + number->length - DECIMAL_SHORT_DIGITS - unit);
}

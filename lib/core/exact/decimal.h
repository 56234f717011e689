/* Decimal numbers as users write them, held exactly. */
#ifndef FR_EXACT_DECIMAL_H
#define FR_EXACT_DECIMAL_H

#include "core/exact/ratio.h"

enum {
    DECIMAL_MAX_DIGITS = 100,   /* significant digits */
    DECIMAL_MAX_EXPONENT = 400, /* of the leading digit, either way */
    DECIMAL_SHORT_DIGITS = 18   /* so many fit the mantissa */
};

/*
 * mantissa * 10^exponent, without trailing zeros; zero is 0 * 10^0. A number of more than
 * DECIMAL_SHORT_DIGITS digits has `length` of them in `digits` and its sign, 1 or -1, as the
 * mantissa. Otherwise `length` is 0 and `digits` is unset.
 */
typedef struct {
    int64_t mantissa;
    int exponent;
    int length;
    char digits[DECIMAL_MAX_DIGITS];
} Decimal;

typedef enum {
    DECIMAL_OK,
    DECIMAL_NOT_A_NUMBER,
    DECIMAL_TOO_MANY_DIGITS,
    DECIMAL_OUT_OF_RANGE
} DecimalStatus;

/*
 * Reads the longest number at *cursor, before `end`: a sign, digits with at most one '.', an
 * exponent after 'e' or 'E'. Moves the cursor past it unless there is none. What follows the
 * number is the caller's to check.
 */
DecimalStatus fr_decimal_scan(Decimal *number, const char **cursor, const char *end);

/* fr_decimal_scan for a text that must hold one number and nothing else. */
DecimalStatus fr_decimal_parse(Decimal *number, const char *text, size_t length);

/* Words to put after the quoted text, such as "is not a number". */
const char *fr_decimal_problem(DecimalStatus status);

/* Sets mantissa * 10^exponent, for |mantissa| < 10^18. */
void fr_decimal_set(Decimal *number, int64_t mantissa, int exponent);

/* The integer that `exponent` applies to. */
Int fr_decimal_mantissa(Arena *arena, const Decimal *number);

Ratio fr_decimal_ratio(Arena *arena, const Decimal *number);

/* The powers of ten that a double holds exactly. */
enum { EXACT_POWERS = 23 };
extern const double fr_exact_powers[EXACT_POWERS];

double fr_times_far_power_of_ten(double value, int exponent);

/* value * 10^exponent, within a relative 4 * 2^-53 unless it overflows or underflows. */
static inline double fr_times_power_of_ten(double value, int exponent)
{
    if (exponent <= -EXACT_POWERS || exponent >= EXACT_POWERS)
        return fr_times_far_power_of_ten(value, exponent);
    return exponent < 0 ? value / fr_exact_powers[-exponent] : value * fr_exact_powers[exponent];
}

/* number / 10^unit, within a relative 6 * 2^-53 unless it overflows or underflows. */
double fr_decimal_to_double(const Decimal *number, int unit);

#endif

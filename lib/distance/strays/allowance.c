#include "distance/strays/allowance.h"

#include <string.h>

/* A percentage counts WHOLE_SHARE / 100 parts, which is 10 to this power. */
enum { PERCENT_DECIMALS = 7 };

/* Is the text, times 10^shift, a whole number from 0 to `most`? */
static bool parse_whole(uint64_t *value, const char *text, size_t length, int shift, uint64_t most)
{
    Decimal number;
    if (fr_decimal_parse(&number, text, length) != DECIMAL_OK || number.length ||
        number.mantissa < 0 || number.exponent + shift < 0)
        return false;
    *value = (uint64_t)number.mantissa;
    for (int i = 0; i < number.exponent + shift && *value <= most; i++)
        *value *= 10;
    return *value <= most;
}

bool fr_allowance_parse(Allowance *allowance, const char *text, Error *error)
{
    const size_t length = strlen(text);
    const unsigned long most = (unsigned long)SIDES * CURVE_MAX_VERTICES;
    *allowance = (Allowance){0, 0};
    if (length > 0 && text[length - 1] == '%')
        return parse_whole(&allowance->share, text, length - 1, PERCENT_DECIMALS, WHOLE_SHARE) ||
               fr_fail(error, "'%s' is not a percentage from 0%% to 100%% with at most %d decimals",
                       text, PERCENT_DECIMALS);
    return parse_whole(&allowance->count, text, length, 0, most) ||
           fr_fail(
               error,
               "'%s' is neither a count of vertices, from 0 to %lu, nor a percentage such as 10%%",
               text, most);
}

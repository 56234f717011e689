#include "read/table/clock.h"

#include <math.h>

/* The fewest rows from which each sign is believed: chance shows it too often in fewer. */
enum { ROWS_FOR_ORDER = 4, ROWS_FOR_RECURRENCE = 6, ROWS_FOR_STEADINESS = 10 };

static void add_step(Trend *trend, double step, bool first)
{
    trend->rises |= step > 0;
    trend->falls |= step < 0;
    trend->least_step = first ? fabs(step) : fmin(trend->least_step, fabs(step));
    trend->most_step = fmax(trend->most_step, fabs(step));
}

void fr_clock_observe(ClockTest *test, const Decimal *row, size_t count, bool continues)
{
    const Decimal *numbers[TRENDS] = {&row[0], &row[1], &row[count - 1]};
    for (int i = 0; i < TRENDS; i++) {
        Trend *trend = &test->trends[i];
        const double value = fr_decimal_to_double(numbers[i], 0);
        if (test->rows == 0)
            trend->first = value;
        else
            trend->recurs |= value == trend->first;
        if (continues)
            add_step(trend, value - trend->last, test->steps == 0);
        trend->last = value;
        trend->fractions += numbers[i]->exponent < 0;
    }
    test->rows++;
    test->steps += continues;
}

static bool is_ordered(const Trend *trend)
{
    return !(trend->rises && trend->falls);
}

/* Seconds or milliseconds since 1970, between 2001 and 2096. */
static bool is_unix_time(double value)
{
    return (value >= 1e9 && value < 4e9) || (value >= 1e12 && value < 4e12);
}

bool fr_looks_like_clock(const ClockTest *test, int column)
{
    const Trend *own = &test->trends[column], *middle = &test->trends[TREND_MIDDLE];
    const Trend *other = &test->trends[TREND_LAST - column];
    const bool moves = own->rises || own->falls, whole = own->fractions == 0;
    if (!moves && own->first == 0 && own->last == 0)
        return false;
    if (is_ordered(own) && is_unix_time(own->first) && is_unix_time(own->last) &&
        fabs(middle->first) < 1e8)
        return true;
    if (whole && middle->fractions + other->fractions > test->rows &&
        (is_ordered(own) ? test->rows >= ROWS_FOR_ORDER
                         : own->recurs && test->rows >= ROWS_FOR_RECURRENCE))
        return true;
    return test->steps + 1 >= ROWS_FOR_STEADINESS && moves && is_ordered(own) &&
           (whole || own->most_step <= 2 * own->least_step) &&
           !(is_ordered(middle) && is_ordered(other));
}

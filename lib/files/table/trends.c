#include "files/table/trends.h"

#include <math.h>

/* The fewest rows from which each sign is believed: chance shows it too often in fewer. */
enum { ROWS_FOR_ORDER = 4, ROWS_FOR_RECURRENCE = 6, ROWS_FOR_STEADINESS = 10 };

static void add_step(Trend *trend, double step, bool first)
{
    trend->stands |= step == 0;
    trend->rises |= step > 0;
    trend->falls |= step < 0;
    trend->least_step = first || fabs(step) < trend->least_step ? fabs(step) : trend->least_step;
    trend->most_step = fabs(step) > trend->most_step ? fabs(step) : trend->most_step;
}

void fr_observe_trends(Trends *trends, const Decimal *row, size_t count, bool continues)
{
    trends->columns = count;
    for (size_t i = 0; i < count && i < TREND_COLUMNS; i++) {
        Trend *trend = &trends->of[i];
        const Decimal *number = &row[i + 1 < TREND_COLUMNS ? i : count - 1];
        const double value = fr_decimal_to_double(number, 0);
        if (trends->rows == 0)
            trend->first = value;
        else
            trend->recurs |= value == trend->first;
        if (continues)
            add_step(trend, value - trend->last, trends->steps == 0);
        trend->last = value;
        trend->fractions += number->exponent < 0;
    }
    trends->rows++;
    trends->steps += continues;
}

static bool is_ordered(const Trend *trend)
{
    return !(trend->rises && trend->falls);
}

/* Seconds, or thousandths to billionths of them, since 1970, between 2001 and 2096. */
static bool is_unix_time(double value)
{
    return (value >= 1e9 && value < 4e9) || (value >= 1e12 && value < 4e12) ||
           (value >= 1e15 && value < 4e15) || (value >= 1e18 && value < 4e18);
}

static const Trend *trend_of(const Trends *trends, size_t column)
{
    return &trends->of[column < TREND_COLUMNS ? column : TREND_COLUMNS - 1];
}

/*
 * Two or three rows show no pattern. But whole numbers that rise are no heights if they are above
 * any mountain, or if they leap by tens beside map coordinates that have fractions.
 */
static bool is_short_clock(const Trend *own, const Trend *middle, const Trend *other, size_t rows)
{
    const bool fractions = middle->fractions + other->fractions > rows;
    const bool mapped = fabs(middle->first) >= 1e5 && fabs(other->first) >= 1e5;
    if (rows >= ROWS_FOR_ORDER || own->fractions || !own->rises || own->falls || own->stands)
        return false;
    return own->first > 9000 ? fractions || (mapped && own->first < 1e5)
                             : fractions && mapped && own->least_step >= 10;
}

bool fr_looks_like_id(const Trends *trends, size_t column)
{
    const Trend *own = trend_of(trends, column);
    return !own->fractions && (own->rises || own->falls) && own->recurs;
}

bool fr_looks_like_clock(const Trends *trends, size_t column, size_t inner, size_t outer)
{
    if (column + 1 >= TREND_COLUMNS && column + 1 < trends->columns)
        return false;
    const Trend *own = trend_of(trends, column), *middle = trend_of(trends, inner);
    const Trend *other = trend_of(trends, outer);
    if (is_short_clock(own, middle, other, trends->rows))
        return true;
    const bool moves = own->rises || own->falls, whole = own->fractions == 0;
    if (!moves && own->first == 0 && own->last == 0)
        return false;
    if (is_ordered(own) && is_unix_time(own->first) && is_unix_time(own->last) &&
        fabs(middle->first) < 1e8)
        return true;
    if (whole && middle->fractions + other->fractions > trends->rows &&
        (is_ordered(own) ? trends->rows >= ROWS_FOR_ORDER
                         : own->recurs && trends->rows >= ROWS_FOR_RECURRENCE))
        return true;
    return trends->steps + 1 >= ROWS_FOR_STEADINESS && moves && is_ordered(own) &&
           (whole || own->most_step <= 2 * own->least_step) &&
           !(is_ordered(middle) && is_ordered(other));
}

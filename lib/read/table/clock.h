/* Whether the first or last of three or more unnamed columns is a clock or an id. */
#ifndef FR_READ_TABLE_CLOCK_H
#define FR_READ_TABLE_CLOCK_H

#include "exact/decimal.h"

enum { CLOCK_ROWS = 1024 }; /* so many rows are enough to tell */

typedef struct {
    double first;
    double last;
    double least_step;
    double most_step;
    size_t fractions; /* the values that are not whole */
    bool recurs;      /* the first value */
    bool rises;
    bool falls;
} Trend;

enum { TREND_FIRST, TREND_MIDDLE, TREND_LAST, TRENDS };

/* All zero is one that has seen no rows. */
typedef struct {
    Trend trends[TRENDS];
    size_t rows;
    size_t steps; /* from a row to the next of the same curve */
} ClockTest;

/* Takes a row of `count` numbers. `continues` says that it is on the curve of the one before. */
void fr_clock_observe(ClockTest *test, const Decimal *row, size_t count, bool continues);

/* For TREND_FIRST or TREND_LAST. */
bool fr_looks_like_clock(const ClockTest *test, int column);

#endif

/* Whether a column without a name is a clock or an id. */
#ifndef FR_TABLE_TRENDS_H
#define FR_TABLE_TRENDS_H

#include "core/exact/decimal.h"

enum {
    TREND_ROWS = 1024, /* so many rows are enough to tell */
    TREND_COLUMNS = 8  /* of more columns, the first seven and the last are followed */
};

typedef struct {
    double first;
    double last;
    double least_step;
    double most_step;
    size_t fractions; /* the values that are not whole */
    bool recurs;      /* the first value */
    bool stands;
    bool rises;
    bool falls;
} Trend;

/* All zero has seen no rows. */
typedef struct {
    Trend of[TREND_COLUMNS];
    size_t columns;
    size_t rows;
    size_t steps; /* from a row to the next of the same curve */
} Trends;

/* Takes a row of `count` numbers. `continues` says that it is on the curve of the one before. */
void fr_observe_trends(Trends *trends, const Decimal *row, size_t count, bool continues);

/* Judges a column beside two others, which are taken to be coordinates. */
bool fr_looks_like_clock(const Trends *trends, size_t column, size_t inner, size_t outer);

/* True of whole numbers that change, but also repeat. */
bool fr_looks_like_id(const Trends *trends, size_t column);

#endif

/*
 * One number for each point of a curve, exactly and in few bytes. Most are whole multiples of one
 * step, and are written as changes. The others are spelled out, or absent.
 */
#ifndef FR_PACK_SERIES_H
#define FR_PACK_SERIES_H

#include "core/exact/decimal.h"
#include "files/pack/fields.h"

#define NOT_IN_SERIES INT64_MIN

/* Sets number `index`; false if it is absent. */
typedef bool (*DecimalSource)(Decimal *number, const void *context, size_t index);

/* If memory runs out, the text fails. */
void fr_put_decimals(Text *text, DecimalSource source, const void *context, size_t count);

/* NOT_IN_SERIES is absent. */
void fr_put_integers(Text *text, const int64_t *numbers, size_t count);

typedef struct {
    PackFields runs; /* is `bad` after any fault */
    PackFields spelled;
    int exponent;
    uint64_t step;
    uint64_t left; /* in this run */
    int64_t steps; /* of the last number */
} PackSeries;

PackSeries fr_open_series(Slice bytes);

static inline int64_t fr_next_integer(PackSeries *series)
{
    if (series->left == 0) {
        series->left = fr_get_count(&series->runs);
        return NOT_IN_SERIES;
    }
    series->left--;
    series->steps = fr_get_change(&series->runs, series->steps);
    return (int64_t)((uint64_t)series->steps * series->step);
}

/* False if it is absent, or after a fault. */
bool fr_next_decimal(PackSeries *series, Decimal *number);

#endif

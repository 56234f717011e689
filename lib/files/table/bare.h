/*
 * The fast way through rows of bare cells, straight from the view, whose end stops every loop. It
 * gives up on anything else, and never reads a row otherwise than fr_split_row would.
 */
#ifndef FR_TABLE_BARE_H
#define FR_TABLE_BARE_H

#include "files/table/clock.h"

/* What becomes of a cell, beside NO_COLUMN for nothing. */
#define BARE_ID (NO_COLUMN - 1)
#define BARE_KEPT (NO_COLUMN - 2)
#define BARE_CLOCK (NO_COLUMN - 3)

typedef struct {
    char separator;    /* no part of a number */
    const size_t *use; /* for each cell, its place in `point`, or one of the above */
    size_t width;
    Clock *clock;
    Slice id;          /* that the row must have */
    bool allows_point; /* a coordinate may have a '.' */

    bool watches_clock; /* a date such as 01/02/2024 is left to fr_split_row */

    Decimal *point; /* these three are set */
    Time time;
    Slice *cells; /* one for each column, but only those of BARE_KEPT */
} BareRow;

/* Reads the row at `at`, and returns the start of the next; or NULL. */
const char *fr_scan_bare_row(BareRow *row, const char *at, const char *end);

/*
 * Passes rows whose coordinates are short and stand side by side, in order, and adds them to a
 * planar curve. It stops where the curve has to grow, or the time is not after `latest`, which it
 * moves on. That is NULL without a clock.
 */
void fr_add_plain_rows(BareRow *row, Source *source, Curve *curve, Time *latest);

#endif

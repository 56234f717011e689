/*
 * The fast way through rows of bare cells, straight from the view, whose end stops every loop. It
 * gives up on anything else, and never reads a row otherwise than fr_split_row would.
 */
#ifndef FR_READ_TABLE_BARE_H
#define FR_READ_TABLE_BARE_H

#include "read/table/row.h"

#include "exact/decimal.h"

/* What becomes of a cell that is no coordinate, beside NO_COLUMN for nothing. */
#define BARE_ID (NO_COLUMN - 1)
#define BARE_TIME (NO_COLUMN - 2)

typedef struct {
    char separator;    /* no part of a number */
    const size_t *use; /* for each cell, its place in `point`, or one of the above */
    size_t width;
    Decimal *point;
    size_t dimension; /* a number in `point` beyond it is no coordinate */
    bool has_point;   /* some coordinate so far has a '.' */
    Slice id, time;
} BareRow;

/*
 * The end of a cell that is no number, or NULL. It is passed only if it can be no quoted text,
 * comment, WKT or letter of a hemisphere, and needs no trimming.
 */
static inline const char *fr_pass_bare_cell(const char *at, char separator)
{
    const char *after = at;
    for (;; after++) {
        while ((signed char)*after > '(' && *after != separator)
            after++;
        if (*after != ' ' || separator == BLANKS)
            break;
        if (!fr_is_digit(after[1]) && !fr_is_letter(after[1]))
            return NULL;
    }
    if (after == at)
        return separator == BLANKS ? NULL : after;
    return after > at + fr_is_letter(*at) ? after : NULL;
}

/* The end of the cell at `at`, or NULL. */
static inline const char *fr_scan_bare_cell(BareRow *row, size_t use, const char *at,
                                            const char *end)
{
    if (use >= BARE_TIME) {
        const char *after = fr_pass_bare_cell(at, row->separator);
        if (after && use != NO_COLUMN)
            *(use == BARE_ID ? &row->id : &row->time) = fr_between(at, after);
        return after;
    }
    bool has_point = false;
    const char *after = fr_decimal_scan_short(&row->point[use], at, &has_point);
    if (!after) {
        after = at;
        if (fr_decimal_scan(&row->point[use], &after, end) != DECIMAL_OK)
            return NULL;
        has_point = memchr(at, '.', (size_t)(after - at)) != NULL;
    }
    row->has_point |= has_point && use < row->dimension;
    return after;
}

/* Sets the point, and returns the start of the next row; or NULL. */
static inline const char *fr_scan_bare_row(BareRow *row, const char *at, const char *end)
{
    const char separator = row->separator, other = (char)(separator == BLANKS ? '\t' : separator);
    while (*at == ' ')
        at++;
    if (!fr_is_digit(*at) && *at != '-')
        return NULL;
    for (size_t column = 0; (at = fr_scan_bare_cell(row, row->use[column], at, end));) {
        if (++column == row->width) {
            while (*at == ' ')
                at++;
            return *at == '\n' ? at + 1 : NULL;
        }
        if (*at != separator && *at != other)
            return NULL;
        do
            at++;
        while (*at == ' ');
    }
    return NULL;
}

#endif

/*
 * The fast way through a row of bare numbers, straight from the view, whose end stops every loop.
 * It gives up on anything else, and never reads a row otherwise than fr_split_row would.
 */
#ifndef FR_READ_TABLE_BARE_H
#define FR_READ_TABLE_BARE_H

#include "read/table/row.h"

typedef struct {
    char separator;     /* no part of a number */
    const size_t *axis; /* for each cell, its place in `point`, or NO_COLUMN */
    size_t width;
    Decimal *point;
    bool has_point; /* some coordinate so far has a '.' */
} BareRow;

/*
 * The end of the cell at `at`, or NULL. A cell that is not wanted is passed only if it can be no
 * quoted text, comment, WKT or letter of a hemisphere.
 */
static inline const char *fr_scan_bare_cell(BareRow *row, size_t axis, const char *at,
                                            const char *end)
{
    const char *after = at;
    if (axis == NO_COLUMN) {
        while (*after > '(' && *after != row->separator)
            after++;
        return after > at + fr_is_letter(*at) ? after : NULL;
    }
    const char *short_end = fr_decimal_scan_short(&row->point[axis], at, &row->has_point);
    if (short_end)
        return short_end;
    if (fr_decimal_scan(&row->point[axis], &after, end) != DECIMAL_OK)
        return NULL;
    row->has_point |= memchr(at, '.', (size_t)(after - at)) != NULL;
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
    for (size_t column = 0; (at = fr_scan_bare_cell(row, row->axis[column], at, end));) {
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

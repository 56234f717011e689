/* The columns of heights, segments, titles and sports, which are read only if points are kept. */
#ifndef FR_TABLE_DETAILS_H
#define FR_TABLE_DETAILS_H

#include "files/table/columns.h"

typedef enum { DETAIL_HEIGHT, DETAIL_SEGMENT, DETAIL_TITLE, DETAIL_SPORT, DETAILS } RowDetail;

typedef struct {
    size_t column[DETAILS]; /* NO_COLUMN for each that the table lacks */
    bool wanted;            /* it has one, and points are kept */
    ColumnUnit height_unit;
    uint64_t unread_heights;
    bool decimal_commas; /* 1,234 is less than 2 */

    Slice *segments; /* for each draft so far, the cell of its last row; kept */
    size_t capacity;
} RowDetails;

RowDetails fr_find_details(const Reading *reading, const Layout *layout, const Columns *columns);

/* Before the row's point is added to the current curve. Only the details' cells are looked at. */
void fr_take_segment(RowDetails *details, Reading *reading, const Slice *cells);

/* After it. */
void fr_take_details(RowDetails *details, Reading *reading, const Slice *cells);

/* Gives the title and the sport to the curves from `first` up to `end`. */
void fr_take_captions(const RowDetails *details, Reading *reading, const Slice *cells, size_t first,
                      size_t end);

#endif

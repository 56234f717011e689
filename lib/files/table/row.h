/* The cells of one row of a table. */
#ifndef FR_TABLE_ROW_H
#define FR_TABLE_ROW_H

#include "files/text/source.h"

enum { ROW_MAX_CELLS = 1 << 16 };

#define NO_COLUMN SIZE_MAX

/* The separator that stands for any run of spaces and tabs. */
#define BLANKS ' '

/* Cells are trimmed and without their quotes. They lie in the view, until that is next widened. */
typedef struct {
    Slice *cells;
    size_t count;  /* a row with more than ROW_MAX_CELLS cells is cut after one more */
    size_t filled; /* the count without the empty cells at the end */
    size_t capacity;
    size_t end;     /* the offset of the next row */
    uint64_t lines; /* more than 1 if a cell in quotes holds a line break */

    /* How to split. */
    size_t least;   /* a '#' in a cell starts no comment if the row would have fewer cells */
    bool unbounded; /* it is not cut after ROW_MAX_CELLS */
} Row;

/* The cell of a row that may be too short. */
static inline Slice fr_cell(const Row *row, size_t column)
{
    return column < row->count ? row->cells[column] : fr_slice("");
}

/* Splits the row that starts `offset` bytes ahead. All zero is a row ready for this. */
void fr_split_row(Row *row, Source *source, size_t offset, char separator);

/* The cell with each pair of quotes as one; a copy, if it has any. */
Slice fr_undouble_quotes(Arena *arena, Slice cell);

/* A copy of the row whose cells last as long as the arena. */
Row fr_keep_row(Arena *arena, const Row *row);

#endif

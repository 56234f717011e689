/* How a table is laid out: its separator, its header, its first row. */
#ifndef FR_TABLE_LAYOUT_H
#define FR_TABLE_LAYOUT_H

#include "files/draft/reading.h"
#include "files/table/row.h"
#include "files/text/units.h"
#include "files/text/words.h"

/* In the order in which they are preferred. */
#define SEPARATORS "\t;|, "

typedef struct {
    char separator;
    size_t width;            /* a row has at least so many cells */
    size_t most_cells;       /* and none after so many that is not empty */
    Row header;              /* kept; it has no cells if there is none */
    const Meaning *meanings; /* of the cells of the header */
    Slice header_line;       /* kept */
    Row units;               /* kept; the row of units, which has no cells if there is none */
    Row sample;              /* kept; the first row with the most numbers, up to `most_cells` */
    uint64_t start_line;     /* of the first row of data */
} Layout;

typedef enum { LINE_BLANK, LINE_COMMENT, LINE_SECTION, LINE_ROW } LineKind;

typedef struct {
    char text[512];
} NameList;

LineKind fr_line_kind(Slice line);

static inline Role fr_role_of(const Layout *layout, size_t column)
{
    return column < layout->header.count ? layout->meanings[column].role : ROLE_NONE;
}

static inline UnitName fr_name_of(const Layout *layout, size_t column)
{
    return fr_split_unit(fr_cell(&layout->header, column), fr_cell(&layout->units, column));
}

static inline bool fr_row_fits(const Layout *layout, const Row *row)
{
    return row->count >= layout->width && row->filled <= layout->most_cells;
}

/* For a message: the names, or those that have a role that `wanted` is true of. */
NameList fr_list_names(const Layout *layout, bool (*wanted)(Role role));

#endif

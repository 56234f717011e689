/* A table while its rows are read. */
#ifndef FR_TABLE_STATE_H
#define FR_TABLE_STATE_H

#include "files/table/bare.h"
#include "files/table/details.h"
#include "files/table/groups.h"
#include "files/table/point.h"
#include "files/table/restart.h"
#include "files/table/sections.h"
#include "files/table/trends.h"
#include "files/track/wkt.h"

typedef enum { STALL_NONE, STALL_TIE, STALL_BACK } Stall;

typedef struct {
    Reading *reading;
    Source *source;
    Layout layout;
    bool may_be_summary; /* it has a header, but that names no coordinates */
    size_t least_cells;  /* the layout's width, or more if columns beyond it are chosen */
    Columns columns;
    RowGroups groups;
    Sections sections;
    PointReader points;
    RowDetails details;
    Wkt wkt;
    Row row;
    size_t label_column; /* of a row that is a curve by itself */
    size_t order_column;
    Clock clock;
    bool watches_restarts;
    RestartWatch restarts;
    Stall stall; /* of the last row, if it is to be looked into */
    bool follows_trends;
    Trends trends;
    BareRow bare;  /* without `use` if the table can have no bare rows */
    bool is_plain; /* its coordinates stand side by side, in order */
    uint64_t rows_in_comments;
} Table;

#endif

/* Which columns of a table hold the coordinates. */
#ifndef FR_TABLE_COLUMNS_H
#define FR_TABLE_COLUMNS_H

#include "files/table/layout.h"

typedef enum {
    COLUMNS_CERTAIN,
    COLUMNS_LOOSE,   /* their names only resemble those of coordinates */
    COLUMNS_UNNAMED, /* nothing says which they are, so all are taken */
    COLUMNS_SHAPES   /* one column, of WKT or of lists of points */
} ColumnsKind;

typedef enum { ANGLES_DEGREES, ANGLES_SEMICIRCLES, ANGLES_RADIANS } AngleUnit;

/* Of geographic columns, longitude is first and latitude second. */
typedef struct {
    ColumnsKind kind;
    size_t *index;
    size_t count;
    size_t *axis; /* for each cell of a row, its place in `index`, or NO_COLUMN */
    size_t third; /* the column that was chosen with a longitude and a latitude, or NO_COLUMN */
    AngleUnit angles;
    bool negated[2];  /* the name says that longitudes count west, or latitudes south */
    bool skips_index; /* the first column numbers the rows */
} Columns;

/* Also tells the reading whether the points are geographic. The others are those of -i and -o. */
Columns fr_find_columns(Reading *reading, const Layout *layout, size_t id_column,
                        size_t order_column);

/* Notes a choice of columns that was a guess. */
void fr_note_columns(const Columns *columns, const Reading *reading, const Layout *layout);

#endif

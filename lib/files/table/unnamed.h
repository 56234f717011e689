/* Three or more columns that are all taken as coordinates, since nothing says which are. */
#ifndef FR_TABLE_UNNAMED_H
#define FR_TABLE_UNNAMED_H

#include "files/table/columns.h"
#include "files/table/trends.h"

#define TRANSPOSED_HINT "give -T if the table is transposed, with a point in each column"

/* If the sample row is a pose, the columns of its position, as -c takes them; otherwise NULL. */
const char *fr_position_in_pose(const Layout *layout);

/* True of the shape of a few coordinates by many points. */
static inline bool fr_looks_transposed(size_t rows, size_t columns)
{
    return rows <= 4 && columns > rows && columns >= 4;
}

/* Refuses the table if its first or its last column looks like a clock or an id. */
void fr_check_trends(const Trends *trends, Reading *reading, const Layout *layout,
                     const Columns *columns);

#endif

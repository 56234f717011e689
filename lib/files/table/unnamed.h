/* Three or more columns that are all taken as coordinates, since nothing says which are. */
#ifndef FR_TABLE_UNNAMED_H
#define FR_TABLE_UNNAMED_H

#include "files/table/columns.h"
#include "files/table/trends.h"

/* Refuses the table if its first or its last column looks like a clock or an id. */
void fr_check_trends(const Trends *trends, Reading *reading, const Layout *layout,
                     const Columns *columns);

#endif

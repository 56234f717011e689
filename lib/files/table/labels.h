/* The names of rows that each hold a whole line. */
#ifndef FR_TABLE_LABELS_H
#define FR_TABLE_LABELS_H

#include "files/table/columns.h"

/* The column that tells the first rows apart best, or NO_COLUMN. The source is at the first row. */
size_t fr_find_label_column(Reading *reading, const Layout *layout, const Columns *columns);

#endif

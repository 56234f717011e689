/* What each column of a table is for. */
#ifndef FR_TABLE_PREPARE_H
#define FR_TABLE_PREPARE_H

#include "files/table/state.h"

/* The layout is known, and the source is at the first row. Sets the rest of the table. */
void fr_prepare_table(Table *table);

#endif

/* Finding the layout of a table from its first lines. */
#ifndef FR_TABLE_FIND_LAYOUT_H
#define FR_TABLE_FIND_LAYOUT_H

#include "files/table/layout.h"

/* Looks ahead, and passes nothing. False if there is no row of data. */
bool fr_find_layout(Layout *layout, Reading *reading);

#endif

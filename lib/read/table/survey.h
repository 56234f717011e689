/* Finding the layout of a table from its first lines. */
#ifndef FR_READ_TABLE_SURVEY_H
#define FR_READ_TABLE_SURVEY_H

#include "read/table/layout.h"

/* Looks ahead, and passes nothing. False if there is no row of data. */
bool fr_find_layout(Layout *layout, Reading *reading);

#endif

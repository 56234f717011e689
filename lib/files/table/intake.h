/* The points of a table's rows on their way into the current draft. */
#ifndef FR_TABLE_INTAKE_H
#define FR_TABLE_INTAKE_H

#include "files/table/state.h"

/* Adds the point that was read last, with the details in its cells. False for a placeholder. */
bool fr_add_row_point(Table *table, const Slice *cells);

/* Gives the point that was added last its time and its place in the order, from the split row. */
void fr_add_time_and_key(Table *table);

/* Passes and adds the bare rows that come next, up to one at which the clock stalls. */
void fr_read_bare_rows(Table *table);

/* Judges the trends of the columns so far, and stops following them. */
void fr_judge_trends(Table *table);

#endif

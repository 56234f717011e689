/* Which column of a table is its clock, and how that is to be read. The source is at the first row.
 */
#ifndef FR_TABLE_FIND_CLOCK_H
#define FR_TABLE_FIND_CLOCK_H

#include "files/table/clock.h"

/* Chooses by the names and the first rows, well enough to tell order. `id_column` is that of -i. */
Clock fr_find_clock(Reading *reading, const Layout *layout, const Columns *columns,
                    size_t id_column);

/* Where the times themselves are wanted: settles the clock's form and dates, or doubts it. */
void fr_settle_clock(Clock *clock, Reading *reading, const Layout *layout, const Columns *columns);

/* True of what a receiver writes until it knows the time. */
static inline bool fr_is_unset_time(Slice cell)
{
    return fr_is_among(cell, "0 0.0 -1") ||
           (cell.length && fr_is_letter(cell.at[0]) && !fr_contains(cell, ":"));
}

/* Words in the name of a time or date that is not the point's own. */
#define OTHER_TIME_WORDS                                                                        \
    "start begin end stop finish departure arrival eta etd first last server received receive " \
    "upload uploaded created creation inserted insert updated update modified processed "       \
    "export birth"

/* Those of a pace or a length of time, which are written as times are. */
#define SPAN_WORDS "pace per delta dt diff interval duration gap latency delay age remaining"

#endif

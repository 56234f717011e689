/* Whether the clock starts again where some column changes, so that the column parts tracks. */
#ifndef FR_TABLE_RESTART_H
#define FR_TABLE_RESTART_H

#include "files/table/clock.h"

typedef struct {
    const Layout *layout;
    const Columns *columns;
    Clock *clock;
    size_t id_column; /* that parts the curves already, or NO_COLUMN */

    /* The rows around a point at which the clock stalls are looked at, unless they just were. */
    uint64_t next_line;
    unsigned looks;
    bool seen_tie; /* of equal times, only the first are looked at */
} RestartWatch;

/* False if no column is left that could part tracks. */
bool fr_may_restart(const RestartWatch *watch);

/* True if the row on that line, whose time is not after the last, calls for fr_check_restart. */
static inline bool fr_stall_matters(const RestartWatch *watch, uint64_t line, bool tie)
{
    return line >= watch->next_line && !(tie && watch->seen_tie);
}

/* After that row is passed: refuses the table if a column parts tracks. `id` is the row's. */
void fr_check_restart(RestartWatch *watch, Reading *reading, Slice id, bool tie);

#endif

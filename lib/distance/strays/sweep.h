/*
 * The exact count of strays. The columns of the free space are B's edges, and its rows A's. A sweep
 * takes a block of columns at a time, and carries the walls of all rows across it. The rows stand
 * in A's tree of boxes, so a span of them is passed at once if it is wholly closed, wholly free, or
 * out of reach with the strays allowed.
 */
#ifndef FR_STRAYS_SWEEP_H
#define FR_STRAYS_SWEEP_H

#include "distance/strays/sweep_state.h"

/* With no path yet, and all lines counted. Its room is not yet touched. `events` may be NULL. */
StraySweep fr_sweep_new(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        EventSample *events);

/* Takes the columns from `first` to the end of its block or to `beyond`, with no path in them. */
void fr_sweep_enter(StraySweep *sweep, Vertex first, Vertex beyond);

/* Carries the rows across the block, and its columns up to the top. */
void fr_sweep_block(StraySweep *sweep);

/* After a block: the fewest lines that count and have strayed, on any path that can go on. */
int64_t fr_sweep_least(const StraySweep *sweep);

Score fr_sweep_best_row(const StraySweep *sweep);

/* Between two blocks: marks the trails of all rows. */
void fr_sweep_mark(const StraySweep *sweep);

#endif

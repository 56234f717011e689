/* Where a stretch that agrees may start or end, at places that can be printed. */
#ifndef FR_DIFF_ENDS_H
#define FR_DIFF_ENDS_H

#include "distance/strays/links.h"

/* A place on each of the frame's curves, among its vertices. */
typedef struct {
    Ratio at[SIDES];
} PlacePair;

enum { END_PROPOSALS = 12 };

/*
 * Proposals for a run's start or its end, the best first: its own link at its shortest, that link
 * at its longest, and then links ever farther into the run. Doubles choose them, so any may fail.
 * Returns their number. Their limbs lie in the frame's scratch arena.
 */
size_t fr_propose_ends(PlacePair *proposals, const Frame *frame, const Leash *leash,
                       const Agreement *run, bool at_end);

#endif

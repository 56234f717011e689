/*
 * Of the many parts at the least distance, the one whose ends fit best. The lowest part starts and
 * ends as early as the leash allows, which would cut a timed segment short by as much.
 */
#ifndef FR_PASSES_ENDS_H
#define FR_PASSES_ENDS_H

#include "tasks/passes/lowest.h"

/*
 * For a region that holds a part within the leash. Doubles only propose places; the exact decision
 * has accepted the part that is returned. Its numbers lie in the frame's scratch arena.
 */
TrackPart fr_fit_ends(Stair *stair, Region region, const Leash *leash);

#endif

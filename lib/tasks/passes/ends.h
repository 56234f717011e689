/*
 * Of the many parts at the least distance, the one whose ends fit best. The first part starts and
 * ends as early as the leash allows, which would cut a timed segment short by as much.
 */
#ifndef FR_PASSES_ENDS_H
#define FR_PASSES_ENDS_H

#include "core/curve/along.h"
#include "tasks/passes/parts.h"

/*
 * Some part between the two spots, either of which may be NULL, is within the leash. Doubles only
 * propose places; the exact decision has accepted the part that is returned.
 */
TrackPart fr_fit_ends(PartSearch *search, const Spot *from, const Spot *until, const Leash *leash,
                      const Timeline *timeline);

#endif

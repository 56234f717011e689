/* A sweep from end to end: where its paths start, and where they finish. */
#ifndef FR_STRAYS_SCOPES_H
#define FR_STRAYS_SCOPES_H

#include "distance/strays/bounds.h"
#include "distance/strays/events.h"

/*
 * The fewest strays, if the leeway allows so many; *found, unless NULL, is then set to their runs.
 * Otherwise some greater count. `sure` are strays at the leash, and with `events` at their bound.
 * A curve of one vertex that is near nothing counts as two.
 */
uint64_t fr_sweep_whole(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        const SureStrays *sure, EventSample *events, Agreements *found);

/* Unless `ends` is NULL, a yes sets its two spots as fr_strays_first_part does. */
bool fr_sweep_parts(const Frame *frame, const Leeway *leeway, const Leash *leash,
                    EventSample *events, Spot *ends);

#endif

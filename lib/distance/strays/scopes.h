/* A sweep from end to end: where its paths start, and where they finish. */
#ifndef FR_STRAYS_SCOPES_H
#define FR_STRAYS_SCOPES_H

#include "distance/decide/walk.h"
#include "distance/strays/band.h"
#include "distance/strays/bounds.h"
#include "distance/strays/events.h"

/* What a sweep of whole curves may take or give besides its count. Each may be NULL. */
typedef struct {
    EventSample *events;
    Agreements *found; /* the runs, after a yes */
    int64_t *profile;  /* for each block of B reached: the fewest strays so far, less sure ones */
    const Band *inside, *exact_on; /* with either, the count is only a bound */
} SweepNotes;

/*
 * The fewest strays, if the leeway allows so many, and otherwise some greater count. `sure` are
 * strays at the leash, and at the bound of any events. A lone vertex near nothing counts as two.
 */
uint64_t fr_sweep_whole(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        const SureStrays *sure, SweepNotes notes);

/* The decision for whole curves without a sweep. With doubt, it has set all the sure strays. */
Answer fr_bounds_fit(const Frame *frame, const Leash *leash, uint64_t most, SureStrays *sure);

/* The exact decision by such sweeps, first with a band if there is one. */
bool fr_sweeps_fit(const Frame *frame, const Leeway *leeway, const Leash *leash,
                   const SureStrays *sure);

/* Unless `ends` is NULL, a yes sets its two spots as fr_strays_first_part does. */
bool fr_sweep_parts(const Frame *frame, const Leeway *leeway, const Leash *leash,
                    EventSample *events, Spot *ends);

#endif

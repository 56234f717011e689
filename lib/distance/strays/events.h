/* The critical values that a sweep runs into: where a link fails that a longer leash would allow.
 */
#ifndef FR_STRAYS_EVENTS_H
#define FR_STRAYS_EVENTS_H

#include "core/base/random.h"
#include "distance/decide/visit.h"
#include "distance/strays/links.h"

enum { SAMPLED_EVENTS = 63 };

typedef struct {
    VertexLink link;
    Blocker blocker;        /* the link must not lie before this, as in Progress */
    const SpotRange *range; /* nor outside this, which may be NULL */
} LinkEvent;

/* Events below a bound, each with the same chance to be among those kept. */
typedef struct {
    Visitor visitor[SIDES]; /* with the bound as their strict leash */
    const bool *wanted;     /* for each block of B, whether its events are; NULL for all */
    Random random;
    uint64_t seen;
    LinkEvent event[SAMPLED_EVENTS];
} EventSample;

/* Both curves run forwards. */
Visitor fr_leeway_visitor(const Frame *frame, const Leeway *leeway, int side, const Leash *leash);

/* The link has failed after that blocker. It is passed over unless its event is below the bound. */
void fr_note_event(EventSample *sample, VertexLink link, Blocker blocker, const SpotRange *range);

/* The least leash that allows the link, squared, in the frame's integers and scratch arena. */
Ratio fr_event_square(const Visitor *visitor, const LinkEvent *event);

#endif

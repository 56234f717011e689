/* Standing starts and finishes: a fix that creeps about while its owner waits is not timed. */
#ifndef FR_PASSES_WAITS_H
#define FR_PASSES_WAITS_H

#include "core/curve/along.h"
#include "distance/geometry/frame.h"

/*
 * Takes the ends of a part of curve B, as places among its vertices, and moves each in past a wait
 * within `radius` of it, by the rule in fr-find(1). The others stay exactly as they were.
 */
Interval fr_without_waits(const Frame *frame, const Timeline *timeline, Interval part,
                          double radius);

#endif

/* A pass in the terms of the track's file: its places among the points, its length and its times.
 */
#ifndef FR_PASSES_COLUMNS_H
#define FR_PASSES_COLUMNS_H

#include "core/curve/along.h"
#include "tasks/passes/passes.h"

/* What the passes of one track share. */
typedef struct {
    const Curve *track;
    Timeline timeline;
    double usual_step; /* the median of the seconds from one time to the next; NAN until needed */
} TrackTimes;

TrackTimes fr_track_times(Arena *arena, const Curve *track);

/* Fills in all but `square` and `backward`, from two places among the vertices, in order. */
void fr_describe_pass(Pass *pass, Arena *arena, TrackTimes *times, Ratio start, Ratio end);

#endif

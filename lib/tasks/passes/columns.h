/* A pass in the terms of the track's file: its places among the points, its length and its times.
 */
#ifndef FR_PASSES_COLUMNS_H
#define FR_PASSES_COLUMNS_H

#include "core/curve/along.h"

/* The best fit of one pass: the columns of fr-find(1) that the track itself does not hold. */
typedef struct {
    Ratio square;   /* of the distance, in the input's units */
    Ratio from, to; /* where it meets the pattern's start and end, among the points from 0 */
    bool backward;  /* the track runs from the pattern's end to its start, so `from` >= `to` */
    Ratio length;
    Instant start; /* of the part's earlier end, to a millisecond; NO_INSTANT without dates */
    bool timed;    /* the next two are known */
    Ratio seconds;
    Ratio gap;          /* the most seconds from one time to the next */
    bool mostly_in_gap; /* most of its length was not recorded */
    bool clock_fails;   /* it stands still, leaps or runs backwards over the part, which is thus not
                           timed */
} Pass;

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

/*
 * Tells exactly which links are open, that is, no longer than a pivot. It also keeps the longest
 * that it found open and the shortest that it found shut. Any pivot between the two would have
 * had the same answers, so a yes holds for the one, and a no for all below the other.
 */
#ifndef FR_DISCRETE_GAUGE_H
#define FR_DISCRETE_GAUGE_H

#include "distance/discrete/bound.h"

typedef struct {
    const Frame *frame;
    Bound longest;
    Bound pivot;
    Bound shortest;

    /* A link up to `calm` is open and one beyond `far` shut, and the gauge need not see either. */
    double calm, calm_square;
    double far, far_square;
} Gauge;

/* For longest <= pivot <= shortest; the last two may be infinite. */
void fr_gauge_start(Gauge *gauge, const Frame *frame, const Bound *longest, const Bound *pivot,
                    const Bound *shortest);

bool fr_gauge_weigh(Gauge *gauge, Link link, double square);

/* `square` is the link's, in doubles. */
static inline bool gauge_opens(Gauge *gauge, Link link, double square)
{
    return square <= gauge->calm_square ||
           (square <= gauge->far_square && fr_gauge_weigh(gauge, link, square));
}

#endif

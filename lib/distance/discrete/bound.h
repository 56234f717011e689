/* A bound on the distance, whose integers are worked out only when a comparison is in doubt. */
#ifndef FR_DISCRETE_BOUND_H
#define FR_DISCRETE_BOUND_H

#include "distance/discrete/link.h"

/* A leash that lasts as long as the bound, or else the length of a link. */
typedef struct {
    const Leash *leash;
    Link link;
    double near;  /* within the frame's error */
    double error; /* a closer bound on that, or 0 if none has been worked out */
} Bound;

static inline Bound leash_bound(const Leash *leash)
{
    return (Bound){.leash = leash, .near = leash->near};
}

/* `square` is the link's, in doubles. */
static inline Bound link_bound(Link link, double square)
{
    return (Bound){.link = link, .near = sqrt(square)};
}

/* Above every link, and never compared closely. */
static inline Bound infinite_bound(void)
{
    return (Bound){.near = HUGE_VAL};
}

/* With its limbs in the frame's scratch arena. */
Leash fr_bound_leash(const Frame *frame, const Bound *bound);

/* True only if the two are links that join the same points. */
bool fr_bounds_alike(const Frame *frame, const Bound *a, const Bound *b);

/* Gives the bound its `error`, which close comparisons then need not work out. */
void fr_bound_sharpen(const Frame *frame, Bound *bound);

int fr_bound_compare_closely(const Frame *frame, const Bound *a, const Bound *b);

/* The sign of a - b. */
static inline int bound_compare(const Frame *frame, const Bound *a, const Bound *b)
{
    if (surely_apart(frame->error, a->near, b->near))
        return a->near > b->near ? 1 : -1;
    return fr_bound_compare_closely(frame, a, b);
}

#endif

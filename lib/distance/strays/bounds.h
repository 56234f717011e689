/* Bounds on the strays of whole curves, in doubles. They settle most decisions. */
#ifndef FR_STRAYS_BOUNDS_H
#define FR_STRAYS_BOUNDS_H

#include "distance/decide/spot.h"

/* Vertices that must stray, since no point of the other curve is near. */
typedef struct {
    uint64_t count;
    Vertex *counted[SIDES]; /* for each k: how many of the first k vertices are not among them */
} SureStrays;

/* Their count as far as a few large boxes show it. It may stop at any count above `most`. */
uint64_t fr_sure_strays_roughly(const Frame *frame, const Leash *leash, uint64_t most);

/* All of them, in the frame's scratch arena. Above `most`, only the count is of use. */
SureStrays fr_sure_strays(const Frame *frame, const Leash *leash, uint64_t most);

/* The strays of a greedy walk that skips ahead where it is stuck; or any count above `most`. */
uint64_t fr_greedy_strays(const Frame *frame, const Leash *leash, uint64_t most);

#endif

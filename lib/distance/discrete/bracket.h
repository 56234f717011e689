/* The search for a distance between two bounds, one decision after another. */
#ifndef FR_DISCRETE_BRACKET_H
#define FR_DISCRETE_BRACKET_H

#include "distance/discrete/flood.h"
#include "distance/discrete/rising.h"

/*
 * The value sought is the least from `lower` on that allows a traversal. Each decision moves a
 * bound past its pivot to the length of a link, so the two meet at it exactly.
 */
typedef struct {
    const Frame *frame;
    bool edges;
    Bound lower, upper;
    uint64_t patience; /* the work of one turn, of the rising path or of the flood */
    uint64_t cost[2];  /* of the last no and the last yes */
    Rising rising;     /* each of these two is started when it is first needed */
    Flood flood;
} Bracket;

/* From the distances of the end points, and with no upper bound. */
void fr_bracket_start(Bracket *bracket, const Frame *frame, bool edges);

/* Is the value at most the pivot, which lies from `lower` to `upper`? */
bool fr_bracket_ask(Bracket *bracket, const Bound *pivot);

/* Makes `lower` the value. */
void fr_bracket_close(Bracket *bracket);

#endif

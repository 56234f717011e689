/* First bounds in linear time. One of them often is the distance. */
#ifndef FR_DISCRETE_GUESS_H
#define FR_DISCRETE_GUESS_H

#include "distance/discrete/bound.h"

/* Does a greedy traversal stay within the leash? It does not look at the end points. */
bool fr_greedy_fits(const Frame *frame, bool edges, const Bound *leash);

/* The leash of a greedy traversal, or `lower` if that is longer. */
Bound fr_greedy_leash(const Frame *frame, bool edges, const Bound *lower);

/* The vertex's shortest link, brought into the range from `lower` to `upper`. */
Bound fr_shortest_link(const Frame *frame, bool edges, int side, Vertex vertex, const Bound *lower,
                       const Bound *upper);

#endif

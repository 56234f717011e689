/* A lower bound that often is the distance: the vertex that is farthest from the other curve. */
#ifndef FR_DECIDE_HAUSDORFF_H
#define FR_DECIDE_HAUSDORFF_H

#include "core/curve/record.h"
#include "distance/decide/walk.h"

/*
 * Raises *lower to the distance from some vertex to the other curve, if it finds one that is surely
 * more, and then sets *stop to it and the nearest vertex of the other curve. The limbs go to the
 * frame's scratch arena. False if it gave up before it had seen that no vertex is farther, as it
 * does for curves that keep close together.
 */
bool fr_raise_to_farthest_vertex(const Frame *frame, Scope scope, Leash *lower, Stop *stop);

/*
 * The squared distance from a vertex to the other curve's edges from one to before another. It is
 * at most `most`, which is as accurate as a leash.
 */
Ratio fr_nearest_square(const Frame *frame, int side, Vertex vertex, double most, Vertex from,
                        Vertex beyond);

#endif

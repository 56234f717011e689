/* Quick answers on the input curves, before any graph is built. */
#ifndef FR_METHOD_WALK_H
#define FR_METHOD_WALK_H

#include "geometry/frame.h"

/* A lower bound from the bounding boxes: each curve must get near every face of the other's. */
double fr_box_bound(const Frame *frame);

/*
 * True if a simple walk over the vertices stays within `leash`, which the end points are known to
 * be. The walk is a discrete traversal, so this bounds every measure. False proves nothing.
 */
bool fr_walk_fits(const Frame *frame, const Level *leash);

#endif

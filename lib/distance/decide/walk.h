/* The cheap filters of the decision: boxes for a no, and simple walks over the vertices for a yes.
 */
#ifndef FR_DECIDE_WALK_H
#define FR_DECIDE_WALK_H

#include "distance/geometry/leash.h"

/* A lower bound from the bounding boxes: each curve must get near every face of the other's. */
double fr_box_gap(const Frame *frame);

/* A vertex of each curve. */
typedef struct {
    Vertex i, j;
} Stop;

typedef enum { ANSWER_NO, ANSWER_YES, ANSWER_DOUBT } Answer;

/* Are the two vertices within the leash? Only a rough leash leaves doubt. */
Answer fr_stop_fits(const Frame *frame, const Leash *leash, Stop stop);

/*
 * For end points that fit: true if a greedy walk over the vertices stays within the leash, or a
 * walk in step does. Both are discrete traversals.
 */
bool fr_walk_fits(const Frame *frame, const Leash *leash);

/* The greedy walk alone, from a stop that fits to the last vertices and back to the first. */
bool fr_walk_fits_through(const Frame *frame, const Leash *leash, Stop stop);

#endif

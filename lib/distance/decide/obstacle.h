/* The events on a stair that is a path: what its obstacles cost, and which one is the witness. */
#ifndef FR_DECIDE_OBSTACLE_H
#define FR_DECIDE_OBSTACLE_H

#include "distance/decide/stair.h"

/* The least squared leash that overcomes an obstacle which the path met with this leash. */
Ratio fr_obstacle_square(const Stair *stair, const Leash *leash, const Obstacle *obstacle);

/*
 * For the path of fr_least_leash in a whole region or in all parts: sets the record's path, for
 * curves that keep every vertex, and its witness. That is WITNESS_NONE if no event needs `square`.
 */
void fr_stair_record(Stair *stair, Ratio square, Record *record);

#endif

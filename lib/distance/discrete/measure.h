/* The two measures that only vertices decide: the discrete distance and the VE distance. */
#ifndef FR_DISCRETE_MEASURE_H
#define FR_DISCRETE_MEASURE_H

#include "distance/geometry/leash.h"

/*
 * The discrete distance, or the VE distance if `ve`. The ceiling, the square and the result are as
 * for fr_solve. The square and all working memory, which is linear in the vertices, lie in the
 * frame's scratch arena.
 */
bool fr_measure(const Frame *frame, bool ve, const Ratio *ceiling, Ratio *square);

#endif

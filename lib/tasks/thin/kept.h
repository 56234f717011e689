/* What thinning gives; thin.h has the terms. */
#ifndef FR_THIN_KEPT_H
#define FR_THIN_KEPT_H

#include "core/curve/points.h"

/*
 * A short curve gets the best chain there is. One that is not tiny counts as long once too much
 * work has gone into geodesics that doubles could not settle.
 */
enum { THIN_TINY_CURVE = 30, THIN_SHORT_CURVE = 1000 };

/* Rising numbers of points, as in the curve's `points`. */
typedef ARRAY(Vertex) KeptPoints;

#endif

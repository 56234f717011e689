/*
 * Thinning: which points of a curve to keep. The first and the last always stay. An edge between
 * kept points is a shortcut, and its error is its Fréchet distance from the stretch it stands for.
 * On the Earth a shortcut is subdivided along the geodesic, as it will be when it is read back.
 * The error of a chain of shortcuts is the greatest of theirs, and bounds its distance from the
 * whole curve.
 */
#ifndef FR_THIN_THIN_H
#define FR_THIN_THIN_H

#include "tasks/thin/kept.h"

/* Working memory for one curve after another. Each thread needs its own. */
typedef struct Thinner Thinner;

/* NULL if memory runs out. When it does later, the thinner's functions jump to `trap`. */
Thinner *fr_thinner_new(jmp_buf *trap);
void fr_thinner_free(Thinner *thinner);

/* From here on, the first and the last point of each segment stay (see `breaks`), or need not. */
void fr_thinner_keep_segments(Thinner *thinner, bool keep);

/* Both take a prepared curve, with `points` if on the Earth. The chain lasts until the next use. */

/*
 * A chain with an error of at most sqrt(square). For a short curve none has fewer points. For a
 * long one, none with half that error has.
 */
const KeptPoints *fr_thin_to_error(Thinner *thinner, const Curve *curve, Ratio square);

/*
 * A chain of at most `most` >= 2 points. Its error is the least possible for a short curve, and at
 * most 2.01 times that for a long one. NULL if too many points must stay: the ends of segments, or
 * those between antipodes, which no edge joins.
 */
const KeptPoints *fr_thin_to_count(Thinner *thinner, const Curve *curve, size_t most);

#endif

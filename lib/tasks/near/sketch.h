/*
 * A curve in four points of doubles: its ends and the corners of its bounding box.
 *
 * A traversal matches the ends, and it matches the point where one curve reaches farthest along
 * an axis to some point of the other. So the distance of two curves is at least that of their
 * first points, that of their last points, and the difference in any coordinate of a corner.
 * A loop has no ends, and its sketch has zeros for them.
 */
#ifndef FR_NEAR_SKETCH_H
#define FR_NEAR_SKETCH_H

#include "core/curve/curve.h"

/* A sketch is an array of SKETCH_POINTS * dimension doubles. */
enum { SKETCH_FIRST, SKETCH_LAST, SKETCH_LOW, SKETCH_HIGH, SKETCH_POINTS };

/* All sketches that lie between two, number by number. */
typedef struct {
    const double *least;
    const double *most;
} SketchRange;

/* In units of 10^unit. Any unit gives true bounds; one near the curves' size gives good ones. */
void fr_sketch(double *sketch, const Curve *curve, int unit, bool is_loop);

/* A range round the sketch, in the arena, that allows for its own rounding and for another's. */
SketchRange fr_sketch_widen(Arena *arena, const double *sketch, size_t dimension);

/*
 * For a widened query: at most the squared distance, in the sketches' unit, between its curve and
 * any curve with a sketch in `range`; if need be, whichever way the query is run.
 */
double fr_sketch_bound(SketchRange query, SketchRange range, size_t dimension,
                       bool either_direction);

/* At least `square`, in the same terms. May be infinite. */
double fr_sketch_ceiling(Arena *arena, Ratio square, int unit);

#endif

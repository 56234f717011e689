/*
 * A curve in four points of doubles: its ends and the corners of its bounding box.
 *
 * A traversal matches the ends, and it matches the point where one curve reaches farthest along
 * an axis to some point of the other. So the distance of two curves is at least that of their
 * first points, that of their last points, and the difference in any coordinate of a corner.
 * A loop has no ends, and its sketch has zeros for them.
 *
 * If K vertices may stray, none of that holds, and the corners of an inner box take the place of
 * the ends. More than K vertices lie on or beyond each of its sides, so one of those has a short
 * link, and the side is within the distance of the other curve's bounding box. K is what the curve
 * allows by its own count of vertices, which no pair with it exceeds.
 */
#ifndef FR_NEAR_SKETCH_H
#define FR_NEAR_SKETCH_H

#include "distance/solve/solve.h"

/* A sketch is an array of SKETCH_POINTS * dimension doubles. */
enum { SKETCH_FIRST, SKETCH_LAST, SKETCH_LOW, SKETCH_HIGH, SKETCH_POINTS };
enum { SKETCH_INNER_LOW = SKETCH_FIRST, SKETCH_INNER_HIGH = SKETCH_LAST };

/* All sketches that lie between two, number by number. */
typedef struct {
    const double *least;
    const double *most;
} SketchRange;

/* In units of 10^unit. Any unit gives true bounds; one near the curves' size gives good ones. */
void fr_sketch(double *sketch, const Curve *curve, int unit, const Question *metric);

/* A range that holds such a sketch of a stored curve, from its rounded corners and boxes. */
void fr_sketch_stored(double *least, double *most, const Curve *curve, int unit,
                      const Question *metric);

/* A wider range, in the arena, that allows for its own rounding and for another's. */
SketchRange fr_sketch_widen(Arena *arena, SketchRange range, size_t dimension);

/*
 * For a widened query: at most the squared distance, in the sketches' unit, between its curve and
 * any curve with a sketch in `range`.
 */
double fr_sketch_bound(SketchRange query, SketchRange range, size_t dimension,
                       const Question *metric);

/* At least `square`, in the same terms. May be infinite. */
double fr_sketch_ceiling(Arena *arena, Ratio square, int unit);

#endif

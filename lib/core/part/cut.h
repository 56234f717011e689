/* A part of a curve as a curve of its own. fr-operands(7) says how its ends are rounded. */
#ifndef FR_PART_CUT_H
#define FR_PART_CUT_H

#include "core/curve/points.h"

/*
 * For a curve that is planar or has `points`, and two places on it that count those from 0. With
 * `from` above `to` the part runs backwards. It is the caller's to free, and has the curve's name,
 * and `points` with all that the curve's have. If memory runs out or the work is cancelled, the
 * jump is to the arena's trap and nothing is lost.
 */
Curve *fr_cut_part(Arena *arena, const Curve *curve, Ratio from, Ratio to);

/* The same for one or more rising points, of which no two in a row are antipodes. */
Curve *fr_pick_points(Arena *arena, const Curve *curve, const Vertex *points, size_t count);

#endif

/* Where a path steps back along a piece, and what follows from that. */
#ifndef FR_FROG_INTERPOLATE_H
#define FR_FROG_INTERPOLATE_H

#include "distance/frog/grid.h"

/*
 * An upper bound: the longest leash when each eddy of the path is moved up to the farthest one
 * before it on its piece, plus the weights. With no weights and no inserted vertices it is exactly
 * the interpolated VE distance, or `lower` if that is higher. Limbs go to the scratch arena.
 */
Leash fr_interpolate(const Grid *grid, const GridPath *path, const Leash *lower);

/*
 * Replaces the missing vertices by the midpoint of each piece on which the path steps back. Limbs
 * go to `store`.
 */
void fr_midpoints_instead(Faults faults[SIDES], const Grid *grid, const GridPath *path,
                          Arena *store);

#endif

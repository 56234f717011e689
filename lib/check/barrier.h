/* The lower half of the proof, by a stair of cells that no traversal below the claim gets under. */
#ifndef FR_CHECK_BARRIER_H
#define FR_CHECK_BARRIER_H

#include "check/scene.h"

/*
 * Is there no monotone path from the first cell to the last on which each edge visits its vertices
 * by BELOW_CLAIM? With SCOPE_PART it starts and ends on any edges of B, which visit A's end points.
 * It takes from the scene's arena.
 */
bool fr_is_barred(const Scene *scene, const KeptEdges chain[SIDES], Scope scope);

#endif

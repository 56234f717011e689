/* The event on the input curves that a finished pair's distance comes from. */
#ifndef FR_FROG_WITNESS_H
#define FR_FROG_WITNESS_H

#include "distance/frog/corridor.h"

/*
 * For a corridor that holds a traversal within `distance`: the simplest kind of event that is
 * tight in it. There is none only if `distance` is too large.
 */
Witness fr_find_witness(Corridor *corridor, const Grid *grid, const Leash *distance);

#endif

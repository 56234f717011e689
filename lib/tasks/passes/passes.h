/* Where a track passes a pattern; fr-find(1) says what counts as a pass. */
#ifndef FR_PASSES_PASSES_H
#define FR_PASSES_PASSES_H

#include "core/curve/curve.h"

typedef struct {
    const Curve *pattern; /* both comparable and prepared */
    const Curve *track;   /* fr_prepare_track is enough */
    const Ratio *ceiling; /* the square of a threshold; NULL asks for the nearest part alone */
    bool either_direction;
} PassQuery;

/* As fr_prepare, but in less time and memory, for a curve that is only ever a query's track. */
bool fr_prepare_track(Curve *curve);

/* The best fit of one pass. Places count the track's vertices from 0, and `from` <= `to`. */
typedef struct {
    Ratio square; /* of the distance, in the input's units */
    Ratio from;
    Ratio to;
    bool backward; /* the track runs from the pattern's end to its start */
} Pass;

/* The pass lasts until this returns. */
typedef void (*PassTaker)(void *context, const Pass *pass);

/* Working memory for one query after another. Each thread needs its own. */
typedef struct PassFinder PassFinder;

/* As for fr_solver_new. */
PassFinder *fr_pass_finder_new(jmp_buf *trap);
void fr_pass_finder_free(PassFinder *finder);

/* Hands over the passes in order along the track, and returns their number. */
size_t fr_find_passes(PassFinder *finder, const PassQuery *query, PassTaker take, void *context);

#endif

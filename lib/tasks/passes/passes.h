/* Where a track passes a pattern; fr-find(1) says what counts as a pass. */
#ifndef FR_PASSES_PASSES_H
#define FR_PASSES_PASSES_H

#include "distance/strays/allowance.h"
#include "tasks/passes/columns.h"

typedef struct {
    const Curve *pattern; /* both comparable and prepared */
    const Curve *track;   /* fr_prepare_track is enough; its `points` give the times */
    const Ratio *ceiling; /* the square of a threshold; NULL asks for the nearest part alone */
    bool either_direction;
    Allowance strays;
} PassQuery;

/* As fr_prepare, but in less time and memory, for a curve that is only ever a query's track. */
bool fr_prepare_track(Curve *curve);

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

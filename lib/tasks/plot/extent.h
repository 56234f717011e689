/* What a view must hold, so that one far curve or one bad fix does not shrink the rest to a dot. */
#ifndef FR_PLOT_EXTENT_H
#define FR_PLOT_EXTENT_H

#include "tasks/plot/subject.h"

typedef struct {
    double low[DIRECTIONS];
    double high[DIRECTIONS];
} Extent;

/* As the subject asks, for a projection that has its points. Sets the projection's `beyond`. */
Extent fr_view_extent(Projection *projection, Arena *arena, const Subject *subject);

#endif

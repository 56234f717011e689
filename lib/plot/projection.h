/* Where the vertices of a pair fall in the box. */
#ifndef FR_PLOT_PROJECTION_H
#define FR_PLOT_PROJECTION_H

#include "plot/picture.h"

typedef struct {
    double (*at[SIDES])[DIRECTIONS]; /* for each vertex that is shown, in the units of the scales */
    Scale scale[DIRECTIONS];
    int height; /* of the box, in pixels */
} Projection;

/*
 * Two coordinates at one scale, which `axis` may name as in PlotOptions. Otherwise curves on the
 * Earth become a map, and those of one dimension a graph of their values.
 */
Projection fr_project(Arena *arena, const Picture *picture, const size_t axis[DIRECTIONS]);

#endif

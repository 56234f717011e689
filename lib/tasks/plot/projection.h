/* Where the vertices of some curves fall in the box. */
#ifndef FR_PLOT_PROJECTION_H
#define FR_PLOT_PROJECTION_H

#include "tasks/plot/picture.h"

typedef struct {
    Curve *const *curves; /* one or more that are comparable */
    size_t count;
    const OnChord *shown; /* the vertices of each, or NULL for all */
} Subject;

typedef double Projected[DIRECTIONS]; /* in the units of the scales */

typedef struct {
    Projected **at; /* for each curve, and each vertex that is shown */
    Scale scale[DIRECTIONS];
    int height; /* of the box, in pixels */
} Projection;

/*
 * Two coordinates at one scale, which `axis` may name as in PlotOptions. Otherwise curves on the
 * Earth become a map, and those of one dimension a graph of their values.
 */
Projection fr_project(Arena *arena, const Subject *subject, const size_t axis[DIRECTIONS]);

Pixel fr_projected_pixel(const Figure *figure, const Projection *projection, size_t curve,
                         OnChord spot);

/* The box and its scales. */
void fr_draw_projection(Figure *figure, const Projection *projection);

#endif

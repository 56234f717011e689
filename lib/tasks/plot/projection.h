/* Where the vertices of some curves fall in the box. */
#ifndef FR_PLOT_PROJECTION_H
#define FR_PLOT_PROJECTION_H

#include "core/earth/earth.h"
#include "tasks/plot/subject.h"

/* Has the curve the coordinates that `axis`, as in PlotOptions, names? */
bool fr_has_axes(const Curve *curve, const size_t axis[DIRECTIONS], Error *error);

/*
 * Two coordinates at one scale, which `axis` may name as in PlotOptions. Otherwise curves on the
 * Earth become a map, and those of one dimension a graph of their values.
 */
Projection fr_project(Arena *arena, const Subject *subject, const size_t axis[DIRECTIONS]);

Pixel fr_projected_pixel(const Figure *figure, const Projection *projection, size_t curve,
                         OnChord spot);

LonLat fr_vertex_lon_lat(const Curve *curve, Vertex vertex);

/* The box and its scales. */
void fr_draw_projection(Figure *figure, const Projection *projection);

#endif

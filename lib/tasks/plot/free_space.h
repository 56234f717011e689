/* The shading of the diagram, in which every kept edge has the same width. */
#ifndef FR_PLOT_FREE_SPACE_H
#define FR_PLOT_FREE_SPACE_H

#include "tasks/plot/picture.h"

/* With more kept edges on a curve, cells are too small to draw one by one. */
enum { MOST_DRAWN_CELLS = 80 };

/* From a number of kept edges of A, and one of B. */
Pixel fr_grid_pixel(const Figure *figure, const Picture *picture, double column, double row);

/* Fills where the distance between the kept edges, less their weights, is at most `leash`. */
void fr_shade_free_space(Figure *figure, const Picture *picture, double leash, const char *colour);

/* About the greatest distance in the diagram. */
double fr_diagram_peak(const Picture *picture);

#endif

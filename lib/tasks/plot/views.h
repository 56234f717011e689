/* The views of a record. Each writes a whole document, through a figure not yet open. */
#ifndef FR_PLOT_VIEWS_H
#define FR_PLOT_VIEWS_H

#include "tasks/plot/picture.h"

/* `axis` is as in PlotOptions. */
void fr_draw_curves(Figure *figure, const Picture *picture, const size_t axis[DIRECTIONS]);

/* `leash` is as in PlotOptions. */
void fr_draw_diagram(Figure *figure, const Picture *picture, const Ratio *leash);

#endif

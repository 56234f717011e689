/* The views. Each writes a whole document; those of a pair, through a figure not yet open. */
#ifndef FR_PLOT_VIEWS_H
#define FR_PLOT_VIEWS_H

#include "tasks/plot/picture.h"
#include "tasks/plot/plot.h"

/* `axis` is as in PlotOptions. */
void fr_draw_curves(Figure *figure, const Picture *picture, const size_t axis[DIRECTIONS]);

/* `leash` is as in PlotOptions. */
void fr_draw_diagram(Figure *figure, const Picture *picture, const Ratio *leash);

void fr_draw_groups(Text *svg, Arena *arena, const Group *groups, size_t count,
                    const size_t axis[DIRECTIONS]);

#endif

/* A pair at any stage, or groups of curves, as an SVG picture; fr-plot(1) says what it shows. */
#ifndef FR_PLOT_PLOT_H
#define FR_PLOT_PLOT_H

#include "core/curve/record.h"

/* All zero is the default. */
typedef struct {
    bool diagram;       /* the free-space diagram, not the curves */
    bool traversal;     /* show the traversal of a finished pair */
    const Ratio *leash; /* the square of the leash whose free space is shaded, or NULL */
    size_t zoom;        /* show only so many kept edges either side of the bottleneck; 0 for all */
    size_t axis[2];     /* the coordinates to draw, from 1; 0 leaves the choice open */
} PlotOptions;

/*
 * Appends a whole SVG document. The record's second curve may be NULL, at STAGE_PARSED, to draw the
 * first alone. False, with the reason, if the record lacks what the options ask for.
 */
bool fr_plot(Text *svg, Arena *arena, const Record *record, const PlotOptions *options,
             Error *error);

typedef struct {
    Curve *centre;
    CurveList members;
} Group;

/* The same for one or more groups of comparable curves. `axis` is as in PlotOptions. */
bool fr_plot_groups(Text *svg, Arena *arena, const Group *groups, size_t count,
                    const size_t axis[2], Error *error);

#endif

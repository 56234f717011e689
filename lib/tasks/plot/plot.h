/* SVG pictures: a pair at any stage, as in fr-plot(1), and results, as in fr-output(5). */
#ifndef FR_PLOT_PLOT_H
#define FR_PLOT_PLOT_H

#include "core/curve/record.h"
#include "tasks/diff/diff.h"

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

/* The same for any number of groups of comparable curves. `axis` is as in PlotOptions. */
bool fr_plot_groups(Text *svg, Arena *arena, const Group *groups, size_t count,
                    const size_t axis[2], Error *error);

typedef struct {
    char code[8]; /* #rrggbb */
} Colour;

/* A series in which each differs clearly from those just before it. */
Colour fr_group_colour(size_t number);

/* A picture of passes or of differences shows so many patterns or pairs, and counts the rest. */
enum { MOST_SECTIONS = 8 };

typedef struct {
    const Curve *curve; /* the track or a piece of it, with the track's name */
    double from, to;    /* the pass, in that curve's vertices from 0, and `from` <= `to` */
    double first, last; /* as it is reported: in the track's points, from 1 */
    size_t points;      /* of the track */
    Ratio square;
    double seconds;    /* NAN if they are not known */
    const char *start; /* as ISO 8601, or NULL */
} PlottedPass;

typedef struct {
    const Curve *pattern;
    const Curve *track; /* to draw in grey under the passes, or NULL */
    const PlottedPass *passes;
    size_t count; /* at least 1 */
} PlottedPattern;

/* Appends a whole document, for any number of patterns. */
void fr_plot_passes(Text *svg, Arena *arena, const PlottedPattern *patterns, size_t count);

/* Places count vertices from 0, in either order. It agrees if nothing strays. */
typedef struct {
    uint64_t strays;
    double from[SIDES];
    double to[SIDES];
} PlottedStretch;

typedef struct {
    const Curve *curve[SIDES];
    const PlottedStretch *stretches; /* in order; they cover both curves */
    size_t count;                    /* at least 1 */
} PlottedDiff;

/* Likewise for any number of pairs. Only the first MOST_SECTIONS are looked at. */
void fr_plot_diffs(Text *svg, Arena *arena, const PlottedDiff *diffs, size_t count);

/* The same for one pair, and what fr_diff_curves found for it. */
void fr_plot_diff(Text *svg, Arena *arena, const Curve *const curve[SIDES], const Diff *diff);

/* From a place that counts the curve's points. The arena is left as it was. */
double fr_plotted_place(Arena *arena, const Curve *curve, Ratio among_points);

#endif

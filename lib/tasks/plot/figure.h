/* What all views have: a heading, a box with axes, a legend, and the colours. */
#ifndef FR_PLOT_FIGURE_H
#define FR_PLOT_FIGURE_H

#include "core/curve/record.h"
#include "core/exact/print.h"
#include "tasks/plot/svg.h"

/* The box's width, which is also its greatest height. */
enum { BOX_PIXELS = 560, LEAST_BOX_PIXELS = 220 };

typedef enum { ACROSS, UP, DIRECTIONS } BoxAxis;

typedef struct {
    Text *svg;
    Arena *arena;
    const Record *record;    /* NULL in a panel, which has only a box */
    Pixel corner;            /* the box's upper left */
    double size[DIRECTIONS]; /* of the box */
    double label_pixels;     /* about the width of the widest label on the left */
    int legend_entries;
} Figure;

/* Okabe and Ito's colours. Things of different colour also differ in shape or in dashes. */
#define COLOUR_A "#0072b2"
#define COLOUR_B "#e69f00"
#define COLOUR_INSERTED "#009e73"
#define COLOUR_PATH "#d55e00"
#define COLOUR_PART "#f0e442"

#define START_MARKER "m-5-6l12 6l-12 6z"

/* Starts the document, with a box so many pixels high. */
void fr_figure_open(Figure *figure, int height);
void fr_figure_box(Figure *figure);
void fr_figure_close(Figure *figure);

/* From shares of the box's width and height, measured from its lower left corner. */
Pixel fr_figure_pixel(const Figure *figure, double across, double up);

const Ink *fr_curve_ink(int side);

/* Draws the leashes of the bottleneck, and rings them if they are too short to see. */
void fr_draw_bottleneck(Figure *figure, Pixel (*ends)[SIDES], size_t count);

void fr_tick(Figure *figure, BoxAxis direction, double share, Ratio label);

/* These open a label, for the caller to fill and end with fr_label_close. Ticks come first. */
void fr_axis_title_open(Figure *figure, BoxAxis direction);
void fr_legend_open(Figure *figure, const Ink *ink);

/* `ink` is NULL for an entry with no sample. */
void fr_legend(Figure *figure, const Ink *ink, const char *words);

/* sqrt(square) in a few digits, with its unit if it has one. */
void fr_put_length(Figure *figure, Ratio square, Rounding rounding);

#endif

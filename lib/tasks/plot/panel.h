/* Pictures of results: a sheet of any height, with panels that each show some curves to a scale. */
#ifndef FR_PLOT_PANEL_H
#define FR_PLOT_PANEL_H

#include "tasks/plot/plot.h"
#include "tasks/plot/projection.h"

/* In pixels. */
enum {
    SHEET_WIDTH = 880,
    SHEET_MARGIN = 20,
    SHEET_TOP = 40, /* the heading lies above */
    SHEET_LINE = 20,
    TAG_RADIUS = 9
};

#define ALIGN_END "text-anchor=\"end\""
#define FAINT_TEXT "fill=\"#555\""
#define START_DOT "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0"

/*
 * Makes a document of what was added to `svg` since it had the length `start`, and says
 * how many things were left out.
 */
void fr_sheet_close(Text *svg, Arena *arena, size_t start, double height, const char *heading,
                    size_t left_out);

typedef struct {
    Figure figure;
    Projection projection;
    const Curve *model; /* the first curve */
} Panel;

/* The subject, with a box as wide as the sheet allows. */
static inline Subject fr_across_sheet(Subject subject, int least_height, int most_height)
{
    subject.width = SHEET_WIDTH - 2 * SHEET_MARGIN;
    subject.least_height = least_height;
    subject.most_height = most_height;
    return subject;
}

/* Draws the box and a scale bar. `axis` is as in PlotOptions. The panel lies in the arena. */
Panel fr_panel(Text *svg, Arena *arena, Pixel corner, const Subject *subject,
               const size_t axis[DIRECTIONS]);

/* At a place that counts vertices. It may lie outside the box. */
Pixel fr_panel_pixel(const Panel *panel, size_t curve, double place);

bool fr_panel_holds(const Panel *panel, Pixel at, double margin);

/*
 * Draws what the box holds of the arcs, as one path: lines, or markers at their starts. The pen,
 * which is sparing and closed, lies in the arena.
 */
Pen fr_panel_trace(const Panel *panel, const Ink *ink, const ShownArc *arcs, size_t count);

/* The same, and the arena is left as it was. */
void fr_panel_draw(const Panel *panel, const Ink *ink, const ShownArc *arcs, size_t count);

static inline ShownArc fr_whole_arc(size_t number, const Curve *curve)
{
    return (ShownArc){number, 0, fr_curve_vertices(curve) - 1};
}

/* A number in a ring. */
void fr_draw_tag(Text *svg, Pixel at, const char *colour, size_t number);

/* A line for a key or a table, from the baseline of a text at `at`. */
void fr_draw_bar(Text *svg, const Ink *ink, Pixel at, double length);

/* A length in a few digits, with its unit if the curve has one. */
void fr_put_short_length(Text *svg, Arena *arena, const Curve *curve, Ratio square);

/* A name, which may be NULL, in at most so many characters. */
void fr_label_name(Text *svg, Pixel at, const char *lead, const char *name, size_t width);

/* Flags the `most` least of the keys, of which none is NAN; the earlier wins a tie. */
bool *fr_flag_least(Arena *arena, const double *keys, size_t count, size_t most);

static inline const char *fr_plural_ending(uint64_t count, const char *ending)
{
    return count == 1 ? "" : ending;
}

#endif

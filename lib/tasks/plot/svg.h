/* SVG paths and text. Nothing here depends on the locale. */
#ifndef FR_PLOT_SVG_H
#define FR_PLOT_SVG_H

#include "core/base/memory.h"
#include "core/base/text.h"

/* No sparing pen reaches beyond this many pixels from its corner. */
enum { CANVAS_PIXELS = 900 };

typedef struct {
    double x;
    double y;
} Pixel;

typedef struct {
    const char *name;   /* the class of the path */
    const char *stroke; /* colours, or NULL for none */
    const char *fill;
    double width;
    const char *extra; /* more attributes, or NULL */
    const char *shape; /* of a marker, as path data from its centre; NULL for a line */
} Ink;

/* Writes one path element. */
typedef struct {
    Text *svg;
    const char *shape;
    unsigned char *inked; /* a flag for each pixel, if the pen is sparing */
    Pixel corner;         /* of the canvas that those flags cover */
    double grain;         /* so many pixels across count as one; 1 at first */
    Pixel at;
    bool down; /* the path data have reached `at` */
} Pen;

Pen fr_pen(Text *svg, const Ink *ink);

/*
 * A pen that leaves out strokes shorter than a pixel or over pixels it has inked, and markers that
 * crowd earlier ones. What it writes is bounded by the canvas, not by the number of calls.
 */
Pen fr_sparing_pen(Text *svg, Arena *arena, const Ink *ink);

void fr_pen_move(Pen *pen, Pixel to);
void fr_pen_line(Pen *pen, Pixel to);
void fr_pen_stroke(Pen *pen, Pixel from, Pixel to);
void fr_pen_mark(Pen *pen, Pixel at);
void fr_pen_close(Pen *pen);

/* For a sparing pen: a stroke of no length, which shows as a dot; and is there ink so near? */
void fr_pen_dot(Pen *pen, Pixel at);
bool fr_pen_came_near(const Pen *pen, Pixel at, int pixels);

/* Starts a document. The caller adds its title, and fr_svg_paper ends that. */
void fr_svg_open(Text *svg, int width, int height);
void fr_svg_paper(Text *svg, int width, int height);

/* Opens a text element, whose content the caller adds before fr_label_close. */
void fr_label_open(Text *svg, Pixel at, const char *attributes);
void fr_label_close(Text *svg);

/* A whole text element. `format` gives XML, and has no floating-point conversion. */
void fr_label(Text *svg, Pixel at, const char *attributes, const char *format, ...)
    PRINTF_LIKE(4, 5);

/*
 * The name as XML text of at most `width` characters; a longer one loses its start. Bytes that
 * are not printable UTF-8 appear as \xHH.
 */
void fr_put_escaped(Text *svg, const char *name, size_t width);

#endif

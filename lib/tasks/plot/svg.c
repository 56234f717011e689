#include "tasks/plot/svg.h"

#include "files/text/unicode.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MARKER_SPACING = 7, ESCAPE_WIDTH = 4, LABEL_BYTES = 200 };

/* The bias keeps round inputs off the ties, where processors could differ in the last bit. */
static long tenths(double pixels)
{
    return (long)floor(10 * pixels + 0.5001);
}

static void put_tenths(Text *svg, long value)
{
    if (value < 0)
        fr_text_char(svg, '-');
    const unsigned long size = (unsigned long)(value < 0 ? -value : value);
    fr_text_unsigned(svg, size / 10);
    if (size % 10 != 0) {
        fr_text_char(svg, '.');
        fr_text_unsigned(svg, size % 10);
    }
}

static void put_command(Text *svg, const char *command, long x, long y)
{
    fr_text_put(svg, command);
    put_tenths(svg, x);
    fr_text_char(svg, ' ');
    put_tenths(svg, y);
}

Pen fr_pen(Text *svg, const Ink *ink)
{
    fr_text_printf(svg, "<path class=\"%s\" fill=\"%s\"", ink->name,
                   ink->fill ? ink->fill : "none");
    if (ink->stroke) {
        fr_text_printf(svg, " stroke=\"%s\" stroke-width=\"", ink->stroke);
        put_tenths(svg, tenths(ink->width));
        fr_text_char(svg, '"');
    }
    if (ink->extra)
        fr_text_printf(svg, " %s", ink->extra);
    fr_text_put(svg, " d=\"");
    return (Pen){.svg = svg, .shape = ink->shape, .grain = 1};
}

Pen fr_sparing_pen(Text *svg, Arena *arena, const Ink *ink)
{
    const size_t pixels = (size_t)CANVAS_PIXELS * CANVAS_PIXELS;
    Pen pen = fr_pen(svg, ink);
    pen.inked = memset(fr_arena_take(arena, pixels), 0, pixels);
    return pen;
}

static size_t pixel_number(double coordinate)
{
    return coordinate > 0 ? (coordinate < CANVAS_PIXELS ? (size_t)coordinate : CANVAS_PIXELS - 1)
                          : 0;
}

static unsigned char *flag_at(const Pen *pen, double x, double y)
{
    return &pen->inked[pixel_number((y - pen->corner.y) / pen->grain) * CANVAS_PIXELS +
                       pixel_number((x - pen->corner.x) / pen->grain)];
}

/* True if the pixel was blank. */
static bool ink_pixel(Pen *pen, double x, double y)
{
    unsigned char *inked = flag_at(pen, x, y);
    const bool blank = !*inked;
    *inked = 1;
    return blank;
}

/* True if any pixel on the way was blank. */
static bool ink_stroke(Pen *pen, Pixel to, long steps)
{
    const double dx = (to.x - pen->at.x) / (double)steps, dy = (to.y - pen->at.y) / (double)steps;
    bool blank = false;
    for (long step = 1; step <= steps; step++)
        blank |= ink_pixel(pen, pen->at.x + (double)step * dx, pen->at.y + (double)step * dy);
    return blank;
}

void fr_pen_move(Pen *pen, Pixel to)
{
    pen->at = to;
    pen->down = false;
}

void fr_pen_line(Pen *pen, Pixel to)
{
    if (pen->inked) {
        const long steps =
            (long)(fmax(fabs(to.x - pen->at.x), fabs(to.y - pen->at.y)) / pen->grain);
        if (steps == 0)
            return;
        if (!ink_stroke(pen, to, steps)) {
            fr_pen_move(pen, to);
            return;
        }
    }
    const long x = tenths(pen->at.x), y = tenths(pen->at.y);
    if (!pen->down)
        put_command(pen->svg, "\nM", x, y);
    put_command(pen->svg, "l", tenths(to.x) - x, tenths(to.y) - y);
    pen->at = to;
    pen->down = true;
}

void fr_pen_stroke(Pen *pen, Pixel from, Pixel to)
{
    fr_pen_move(pen, from);
    fr_pen_line(pen, to);
}

void fr_pen_mark(Pen *pen, Pixel at)
{
    if (pen->inked &&
        !ink_pixel(pen, at.x - fmod(at.x, MARKER_SPACING), at.y - fmod(at.y, MARKER_SPACING)))
        return;
    put_command(pen->svg, "\nM", tenths(at.x), tenths(at.y));
    fr_text_put(pen->svg, pen->shape);
}

void fr_pen_close(Pen *pen)
{
    fr_text_put(pen->svg, "\"/>\n");
}

void fr_pen_dot(Pen *pen, Pixel at)
{
    fr_pen_move(pen, at);
    if (!ink_pixel(pen, at.x, at.y))
        return;
    put_command(pen->svg, "\nM", tenths(at.x), tenths(at.y));
    fr_text_put(pen->svg, "h.1");
}

bool fr_pen_came_near(const Pen *pen, Pixel at, int pixels)
{
    for (int y = -pixels; y <= pixels; y++)
        for (int x = -pixels; x <= pixels; x++)
            if (*flag_at(pen, at.x + x, at.y + y))
                return true;
    return false;
}

void fr_svg_open(Text *svg, int width, int height)
{
    fr_text_printf(svg,
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                   "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\" "
                   "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>",
                   width, height, width, height);
}

void fr_svg_paper(Text *svg, int width, int height)
{
    fr_text_printf(svg, "</title>\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width,
                   height);
}

void fr_label_open(Text *svg, Pixel at, const char *attributes)
{
    fr_text_put(svg, "<text x=\"");
    put_tenths(svg, tenths(at.x));
    fr_text_put(svg, "\" y=\"");
    put_tenths(svg, tenths(at.y));
    fr_text_printf(svg, "\"%s%s>", *attributes ? " " : "", attributes);
}

void fr_label_close(Text *svg)
{
    fr_text_put(svg, "</text>\n");
}

void fr_label(Text *svg, Pixel at, const char *attributes, const char *format, ...)
{
    char words[LABEL_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    fr_label_open(svg, at, attributes);
    fr_text_put(svg, words);
    fr_label_close(svg);
}

/* Takes a character off the name. False if it is one byte that is not printable UTF-8. */
static bool take_printable(Slice *name)
{
    const size_t before = name->length;
    const Character next = fr_next_character(name);
    if (next >= ' ' && next < 0x7f)
        return true;
    if (before - name->length > 1 && next >= 0xa0 && next != 0xfffe && next != 0xffff)
        return true;
    *name = (Slice){name->at - (before - name->length) + 1, before - 1};
    return false;
}

void fr_put_escaped(Text *svg, const char *name, size_t width)
{
    Slice rest = fr_slice(name);
    size_t shown = 0;
    for (Slice all = rest; all.length;)
        shown += take_printable(&all) ? 1 : ESCAPE_WIDTH;
    if (shown > width) {
        fr_text_put(svg, "&#8230;");
        while (shown >= width)
            shown -= take_printable(&rest) ? 1 : ESCAPE_WIDTH;
    }
    while (rest.length) {
        const char *at = rest.at;
        if (!take_printable(&rest))
            fr_text_printf(svg, "\\x%02x", (unsigned char)*at);
        else if (strchr("<>&\"'", *at))
            fr_text_printf(svg, "&#%d;", *at);
        else
            fr_text_add(svg, at, (size_t)(rest.at - at));
    }
}

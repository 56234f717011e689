#include "tasks/plot/panel.h"

#include "core/base/watch.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SCALE_BAR_PIXELS = 40, SHORT_DIGITS = 3, VALUE_DIGITS = 4 };

static const double metres_a_degree = 111195;

/* Okabe and Ito's, without yellow and black. Then hues a golden angle apart, dark and light. */
Colour fr_group_colour(size_t number)
{
    static const unsigned first[] = {0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9};
    const double hue = 2.39996 * (double)number, third = 2.0944, middle = number % 2 ? 150 : 90;
    unsigned value = 0;
    for (int channel = 0; channel < 3; channel++)
        value = value << 8 | (unsigned)(middle + 75 * cos(hue - channel * third));
    if (number < sizeof first / sizeof *first)
        value = first[number];
    Colour colour;
    snprintf(colour.code, sizeof colour.code, "#%06x", value & 0xffffffU);
    return colour;
}

void fr_sheet_close(Text *svg, Arena *arena, size_t start, double height, const char *heading,
                    size_t left_out)
{
    if (left_out > 0) {
        fr_label(svg, (Pixel){SHEET_MARGIN, height + 6}, "", "and %zu more", left_out);
        height += SHEET_LINE;
    }
    const size_t body = svg->length - start;
    fr_svg_open(svg, SHEET_WIDTH, (int)height);
    fr_text_put(svg, heading);
    fr_svg_paper(svg, SHEET_WIDTH, (int)height);
    fr_label(svg, (Pixel){SHEET_MARGIN, SHEET_LINE + 6}, "font-size=\"16\"", "%s", heading);
    if (svg->failed)
        return;
    const size_t length = svg->length - start - body;
    const char *head = memcpy(fr_arena_take(arena, length), svg->bytes + start + body, length);
    memmove(svg->bytes + start + length, svg->bytes + start, body);
    memcpy(svg->bytes + start, head, length);
    fr_text_put(svg, "</svg>\n");
}

void fr_put_short_length(Text *svg, Arena *arena, const Curve *curve, Ratio square)
{
    const Ratio kilometres = fr_ratio_scale(arena, square, -6);
    const bool far = curve->earth && fr_compare(kilometres.num, kilometres.den) >= 0;
    fr_put_root(svg, arena, far ? kilometres : square, SHORT_DIGITS, ROUND_HALF_EVEN);
    if (curve->earth)
        fr_text_put(svg, far ? " km" : " m");
}

void fr_draw_bar(Text *svg, const Ink *ink, Pixel at, double length)
{
    Pen pen = fr_pen(svg, ink);
    fr_pen_stroke(&pen, (Pixel){at.x, at.y - 4}, (Pixel){at.x + fmax(length, 0.1), at.y - 4});
    fr_pen_close(&pen);
}

void fr_draw_tag(Text *svg, Pixel at, const char *colour, size_t number)
{
    Pen pen = fr_pen(
        svg, &(Ink){"tag", colour, "#fff", 2, .shape = "m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0"});
    fr_pen_mark(&pen, at);
    fr_pen_close(&pen);
    fr_label(svg, (Pixel){at.x, at.y + (number < 100 ? 4 : 3)},
             number < 100 ? "text-anchor=\"middle\" font-size=\"11\""
                          : "text-anchor=\"middle\" font-size=\"8\"",
             "%zu", number);
}

void fr_label_name(Text *svg, Pixel at, const char *lead, const char *name, size_t width)
{
    fr_label_open(svg, at, "");
    fr_text_put(svg, lead);
    fr_put_escaped(svg, name ? name : "", width);
    fr_label_close(svg);
}

bool *fr_flag_least(Arena *arena, const double *keys, size_t count, size_t most)
{
    bool *flags = memset(fr_arena_take(arena, count), 0, count);
    for (size_t flagged = 0; flagged < most && flagged < count; flagged++) {
        size_t least = count;
        for (size_t i = 0; i < count; i++)
            if (!flags[i] && (least == count || keys[i] < keys[least]))
                least = i;
        flags[least] = true;
    }
    return flags;
}

/* The values at the foot and the top of a graph. */
static void label_values(const Panel *panel)
{
    const Figure *figure = &panel->figure;
    const Scale *scale = &panel->projection.scale[UP];
    for (int top = 0; top <= 1; top++) {
        const Pixel at = fr_figure_pixel(figure, 0, top);
        const Ratio offset = fr_ratio_from_double(figure->arena, top ? scale->high : scale->low);
        fr_label_open(figure->svg, (Pixel){at.x + 4, at.y + (top ? 14 : -5)}, FAINT_TEXT);
        fr_put_rounded(figure->svg, figure->arena,
                       fr_ratio_add(figure->arena, scale->origin,
                                    fr_ratio_scale(figure->arena, offset, scale->unit)),
                       VALUE_DIGITS);
        fr_label_close(figure->svg);
    }
}

static void draw_scale_bar(const Panel *panel)
{
    const Figure *figure = &panel->figure;
    const Scale *up = &panel->projection.scale[UP];
    const double pixel = (up->high - up->low) / figure->size[UP] *
                         (panel->projection.scale[ACROSS].longitude ? metres_a_degree : 1);
    const Weight step = fr_round_step(SCALE_BAR_PIXELS * pixel, up->unit);
    const double length = fr_times_power_of_ten(step.digits, step.exponent - up->unit) / pixel;
    const Pixel corner = fr_figure_pixel(figure, 0, 0), at = {corner.x + 8, corner.y - 5};
    fr_draw_bar(figure->svg, &(Ink){"scale", "#555", .width = 2}, at, length);
    fr_label_open(figure->svg, (Pixel){at.x + length + 6, at.y}, "font-size=\"11\" " FAINT_TEXT);
    const Ratio square = fr_ratio(fr_int((int64_t)step.digits * step.digits));
    fr_put_short_length(figure->svg, figure->arena, panel->model,
                        fr_ratio_scale(figure->arena, square, 2 * step.exponent));
    fr_label_close(figure->svg);
}

Panel fr_panel(Text *svg, Arena *arena, Pixel corner, const Subject *subject,
               const size_t axis[DIRECTIONS])
{
    Panel panel = {
        {svg, arena, .corner = corner}, fr_project(arena, subject, axis), subject->curves[0]};
    panel.figure.size[ACROSS] = subject->width;
    panel.figure.size[UP] = panel.projection.height;
    fr_figure_box(&panel.figure);
    (panel.projection.is_graph ? label_values : draw_scale_bar)(&panel);
    return panel;
}

Pixel fr_panel_pixel(const Panel *panel, size_t curve, double place)
{
    return fr_projected_pixel(&panel->figure, &panel->projection, curve, fr_on_chord(place));
}

bool fr_panel_holds(const Panel *panel, Pixel at, double margin)
{
    const Figure *figure = &panel->figure;
    const double x = at.x - figure->corner.x, y = at.y - figure->corner.y;
    return fmin(x, y) >= margin && x <= figure->size[ACROSS] - margin &&
           y <= figure->size[UP] - margin;
}

/* Narrows the shares of a stroke to those at which `start` + share * `step` is from 0 to `size`. */
static void clip(double share[2], double start, double step, double size)
{
    if (step != 0) {
        share[0] = fmax(share[0], fmin(-start / step, (size - start) / step));
        share[1] = fmin(share[1], fmax(-start / step, (size - start) / step));
    } else if (start < 0 || start > size) {
        share[1] = -1;
    }
}

static void draw_clipped(const Panel *panel, Pen *pen, Pixel from, Pixel to)
{
    const Figure *figure = &panel->figure;
    const Pixel step = {to.x - from.x, to.y - from.y};
    double share[2] = {0, 1};
    clip(share, from.x - figure->corner.x, step.x, figure->size[ACROSS]);
    clip(share, from.y - figure->corner.y, step.y, figure->size[UP]);
    if (share[0] > share[1])
        return;
    if (!fr_panel_holds(panel, from, 0))
        fr_pen_move(pen, (Pixel){from.x + share[0] * step.x, from.y + share[0] * step.y});
    fr_pen_line(pen, (Pixel){from.x + share[1] * step.x, from.y + share[1] * step.y});
}

/* An arc that is shorter than a pixel becomes a dot. */
static void draw_arc(const Panel *panel, Pen *pen, ShownArc arc)
{
    const Pixel start = fr_panel_pixel(panel, arc.curve, arc.from);
    const size_t before = pen->svg->length;
    Pixel last = start;
    fr_pen_move(pen, start);
    for (Vertex v = (Vertex)arc.from + 1; !pen->shape && v < arc.to + 1; v++) {
        const Pixel next = fr_panel_pixel(panel, arc.curve, fmin(v, arc.to));
        draw_clipped(panel, pen, last, next);
        last = next;
        fr_checkpoint(panel->figure.arena);
    }
    if (pen->svg->length == before && fr_panel_holds(panel, start, 0))
        (pen->shape ? fr_pen_mark : fr_pen_dot)(pen, start);
}

Pen fr_panel_trace(const Panel *panel, const Ink *ink, const ShownArc *arcs, size_t count)
{
    Pen pen = fr_sparing_pen(panel->figure.svg, panel->figure.arena, ink);
    pen.corner = panel->figure.corner;
    pen.grain = 1 + floor(ink->width / 5); /* a broad line hides finer detail */
    for (size_t i = 0; i < count; i++)
        draw_arc(panel, &pen, arcs[i]);
    fr_pen_close(&pen);
    return pen;
}

void fr_panel_draw(const Panel *panel, const Ink *ink, const ShownArc *arcs, size_t count)
{
    const ArenaMark mark = fr_arena_mark(panel->figure.arena);
    fr_panel_trace(panel, ink, arcs, count);
    fr_arena_release(panel->figure.arena, mark);
}

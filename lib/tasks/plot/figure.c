#include "tasks/plot/figure.h"

#include <inttypes.h>
#include <math.h>

/* The margins round the box, and other measures, in pixels. */
enum { LEFT = 96, TOP = 84, RIGHT = 224, BOTTOM = 52 };
enum { LINE = 20, SWATCH = 24, TICK = 5, TEXT_DROP = 4, DIGIT = 8, RING_RADIUS = 9 };

enum { NAME_CHARACTERS = 90, LENGTH_DIGITS = 7 };

static const Ink axis_ink = {"axis", .stroke = "#555", .width = 1};

const Ink *fr_curve_ink(int side)
{
    static const Ink inks[SIDES] = {{"curve-a", .stroke = COLOUR_A, .width = 2},
                                    {"curve-b", .stroke = COLOUR_B, .width = 2}};
    return &inks[side];
}

Pixel fr_figure_pixel(const Figure *figure, double across, double up)
{
    return (Pixel){figure->corner.x + across * figure->size[ACROSS],
                   figure->corner.y + (1 - up) * figure->size[UP]};
}

void fr_put_length(Figure *figure, Ratio square, Rounding rounding)
{
    fr_put_root(figure->svg, figure->arena, square, LENGTH_DIGITS, rounding);
    if (figure->record->curve[SIDE_A]->earth)
        fr_text_put(figure->svg, " m");
}

static void put_state(Figure *figure)
{
    const Record *record = figure->record;
    if (!record->curve[SIDE_B]) {
        fr_text_put(figure->svg, "One curve");
        return;
    }
    fr_text_put(figure->svg, "Fr&#233;chet distance ");
    if (record->scope == SCOPE_PART)
        fr_text_put(figure->svg, "to the nearest part: ");
    if (record->stage == STAGE_PARSED) {
        fr_text_put(figure->svg, "not yet known");
    } else if (record->stage == STAGE_EXACT) {
        fr_put_length(figure, record->upper, ROUND_HALF_EVEN);
    } else {
        fr_text_put(figure->svg, "between ");
        fr_put_length(figure, record->lower, ROUND_DOWN);
        fr_text_put(figure->svg, " and ");
        fr_put_length(figure, record->upper, ROUND_UP);
        fr_text_printf(figure->svg, " after round %" PRIu32, record->round);
    }
}

static void draw_sample(Figure *figure, Ink ink, Pixel at)
{
    ink.name = "legend";
    Pen pen = fr_pen(figure->svg, &ink);
    if (ink.shape)
        fr_pen_mark(&pen, (Pixel){at.x + SWATCH / 2.0, at.y});
    else
        fr_pen_stroke(&pen, at, (Pixel){at.x + SWATCH, at.y});
    fr_pen_close(&pen);
}

/* A sample of the ink from `at` on, and an open label after it. */
static void open_entry(Figure *figure, const Ink *ink, Pixel at)
{
    if (ink)
        draw_sample(figure, *ink, at);
    fr_label_open(figure->svg, (Pixel){at.x + SWATCH + DIGIT, at.y + TEXT_DROP}, "");
}

static void name_curve(Figure *figure, int side)
{
    const Curve *curve = figure->record->curve[side];
    const Vertex vertices = fr_curve_vertices(curve);
    open_entry(figure, fr_curve_ink(side), (Pixel){LEFT, TOP - (SIDES - side) * LINE + 2});
    fr_text_put(figure->svg, side == SIDE_A ? "A: " : "B: ");
    fr_put_escaped(figure->svg, curve->name ? curve->name : "", NAME_CHARACTERS);
    fr_text_printf(figure->svg, " (%" PRIu32 " %s)", vertices,
                   vertices == 1 ? "vertex" : "vertices");
    fr_label_close(figure->svg);
}

void fr_figure_open(Figure *figure, int height)
{
    Text *svg = figure->svg;
    const int across = LEFT + BOX_PIXELS + RIGHT, down = TOP + height + BOTTOM;
    figure->corner = (Pixel){LEFT, TOP};
    figure->size[ACROSS] = BOX_PIXELS;
    figure->size[UP] = height;
    fr_svg_open(svg, across, down);
    put_state(figure);
    fr_svg_paper(svg, across, down);
    fr_label_open(svg, (Pixel){LEFT, LINE + 6}, "font-size=\"16\"");
    put_state(figure);
    fr_label_close(svg);
    for (int side = 0; side < SIDES && figure->record->curve[side]; side++)
        name_curve(figure, side);
}

void fr_figure_box(Figure *figure)
{
    fr_text_printf(figure->svg,
                   "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" "
                   "stroke=\"%s\"/>\n",
                   (int)figure->corner.x, (int)figure->corner.y, (int)figure->size[ACROSS],
                   (int)figure->size[UP], axis_ink.stroke);
}

void fr_figure_close(Figure *figure)
{
    fr_text_put(figure->svg, "</svg>\n");
}

void fr_tick(Figure *figure, BoxAxis direction, double share, Ratio label)
{
    Text *svg = figure->svg;
    const bool across = direction == ACROSS;
    const Pixel at = fr_figure_pixel(figure, across ? share : 0, across ? 0 : share);
    Pen pen = fr_pen(svg, &axis_ink);
    fr_pen_stroke(&pen, at, across ? (Pixel){at.x, at.y + TICK} : (Pixel){at.x - TICK, at.y});
    fr_pen_close(&pen);
    if (across)
        fr_label_open(svg, (Pixel){at.x, at.y + LINE}, "text-anchor=\"middle\"");
    else
        fr_label_open(svg, (Pixel){at.x - 2 * TICK, at.y + TEXT_DROP}, "text-anchor=\"end\"");
    const size_t start = svg->length;
    fr_put_rounded(svg, figure->arena, label, DEFAULT_DIGITS);
    if (!across)
        figure->label_pixels = fmax(figure->label_pixels, DIGIT * (double)(svg->length - start));
    fr_label_close(svg);
}

void fr_axis_title_open(Figure *figure, BoxAxis direction)
{
    const Pixel middle = fr_figure_pixel(figure, 0.5, 0.5), corner = fr_figure_pixel(figure, 0, 0);
    if (direction == ACROSS)
        fr_label_open(figure->svg, (Pixel){middle.x, corner.y + 2 * LINE},
                      "text-anchor=\"middle\"");
    else
        fr_label_open(figure->svg,
                      (Pixel){-middle.y, fmax(LEFT - LINE - figure->label_pixels, 2 * DIGIT)},
                      "text-anchor=\"middle\" transform=\"rotate(-90)\"");
}

void fr_legend_open(Figure *figure, const Ink *ink)
{
    open_entry(figure, ink,
               (Pixel){LEFT + BOX_PIXELS + LINE, TOP + (figure->legend_entries++ + 0.5) * LINE});
}

void fr_legend(Figure *figure, const Ink *ink, const char *words)
{
    fr_legend_open(figure, ink);
    fr_text_put(figure->svg, words);
    fr_label_close(figure->svg);
}

void fr_draw_bottleneck(Figure *figure, Pixel (*ends)[SIDES], size_t count)
{
    static const Ink leash = {"bottleneck", .stroke = "#000", .width = 2.5};
    static const Ink ring = {"bottleneck", .stroke = "#000", .width = 2,
                             .shape = "m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0"};
    if (count == 0)
        return;
    const Pixel *first = ends[0];
    const bool visible =
        hypot(first[SIDE_A].x - first[SIDE_B].x, first[SIDE_A].y - first[SIDE_B].y) > RING_RADIUS;
    const Ink *ink = visible ? &leash : &ring;
    Pen pen = fr_pen(figure->svg, ink);
    for (size_t i = 0; i < count; i++) {
        if (!visible)
            fr_pen_mark(&pen, ends[i][SIDE_A]);
        fr_pen_stroke(&pen, ends[i][SIDE_A], ends[i][SIDE_B]);
    }
    fr_pen_close(&pen);
    fr_legend(figure, ink,
              figure->record->stage == STAGE_EXACT ? "bottleneck leash" : "bottleneck of the path");
}

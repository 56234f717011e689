/* The curves, with their kept and inserted vertices and their leashes. */
#include "tasks/plot/projection.h"
#include "tasks/plot/views.h"

#include <math.h>

enum {
    FEW_VERTICES = 200,   /* so many get a marker each */
    MANY_VERTICES = 2000, /* beyond so many, lines are sparing and kept ones unmarked */
    MOST_LEASHES = 10000,
    LEASH_SPACING = 5 /* in pixels, between the leashes of a long traversal */
};

static const char *const dark[SIDES] = {"#003a5c", "#805800"};

typedef struct {
    Figure *figure;
    const Picture *picture;
    Projection projection;
} CurveView;

static Pixel spot_pixel(const CurveView *view, int side, OnChord spot)
{
    return fr_projected_pixel(view->figure, &view->projection, (size_t)side, spot);
}

static Pixel vertex_pixel(const CurveView *view, int side, Vertex vertex)
{
    return spot_pixel(view, side, (OnChord){vertex, vertex, 0});
}

static Pen pen_for(const CurveView *view, const Ink *ink, bool sparing)
{
    Figure *figure = view->figure;
    return sparing ? fr_sparing_pen(figure->svg, figure->arena, ink) : fr_pen(figure->svg, ink);
}

static double apart(Pixel a, Pixel b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static void draw_traversal(const CurveView *view)
{
    static const Ink ink = {"traversal", .stroke = "#aaa", .width = 1};
    const Couples links = view->picture->traversal;
    if (links.count == 0)
        return;
    const bool sparing = links.count > FEW_VERTICES;
    Pen pen = pen_for(view, &ink, sparing);
    Pixel last_a = {0}, last_b = {0};
    for (size_t i = 0; i < links.count; i += links.count / MOST_LEASHES + 1) {
        const Pixel a = spot_pixel(view, SIDE_A, links.at[i].on[SIDE_A]);
        const Pixel b = spot_pixel(view, SIDE_B, links.at[i].on[SIDE_B]);
        if (sparing && fmax(apart(a, last_a), apart(b, last_b)) < LEASH_SPACING)
            continue;
        fr_pen_stroke(&pen, a, b);
        last_a = a;
        last_b = b;
    }
    fr_pen_close(&pen);
    fr_legend(view->figure, &ink, "leashes of the traversal");
}

/* A broad band, for the curve to be drawn over. */
static void draw_part(const CurveView *view)
{
    static const Ink ink = {"part", .stroke = COLOUR_PART, .width = 12};
    const Couples links = view->picture->part;
    if (links.count == 0)
        return;
    Pen pen = pen_for(view, &ink, links.count > MANY_VERTICES);
    Pixel at = spot_pixel(view, SIDE_B, links.at[0].on[SIDE_B]);
    fr_pen_move(&pen, at);
    for (size_t i = 1; i < links.count; i++)
        fr_pen_line(&pen, spot_pixel(view, SIDE_B, links.at[i].on[SIDE_B]));
    fr_pen_close(&pen);
    /* The dot is all that shows of a part shorter than a pixel. */
    pen = fr_pen(view->figure->svg, &ink);
    fr_pen_stroke(&pen, at, (Pixel){at.x + 0.1, at.y});
    fr_pen_close(&pen);
    fr_legend(view->figure, &ink,
              view->picture->record->stage == STAGE_EXACT ? "nearest part of B"
                                                          : "part of the path");
}

static void draw_curve(const CurveView *view, int side)
{
    static const char *const dots[SIDES] = {"m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
                                            "m-2.5-2.5h5v5h-5z"};
    const OnChord shown = fr_outline_span(&view->picture->outline[side]);
    const Vertex count = shown.to - shown.from + 1;
    Ink ink = *fr_curve_ink(side);
    if (count > MANY_VERTICES && side == SIDE_B)
        ink.width /= 2; /* so that A shows where the curves coincide */
    Pen pen = pen_for(view, &ink, count > MANY_VERTICES);
    fr_pen_move(&pen, vertex_pixel(view, side, shown.from));
    for (Vertex v = shown.from + 1; v <= shown.to; v++)
        fr_pen_line(&pen, vertex_pixel(view, side, v));
    fr_pen_close(&pen);
    if (count > FEW_VERTICES)
        return;
    pen = pen_for(view, &(Ink){"vertices", .fill = ink.stroke, .shape = dots[side]}, false);
    for (Vertex v = shown.from; v <= shown.to; v++)
        fr_pen_mark(&pen, vertex_pixel(view, side, v));
    fr_pen_close(&pen);
}

/* Marks the inserted vertices, or the kept ones. */
static void mark_nodes(const CurveView *view, int side, const Ink *ink, bool inserted)
{
    const Outline *outline = &view->picture->outline[side];
    Pen pen = pen_for(view, ink, outline->nodes > FEW_VERTICES);
    for (size_t i = 0; i < outline->nodes; i++)
        if ((outline->node[i].piece > 0) == inserted)
            fr_pen_mark(&pen, spot_pixel(view, side, outline->node[i].spot));
    fr_pen_close(&pen);
}

static void draw_shortcuts(const CurveView *view, int side)
{
    const Ink ink = {"shortcuts", dark[side], .width = 1, .extra = "stroke-dasharray=\"4 4\""};
    const Outline *outline = &view->picture->outline[side];
    Pen pen = pen_for(view, &ink, false);
    for (size_t i = 0; i < outline->edges; i++)
        if (outline->edge[i].to - outline->edge[i].from > 1)
            fr_pen_stroke(&pen, vertex_pixel(view, side, outline->edge[i].from),
                          vertex_pixel(view, side, outline->edge[i].to));
    fr_pen_close(&pen);
    fr_legend(view->figure, &ink, side == SIDE_A ? "shortcut on A" : "shortcut on B");
}

static void draw_kept(const CurveView *view, int side)
{
    static const char *const large[SIDES] = {"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-4-4h8v8h-8z"};
    static const char *const small[SIDES] = {"m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0", "m-2-2h4v4h-4z"};
    const size_t count = view->picture->outline[side].edges + 1;
    const bool few = count <= FEW_VERTICES / 4, drawn = count <= MANY_VERTICES;
    const Ink ink = {"kept", dark[side], "#fff", few ? 1.5 : 1,
                     .shape = few ? large[side] : small[side]};
    if (drawn) {
        draw_shortcuts(view, side);
        mark_nodes(view, side, &ink, false);
    }
    fr_legend_open(view->figure, drawn ? &ink : NULL);
    fr_text_printf(view->figure->svg, "kept on %c: %zu", "AB"[side], count);
    fr_label_close(view->figure->svg);
}

static void draw_inserted(const CurveView *view)
{
    static const Ink ink = {"inserted", "#fff", COLOUR_INSERTED, 1, .shape = "m0-6l6 6l-6 6l-6-6z"};
    const Outline *outline = view->picture->outline;
    const size_t count =
        fr_outline_insertions(&outline[SIDE_A]) + fr_outline_insertions(&outline[SIDE_B]);
    if (count == 0)
        return;
    for (int side = 0; side < SIDES; side++)
        if (fr_outline_insertions(&outline[side]) > 0)
            mark_nodes(view, side, &ink, true);
    fr_legend_open(view->figure, &ink);
    fr_text_printf(view->figure->svg, "inserted: %zu", count);
    fr_label_close(view->figure->svg);
}

static void draw_starts(const CurveView *view)
{
    Ink ink = {"start", "#000", .width = 1, .shape = START_MARKER};
    fr_legend(view->figure, &ink, "first vertex shown");
    for (int side = 0; side < view->picture->sides; side++) {
        ink.fill = fr_curve_ink(side)->stroke;
        Pen pen = pen_for(view, &ink, false);
        fr_pen_mark(&pen, spot_pixel(view, side, view->picture->outline[side].edge[0]));
        fr_pen_close(&pen);
    }
}

static void draw_leashes(const CurveView *view)
{
    const Couples links = view->picture->bottleneck;
    Pixel ends[2][SIDES];
    for (size_t i = 0; i < links.count; i++)
        for (int side = 0; side < SIDES; side++)
            ends[i][side] = spot_pixel(view, side, links.at[i].on[side]);
    fr_draw_bottleneck(view->figure, ends, links.count);
}

void fr_draw_curves(Figure *figure, const Picture *picture, const size_t axis[DIRECTIONS])
{
    OnChord shown[SIDES] = {{0}};
    for (int side = 0; side < picture->sides; side++)
        shown[side] = fr_outline_span(&picture->outline[side]);
    const Subject subject = {(const Curve *const *)picture->record->curve,
                             (size_t)picture->sides,
                             shown,
                             .width = BOX_PIXELS,
                             .least_height = LEAST_BOX_PIXELS,
                             .most_height = BOX_PIXELS};
    const CurveView view = {figure, picture, fr_project(figure->arena, &subject, axis)};

    fr_figure_open(figure, view.projection.height);
    fr_draw_projection(figure, &view.projection);
    draw_part(&view);
    draw_traversal(&view);
    for (int side = 0; side < picture->sides; side++)
        draw_curve(&view, side);
    for (int side = 0; side < picture->sides; side++)
        if (picture->outline[side].simplified)
            draw_kept(&view, side);
    draw_starts(&view);
    draw_leashes(&view);
    draw_inserted(&view);
    fr_figure_close(figure);
}

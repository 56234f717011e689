/* For each pair, a map of both curves with the stretches that part, and below it a list of those.
 */
#include "core/curve/along.h"
#include "tasks/plot/panel.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum {
    MOST_TAGS = 30,
    FEW_STRAYS = 3, /* so few may be bad fixes, which need not be in view */
    NAME_CHARACTERS = 90,
    TAG_RINGS = 5, /* of places round a stretch that are tried for its tag */
    TAG_TURNS = 12,
    LIST_COLUMNS = 3
};

static const Ink band = {"parting", COLOUR_PART, .width = 14};

/* B is thinner and on top, so that both show where they coincide. */
static const Ink inks[SIDES] = {{"curve-a", "#56b4e9", .width = 5},
                                {"curve-b", "#a01800", .width = 1.6}};

/* From the least to the worst. */
typedef enum {
    HARM_NONE,
    HARM_POINTS_ACROSS,
    HARM_COVERS_CURVE,
    HARM_COVERS_TAG,
    HARM_OUT_OF_VIEW
} TagHarm;

/* A stretch that parts. */
typedef struct {
    uint64_t strays;
    ShownArc arc[SIDES];
    Ratio length[SIDES];
    bool tagged;
} Parting;

typedef struct {
    Text *svg;
    Arena *arena;
    const PlottedDiff *diff;
    Parting *partings;
    size_t count;
    Panel panel;
    Pen pen[SIDES]; /* that drew the curves */
    Pixel tags[MOST_TAGS];
    size_t tag_count;
} DiffView;

static ShownArc arc_of(const PlottedStretch *stretch, int side)
{
    const double from = stretch->from[side], to = stretch->to[side];
    return (ShownArc){(size_t)side, fmin(from, to), fmax(from, to)};
}

static Ratio arc_length(const DiffView *view, ShownArc arc)
{
    return fr_length_between(view->arena, view->diff->curve[arc.curve],
                             fr_ratio_from_double(view->arena, arc.from),
                             fr_ratio_from_double(view->arena, arc.to));
}

/* Those with the most strays get tags. */
static void list_partings(DiffView *view)
{
    const PlottedDiff *diff = view->diff;
    view->partings = fr_arena_items(view->arena, diff->count, sizeof(Parting));
    double *keys = fr_arena_items(view->arena, diff->count, sizeof *keys);
    for (const PlottedStretch *at = diff->stretches; at < diff->stretches + diff->count; at++) {
        if (at->strays == 0)
            continue;
        keys[view->count] = -(double)at->strays;
        Parting *parting = &view->partings[view->count++];
        parting->strays = at->strays;
        for (int side = 0; side < SIDES; side++) {
            parting->arc[side] = arc_of(at, side);
            parting->length[side] = arc_length(view, parting->arc[side]);
        }
    }
    const bool *tagged = fr_flag_least(view->arena, keys, view->count, MOST_TAGS);
    for (size_t i = 0; i < view->count; i++)
        view->partings[i].tagged = tagged[i];
}

static Subject list_arcs(Arena *arena, const PlottedDiff *diff)
{
    const size_t count = SIDES * diff->count;
    ShownArc *arcs = fr_arena_items(arena, count, sizeof *arcs);
    size_t needed = 0, others = count;
    for (size_t i = 0; i < count; i++) {
        const PlottedStretch *stretch = &diff->stretches[i / SIDES];
        const bool slight = stretch->strays > 0 && stretch->strays <= FEW_STRAYS;
        arcs[slight ? --others : needed++] = arc_of(stretch, (int)(i % SIDES));
    }
    const Subject subject = {diff->curve, SIDES, .arcs = arcs, count, needed ? needed : count};
    return fr_across_sheet(subject, 220, 620);
}

static double apart(Pixel a, Pixel b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* The middle of the longer part; or, if that is out of view, where the stretch meets the rest. */
static Pixel anchor_of(const DiffView *view, const Parting *parting)
{
    const bool b_longer =
        fr_ratio_compare(view->arena, parting->length[SIDE_B], parting->length[SIDE_A]) > 0;
    const ShownArc arc = parting->arc[b_longer ? SIDE_B : SIDE_A];
    const double places[] = {(arc.from + arc.to) / 2, arc.from, arc.to};
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        const Pixel at = fr_panel_pixel(&view->panel, arc.curve, places[i]);
        if (fr_panel_holds(&view->panel, at, 0))
            return at;
    }
    return fr_figure_pixel(&view->panel.figure, 0.5, 0.5);
}

static bool is_near_curve(const DiffView *view, Pixel at, int pixels)
{
    return fr_pen_came_near(&view->pen[SIDE_A], at, pixels) ||
           fr_pen_came_near(&view->pen[SIDE_B], at, pixels);
}

static bool is_near_tag(const DiffView *view, Pixel at, int pixels)
{
    for (size_t i = 0; i < view->tag_count; i++)
        if (apart(view->tags[i], at) < pixels)
            return true;
    return false;
}

static TagHarm harm_of_tag(const DiffView *view, Pixel anchor, Pixel at)
{
    if (!fr_panel_holds(&view->panel, at, TAG_RADIUS + 2))
        return HARM_OUT_OF_VIEW;
    if (is_near_tag(view, at, 2 * TAG_RADIUS + 4))
        return HARM_COVERS_TAG;
    if (is_near_curve(view, at, TAG_RADIUS + 5))
        return HARM_COVERS_CURVE;
    const double length = apart(anchor, at);
    for (int step = TAG_RADIUS; step < length; step += 2) {
        const double share = step / length;
        const Pixel on = {anchor.x + share * (at.x - anchor.x),
                          anchor.y + share * (at.y - anchor.y)};
        if (is_near_curve(view, on, 1) || is_near_tag(view, on, TAG_RADIUS + 2))
            return HARM_POINTS_ACROSS;
    }
    return HARM_NONE;
}

/* The nearest of the places round the anchor that do least harm. */
static Pixel place_tag(const DiffView *view, Pixel anchor)
{
    Pixel best = anchor;
    TagHarm least = HARM_OUT_OF_VIEW;
    for (int i = 0; i < TAG_RINGS * TAG_TURNS && least > HARM_NONE; i++) {
        const int ring = i / TAG_TURNS;
        const double radius = 28 + 14 * ring, angle = i * 360.0 / TAG_TURNS / DEGREES_PER_RADIAN;
        const Pixel at = {anchor.x + radius * sin(angle), anchor.y - radius * cos(angle)};
        const TagHarm harm = harm_of_tag(view, anchor, at);
        if (harm < least) {
            least = harm;
            best = at;
        }
    }
    return best;
}

static void draw_tags(DiffView *view)
{
    Pen pen = fr_pen(view->svg, &(Ink){"pointers", "#000", .width = 1});
    for (size_t i = 0; i < view->count; i++)
        if (view->partings[i].tagged) {
            const Pixel anchor = anchor_of(view, &view->partings[i]), at = place_tag(view, anchor);
            fr_pen_stroke(&pen, anchor, at);
            view->tags[view->tag_count++] = at;
        }
    fr_pen_close(&pen);
    for (size_t i = 0, tag = 0; i < view->count; i++)
        if (view->partings[i].tagged)
            fr_draw_tag(view->svg, view->tags[tag++], "#000", i + 1);
}

static void draw_map(DiffView *view, Pixel corner)
{
    const Subject subject = list_arcs(view->arena, view->diff);
    view->panel = fr_panel(view->svg, view->arena, corner, &subject, (size_t[]){0, 0});
    ShownArc *parts = fr_arena_items(view->arena, SIDES * view->count, sizeof *parts), whole[SIDES];
    for (size_t i = 0; i < SIDES * view->count; i++)
        parts[i] = view->partings[i / SIDES].arc[i % SIDES];
    fr_panel_draw(&view->panel, &band, parts, SIDES * view->count);
    for (size_t side = 0; side < SIDES; side++) {
        whole[side] = fr_whole_arc(side, view->diff->curve[side]);
        view->pen[side] = fr_panel_trace(&view->panel, &inks[side], &whole[side], 1);
    }
    for (size_t side = 0; side < SIDES; side++)
        fr_panel_draw(&view->panel,
                      &(Ink){"start", "#000", inks[side].stroke, 1, .shape = START_DOT},
                      &whole[side], 1);
    draw_tags(view);
}

static void put_length(const DiffView *view, const char *lead, Ratio length)
{
    fr_text_put(view->svg, lead);
    fr_put_short_length(view->svg, view->arena, view->diff->curve[SIDE_A],
                        fr_ratio_mul(view->arena, length, length));
}

/* The curve's ink and name, its length, and how much of that parts. */
static void draw_key(const DiffView *view, int side, double y)
{
    const Curve *curve = view->diff->curve[side];
    Ratio parted = fr_ratio(fr_int(0));
    for (size_t i = 0; i < view->count; i++)
        parted = fr_ratio_reduce(view->arena,
                                 fr_ratio_add(view->arena, parted, view->partings[i].length[side]));
    Ink ink = inks[side];
    ink.name = "legend";
    fr_draw_bar(view->svg, &ink, (Pixel){SHEET_MARGIN + 2, y}, 20);
    fr_label_name(view->svg, (Pixel){SHEET_MARGIN + 30, y},
                  side == SIDE_A ? "A: " : "B: ", curve->name, NAME_CHARACTERS);
    fr_label_open(view->svg, (Pixel){SHEET_WIDTH - SHEET_MARGIN, y}, ALIGN_END);
    put_length(view, "parts for ", parted);
    put_length(view, " of ", arc_length(view, fr_whole_arc((size_t)side, curve)));
    fr_label_close(view->svg);
}

/* Column by column. Returns the baseline of its last row. */
static double draw_list(const DiffView *view, double top)
{
    const size_t rows = (view->tag_count + LIST_COLUMNS - 1) / LIST_COLUMNS;
    for (size_t i = 0, entry = 0; i < view->count; i++) {
        const Parting *parting = &view->partings[i];
        if (!parting->tagged)
            continue;
        const size_t column = entry / rows, row = entry++ % rows;
        const Pixel at = {SHEET_MARGIN + (double)column * (SHEET_WIDTH - 30) / LIST_COLUMNS,
                          top + (double)(row + 1) * (SHEET_LINE + 2)};
        fr_draw_tag(view->svg, (Pixel){at.x + TAG_RADIUS + 1, at.y - 4}, "#000", i + 1);
        fr_label_open(view->svg, (Pixel){at.x + 26, at.y}, "");
        put_length(view, "A ", parting->length[SIDE_A]);
        put_length(view, ", B ", parting->length[SIDE_B]);
        fr_text_printf(view->svg, ", %" PRIu64 " stray%s", parting->strays,
                       fr_plural_ending(parting->strays, "s"));
        fr_label_close(view->svg);
    }
    const double end = top + (double)rows * (SHEET_LINE + 2);
    if (view->count == view->tag_count)
        return end;
    fr_label(view->svg, (Pixel){SHEET_MARGIN + 26, end + SHEET_LINE}, "",
             "and %zu more, none with more strays", view->count - view->tag_count);
    return end + SHEET_LINE;
}

/* Returns how many stretches part. */
static size_t draw_section(Text *svg, Arena *arena, const PlottedDiff *diff, double *y)
{
    const ArenaMark mark = fr_arena_mark(arena);
    DiffView view = {svg, arena, .diff = diff};
    list_partings(&view);
    draw_key(&view, SIDE_A, *y + SHEET_LINE - 8);
    draw_key(&view, SIDE_B, *y + 2 * SHEET_LINE - 10);
    draw_map(&view, (Pixel){SHEET_MARGIN, *y + 2 * SHEET_LINE});
    *y = draw_list(&view, *y + 2 * SHEET_LINE + view.panel.projection.height + 2) + SHEET_LINE;
    fr_arena_release(arena, mark);
    return view.count;
}

void fr_plot_diffs(Text *svg, Arena *arena, const PlottedDiff *diffs, size_t count)
{
    const size_t start = svg->length, shown = count < MOST_SECTIONS ? count : MOST_SECTIONS;
    size_t partings = 0;
    double y = SHEET_TOP;
    for (size_t i = 0; i < shown; i++)
        partings = draw_section(svg, arena, &diffs[i], &y);
    char heading[80] = "The curves agree all the way";
    if (count != 1)
        snprintf(heading, sizeof heading, "%zu pairs; where they part is in yellow", count);
    else if (partings > 0)
        snprintf(heading, sizeof heading, "The curves part in %zu stretch%s, in yellow", partings,
                 fr_plural_ending(partings, "es"));
    fr_sheet_close(svg, arena, start, y, heading, count - shown);
}

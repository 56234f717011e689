/* For each pattern, a map of its passes, and below it a table with a row for each. */
#include "tasks/plot/panel.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_ROWS = 40, TRACK_CHARACTERS = 30, PATTERN_CHARACTERS = 100, DATE_CHARACTERS = 10 };

/* Where the table's columns start, or end, in pixels. */
enum { TRACK_X = 50, START_X = 272, POINTS_END = 526, PLACE_X = 536, TIME_END = 704, TIME_X = 712 };
enum { PLACE_PIXELS = 110, TIME_PIXELS = 80 };

static const Ink grey = {"track", "#aaa", .width = 1.5};

typedef struct {
    Text *svg;
    Arena *arena;
    const PlottedPattern *item;
    const bool *listed; /* for each pass: has it a row? */
    double slowest;     /* of those */
} PassesView;

/* The fastest, or without times the nearest. */
static void choose_rows(PassesView *view)
{
    const PlottedPattern *item = view->item;
    double *keys = fr_arena_items(view->arena, item->count, sizeof *keys);
    bool timed = false;
    for (size_t i = 0; i < item->count; i++)
        timed |= item->passes[i].seconds >= 0;
    for (size_t i = 0; i < item->count; i++) {
        const PlottedPass *pass = &item->passes[i];
        keys[i] = !timed               ? fr_ratio_to_double(pass->square)
                  : pass->seconds >= 0 ? pass->seconds
                                       : HUGE_VAL;
    }
    view->listed = fr_flag_least(view->arena, keys, item->count, MOST_ROWS);
    for (size_t i = 0; i < item->count; i++)
        if (view->listed[i])
            view->slowest = fmax(view->slowest, item->passes[i].seconds);
}

/* The pattern, the passes, and perhaps the track, which a graph has no room for. */
static Subject list_curves(Arena *arena, const PlottedPattern *item)
{
    const bool has_track = item->track && item->track->dimension > 1;
    const size_t needed = item->count + 1, count = needed + has_track;
    const Curve **curves = fr_arena_items(arena, count, sizeof(Curve *));
    ShownArc *arcs = fr_arena_items(arena, count, sizeof *arcs);
    curves[0] = item->pattern;
    arcs[0] = fr_whole_arc(0, item->pattern);
    for (size_t i = 1; i < needed; i++) {
        curves[i] = item->passes[i - 1].curve;
        arcs[i] = (ShownArc){i, item->passes[i - 1].from, item->passes[i - 1].to};
    }
    if (has_track) {
        curves[needed] = item->track;
        arcs[needed] = fr_whole_arc(needed, item->track);
    }
    return fr_across_sheet((Subject){curves, count, .arcs = arcs, count, needed}, 160, 380);
}

/* Returns the map's height. */
static double draw_map(const PassesView *view, Pixel corner)
{
    const PlottedPattern *item = view->item;
    const Subject subject = list_curves(view->arena, item);
    const Panel panel = fr_panel(view->svg, view->arena, corner, &subject, (size_t[]){0, 0});
    const ShownArc *passes = subject.arcs + 1;
    fr_panel_draw(&panel, &(Ink){"pattern", COLOUR_PART, .width = 16}, subject.arcs, 1);
    fr_panel_draw(&panel, &grey, passes + item->count, subject.count - subject.needed);
    if (item->count > MOST_ROWS)
        fr_panel_draw(&panel, &(Ink){"passes", "#999", .width = 1}, passes, item->count);
    for (size_t i = 0, row = 0; i < item->count; i++)
        if (view->listed[i]) {
            const Colour colour = fr_group_colour(row++);
            fr_panel_draw(&panel, &(Ink){"pass", colour.code, .width = item->count > 6 ? 1.2 : 2},
                          &passes[i], 1);
        }
    fr_panel_draw(&panel, &(Ink){"start", "#000", COLOUR_PART, 1, .shape = START_DOT}, subject.arcs,
                  1);
    return panel.projection.height;
}

static void draw_time(const PassesView *view, double y, const Ink *ink, double seconds)
{
    const long long whole = llround(seconds), tenths = llround(10 * seconds);
    const Pixel at = {TIME_END, y};
    if (view->slowest < 600)
        fr_label(view->svg, at, ALIGN_END, "%lld:%02lld.%lld", tenths / 600, tenths / 10 % 60,
                 tenths % 10);
    else if (whole < 3600)
        fr_label(view->svg, at, ALIGN_END, "%lld:%02lld", whole / 60, whole % 60);
    else
        fr_label(view->svg, at, ALIGN_END, "%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60,
                 whole % 60);
    if (seconds > 0)
        fr_draw_bar(view->svg, ink, (Pixel){TIME_X, y}, TIME_PIXELS * seconds / view->slowest);
}

/* The track as a line from its first point to its last, and the pass on it. */
static void draw_place(const PassesView *view, double y, const Ink *ink, const PlottedPass *pass)
{
    const double step = PLACE_PIXELS / fmax((double)pass->points - 1, 1);
    fr_label(view->svg, (Pixel){POINTS_END, y}, ALIGN_END, "%ld to %ld", lround(pass->first),
             lround(pass->last));
    fr_draw_bar(view->svg, &grey, (Pixel){PLACE_X, y}, PLACE_PIXELS);
    fr_draw_bar(view->svg, ink, (Pixel){PLACE_X + step * (fmin(pass->first, pass->last) - 1), y},
                fmax(step * fabs(pass->last - pass->first), 1));
}

static void draw_row(const PassesView *view, double y, size_t number, const char *colour)
{
    Text *svg = view->svg;
    const PlottedPass *pass = &view->item->passes[number];
    const Ink bar = {"bar", colour, .width = 8, .extra = "stroke-linecap=\"butt\""};
    fr_draw_tag(svg, (Pixel){SHEET_MARGIN + TAG_RADIUS + 1, y - 4}, colour, number + 1);
    fr_label_name(svg, (Pixel){TRACK_X, y}, "", pass->curve->name, TRACK_CHARACTERS);
    if (pass->start)
        fr_label(svg, (Pixel){START_X, y}, "", "%.10s %.8s", pass->start,
                 pass->start + DATE_CHARACTERS + 1);
    draw_place(view, y, &bar, pass);
    if (pass->seconds >= 0)
        draw_time(view, y, &bar, pass->seconds);
    fr_label_open(svg, (Pixel){SHEET_WIDTH - SHEET_MARGIN, y}, ALIGN_END);
    fr_put_short_length(svg, view->arena, pass->curve, pass->square);
    fr_label_close(svg);
}

/* From the baseline of its headings to that of its last row. */
static double draw_table(const PassesView *view, double y)
{
    Text *svg = view->svg;
    const size_t count = view->item->count;
    fr_label(svg, (Pixel){TRACK_X, y}, FAINT_TEXT, "track");
    fr_label(svg, (Pixel){START_X, y}, FAINT_TEXT, "start (UTC)");
    fr_label(svg, (Pixel){POINTS_END, y}, FAINT_TEXT " " ALIGN_END, "points");
    fr_label(svg, (Pixel){TIME_END, y}, FAINT_TEXT " " ALIGN_END, "time");
    fr_label(svg, (Pixel){SHEET_WIDTH - SHEET_MARGIN, y}, FAINT_TEXT " " ALIGN_END, "within");
    for (size_t i = 0, row = 0; i < count; i++)
        if (view->listed[i]) {
            const Colour colour = fr_group_colour(row++);
            y += SHEET_LINE + 2;
            draw_row(view, y, i, colour.code);
        }
    if (count <= MOST_ROWS)
        return y;
    fr_label(svg, (Pixel){TRACK_X, y + SHEET_LINE}, "", "and %zu more in grey, none of them %s",
             count - MOST_ROWS, view->slowest > 0 ? "faster" : "nearer");
    return y + SHEET_LINE;
}

static double draw_section(Text *svg, Arena *arena, const PlottedPattern *item, double y)
{
    const ArenaMark mark = fr_arena_mark(arena);
    PassesView view = {svg, arena, .item = item};
    choose_rows(&view);
    y += SHEET_LINE - 6;
    fr_draw_bar(svg, &(Ink){"legend", COLOUR_PART, .width = 12}, (Pixel){SHEET_MARGIN + 6, y}, 12);
    fr_label_name(svg, (Pixel){TRACK_X, y}, "", item->pattern->name, PATTERN_CHARACTERS);
    y += SHEET_LINE / 2.0;
    y += draw_map(&view, (Pixel){SHEET_MARGIN, y});
    y = draw_table(&view, y + SHEET_LINE);
    fr_arena_release(arena, mark);
    return y + SHEET_LINE;
}

void fr_plot_passes(Text *svg, Arena *arena, const PlottedPattern *patterns, size_t count)
{
    const size_t start = svg->length;
    size_t passes = 0;
    double y = SHEET_TOP;
    for (size_t i = 0; i < count; i++) {
        passes += patterns[i].count;
        if (i < MOST_SECTIONS)
            y = draw_section(svg, arena, &patterns[i], y);
    }
    char heading[80];
    snprintf(heading, sizeof heading, count > 1 ? "%zu pass%s of %zu patterns" : "%zu pass%s",
             passes, fr_plural_ending(passes, "es"), count);
    fr_sheet_close(svg, arena, start, y, heading,
                   count > MOST_SECTIONS ? count - MOST_SECTIONS : 0);
}

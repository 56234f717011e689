/* -O svg: the rows are gathered, and drawn at the end. */
#include "groups.h"
#include "require.h"
#include "shown_row.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef ARRAY(PlottedPass) PlottedPasses;

typedef struct {
    Curve *curve[SIDES];
    ARRAY(PlottedStretch) stretches;
} DrawnPair;

typedef struct {
    OutputKind kind;
    GroupSet groups;             /* centres and members, or patterns and pieces of tracks */
    ARRAY(PlottedPasses) passes; /* for each group */
    atomic_bool track_copied;
    Curve *track; /* is drawn if all passes lie on it */
    DrawnPair pairs[MOST_SECTIONS];
    size_t pair_count; /* also of those that are not kept */
} Drawing;

static void *open_drawing(OutputKind kind)
{
    Drawing *drawing = require(fr_zeroed(1, sizeof *drawing));
    drawing->kind = kind;
    return drawing;
}

static void fill_pass(void *state, OutputRow *row, const Curve *pattern, ShownPart part)
{
    Drawing *drawing = state;
    ShownRow *shown = row->shown;
    const double from = fr_plotted_place(row->arena, part.curve, part.from);
    const double to = fr_plotted_place(row->arena, part.curve, part.to);
    const double start = floor(fmin(from, to));
    shown->curve[0] = copy_vertices(part.curve, (Vertex)start, (Vertex)ceil(fmax(from, to)));
    shown->curve[1] = copy_curve(pattern);
    if (!atomic_exchange(&drawing->track_copied, true))
        shown->track = copy_curve(part.curve);
    shown->pass.from = fmin(from, to) - start;
    shown->pass.to = fmax(from, to) - start;
    shown->pass.first = fr_ratio_to_double(part.from) + 1;
    shown->pass.last = fr_ratio_to_double(part.to) + 1;
    shown->pass.points = part.curve->points->count;
}

static void fill_member(OutputRow *row, const Curve *member, const Curve *centre)
{
    row->shown->curve[0] = copy_curve(member);
    row->shown->curve[1] = copy_curve(centre);
}

static void fill_stretch(OutputRow *row, size_t number, bool agrees, const ShownPart part[SIDES])
{
    (void)agrees;
    ShownRow *shown = row->shown;
    for (int side = 0; side < SIDES; side++) {
        if (number == 0)
            shown->curve[side] = copy_curve(part[side].curve);
        shown->stretch.from[side] = fr_plotted_place(row->arena, part[side].curve, part[side].from);
        shown->stretch.to[side] = fr_plotted_place(row->arena, part[side].curve, part[side].to);
    }
}

static Curve *take_curve(Curve **curve)
{
    Curve *taken = *curve;
    *curve = NULL;
    return taken;
}

static void add_pass(Drawing *drawing, Arena *arena, ShownRow *row)
{
    PlottedPass pass = row->pass;
    const char *start = require_string(&row->start);
    pass.curve = row->curve[0];
    pass.square = fr_ratio_copy(arena, pass.square);
    pass.start = *start ? fr_keep(arena, (Slice){start, strlen(start) + 1}).at : NULL;
    const size_t group =
        groups_add(&drawing->groups, arena, take_curve(&row->curve[0]), row->curve[1]);
    if (group == drawing->passes.count)
        *ARRAY_PUSH(arena, drawing->passes) = (PlottedPasses){0};
    *ARRAY_PUSH(arena, drawing->passes.at[group]) = pass;
    if (row->track)
        drawing->track = take_curve(&row->track);
}

static void add_stretch(Drawing *drawing, const Arena *arena, ShownRow *row)
{
    drawing->pair_count += row->curve[SIDE_A] != NULL;
    if (drawing->pair_count > MOST_SECTIONS)
        return;
    DrawnPair *pair = &drawing->pairs[drawing->pair_count - 1];
    for (int side = 0; side < SIDES && row->curve[side]; side++)
        pair->curve[side] = take_curve(&row->curve[side]);
    *ARRAY_PUSH(arena, pair->stretches) = row->stretch;
}

static void add_row(void *state, Arena *arena, ShownRow *row, Text *out)
{
    (void)out;
    Drawing *drawing = state;
    if (drawing->kind == SHOWS_PASSES)
        add_pass(drawing, arena, row);
    else if (drawing->kind == SHOWS_MEMBERS)
        groups_add(&drawing->groups, arena, take_curve(&row->curve[0]), row->curve[1]);
    else
        add_stretch(drawing, arena, row);
}

static void draw_passes(const Drawing *drawing, Arena *arena, Text *out)
{
    const size_t count = drawing->passes.count;
    const Curve *track = drawing->track;
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; track && k < drawing->passes.at[i].count; k++)
            if (strcmp(drawing->passes.at[i].at[k].curve->name, track->name) != 0)
                track = NULL;
    PlottedPattern *patterns = fr_arena_items(arena, count, sizeof *patterns);
    for (size_t i = 0; i < count; i++)
        patterns[i] = (PlottedPattern){drawing->groups.list.at[i].centre, track,
                                       drawing->passes.at[i].at, drawing->passes.at[i].count};
    fr_plot_passes(out, arena, patterns, count);
}

static void draw_pairs(const Drawing *drawing, Arena *arena, Text *out)
{
    PlottedDiff diffs[MOST_SECTIONS];
    for (size_t i = 0; i < MOST_SECTIONS; i++) {
        const DrawnPair *pair = &drawing->pairs[i];
        diffs[i] = (PlottedDiff){
            {pair->curve[SIDE_A], pair->curve[SIDE_B]}, pair->stretches.at, pair->stretches.count};
    }
    fr_plot_diffs(out, arena, diffs, drawing->pair_count);
}

static void free_drawing(Drawing *drawing)
{
    groups_free(&drawing->groups);
    for (size_t i = 0; i < drawing->passes.count; i++)
        free(drawing->passes.at[i].at);
    free(drawing->passes.at);
    fr_curve_free(drawing->track);
    for (size_t i = 0; i < MOST_SECTIONS; i++) {
        fr_curve_free(drawing->pairs[i].curve[SIDE_A]);
        fr_curve_free(drawing->pairs[i].curve[SIDE_B]);
        free(drawing->pairs[i].stretches.at);
    }
    free(drawing);
}

static bool close_drawing(void *state, Arena *arena, Text *out)
{
    Drawing *drawing = state;
    Error error;
    if (drawing->kind == SHOWS_PASSES)
        draw_passes(drawing, arena, out);
    else if (drawing->kind == SHOWS_STRETCHES)
        draw_pairs(drawing, arena, out);
    else if (!fr_plot_groups(out, arena, drawing->groups.list.at, drawing->groups.list.count,
                             (size_t[]){0, 0}, &error))
        die("%s", error.text);
    free_drawing(drawing);
    return true;
}

const Showing showing_picture = {open_drawing, fill_pass, fill_member,
                                 fill_stretch, add_row,   close_drawing};

#include "tasks/thin/shortcuts.h"

#include "distance/decide/critical.h"
#include "distance/decide/decide.h"
#include "distance/geometry/scan.h"
#include "tasks/thin/geodesic.h"

/* Up to so many vertices, a vector scan of them all is cheaper than a walk among the balls. */
enum { LONGEST_SCAN = 256 };

/* What an exact decision costs, beside 1 for each vertex of its stretch. */
enum { EXACT_SET_UP = 48, WORK_A_LINE_VERTEX = 8 };

/* A shortcut in doubles. */
typedef struct {
    StretchChord chord;
    double doubt; /* passing at the radius less this is a sure yes; failing with it added, a no */
    Bulge bulge;
} RoughShortcut;

static double extent_of(const Shape *shape)
{
    return sqrt(squared_distance(shape->dimension, shape->low, shape->high));
}

void fr_shortcuts_begin(Shortcuts *shortcuts, const Curve *curve)
{
    Frame *frame = &shortcuts->frame;
    fr_arena_clear(&shortcuts->scratch);
    fr_frame_set(frame, &shortcuts->scratch, curve, curve);
    const Shape *shape = frame->shape[SIDE_A];
    shortcuts->curve = curve;
    shortcuts->exact_work = 0;
    fr_balls_make(&shortcuts->balls, &shortcuts->scratch, shape);
    shortcuts->conflict = (Conflict){0, 0};
    shortcuts->metre = curve->earth ? fr_times_power_of_ten(1, -frame->unit) : 0;
    shortcuts->most_bow = curve->earth ? fr_bulge(extent_of(shape), shortcuts->metre).bow : 0;
    shortcuts->bent = shortcuts->most_bow > 0;
}

void fr_shortcuts_free(Shortcuts *shortcuts)
{
    fr_curve_free(shortcuts->line);
    fr_frame_free(&shortcuts->frame);
    fr_arena_free(&shortcuts->scratch);
}

Ratio fr_shortcuts_ceiling(const Shortcuts *shortcuts, Arena *arena)
{
    const Ratio length = fr_ratio_scale(
        arena, fr_ratio_from_double(arena, shortcuts->frame.diameter), shortcuts->frame.unit);
    return fr_ratio_mul(arena, length, length);
}

void fr_shortcuts_allow(Shortcuts *shortcuts, Ratio square, bool strict)
{
    const ArenaMark mark = fr_arena_mark(&shortcuts->scratch);
    shortcuts->tolerance = square;
    shortcuts->strict = strict;
    shortcuts->radius = fr_leash_from_input(&shortcuts->frame, square).near;
    fr_arena_release(&shortcuts->scratch, mark);
}

void fr_shortcuts_look(Shortcuts *shortcuts, Vertex from, Vertex horizon)
{
    if (!shortcuts->bent)
        return;
    const Shape *shape = shortcuts->balls.shape;
    const Vertex *vertex = shortcuts->curve->points->vertex;
    const double way = shape->arc[vertex[horizon]] - shape->arc[vertex[from]] + shape->arc_error;
    shortcuts->most_bow = fr_bulge(smaller(way, extent_of(shape)), shortcuts->metre).bow;
}

/*
 * The shape's error is proportional to its radius. A shortcut has a smaller one of its own, so that
 * an outlier puts only its own shortcuts in doubt: a vertex that matters lies within twice the
 * tolerance of the chord, and one that is twice as far from the origin fails, rounded or not.
 * To the margin of free intervals it adds one error for the rounded tolerance.
 */
SPECIALISED double doubt_of(size_t dimension, const Shortcuts *shortcuts, Segment segment)
{
    const Shape *shape = shortcuts->balls.shape;
    const double least_reach = 1e-60; /* what underflows is far below the error at this */
    double size = 0;
    for (size_t k = 0; k < dimension; k++)
        size += larger(fabs(segment.start[k]), fabs(segment.end[k]));
    const double reach = larger(2 * (size + 2 * shortcuts->radius), least_reach);
    const double error = shape->error * smaller(reach / shape->radius, 1);
    return at_most(error, interval_margin(error));
}

SPECIALISED RoughShortcut rough_shortcut(size_t dimension, const Shortcuts *shortcuts, Vertex from,
                                         Vertex to)
{
    const double *start = shape_point(shortcuts->balls.shape, from);
    const double *end = shape_point(shortcuts->balls.shape, to);
    const Segment segment = segment_between(dimension, start, end);
    RoughShortcut rough = {
        {segment, from + 1, to}, doubt_of(dimension, shortcuts, segment), {0, 0}};
    if (shortcuts->bent)
        rough.bulge = fr_bulge(sqrt(squared_distance(dimension, start, end)), shortcuts->metre);
    return rough;
}

/* Does the current conflict rule the shortcut out, be it straight or a geodesic? */
SPECIALISED bool is_refuted(size_t dimension, const Shortcuts *shortcuts,
                            const RoughShortcut *rough)
{
    const Shape *shape = shortcuts->balls.shape;
    const StretchChord *chord = &rough->chord;
    const Conflict conflict = shortcuts->conflict;
    const double radius = shortcuts->radius + rough->doubt, width = radius + rough->bulge.sway;
    if (conflict.early < chord->first || conflict.late >= chord->end)
        return false;
    return rules_out(dimension, shape, chord->segment, conflict, radius + rough->bulge.bow) ||
           (rough->bulge.bow > 0 &&
            fr_farthest_sideways(chord->segment, shape_point(shape, conflict.late), 1).square >
                width * width);
}

/* The same, with the vertex that a scan has found as the conflict. */
SPECIALISED bool is_refuted_by(size_t dimension, Shortcuts *shortcuts, const RoughShortcut *rough,
                               Farthest farthest)
{
    const Vertex vertex = rough->chord.first + (Vertex)farthest.index;
    shortcuts->conflict = (Conflict){vertex, vertex};
    return is_refuted(dimension, shortcuts, rough);
}

/* From the cheapest test to the dearest. A sure no leaves its reason in `conflict`. */
SPECIALISED Answer fits_in_doubles(size_t dimension, Shortcuts *shortcuts,
                                   const RoughShortcut *rough)
{
    if (is_refuted(dimension, shortcuts, rough))
        return ANSWER_NO;
    const StretchChord *chord = &rough->chord;
    const double margin = rough->doubt + rough->bulge.bow, radius = shortcuts->radius;
    const double *inside = shape_point(shortcuts->balls.shape, chord->first);
    const size_t count = chord->end - chord->first;
    if (count <= LONGEST_SCAN) {
        const Farthest farthest = fr_scans()->farthest(dimension, chord->segment, inside, count);
        if (sqrt(farthest.square) < radius - margin)
            return ANSWER_YES;
        if (is_refuted_by(dimension, shortcuts, rough, farthest))
            return ANSWER_NO;
    }
    if (!fr_find_conflict(&shortcuts->conflict, &shortcuts->balls, chord, radius - margin))
        return ANSWER_YES;
    if (is_refuted(dimension, shortcuts, rough) ||
        fr_find_conflict(&shortcuts->conflict, &shortcuts->balls, chord, radius + margin))
        return ANSWER_NO;
    if (rough->bulge.bow > 0 && is_refuted_by(dimension, shortcuts, rough,
                                              fr_farthest_sideways(chord->segment, inside, count)))
        return ANSWER_NO;
    return ANSWER_DOUBT;
}

/*
 * A chord within a chord has at most twice its error (Agarwal, Har-Peled, Mustafa and Wang). So
 * what blocks this one at twice the tolerance rules out all that go on from it.
 */
SPECIALISED bool is_hopeless(size_t dimension, const Shortcuts *shortcuts,
                             const RoughShortcut *rough)
{
    const Shape *shape = shortcuts->balls.shape;
    const StretchChord *chord = &rough->chord;
    const double radius = 2 * (shortcuts->radius + shortcuts->most_bow + rough->doubt);
    const Vertex middle = chord->first + (chord->end - chord->first) / 2;
    return rules_out(dimension, shape, chord->segment, shortcuts->conflict, radius) ||
           rules_out(dimension, shape, chord->segment, (Conflict){middle, middle}, radius);
}

/*
 * Makes a frame of the curve and the shortcut, and the region of the shortcut's stretch. False if
 * the points are antipodes.
 */
static bool lay_out(Frame *frame, Region *region, Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const Curve *curve = shortcuts->curve;
    const Vertex first = curve->points->vertex[from], last = curve->points->vertex[to];
    fr_curve_free(shortcuts->line);
    Curve *line = shortcuts->line = fr_curve_new(curve->dimension);
    if (!line || !fr_curve_add_vertex(line, curve, first))
        fr_out_of_memory(&shortcuts->scratch);
    const EarthStatus status =
        curve->earth ? fr_add_geodesic(line, curve->points->degrees, from, to) : EARTH_OK;
    if (status == EARTH_ANTIPODAL)
        return false;
    if (status == EARTH_OK && (curve->earth || fr_curve_add_vertex(line, curve, last)))
        line->shape = fr_shape_in_unit(line, curve->shape->unit);
    if (!line->shape)
        fr_out_of_memory(&shortcuts->scratch);
    *frame = plain_frame(&shortcuts->scratch, curve, line);
    *region = fr_region(frame, SCOPE_WHOLE);
    region->first = first;
    region->last = last;
    return true;
}

static bool fits_exactly(Shortcuts *shortcuts, Vertex from, Vertex to)
{
    Frame frame;
    Region region;
    if (!lay_out(&frame, &region, shortcuts, from, to))
        return false;
    shortcuts->exact_work += EXACT_SET_UP + region.last - region.first +
                             WORK_A_LINE_VERTEX * fr_curve_vertices(shortcuts->line);
    const ArenaMark mark = fr_arena_mark(frame.scratch);
    Leash leash = fr_leash_from_input(&frame, shortcuts->tolerance);
    leash.strict = shortcuts->strict;
    Stair stair = fr_stair_new(&frame);
    fr_stair_lay(&stair, &region);
    const bool fits = fr_stair_climb(&stair, &leash);
    fr_arena_release(frame.scratch, mark);
    return fits;
}

SPECIALISED ShortcutFit rough_fit(size_t dimension, Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const Vertex *vertex = shortcuts->curve->points->vertex;
    const RoughShortcut rough = rough_shortcut(dimension, shortcuts, vertex[from], vertex[to]);
    const Answer answer = fits_in_doubles(dimension, shortcuts, &rough);
    if (answer == ANSWER_NO)
        return is_hopeless(dimension, shortcuts, &rough) ? UNFIT_ONWARD : UNFIT;
    return answer == ANSWER_YES ? FIT : FIT_IN_DOUBT;
}

ShortcutFit fr_shortcut_fit_roughly(Shortcuts *shortcuts, Vertex from, Vertex to)
{
    if (to == from + 1)
        return FIT;
    return BY_DIMENSION(rough_fit, shortcuts->curve->dimension, shortcuts, from, to);
}

ShortcutFit fr_shortcut_fit(Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const ShortcutFit fit = fr_shortcut_fit_roughly(shortcuts, from, to);
    if (fit != FIT_IN_DOUBT)
        return fit;
    return fits_exactly(shortcuts, from, to) ? FIT : UNFIT;
}

Ratio fr_shortcut_error(Shortcuts *shortcuts, Arena *arena, Vertex from, Vertex to)
{
    Frame frame;
    Region region;
    Ratio square = fr_ratio(fr_int(0));
    if (!lay_out(&frame, &region, shortcuts, from, to))
        return square;
    const ArenaMark mark = fr_arena_mark(frame.scratch);
    CriticalSearch search = fr_critical_search_new(&frame);
    fr_least_leash(&search, &region, NULL, &square);
    square = fr_ratio_copy(arena, fr_ratio_scale(frame.scratch, square, 2 * frame.scale));
    fr_arena_release(frame.scratch, mark);
    return square;
}

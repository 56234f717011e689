#include "tasks/thin/shortcuts.h"

#include "core/base/watch.h"
#include "distance/decide/decide.h"
#include "distance/geometry/scan.h"
#include "tasks/thin/geodesic.h"

/* Up to so many vertices, a vector scan of them all is cheaper than a walk among the balls. */
enum { LONGEST_SCAN = 256 };

/* An end is an outlier if it is so many times as far away as the chord matters. */
static const double outlier_ratio = 1024;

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
    shortcuts->count = curve->points ? (Vertex)curve->points->count : shape->last + 1;
    shortcuts->exact_work = 0;
    shortcuts->legs = (StraightLegs){0};
    shortcuts->cut_end = fr_arena_items(&shortcuts->scratch, curve->dimension, sizeof(double));
    fr_balls_make(&shortcuts->balls, &shortcuts->scratch, shape);
    shortcuts->conflict = shortcuts->exact_conflict = (Conflict){0, 0};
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

static double norm_of(size_t dimension, const double *point)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++)
        sum += fabs(point[k]);
    return sum;
}

/*
 * If one end is an outlier, cuts the chord off where no vertex is within twice the tolerance of it
 * any more. That leaves the answers as they were, and the doubt of a short chord. The new end is
 * off by a few roundoffs of what is left, which a second such doubt covers.
 */
static bool cut_off_outlier(const Shortcuts *shortcuts, RoughShortcut *rough)
{
    const size_t dimension = shortcuts->curve->dimension;
    Segment *segment = &rough->chord.segment;
    const bool last = norm_of(dimension, segment->end) > norm_of(dimension, segment->start);
    const double *near = last ? segment->start : segment->end,
                 *far = last ? segment->end : segment->start;
    if (shortcuts->bent || norm_of(dimension, far) < outlier_ratio * norm_of(dimension, near))
        return false;
    double square = 0;
    for (Vertex v = rough->chord.first; v < rough->chord.end; v++)
        square = larger(square,
                        squared_distance(dimension, near, shape_point(shortcuts->balls.shape, v)));
    const double kept = 2 * (sqrt(square) + 2 * shortcuts->radius) + norm_of(dimension, near);
    const double length = sqrt(squared_distance(dimension, near, far));
    if (length <= outlier_ratio * kept)
        return false;
    double *end = shortcuts->cut_end;
    for (size_t k = 0; k < dimension; k++)
        end[k] = near[k] + (far[k] - near[k]) / length * kept;
    *segment = segment_between(dimension, last ? near : end, last ? end : near);
    rough->doubt = 2 * doubt_of(dimension, shortcuts, *segment);
    return true;
}

SPECIALISED ShortcutFit rough_fit(size_t dimension, Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const Curve *curve = shortcuts->curve;
    RoughShortcut rough = rough_shortcut(dimension, shortcuts, vertex_of_point(curve, from),
                                         vertex_of_point(curve, to));
    Answer answer;
    do
        answer = fits_in_doubles(dimension, shortcuts, &rough);
    while (answer == ANSWER_DOUBT && cut_off_outlier(shortcuts, &rough));
    if (answer == ANSWER_NO)
        return is_hopeless(dimension, shortcuts, &rough) ? UNFIT_ONWARD : UNFIT;
    return answer == ANSWER_YES ? FIT : FIT_IN_DOUBT;
}

/* Does the shortcut skip the last point of a segment, or the first? */
static bool skips_a_break(const Points *points, Vertex from, Vertex to)
{
    if (!points)
        return false;
    size_t low = 0, high = points->break_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (points->breaks[middle] <= from)
            low = middle + 1;
        else
            high = middle;
    }
    return low < points->break_count && points->breaks[low] <= to;
}

ShortcutFit fr_shortcut_fit_roughly(Shortcuts *shortcuts, Vertex from, Vertex to)
{
    if (to == from + 1)
        return FIT;
    fr_checkpoint(&shortcuts->scratch);
    if (shortcuts->keep_segments && skips_a_break(shortcuts->curve->points, from, to))
        return UNFIT_ONWARD;
    const ShortcutFit fit = fr_fit_on_leg(&shortcuts->legs, from, to, shortcuts->radius);
    if (fit != FIT_IN_DOUBT)
        return fit;
    return BY_DIMENSION(rough_fit, shortcuts->curve->dimension, shortcuts, from, to);
}

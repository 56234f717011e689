/* The shortcuts that doubles leave in doubt, and their exact errors. */
#include "core/base/watch.h"
#include "distance/decide/critical.h"
#include "tasks/thin/geodesic.h"
#include "tasks/thin/shortcuts.h"

/* What an exact decision costs, beside 1 for each vertex of its stretch. */
enum { EXACT_SET_UP = 48, WORK_A_LINE_VERTEX = 8 };

/*
 * Makes a frame of the curve and the shortcut, and the region of the shortcut's stretch. False if
 * the points are antipodes.
 */
static bool lay_out(Frame *frame, Region *region, Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const Curve *curve = shortcuts->curve;
    const Vertex first = vertex_of_point(curve, from), last = vertex_of_point(curve, to);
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

/* In the input's units and the scratch arena. False if the legs do not tell. */
static bool error_on_leg(Ratio *square, Shortcuts *shortcuts, Vertex from, Vertex to)
{
    if (!fr_error_on_leg(square, &shortcuts->legs, &shortcuts->frame, from, to))
        return false;
    *square = fr_ratio_scale(&shortcuts->scratch, *square, 2 * shortcuts->frame.scale);
    return true;
}

/*
 * One edge fits if it can visit the vertices in turn. Near ties come in crowds, so the two that
 * stopped the last such walk are tried first.
 */
static bool visits_all(Shortcuts *shortcuts, const Frame *frame, const Region *region,
                       const Leash *leash)
{
    const size_t dimension = frame->dimension;
    Visitor visitor = {.frame = frame,
                       .leash = leash,
                       .vertices = course_of(frame->shape[SIDE_A], false),
                       .host = course_of(frame->shape[SIDE_B], false)};
    const HostEdge on = host_edge(dimension, &visitor, 0);
    const Progress start = {{0, 0}, AT_START};
    const Conflict known = shortcuts->exact_conflict;
    Progress progress = start;
    if (known.early > region->first && known.late < region->last &&
        !(visit(dimension, &visitor, &on, known.early, &progress) &&
          visit(dimension, &visitor, &on, known.late, &progress)))
        return false;
    progress = start;
    for (Vertex v = region->first + 1; v < region->last; v++) {
        fr_checkpoint(frame->scratch);
        if (!visit(dimension, &visitor, &on, v, &progress)) {
            shortcuts->exact_conflict =
                (Conflict){is_vertex(progress.blocker) ? progress.blocker : v, v};
            return false;
        }
    }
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
    Leash leash = fr_leash_from_input(&frame, shortcuts->tolerance);
    leash.strict = shortcuts->strict;
    if (fr_curve_vertices(shortcuts->line) == 2)
        return visits_all(shortcuts, &frame, &region, &leash);
    Stair stair = fr_stair_new(&frame);
    fr_stair_lay(&stair, &region);
    return fr_stair_climb(&stair, &leash);
}

ShortcutFit fr_shortcut_fit(Shortcuts *shortcuts, Vertex from, Vertex to)
{
    const ShortcutFit fit = fr_shortcut_fit_roughly(shortcuts, from, to);
    if (fit != FIT_IN_DOUBT)
        return fit;
    Arena *scratch = &shortcuts->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    Ratio square;
    bool fits;
    if (error_on_leg(&square, shortcuts, from, to)) {
        const int sign = fr_ratio_compare(scratch, square, shortcuts->tolerance);
        fits = shortcuts->strict ? sign < 0 : sign <= 0;
        shortcuts->exact_work += EXACT_SET_UP + to - from;
    } else {
        fits = fits_exactly(shortcuts, from, to);
    }
    fr_arena_release(scratch, mark);
    return fits ? FIT : UNFIT;
}

Ratio fr_shortcut_error(Shortcuts *shortcuts, Arena *arena, Vertex from, Vertex to)
{
    Frame frame;
    Region region;
    Ratio square = fr_ratio(fr_int(0));
    const ArenaMark mark = fr_arena_mark(&shortcuts->scratch);
    if (!error_on_leg(&square, shortcuts, from, to) &&
        lay_out(&frame, &region, shortcuts, from, to)) {
        CriticalSearch search = fr_critical_search_new(&frame);
        fr_least_leash(&search, &region, NULL, &square);
        square = fr_ratio_scale(frame.scratch, square, 2 * frame.scale);
    }
    square = fr_ratio_copy(arena, square);
    fr_arena_release(&shortcuts->scratch, mark);
    return square;
}

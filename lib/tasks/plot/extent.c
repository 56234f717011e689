#include "tasks/plot/extent.h"

#include "core/earth/earth.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* On a map, so few vertices in a row between two jumps are remote: bad fixes, or the way to one. */
enum { FEW_FIXES = 5, JUMP_METRES = 2000, RECORDED_FIXES = 20 };

static const Extent no_extent = {{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}};

static bool is_jump(const double *from, const double *to)
{
    const double east = (to[ACROSS] - from[ACROSS]) * cos(to[UP] / DEGREES_PER_RADIAN);
    return hypot(east, to[UP] - from[UP]) / DEGREES_PER_RADIAN * EARTH_AXIS > JUMP_METRES;
}

/* A flag for each vertex. NULL for a curve that is mostly long edges, such as a planned route. */
static const bool *remote_vertices(Arena *arena, Projected *at, Vertex count)
{
    bool *remote = fr_arena_take(arena, count);
    Vertex recorded = 0;
    for (Vertex start = 0, end = 1; start < count; start = end++) {
        while (end < count && !is_jump(at[end - 1], at[end]))
            end++;
        memset(remote + start, end - start <= FEW_FIXES, end - start);
        recorded += remote[start] ? 0 : end - start;
    }
    return recorded >= RECORDED_FIXES && recorded >= count / 4 ? remote : NULL;
}

/* It leaves out the vertices that `remote` flags, unless that is NULL. */
static Extent extent_of(const Projection *projection, ShownArc arc, const bool *remote)
{
    Extent extent = no_extent;
    for (Vertex v = (Vertex)arc.from; v < arc.to + 1; v++)
        for (int direction = 0; direction < DIRECTIONS && !(remote && remote[v]); direction++) {
            const OnChord spot = fr_on_chord(fmin(fmax(v, arc.from), arc.to));
            const double value = fr_projected(projection, arc.curve, spot, direction);
            extent.low[direction] = fmin(extent.low[direction], value);
            extent.high[direction] = fmax(extent.high[direction], value);
        }
    return extent;
}

static Extent united(Extent a, Extent b)
{
    return (Extent){{fmin(a.low[ACROSS], b.low[ACROSS]), fmin(a.low[UP], b.low[UP])},
                    {fmax(a.high[ACROSS], b.high[ACROSS]), fmax(a.high[UP], b.high[UP])}};
}

/* How far the outer extent reaches beyond the inner, on any side. */
static double overhang(Extent outer, Extent inner)
{
    return fmax(
        fmax(inner.low[ACROSS] - outer.low[ACROSS], outer.high[ACROSS] - inner.high[ACROSS]),
        fmax(inner.low[UP] - outer.low[UP], outer.high[UP] - inner.high[UP]));
}

static int by_value(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* Of the needed arcs, without their remote vertices if that leaves any. */
static Extent core_extent(const Projection *projection, Arena *arena, const Subject *subject)
{
    const bool **remote = fr_arena_items(arena, subject->count, sizeof *remote);
    for (size_t c = 0; c < subject->count; c++)
        remote[c] =
            projection->scale[ACROSS].longitude
                ? remote_vertices(arena, projection->at[c], fr_curve_vertices(subject->curves[c]))
                : NULL;
    Extent core = no_extent;
    for (const ShownArc *arc = subject->arcs; arc < subject->arcs + subject->needed; arc++)
        core = united(core, extent_of(projection, *arc, remote[arc->curve]));
    return core.low[UP] <= core.high[UP] ? core : extent_of(projection, subject->arcs[0], NULL);
}

static Extent extent_of_arcs(Projection *projection, Arena *arena, const Subject *subject)
{
    const size_t count = subject->arc_count;
    const Extent core = core_extent(projection, arena, subject);
    Extent *extents = fr_arena_items(arena, count, sizeof *extents), all = core;
    double *overhangs = fr_arena_items(arena, count, sizeof *overhangs);
    for (size_t i = 0; i < count; i++) {
        extents[i] = extent_of(projection, subject->arcs[i], NULL);
        overhangs[i] = overhang(extents[i], core);
    }
    double reach = fmax(core.high[ACROSS] - core.low[ACROSS], core.high[UP] - core.low[UP]);
    const size_t others = count - subject->needed;
    if (subject->most && others > 2) {
        qsort(overhangs + subject->needed, others, sizeof *overhangs, by_value);
        reach = fmax(reach, 2 * overhangs[subject->needed + (others - 1) / 2]);
    }
    projection->beyond = 0;
    for (size_t i = 0; i < count; i++)
        if (overhang(extents[i], core) <= reach)
            all = united(all, extents[i]);
        else
            projection->beyond += i >= subject->needed;
    return all;
}

Extent fr_view_extent(Projection *projection, Arena *arena, const Subject *subject)
{
    if (subject->arcs)
        return extent_of_arcs(projection, arena, subject);
    Extent extent = no_extent;
    for (size_t c = 0; c < subject->count; c++) {
        const OnChord shown = fr_shown_part(subject, c);
        extent = united(extent, extent_of(projection, (ShownArc){c, shown.from, shown.to}, NULL));
    }
    return extent;
}

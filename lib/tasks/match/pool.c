/*
 * Pooling of adjacent violators. Each vertex would be matched with its foot. One whose foot lies
 * behind the vertices before it drags them back until it reaches its foot or one of them is as far
 * as itself, and they then form a pool with one place. That is a foot or a point on a bisector, so
 * it is rational.
 */
#include "tasks/match/pool.h"

#include "core/base/watch.h"

typedef struct {
    size_t first;
    Ratio place;
    Crowd *crowd; /* holds the pool's farthest vertex from any point up to `place` */
} Pooled;

Ratio fr_unit_clamp(Ratio value)
{
    if (fr_sign(value.num) <= 0)
        return fr_ratio(fr_int(0));
    return fr_compare(value.num, value.den) < 0 ? value : fr_ratio(fr_int(1));
}

HostLine fr_track(Matcher *matcher, int side, Vertex from, Vertex to)
{
    const Curve *curve = matcher->curve[side];
    const size_t dimension = curve->dimension;
    Arena *arena = &matcher->run;
    fr_arena_clear(arena);
    Int *start = fr_arena_items(arena, 2 * dimension, sizeof *start), *step = start + dimension;
    Int square = fr_int(0);
    for (size_t axis = 0; axis < dimension; axis++) {
        const Int end = fr_curve_int(arena, curve, to * dimension + axis, matcher->scale);
        start[axis] = fr_curve_int(arena, curve, from * dimension + axis, matcher->scale);
        step[axis] = fr_sub(arena, end, start[axis]);
        square = fr_add(arena, square, fr_square(arena, step[axis]));
    }
    return (HostLine){start, step, square};
}

Parabola fr_track_parabola(Matcher *matcher, const HostLine *track, const Passage *passage)
{
    const Curve *curve = matcher->curve[passage->side];
    Arena *arena = &matcher->scratch;
    fr_arena_clear(arena);
    Int dot = fr_int(0), square = fr_int(0);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        const size_t index = passage->vertex * curve->dimension + axis;
        const Int offset =
            fr_sub(arena, fr_curve_int(arena, curve, index, matcher->scale), track->start[axis]);
        dot = fr_add(arena, dot, fr_mul(arena, offset, track->step[axis]));
        square = fr_add(arena, square, fr_square(arena, offset));
    }
    return (Parabola){fr_copy(&matcher->run, dot), fr_copy(&matcher->run, square)};
}

/* Adds vertex `index` to a stack of `count` pools with rising places. Returns the new count. */
static size_t add_vertex(Matcher *matcher, Pooled *pools, size_t count, size_t index, Ratio foot,
                         const Parabola *vertex)
{
    Arena *arena = &matcher->scratch;
    Pooled pool = {index, foot, NULL};
    for (; count > 0 && fr_ratio_compare(arena, pools[count - 1].place, pool.place) > 0; count--) {
        const Pooled *dragged = &pools[count - 1];
        pool.first = dragged->first;
        pool.place = fr_crowd_balance(arena, dragged->crowd, vertex, pool.place);
        if (fr_ratio_compare(arena, pool.place, dragged->place) > 0)
            pool.place = dragged->place;
        pool.crowd = fr_crowd_unite(&matcher->run, pool.crowd, dragged->crowd);
    }
    /* Places only move back, so a vertex held from its foot is never again the farthest. */
    if (fr_ratio_compare(arena, pool.place, foot) == 0)
        pool.crowd = fr_crowd_unite(&matcher->run, pool.crowd, fr_crowd_of(&matcher->run, vertex));
    pool.place = fr_ratio_copy(&matcher->run, pool.place);
    pools[count] = pool;
    return count + 1;
}

void fr_place_run(Matcher *matcher, const HostLine *track, Passage *run, size_t count)
{
    Parabola *vertices = fr_arena_items(&matcher->run, count, sizeof *vertices);
    Pooled *pools = fr_arena_items(&matcher->run, count, sizeof *pools);
    /* On an edge of length 0 every dot is 0, and so is every foot. */
    const Int square = fr_sign(track->square) > 0 ? track->square : fr_int(1);
    size_t pooled = 0;
    for (size_t i = 0; i < count; i++) {
        fr_checkpoint(matcher->lasting);
        vertices[i] = fr_track_parabola(matcher, track, &run[i]);
        const Ratio foot = {vertices[i].dot, square};
        pooled = add_vertex(matcher, pools, pooled, i, foot, &vertices[i]);
    }
    while (pooled-- > 0) {
        const Ratio along = fr_ratio_copy(matcher->lasting, fr_unit_clamp(pools[pooled].place));
        while (count > pools[pooled].first)
            run[--count].along = along;
    }
}

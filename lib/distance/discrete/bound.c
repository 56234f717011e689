#include "distance/discrete/bound.h"

#include "core/base/watch.h"
#include "distance/geometry/local.h"

static Ratio exact_square(const Frame *frame, Link link)
{
    Arena *arena = frame->scratch;
    const Curve *own = frame->curve[link.side], *other = frame->curve[1 - link.side];
    if (!link.edge)
        return fr_ratio(fr_vertex_square(arena, frame->scale, own, link.vertex, other, link.from));
    const Sight sight =
        fr_sight(arena, frame->scale, (Edge){other, link.from, link.from + 1}, own, link.vertex);
    return fr_eddy_square(arena, &sight, fr_ratio(fr_int(0)), fr_ratio(fr_int(1)));
}

Leash fr_bound_leash(const Frame *frame, const Bound *bound)
{
    return bound->leash ? *bound->leash : fr_leash(frame, exact_square(frame, bound->link), false);
}

bool fr_bounds_alike(const Frame *frame, const Bound *first, const Bound *second)
{
    if (first->leash || second->leash)
        return false;
    const Link a = first->link;
    Link b = second->link;
    if (a.side != b.side) {
        if (b.edge)
            return false;
        b = (Link){b.from, b.vertex, a.side, false};
    }
    const Curve *own = frame->curve[a.side], *other = frame->curve[1 - a.side];
    return written_alike(own, a.vertex, b.vertex) && written_alike(other, a.from, b.from) &&
           written_alike(other, a.from + a.edge, b.from + b.edge);
}

/* A link is seen from its vertex, so that the error is relative to the link and its edge. */
void fr_bound_sharpen(const Frame *frame, Bound *bound)
{
    if (bound->leash) {
        bound->error = distance_error(1, radius_for(1, bound->near));
        return;
    }
    fr_checkpoint(frame->scratch);
    const Link link = bound->link;
    Arena *arena = frame->scratch;
    const size_t dimension = frame->dimension;
    const ArenaMark mark = fr_arena_mark(arena);
    double *origin = fr_arena_take(arena, 3 * dimension * sizeof *origin);
    double *start = origin + dimension, largest = 0;
    for (size_t k = 0; k < dimension; k++)
        origin[k] = 0;
    const CurveVertex vertex = {frame->curve[link.side], link.vertex};
    for (Vertex end = 0; end <= link.edge; end++) {
        const CurveVertex partner = {frame->curve[1 - link.side], link.from + end};
        largest = larger(
            largest, fr_local_offset(start + end * dimension, arena, frame->unit, partner, vertex));
    }
    bound->near = sqrt(partner_square(dimension, origin, start, link.edge));
    fr_arena_release(arena, mark);
    bound->error = distance_error(dimension, radius_for(dimension, largest));
}

static Ratio square_of(const Frame *frame, const Bound *bound)
{
    return bound->leash ? fr_leash_square(frame, bound->leash) : exact_square(frame, bound->link);
}

int fr_bound_compare_closely(const Frame *frame, const Bound *a, const Bound *b)
{
    if (a->error == 0 || b->error == 0) {
        Bound x = *a, y = *b;
        fr_bound_sharpen(frame, &x);
        fr_bound_sharpen(frame, &y);
        return fr_bound_compare_closely(frame, &x, &y);
    }
    if (fabs(a->near - b->near) > a->error + b->error)
        return a->near > b->near ? 1 : -1;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign = fr_ratio_compare(frame->scratch, square_of(frame, a), square_of(frame, b));
    fr_arena_release(frame->scratch, mark);
    return sign;
}

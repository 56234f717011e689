#include "distance/discrete/bound.h"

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

static bool written_alike(const Curve *curve, Vertex u, Vertex v)
{
    const size_t dimension = curve->dimension;
    for (size_t i = u * dimension, j = v * dimension; u != v && i < (u + 1) * dimension; i++, j++)
        if (curve->mantissa[i] != curve->mantissa[j] || curve->exponent[i] != curve->exponent[j])
            return false;
    return true;
}

/* True only if the two join the same points. */
static bool links_alike(const Frame *frame, Link a, Link b)
{
    if (a.side != b.side) {
        if (b.edge)
            return false;
        b = (Link){b.from, b.vertex, a.side, false};
    }
    const Curve *own = frame->curve[a.side], *other = frame->curve[1 - a.side];
    return written_alike(own, a.vertex, b.vertex) && written_alike(other, a.from, b.from) &&
           written_alike(other, a.from + a.edge, b.from + b.edge);
}

/* As seen from the link's vertex, so that the error is relative to the link and its edge. */
static Bound estimate_link(const Frame *frame, Link link)
{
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
    const double near = sqrt(partner_square(dimension, origin, start, link.edge));
    fr_arena_release(arena, mark);
    return (Bound){NULL, link, near, distance_error(dimension, radius_for(dimension, largest))};
}

Bound fr_bound_sharpened(const Frame *frame, const Bound *bound)
{
    if (bound->error > 0)
        return *bound;
    if (!bound->leash)
        return estimate_link(frame, bound->link);
    return (Bound){bound->leash, bound->link, bound->near,
                   distance_error(1, radius_for(1, bound->near))};
}

static Ratio square_of(const Frame *frame, const Bound *bound)
{
    return bound->leash ? fr_leash_square(frame, bound->leash) : exact_square(frame, bound->link);
}

int fr_bound_compare_closely(const Frame *frame, const Bound *a, const Bound *b)
{
    if (!a->leash && !b->leash && links_alike(frame, a->link, b->link))
        return 0;
    const Bound x = fr_bound_sharpened(frame, a), y = fr_bound_sharpened(frame, b);
    if (fabs(x.near - y.near) > x.error + y.error)
        return x.near > y.near ? 1 : -1;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign = fr_ratio_compare(frame->scratch, square_of(frame, a), square_of(frame, b));
    fr_arena_release(frame->scratch, mark);
    return sign;
}

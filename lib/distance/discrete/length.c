#include "distance/discrete/length.h"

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

const Level *fr_length_level(const Frame *frame, Length *length)
{
    if (!length->known)
        length->level = (Level){length->level.near, false, exact_square(frame, length->link)};
    length->known = true;
    return &length->level;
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
static Estimate estimate_link(const Frame *frame, Link link)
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
    return (Estimate){near, distance_error(dimension, radius_for(dimension, largest))};
}

static Estimate estimate(const Frame *frame, Length *length)
{
    const double near = length->level.near;
    if (length->close.error == 0)
        length->close = length->linked ? estimate_link(frame, length->link)
                                       : (Estimate){near, distance_error(1, radius_for(1, near))};
    return length->close;
}

int fr_length_compare_closely(const Frame *frame, Length *a, Length *b)
{
    if (a->linked && b->linked && links_alike(frame, a->link, b->link))
        return 0;
    const Estimate x = estimate(frame, a), y = estimate(frame, b);
    if (fabs(x.near - y.near) > x.error + y.error)
        return x.near > y.near ? 1 : -1;
    const Level *level = fr_length_level(frame, b);
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    Length copy = *a;
    const int sign = fr_level_compare_exactly(frame, fr_length_level(frame, &copy), level);
    fr_arena_release(frame->scratch, mark);
    if (sign == 0 && a->linked) {
        b->link = a->link;
        b->linked = true;
    }
    return sign;
}

#include "measure/length.h"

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

int fr_length_compare_exactly(const Frame *frame, const Length *a, Length *b)
{
    if (a->linked && b->linked && links_alike(frame, a->link, b->link))
        return 0;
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

#include "distance/geometry/events.h"

#include "core/base/watch.h"

static inline Int coordinate(Arena *arena, int scale, const Curve *curve, Vertex vertex,
                             size_t axis)
{
    const size_t index = vertex * curve->dimension + axis;
    const unsigned shift = (unsigned)(curve->exponent[index] - scale);
    return shift < SMALL_POWERS
               ? fr_mul(arena, fr_int(curve->mantissa[index]), fr_int(fr_small_powers[shift]))
               : fr_curve_int(arena, curve, index, scale);
}

/* Adds one axis of the point's offset from the edge's start, and of the edge. */
static inline void add_axis(Arena *arena, Sight *sight, Int offset, Int direction)
{
    sight->norm = fr_add(arena, sight->norm, fr_square(arena, offset));
    sight->foot = fr_add(arena, sight->foot, fr_mul(arena, offset, direction));
    sight->length = fr_add(arena, sight->length, fr_square(arena, direction));
}

Int fr_vertex_square(Arena *arena, int scale, const Curve *a, Vertex i, const Curve *b, Vertex j)
{
    fr_checkpoint(arena);
    Int sum = fr_int(0);
    for (size_t axis = 0; axis < a->dimension; axis++) {
        const Int gap = fr_sub(arena, coordinate(arena, scale, a, i, axis),
                               coordinate(arena, scale, b, j, axis));
        sum = fr_add(arena, sum, fr_square(arena, gap));
    }
    return sum;
}

Sight fr_sight(Arena *arena, int scale, Edge edge, const Curve *curve, Vertex vertex)
{
    fr_checkpoint(arena);
    Sight sight = {.den = fr_int(1)};
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        const Int start = coordinate(arena, scale, edge.curve, edge.from, axis);
        const Int end = coordinate(arena, scale, edge.curve, edge.to, axis);
        const Int point = coordinate(arena, scale, curve, vertex, axis);
        add_axis(arena, &sight, fr_sub(arena, point, start), fr_sub(arena, end, start));
    }
    return sight;
}

Sight fr_sight_along(Arena *arena, int scale, Edge edge, Edge host, Ratio at)
{
    Sight sight = {.den = fr_square(arena, at.den)};
    for (size_t axis = 0; axis < host.curve->dimension; axis++) {
        const Int start = coordinate(arena, scale, edge.curve, edge.from, axis);
        const Int end = coordinate(arena, scale, edge.curve, edge.to, axis);
        const Int p = coordinate(arena, scale, host.curve, host.from, axis);
        const Int q = coordinate(arena, scale, host.curve, host.to, axis);
        const Int offset = fr_add(arena, fr_mul(arena, at.den, fr_sub(arena, p, start)),
                                  fr_mul(arena, at.num, fr_sub(arena, q, p)));
        add_axis(arena, &sight, offset, fr_mul(arena, at.den, fr_sub(arena, end, start)));
    }
    return sight;
}

Ratio fr_square_at(Arena *arena, const Sight *sight, Ratio t)
{
    if (fr_sign(t.num) == 0)
        return (Ratio){sight->norm, sight->den};
    const Int den2 = fr_square(arena, t.den);
    const Int slope = fr_sub(arena, fr_mul(arena, t.num, sight->length),
                             fr_mul(arena, fr_add(arena, t.den, t.den), sight->foot));
    return (Ratio){fr_add(arena, fr_mul(arena, sight->norm, den2), fr_mul(arena, t.num, slope)),
                   fr_mul(arena, sight->den, den2)};
}

/* Is the foot at or before `from` (-1), at or after `to` (1), or between them (0)? */
static int foot_side(Arena *arena, const Sight *sight, Ratio from, Ratio to)
{
    const Ratio foot = {sight->foot, sight->length};
    if (fr_sign(sight->foot) <= 0 || fr_ratio_compare(arena, foot, from) <= 0)
        return -1;
    return fr_ratio_compare(arena, foot, to) >= 0;
}

Ratio fr_eddy_position(Arena *arena, const Sight *sight, Ratio from, Ratio to)
{
    const int side = foot_side(arena, sight, from, to);
    return side < 0 ? from : side > 0 ? to : (Ratio){sight->foot, sight->length};
}

Ratio fr_eddy_square(Arena *arena, const Sight *sight, Ratio from, Ratio to)
{
    const int side = foot_side(arena, sight, from, to);
    if (side != 0)
        return fr_square_at(arena, sight, side < 0 ? from : to);
    return (Ratio){
        fr_sub(arena, fr_mul(arena, sight->norm, sight->length), fr_square(arena, sight->foot)),
        fr_mul(arena, sight->length, sight->den)};
}

Ratio fr_bisector(Arena *arena, const Sight *first, const Sight *second)
{
    const Int feet = fr_sub(arena, first->foot, second->foot);
    return fr_ratio_div(arena, fr_ratio(fr_sub(arena, first->norm, second->norm)),
                        fr_ratio(fr_add(arena, feet, feet)));
}

Surd fr_free_end(Arena *arena, const Sight *sight, Ratio square, int sign)
{
    /* (foot +- sqrt(foot^2 - length (norm - square))) / length, times length * square.den. */
    const Int whole = fr_mul(arena, square.den, sight->foot);
    const Int excess = fr_sub(arena, fr_mul(arena, square.den, sight->norm), square.num);
    const Int product = fr_mul(arena, fr_mul(arena, square.den, sight->length), excess);
    return (Surd){whole, sign, fr_sub(arena, fr_square(arena, whole), product)};
}

bool fr_is_straight(Arena *arena, Edge edge)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const int scale = edge.curve->least_exponent;
    bool straight = true;
    for (Vertex v = edge.from + 1; straight && v < edge.to; v++) {
        /* Each vertex must lie on the segment from the one before it to the end. */
        const Sight s = fr_sight(arena, scale, (Edge){edge.curve, v - 1, edge.to}, edge.curve, v);
        straight = fr_sign(s.foot) >= 0 && fr_compare(s.norm, s.length) <= 0 &&
                   fr_compare(fr_mul(arena, s.norm, s.length), fr_square(arena, s.foot)) == 0;
        fr_arena_release(arena, mark);
    }
    return straight;
}

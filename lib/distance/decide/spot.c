#include "distance/decide/spot.h"

Spot fr_rational_spot(Vertex edge, Ratio at)
{
    /* The conversion is within 4 roundoffs of a fraction up to 1, and the sum adds one. */
    const double near = fr_ratio_to_double(at), doubt = 6 * ROUNDOFF;
    return (Spot){
        edge, {at.num, 0, fr_int(0)}, at.den, {larger(near - doubt, 0), smaller(near + doubt, 1)}};
}

Spot fr_spot_copy(Arena *arena, const Spot *spot)
{
    const Surd at = {fr_copy(arena, spot->at.whole), spot->at.sign,
                     fr_copy(arena, spot->at.radicand)};
    return (Spot){spot->edge, at, fr_copy(arena, spot->den), spot->near};
}

static Surd times(Arena *arena, Surd surd, Int factor)
{
    return (Surd){fr_mul(arena, surd.whole, factor), surd.sign,
                  fr_mul(arena, surd.radicand, fr_square(arena, factor))};
}

int fr_spot_compare(Arena *arena, const Spot *a, const Spot *b)
{
    if (a->edge != b->edge)
        return a->edge < b->edge ? -1 : 1;
    if (a->near.right < b->near.left || a->near.left > b->near.right)
        return a->near.right < b->near.left ? -1 : 1;
    if (fr_compare(a->den, b->den) == 0)
        return fr_surd_compare(arena, a->at, b->at);
    const ArenaMark mark = fr_arena_mark(arena);
    const int sign =
        fr_surd_compare(arena, times(arena, a->at, b->den), times(arena, b->at, a->den));
    fr_arena_release(arena, mark);
    return sign;
}

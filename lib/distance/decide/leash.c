#include "distance/decide/leash.h"

Leash fr_leash(const Frame *frame, Ratio square, bool strict)
{
    /* Any length past the diameter allows everything, and this one cannot overflow. */
    const double near = smaller(fr_level(frame, square).near, 2 * frame->diameter);
    return (Leash){square, frame->scale, strict, near};
}

Leash fr_leash_from_input(const Frame *frame, Ratio square)
{
    if (frame->unit != 0 || square.num.limb || square.den.limb)
        return fr_leash(frame, fr_ratio_scale(frame->scratch, square, -2 * frame->scale), false);
    return (Leash){square, 0, false, sqrt(fr_ratio_to_double(square))};
}

Ratio fr_leash_square(const Frame *frame, const Leash *leash)
{
    return fr_ratio_scale(frame->scratch, leash->square, 2 * (leash->scale - frame->scale));
}

bool fr_leash_allows(const Frame *frame, const Leash *leash, Ratio square)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign = fr_ratio_compare(frame->scratch, square, fr_leash_square(frame, leash));
    fr_arena_release(frame->scratch, mark);
    return leash->strict ? sign < 0 : sign <= 0;
}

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

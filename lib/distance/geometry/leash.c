#include "distance/geometry/leash.h"

#include <stdlib.h>

enum { MOST_DIAMETERS = 16 };

Leash fr_leash(const Frame *frame, Ratio square, bool strict)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int exponent = frame->scale - frame->unit;
    const bool moderate = abs(exponent) <= 50 &&
                          (!square.num.limb || fr_bits(square.num) - fr_bits(square.den) < 900);
    const Ratio in_range = moderate ? square : fr_ratio_scale(frame->scratch, square, 2 * exponent);
    const double root = sqrt(fr_ratio_to_double(in_range));
    fr_arena_release(frame->scratch, mark);
    const double near = moderate ? fr_times_power_of_ten(root, exponent) : root;
    return (Leash){smaller(near, MOST_DIAMETERS * frame->diameter), LEASH_SQUARE, strict, square};
}

/* In units of 10^scale. */
static Ratio square_in(const Frame *frame, const Leash *leash, int scale)
{
    Arena *arena = frame->scratch;
    if (leash->form == LEASH_SQUARE)
        return fr_ratio_scale(arena, leash->square, 2 * (frame->scale - scale));
    const Ratio length = fr_ratio_from_double(arena, leash->near);
    return fr_ratio_scale(arena, fr_ratio_mul(arena, length, length), 2 * (frame->unit - scale));
}

Ratio fr_leash_square(const Frame *frame, const Leash *leash)
{
    return leash->form == LEASH_SQUARE ? leash->square : square_in(frame, leash, frame->scale);
}

bool fr_leash_allows(const Frame *frame, const Leash *leash, Ratio square)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign = fr_ratio_compare(frame->scratch, square, fr_leash_square(frame, leash));
    fr_arena_release(frame->scratch, mark);
    return leash_admits(leash, sign);
}

Leash fr_leash_copy(Arena *arena, const Leash *leash)
{
    return (Leash){leash->near, leash->form, leash->strict, fr_ratio_copy(arena, leash->square)};
}

Leash fr_leash_from_input(const Frame *frame, Ratio square)
{
    return fr_leash(frame, fr_ratio_scale(frame->scratch, square, -2 * frame->scale), false);
}

Ratio fr_leash_to_input(const Frame *frame, const Leash *leash)
{
    return square_in(frame, leash, 0);
}

int fr_leash_compare_exactly(const Frame *frame, const Leash *a, const Leash *b)
{
    if (a->form == LEASH_DOUBLE && b->form == LEASH_DOUBLE)
        return (a->near > b->near) - (a->near < b->near);
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign =
        fr_ratio_compare(frame->scratch, fr_leash_square(frame, a), fr_leash_square(frame, b));
    fr_arena_release(frame->scratch, mark);
    return sign;
}

Leash fr_vertex_leash(const Frame *frame, Vertex i, Vertex j)
{
    const Int square = fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A], i,
                                        frame->curve[SIDE_B], j);
    return fr_leash(frame, fr_ratio(square), false);
}

static double rough_distance(const Frame *frame, Vertex i, Vertex j)
{
    return sqrt(squared_distance(frame->dimension, shape_point(frame->shape[SIDE_A], i),
                                 shape_point(frame->shape[SIDE_B], j)));
}

Leash fr_ends_leash(const Frame *frame)
{
    const Vertex i = frame->shape[SIDE_A]->last, j = frame->shape[SIDE_B]->last;
    const double at_first = rough_distance(frame, 0, 0), at_last = rough_distance(frame, i, j);
    if (surely_apart(frame->error, at_first, at_last))
        return at_first > at_last ? fr_vertex_leash(frame, 0, 0) : fr_vertex_leash(frame, i, j);
    const Leash first = fr_vertex_leash(frame, 0, 0), last = fr_vertex_leash(frame, i, j);
    return fr_leash_compare_exactly(frame, &first, &last) >= 0 ? first : last;
}

#include "distance/geometry/frame.h"

#include "distance/geometry/approximate.h"

#include <stdlib.h>

/* A pair that spans less than this share of its coordinates' size is moved to the origin. */
static const double least_span = 1e-8;

static void adopt(Frame *frame, int side, Shape *shape)
{
    if (!shape)
        fr_out_of_memory(frame->scratch);
    free(frame->own[side]);
    frame->shape[side] = frame->own[side] = shape;
}

static bool is_remote(const Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const double least = least_span * larger(a->radius, b->radius);
    for (size_t k = 0; k < frame->dimension; k++)
        if (larger(a->high[k], b->high[k]) - smaller(a->low[k], b->low[k]) >= least)
            return false;
    return true;
}

/* A coordinate as seen from the first vertex of A. */
static Int offset(const Frame *frame, int side, size_t index)
{
    Arena *arena = frame->scratch;
    return fr_sub(
        arena, fr_curve_int(arena, frame->curve[side], index, frame->scale),
        fr_curve_int(arena, frame->curve[SIDE_A], index % frame->dimension, frame->scale));
}

/* A unit in which the largest offset is about 1. */
static int unit_of_offsets(const Frame *frame)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    long bits = 0;
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < frame->curve[side]->numbers; i++) {
            const long own = fr_bits(offset(frame, side, i));
            bits = own > bits ? own : bits;
            fr_arena_release(frame->scratch, mark);
        }
    return frame->scale + (int)(bits * 30103 / 100000);
}

/* Moving both curves alike changes no distance, and gives the doubles their digits back. */
static void move_to_origin(Frame *frame)
{
    Arena *arena = frame->scratch;
    frame->unit = unit_of_offsets(frame);
    for (int side = 0; side < SIDES; side++) {
        const Curve *curve = frame->curve[side];
        const ArenaMark start = fr_arena_mark(arena);
        double *points = fr_arena_items(arena, curve->numbers, sizeof *points);
        const ArenaMark mark = fr_arena_mark(arena);
        for (size_t i = 0; i < curve->numbers; i++) {
            const Ratio exact = fr_ratio(offset(frame, side, i));
            points[i] =
                fr_ratio_to_double(fr_ratio_scale(arena, exact, frame->scale - frame->unit));
            fr_arena_release(arena, mark);
        }
        adopt(frame, side, fr_shape_of_points(curve, frame->unit, points));
        fr_arena_release(arena, start);
    }
}

void fr_frame_set(Frame *frame, Arena *scratch, const Curve *a, const Curve *b)
{
    Frame former = *frame;
    *frame = plain_frame(scratch, a, b);
    fr_frame_free(&former);
    if (b->shape->unit > frame->unit)
        frame->unit = b->shape->unit;
    for (int side = 0; side < SIDES; side++)
        if (frame->shape[side]->unit != frame->unit)
            adopt(frame, side, fr_shape_in_unit(frame->curve[side], frame->unit));
    if (is_remote(frame))
        move_to_origin(frame);
    take_sizes(frame);
}

void fr_frame_free(Frame *frame)
{
    free(frame->own[SIDE_A]);
    free(frame->own[SIDE_B]);
    frame->own[SIDE_A] = frame->own[SIDE_B] = NULL;
}

double fr_frame_size(const Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    return sqrt(larger(squared_distance(frame->dimension, a->low, a->high),
                       squared_distance(frame->dimension, b->low, b->high)));
}

Level fr_level(const Frame *frame, Ratio square)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int exponent = frame->scale - frame->unit;
    const bool moderate = abs(exponent) <= 50 && fr_bits(square.num) - fr_bits(square.den) < 900;
    const Ratio in_range = moderate ? square : fr_ratio_scale(frame->scratch, square, 2 * exponent);
    const double root = sqrt(fr_ratio_to_double(in_range));
    fr_arena_release(frame->scratch, mark);
    return (Level){moderate ? fr_times_power_of_ten(root, exponent) : root, false, square};
}

Ratio fr_level_square(const Frame *frame, const Level *level)
{
    if (!level->is_double)
        return level->square;
    Arena *arena = frame->scratch;
    const Ratio length =
        fr_ratio_scale(arena, fr_ratio_from_double(arena, level->near), frame->unit - frame->scale);
    return fr_ratio_mul(arena, length, length);
}

Level fr_level_copy(Arena *arena, const Level *level)
{
    return (Level){level->near, level->is_double, fr_ratio_copy(arena, level->square)};
}

Level fr_level_from_input(const Frame *frame, Ratio square)
{
    Level level = fr_level(frame, fr_ratio_scale(frame->scratch, square, -2 * frame->scale));
    level.near = smaller(level.near, 2 * frame->diameter);
    return level;
}

Ratio fr_level_to_input(const Frame *frame, const Level *level)
{
    Arena *arena = frame->scratch;
    if (!level->is_double)
        return fr_ratio_scale(arena, level->square, 2 * frame->scale);
    const Ratio length = fr_ratio_from_double(arena, level->near);
    return fr_ratio_scale(arena, fr_ratio_mul(arena, length, length), 2 * frame->unit);
}

int fr_level_compare_exactly(const Frame *frame, const Level *a, const Level *b)
{
    if (a->is_double && b->is_double)
        return (a->near > b->near) - (a->near < b->near);
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const int sign =
        fr_ratio_compare(frame->scratch, fr_level_square(frame, a), fr_level_square(frame, b));
    fr_arena_release(frame->scratch, mark);
    return sign;
}

static double rough_distance(const Frame *frame, Vertex i, Vertex j)
{
    return sqrt(squared_distance(frame->dimension, shape_point(frame->shape[SIDE_A], i),
                                 shape_point(frame->shape[SIDE_B], j)));
}

Level fr_vertex_level(const Frame *frame, Vertex i, Vertex j)
{
    return (Level){rough_distance(frame, i, j), false,
                   fr_ratio(fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A], i,
                                             frame->curve[SIDE_B], j))};
}

Level fr_ends_level(const Frame *frame)
{
    const Vertex i = frame->shape[SIDE_A]->last, j = frame->shape[SIDE_B]->last;
    const double at_first = rough_distance(frame, 0, 0), at_last = rough_distance(frame, i, j);
    if (surely_apart(frame->error, at_first, at_last))
        return at_first > at_last ? fr_vertex_level(frame, 0, 0) : fr_vertex_level(frame, i, j);
    const Level first = fr_vertex_level(frame, 0, 0), last = fr_vertex_level(frame, i, j);
    return fr_level_compare_exactly(frame, &first, &last) >= 0 ? first : last;
}

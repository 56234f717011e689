#include "distance/geometry/frame.h"

#include "core/base/watch.h"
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
    fr_checkpoint(arena);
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
        adopt(frame, side, fr_shape_of_points(NULL, curve, frame->unit, points));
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

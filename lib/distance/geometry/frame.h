/* Two curves in common units. */
#ifndef FR_GEOMETRY_FRAME_H
#define FR_GEOMETRY_FRAME_H

#include "distance/geometry/events.h"
#include "distance/geometry/shape.h"

typedef struct {
    const Curve *curve[SIDES];
    const Shape *shape[SIDES];
    size_t dimension;
    int unit;          /* doubles count 10^unit */
    int scale;         /* integers count 10^scale */
    double diameter;   /* no two points are farther apart */
    double error;      /* of any distance in doubles */
    Arena *scratch;    /* for exact arithmetic; whoever takes from it releases */
    Shape *own[SIDES]; /* shapes made for this pair: in the other's unit, or moved to the origin */
} Frame;

/* For comparable curves that have shapes. The frame is all zero, or has been set before. */
void fr_frame_set(Frame *frame, Arena *scratch, const Curve *a, const Curve *b);
void fr_frame_free(Frame *frame);

/* Roughly, the longer diagonal of the two bounding boxes. */
double fr_frame_size(const Frame *frame);

/* Of both curves together. */
static inline uint64_t frame_vertices(const Frame *frame)
{
    return (uint64_t)frame->shape[SIDE_A]->last + frame->shape[SIDE_B]->last + 2;
}

/* Sets the diameter and the error from the shapes. */
static inline void take_sizes(Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    frame->diameter = 2.5 * larger(a->radius, b->radius);
    frame->error = larger(a->error, b->error);
}

/* For curves whose shapes have one unit: a frame that owns nothing, however remote they are. */
static inline Frame plain_frame(Arena *scratch, const Curve *a, const Curve *b)
{
    Frame frame = {.curve = {a, b}, .shape = {a->shape, b->shape}, .dimension = a->dimension};
    frame.unit = a->shape->unit;
    frame.scale = a->least_exponent < b->least_exponent ? a->least_exponent : b->least_exponent;
    frame.scratch = scratch;
    take_sizes(&frame);
    return frame;
}

#endif

/* Two curves in common units, and lengths that are known both roughly and exactly. */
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

/* A length, known exactly. `near` is within the frame's error of it. */
typedef struct {
    double near;
    bool is_double; /* the length is `near` itself */
    Ratio square;   /* otherwise, its square */
} Level;

/* Anything below 0 counts as 0. */
static inline Level double_level(double length)
{
    return (Level){.near = length > 0 ? length : 0, .is_double = true};
}

Level fr_level(const Frame *frame, Ratio square);
Ratio fr_level_square(const Frame *frame, const Level *level);

/* The same level, with its limbs in `arena`. */
Level fr_level_copy(Arena *arena, const Level *level);

/* From and to a square in the input's units. Only `near` of a level past the diameter is rough. */
Level fr_level_from_input(const Frame *frame, Ratio square);
Ratio fr_level_to_input(const Frame *frame, const Level *level);

int fr_level_compare_exactly(const Frame *frame, const Level *a, const Level *b);

/* The sign of a - b. */
static inline int level_compare(const Frame *frame, const Level *a, const Level *b)
{
    if (surely_apart(frame->error, a->near, b->near))
        return a->near > b->near ? 1 : -1;
    return fr_level_compare_exactly(frame, a, b);
}

/* The distance from vertex i of A to vertex j of B. */
Level fr_vertex_level(const Frame *frame, Vertex i, Vertex j);

/* That of the first vertices or of the last, whichever is more; the first if they are equal. */
Level fr_ends_level(const Frame *frame);

#endif

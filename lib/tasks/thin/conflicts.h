/*
 * What keeps a chord from being within a radius of its stretch, in doubles. Each vertex is within
 * the radius of an interval of the chord, and the chord fits unless some interval lies wholly
 * before that of an earlier vertex. The answers are as good as free_interval's.
 */
#ifndef FR_THIN_CONFLICTS_H
#define FR_THIN_CONFLICTS_H

#include "distance/geometry/approximate.h"
#include "distance/geometry/shape.h"

/* Two vertices of a stretch, in order, or one twice. */
typedef struct {
    Vertex early, late;
} Conflict;

enum { BALL_BITS = 3, BALL_LEVELS = 10 };

/*
 * Balls around runs of vertices, so that a search can pass over those that are well within the
 * radius. Ball i of level k holds the vertices v with v >> (k * BALL_BITS) == i.
 */
typedef struct {
    const Shape *shape;
    double *level[BALL_LEVELS + 1]; /* from 1; a ball is its centre, then its radius */
} Balls;

/* A segment, and the vertices from `first` to before `end` that it stands for. */
typedef struct {
    Segment segment;
    Vertex first, end;
} StretchChord;

/* The balls lie in the arena. */
void fr_balls_make(Balls *balls, Arena *arena, const Shape *shape);

/* Finds a conflict that rules out the chord. False if there is none. */
bool fr_find_conflict(Conflict *found, const Balls *balls, const StretchChord *chord,
                      double radius);

SPECIALISED Interval part_near(size_t dimension, Segment segment, const double *point,
                               double radius)
{
    return free_interval(segment, stand_over(dimension, segment, point), radius);
}

/* Is there no way along the segment that is within the radius of both vertices in turn? */
SPECIALISED bool rules_out(size_t dimension, const Shape *shape, Segment segment, Conflict conflict,
                           double radius)
{
    const Interval late = part_near(dimension, segment, shape_point(shape, conflict.late), radius);
    if (late.left > late.right || conflict.early == conflict.late)
        return late.left > late.right;
    const Interval early =
        part_near(dimension, segment, shape_point(shape, conflict.early), radius);
    return early.left > smaller(early.right, late.right);
}

#endif

#include "check/chord.h"

#include <float.h>
#include <math.h>

/*
 * Up to the largest size nothing overflows. Every size counts as at least the least, so what
 * underflows is far below the doubt, and so is an edge too short to be given a direction.
 */
static const double least_size = 1e-100, largest_size = 1e140, least_square = 1e-280;

/* An edge and a ball's centre in doubles, with no coordinate above `size`. */
typedef struct {
    size_t dimension;
    const double *start;
    const double *end;
    const double *centre;
    double size;
} RoughView;

/* The centre, seen from the edge: its place along the line, and its squared distance from it. */
typedef struct {
    double along;
    double off_squared;
    double inverse; /* 1 / the edge's length, or 0 if it has no direction */
} Foot;

static inline Foot foot(const RoughView *p)
{
    double square = 0, product = 0;
    for (size_t axis = 0; axis < p->dimension; axis++) {
        const double step = p->end[axis] - p->start[axis];
        square += step * step;
        product += (p->centre[axis] - p->start[axis]) * step;
    }
    const double inverse = square > least_square ? 1 / sqrt(square) : 0;
    Foot at = {product * inverse, 0, inverse};
    const double t = at.along * inverse;
    for (size_t axis = 0; axis < p->dimension; axis++) {
        const double off = (p->centre[axis] - p->start[axis]) - t * (p->end[axis] - p->start[axis]);
        at.off_squared += off * off;
    }
    return at;
}

static inline Chord chord(Foot at, double radius)
{
    const double room = radius * radius - at.off_squared;
    if (radius < 0 || room < 0)
        return (Chord){1, 0};
    if (at.inverse == 0)
        return (Chord){0, 1};
    const double half = sqrt(room);
    return (Chord){greater((at.along - half) * at.inverse, 0),
                   lesser((at.along + half) * at.inverse, 1)};
}

/*
 * The ends of a chord are ill-conditioned but distances are not, so all error is charged to the
 * radius: the true chord holds the one computed for radius - doubt, and lies in the one for
 * radius + doubt. Take x = t * length as the place of the edge's point at t, and
 * hypot(x - along, off) as its distance from the centre. Let R bound the norms of the three points
 * and the terms of the radius. In units of 2^-53 R and to first order, the errors in d dimensions
 * are at most:
 *
 *   12         the coordinates, each within a relative 6 * 2^-53
 *   4          the differences from the edge's start, which are at most 2 R long
 *   d + 4      length
 *   3 d + 6    along
 *   5 d + 16   off
 *   8          the radius
 *   18         radius +- doubt, its square, the root and the chord's ends
 *
 * That is 9 d + 68.
 */
static inline Chords chords(const Scene *scene, const RoughView *points, const Ball *ball)
{
    const double size = greater(scene->root_dimension * points->size, ball->terms);
    if (size > largest_size)
        return (Chords){{1, 0}, {0, 1}};
    const double doubt =
        (double)(16 * points->dimension + 128) * (DBL_EPSILON / 2) * greater(size, least_size);
    const Foot at = foot(points);
    return (Chords){chord(at, ball->radius - doubt), chord(at, ball->radius + doubt)};
}

static inline Chords chords_of(const Scene *scene, const double *start, const double *end,
                               const double *centre, const Ball *ball)
{
    RoughView points = {scene->dimension, start, end, centre, 0};
    for (size_t axis = 0; axis < scene->dimension; axis++)
        points.size = greater(greater(points.size, fabs(centre[axis])),
                              greater(fabs(start[axis]), fabs(end[axis])));
    return chords(scene, &points, ball);
}

Chords fr_chords(const Scene *scene, const KeptEdge *edge, const Ball *ball)
{
    return chords_of(scene, fr_scene_point(scene, edge->side, edge->from),
                     fr_scene_point(scene, edge->side, edge->to),
                     fr_scene_point(scene, ball->side, ball->centre), ball);
}

/* Number i of one curve less number j of another, within a relative 5 * 2^-53. */
static double difference(const Scene *scene, const Curve *a, size_t i, const Curve *b, size_t j)
{
    Arena *arena = scene->arena;
    const int first = a->exponent[i], second = b->exponent[j];
    const int scale = first == CURVE_LONG || second == CURVE_LONG ? scene->scale
                      : first < second                            ? first
                                                                  : second;
    const Int gap =
        fr_sub(arena, fr_curve_int(arena, a, i, scale), fr_curve_int(arena, b, j, scale));
    if (!gap.limb)
        return fr_times_power_of_ten((double)gap.small, scale - scene->unit);
    return fr_ratio_to_double(fr_ratio_scale(arena, fr_ratio(gap), scale - scene->unit));
}

Chords fr_close_chords(const Scene *scene, const KeptEdge *edge, const Ball *ball)
{
    const ArenaMark mark = fr_arena_mark(scene->arena);
    const Curve *own = scene->curve[edge->side], *other = scene->curve[ball->side];
    const size_t d = scene->dimension;
    double *start = fr_arena_items(scene->arena, 3 * d, sizeof *start);
    double *end = start + d, *centre = end + d;
    for (size_t axis = 0; axis < d; axis++) {
        const size_t origin = edge->from * d + axis;
        start[axis] = 0;
        end[axis] = difference(scene, own, edge->to * d + axis, own, origin);
        centre[axis] = difference(scene, other, ball->centre * d + axis, own, origin);
    }
    const Chords result = chords_of(scene, start, end, centre, ball);
    fr_arena_release(scene->arena, mark);
    return result;
}

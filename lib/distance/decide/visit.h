/*
 * The decision's one question: can a point that only moves forward on an edge get near a vertex?
 * Doubles answer it here. Where they leave doubt, visit.c tries the local filter, and then
 * integers.
 */
#ifndef FR_DECIDE_VISIT_H
#define FR_DECIDE_VISIT_H

#include "distance/decide/spot.h"
#include "distance/geometry/shape.h"

/* A curve, forwards or backwards. A curve of one vertex has one edge, and stands still on it. */
typedef struct {
    const Shape *shape;
    const double *first;
    ptrdiff_t step; /* from a point to the next */
    Vertex edges;
    bool backward;
} Course;

static inline Course course_of(const Shape *shape, bool backward)
{
    const ptrdiff_t step = shape->last ? (ptrdiff_t)shape->dimension : 0;
    return (Course){shape, shape_point(shape, backward ? shape->last : 0), backward ? -step : step,
                    shape->last ? shape->last : 1, backward};
}

static inline const double *course_point(const Course *course, Vertex index)
{
    return course->first + (ptrdiff_t)index * course->step;
}

/* The curve's own number for a vertex, and for an edge. */
static inline Vertex course_vertex(const Course *course, Vertex index)
{
    return course->step == 0 ? 0 : course->backward ? course->edges - index : index;
}

static inline Vertex course_edge(const Course *course, Vertex edge)
{
    return course->backward ? course->edges - 1 - edge : edge;
}

/* What all visits of one curve's vertices by the other curve's edges share. */
typedef struct {
    const Frame *frame;
    const Leash *leash;
    Course vertices;
    Course host;
    const Spot *bound[2]; /* what AT_FROM and AT_END_FROM stand for */
    bool gave_up;         /* a rough leash left doubt, and the visit counted as failed */
} Visitor;

/* What has brought a point to its place on an edge: a vertex, or one of the following. */
typedef uint32_t Blocker;

enum {
    AT_START = CURVE_MAX_VERTICES + 1, /* nothing has */
    AT_FROM,                           /* a spot of the region */
    AT_END_FROM,

    /* A line of a stair that has not been visited has one of these instead. */
    PENDING,       /* it is yet to be looked at */
    SETTLED,       /* it needs no other look unless the stair rises there */
    NEAR_END,      /* the end of the edge is near it, so it passes whatever its blocker is */
    NEAR_END_AGAIN /* that has been found twice on one edge */
};

static inline bool is_vertex(Blocker blocker)
{
    return blocker < AT_START;
}

static inline bool is_spot(Blocker blocker)
{
    return blocker == AT_FROM || blocker == AT_END_FROM;
}

/* How far along an edge the point has had to go: to where it first gets near the blocker. */
typedef struct {
    Interval near; /* holds the fraction */
    Blocker blocker;
} Progress;

/* An edge of the host, and the radii inside and around the leash that its doubles allow. */
typedef struct {
    Segment segment;
    double inner;
    double outer;
    Vertex edge;
} HostEdge;

/*
 * The error of a block covers its edges and every point within twice the block's radius, and the
 * leash's share those within twice the leash. A vertex beyond both is more than half its own norm
 * away, which its relative error cannot hide.
 */
SPECIALISED double margin_in_block(size_t dimension, const Visitor *visitor, const Shape *shape,
                                   Vertex block)
{
    return interval_margin(shape->block_error[block] +
                           distance_error(dimension, 2 * visitor->leash->near));
}

SPECIALISED HostEdge host_edge(size_t dimension, const Visitor *visitor, Vertex edge)
{
    const Course *host = &visitor->host;
    const double *start = course_point(host, edge), radius = visitor->leash->near;
    const double margin =
        margin_in_block(dimension, visitor, host->shape, course_edge(host, edge) / BLOCK_EDGES);
    return (HostEdge){segment_between(dimension, start, start + host->step), radius - margin,
                      radius + margin, edge};
}

typedef enum { VISIT_FAILS, VISIT_SUCCEEDS, VISIT_IN_DOUBT } Verdict;

/* The squared distances that are surely within the leash, and surely beyond it. */
typedef struct {
    double within;
    double beyond;
} SureSquares;

static inline SureSquares sure_squares(const Frame *frame, const Leash *leash)
{
    const double within = just_below(frame->error, leash->near);
    const double beyond = just_above(frame->error, leash->near);
    return (SureSquares){within > 0 ? within * within : -1, beyond * beyond};
}

/* Does the local filter show a vertex to be nearer than the leash to the end of an edge? */
bool fr_end_is_near(const Visitor *visitor, Vertex edge, Vertex vertex);

/*
 * A visit that looks only at the end of the edge. If that is near, the visit succeeds from any
 * progress. If it is far and the edge is still heading for the point, the visit fails.
 */
SPECIALISED Verdict visit_at_end(size_t dimension, const SureSquares *sure, const Course *host,
                                 Vertex edge, const double *point)
{
    const double *start = course_point(host, edge), *end = start + host->step;
    const double square = squared_distance(dimension, point, end);
    if (square < sure->within)
        return VISIT_SUCCEEDS;
    double heading = 0;
    for (size_t k = 0; k < dimension; k++)
        heading += (point[k] - end[k]) * (end[k] - start[k]);
    return heading >= 0 && square > sure->beyond ? VISIT_FAILS : VISIT_IN_DOUBT;
}

/*
 * visit_at_end() for a leash within the frame's error: with the margin of the edge's block, or if
 * the leash is within that too, by the local filter.
 */
SPECIALISED Verdict revisit_at_end(size_t dimension, const Visitor *visitor, Vertex edge,
                                   Vertex vertex)
{
    const Course *host = &visitor->host;
    const double margin =
        margin_in_block(dimension, visitor, host->shape, course_edge(host, edge) / BLOCK_EDGES);
    const double inner = visitor->leash->near - margin, outer = visitor->leash->near + margin;
    const SureSquares sure = {inner * fabs(inner), outer * outer};
    const double *point = course_point(&visitor->vertices, vertex);
    if (inner > 0)
        return visit_at_end(dimension, &sure, host, edge, point);
    return squared_distance(dimension, point, course_point(host, edge + 1)) <= sure.beyond &&
                   fr_end_is_near(visitor, edge, vertex)
               ? VISIT_SUCCEEDS
               : VISIT_IN_DOUBT;
}

/* The box of the block that starts at a vertex, in the course's direction; NULL if none does. */
SPECIALISED const double *box_after(size_t dimension, const Course *course, Vertex index)
{
    const Vertex vertex = course_vertex(course, index);
    const Vertex block = vertex / BLOCK_EDGES - course->backward;
    if (vertex % BLOCK_EDGES != 0 || block >= block_count(course->shape->last))
        return NULL;
    return course->shape->boxes + box_offset(dimension, block, 0);
}

/* Does a block start at this vertex, and is all of it surely near the point? */
SPECIALISED bool block_is_near(size_t dimension, const SureSquares *sure, const Course *course,
                               Vertex index, const double *point)
{
    const double *box = box_after(dimension, course, index);
    return box &&
           squared_distance_past_box(dimension, box, (Segment){point, point, 0}, 0) < sure->within;
}

/* The true free interval of the vertex holds `inner`, and lies in `outer`, which is not empty. */
static inline Verdict judge(Interval inner, Interval outer, Vertex vertex, Progress *progress)
{
    if (outer.right < progress->near.left)
        return VISIT_FAILS;
    if (inner.left > inner.right || inner.right < progress->near.right)
        return VISIT_IN_DOUBT;
    if (inner.left <= progress->near.left)
        return VISIT_SUCCEEDS;
    if (outer.left < progress->near.right)
        return VISIT_IN_DOUBT;
    *progress = (Progress){{outer.left, inner.left}, vertex};
    return VISIT_SUCCEEDS;
}

bool fr_visit_in_doubt(Visitor *visitor, Vertex edge, Vertex vertex, Progress *progress);

/*
 * True if the edge has a point near the vertex at or after `progress`, which then moves to the
 * first such point. The answer is exact.
 */
SPECIALISED bool visit(size_t dimension, Visitor *visitor, const HostEdge *on, Vertex vertex,
                       Progress *progress)
{
    const Stand stand =
        stand_over(dimension, on->segment, course_point(&visitor->vertices, vertex));
    const Interval outer = free_interval(on->segment, stand, on->outer);
    if (outer.left > outer.right)
        return false;
    const Verdict verdict =
        judge(free_interval(on->segment, stand, on->inner), outer, vertex, progress);
    if (verdict != VISIT_IN_DOUBT)
        return verdict == VISIT_SUCCEEDS;
    /* A copy, so that the caller's progress can stay in registers. */
    Progress copy = *progress;
    const bool visited = fr_visit_in_doubt(visitor, on->edge, vertex, &copy);
    *progress = copy;
    return visited;
}

/* A vertex as seen from an edge of the host, in the frame's scratch arena. */
Sight fr_visitor_sight(const Visitor *visitor, Vertex edge, Vertex vertex);

/* The exact place of a progress, in the frame's scratch arena. */
Spot fr_progress_spot(const Visitor *visitor, Vertex edge, Progress progress);

/* The first edge of the host from `edge` on that may be near the vertex, or `end` if none before.
 */
Vertex fr_next_near_edge(const Visitor *visitor, Vertex vertex, Vertex edge, Vertex end);

#endif

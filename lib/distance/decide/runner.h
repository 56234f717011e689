/* One line on one edge: the step that climbing a stair and settling it are made of. */
#ifndef FR_DECIDE_RUNNER_H
#define FR_DECIDE_RUNNER_H

#include "distance/decide/stair.h"

/* A point that moves along the host, from line to line. */
typedef struct {
    HostEdge on;
    Progress progress;
    Vertex free_until; /* the lines before this one are known to be near the point */
    bool past_until;
} Runner;

SPECIALISED void runner_enter(size_t dimension, Runner *runner, const Visitor *visitor, Vertex edge)
{
    const Vertex edges = visitor->host.edges;
    runner->on = host_edge(dimension, visitor, edge < edges ? edge : edge - edges);
    runner->progress = (Progress){{0, 0}, AT_START};
    runner->free_until = 0;
}

/* The visit of the first line of A or of the last, where the region has spots. */
bool fr_visit_within_spots(const Stair *stair, Visitor *visitor, Runner *runner, Vertex line);

/* Does a block start at this line, and is all of it near wherever the point may be? */
SPECIALISED bool block_is_free(size_t dimension, const Visitor *visitor, const Runner *runner,
                               Vertex line)
{
    const double *box = box_after(dimension, &visitor->vertices, line);
    if (!box || runner->on.inner <= 0)
        return false;
    const Interval near = runner->progress.near;
    const double square = runner->on.inner * runner->on.inner;
    return squared_distance_past_box(dimension, box, runner->on.segment, near.left) <= square &&
           squared_distance_past_box(dimension, box, runner->on.segment, near.right) <= square;
}

/* visit(), for the runner's edge. `spotted` says that the line is an end with a spot to heed. */
SPECIALISED bool runner_visit(size_t dimension, const Stair *stair, Visitor *visitor,
                              Runner *runner, Vertex line, bool spotted)
{
    if (spotted) {
        Runner copy = *runner;
        const bool visited = fr_visit_within_spots(stair, visitor, &copy, line);
        *runner = copy;
        return visited;
    }
    if (line < runner->free_until)
        return true;
    if (!visit(dimension, visitor, &runner->on, line, &runner->progress))
        return false;
    if (runner->progress.blocker != line && block_is_free(dimension, visitor, runner, line))
        runner->free_until = line + BLOCK_EDGES;
    return true;
}

static inline bool has_spots(const Region *region, int side)
{
    return side == SIDE_A && (region->start_from || region->end_from || region->end_until);
}

static inline bool is_end(const Region *region, Vertex line)
{
    return line == region->first || line == region->last;
}

#endif

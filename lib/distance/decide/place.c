/* One line finds its edge. */
#include "distance/decide/pass.h"

/* It visits so many edges one by one before it turns to the blocks and the kernel. */
enum { SINGLE_TRIES = 3 };

/* The next edge that may be near the vertex, in this lap or the next. */
static Vertex seek_edge(const LanePass *pass, Vertex vertex, Vertex edge)
{
    const Vertex edges = pass->visitor.host.edges, beyond = pass->beyond;
    if (edge < edges)
        edge = fr_next_near_edge(&pass->visitor, vertex, edge, beyond < edges ? beyond : edges);
    if (edge < edges || edge >= beyond)
        return edge;
    return edges + fr_next_near_edge(&pass->visitor, vertex, edge - edges, beyond - edges);
}

/* A line that passed at a glance passes its visit too, unless a rough leash gives up. */
SPECIALISED bool catch_up(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    if (!run->entered)
        runner_enter(dimension, &run->runner, &pass->visitor, run->edge);
    run->entered = true;
    for (; run->owed < line; run->owed++)
        if (!runner_visit(dimension, pass->stair, &pass->visitor, &run->runner, run->owed, false))
            return false;
    return true;
}

void fr_catch_up(LanePass *pass, OpenRun *run, Vertex line)
{
    catch_up(pass->stair->frame->dimension, pass, run, line);
}

SPECIALISED Tread visit_line(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Region *region = &pass->stair->region;
    const bool spotted = has_spots(region, pass->side) && is_end(region, line);
    for (unsigned tries = 1; run->edge < pass->beyond; tries++) {
        if (catch_up(dimension, pass, run, line) &&
            runner_visit(dimension, pass->stair, &pass->visitor, &run->runner, line, spotted)) {
            run->owed++;
            return (Tread){run->edge, run->runner.progress.blocker};
        }
        start_run(run, tries < SINGLE_TRIES ? run->edge + 1 : seek_edge(pass, line, run->edge + 1),
                  line);
    }
    return (Tread){run->edge, PENDING};
}

Tread fr_visit_line(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(visit_line, pass->stair->frame->dimension, pass, run, line);
}

SPECIALISED Tread place_line(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Vertex edges = pass->visitor.host.edges, beyond = pass->beyond;
    const double *point = course_point(&pass->visitor.vertices, line);
    const Vertex stop = beyond - run->edge < GLANCES ? beyond : run->edge + GLANCES;
    for (Vertex edge = run->edge; edge < stop; start_run(run, ++edge, line)) {
        const Verdict verdict = glance_at(dimension, &pass->glance, &pass->visitor.host,
                                          edge < edges ? edge : edge - edges, point);
        if (verdict == VISIT_SUCCEEDS)
            return (Tread){edge, GLANCED};
        if (verdict == VISIT_IN_DOUBT)
            return fr_visit_line(pass, run, line);
    }
    start_run(run, seek_edge(pass, line, run->edge), line);
    return fr_visit_line(pass, run, line);
}

Tread fr_place_line(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(place_line, pass->stair->frame->dimension, pass, run, line);
}

#include "distance/decide/place.h"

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

/* A line that passed by the end passes its visit too, unless a rough leash gives up. */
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

SPECIALISED Crossing visit_line(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Region *region = &pass->stair->region;
    const bool spotted = has_spots(region, pass->side) && is_end(region, line);
    for (unsigned tries = 1; run->edge < pass->beyond; tries++) {
        if (catch_up(dimension, pass, run, line) &&
            runner_visit(dimension, pass->stair, &pass->visitor, &run->runner, line, spotted)) {
            run->owed++;
            return (Crossing){run->edge, run->runner.progress.blocker};
        }
        start_run(run, tries < SINGLE_TRIES ? run->edge + 1 : seek_edge(pass, line, run->edge + 1),
                  line);
    }
    return (Crossing){run->edge, PENDING};
}

Crossing fr_visit_line(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(visit_line, pass->stair->frame->dimension, pass, run, line);
}

SPECIALISED Crossing place_line(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Vertex edges = pass->visitor.host.edges, beyond = pass->beyond;
    const double *point = course_point(&pass->visitor.vertices, line);
    const Vertex stop = beyond - run->edge < END_TESTS ? beyond : run->edge + END_TESTS;
    for (Vertex edge = run->edge; edge < stop; start_run(run, ++edge, line)) {
        const Verdict verdict = visit_at_end(dimension, &pass->sure, &pass->visitor.host,
                                             edge < edges ? edge : edge - edges, point);
        if (verdict == VISIT_SUCCEEDS)
            return (Crossing){edge, NEAR_END};
        if (verdict == VISIT_IN_DOUBT)
            return fr_visit_line(pass, run, line);
    }
    start_run(run, seek_edge(pass, line, run->edge), line);
    return fr_visit_line(pass, run, line);
}

Crossing fr_place_line(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(place_line, pass->stair->frame->dimension, pass, run, line);
}

/* Puts the block of lines after *line on the edge, up to one that is higher or has its place. */
static inline bool lift_block(Crossing *crossing, Vertex *line, Vertex edge)
{
    Vertex next = *line + 1;
    const Vertex end = next + BLOCK_EDGES;
    for (; next < end && crossing[next].edge <= edge && may_place_by_end(crossing[next], edge);
         next++)
        crossing[next] = placed_by_end(crossing[next], edge);
    *line = next - 1;
    return next == end;
}

/* Passes the blocks after `line` that are wholly near the end of its edge. Returns its last line.
 */
SPECIALISED Vertex stand_still(size_t dimension, const LanePass *pass, Vertex line,
                               const double *point)
{
    const Lane *lane = &pass->stair->lane[pass->side];
    for (bool whole = true; whole && lane->end - 1 - line > BLOCK_EDGES;)
        whole = block_is_near(dimension, &pass->sure, &pass->visitor.vertices, line, point) &&
                lift_block(lane->crossing, &line, lane->crossing[line].edge);
    return line;
}

/* It takes the loop's own copies of what the pass holds. */
SPECIALISED Verdict try_end(size_t dimension, const LanePass *pass, const SureSquares *sure,
                            const Course *host, Vertex edge, Vertex line, const double *point)
{
    const Verdict verdict = visit_at_end(dimension, sure, host, edge, point);
    return verdict == VISIT_IN_DOUBT && sure->within < 0
               ? revisit_at_end(dimension, &pass->visitor, edge, line)
               : verdict;
}

SPECIALISED Vertex place_by_ends(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Lane *lane = &pass->stair->lane[pass->side];
    Crossing *const crossing = lane->crossing;
    Lane other = pass->stair->lane[1 - pass->side];
    const Course vertices = pass->visitor.vertices, host = pass->visitor.host;
    const SureSquares sure = pass->sure;
    const Vertex end = lane->end - 1, pause = lane->waiting ? end : pass->pause;
    const Vertex lap = run->edge < host.edges ? 0 : host.edges;
    const Vertex beyond = first_of(pass->beyond, lap + host.edges);
    Vertex reached = run->edge, head = line;
    for (; line < end; line++) {
        const Crossing old = crossing[line];
        if (!may_place_by_end(old, reached))
            break;
        const double *point = course_point(&vertices, line);
        Vertex edge = old.edge > reached ? old.edge : reached;
        const Vertex stop = first_of(beyond, edge + END_TESTS);
        Verdict verdict = VISIT_FAILS;
        while (edge < stop && (verdict = try_end(dimension, pass, &sure, &host, edge - lap, line,
                                                 point)) == VISIT_FAILS)
            edge++;
        if (verdict != VISIT_SUCCEEDS || (edge != reached && line >= pause))
            break;
        crossing[line] = placed_by_end(old, edge);
        if (edge == reached) {
            if (course_vertex(&vertices, line) % BLOCK_EDGES == 0)
                line = stand_still(dimension, pass, line, course_point(&host, edge - lap + 1));
            continue;
        }
        if (edge != old.edge)
            tell_other_lane(&other, vertices.edges, host.edges, line, edge);
        reached = edge;
        head = line;
    }
    pass->stair->lane[1 - pass->side] = other;
    if (reached != run->edge)
        start_run(run, reached, head);
    return line;
}

Vertex fr_place_by_ends(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(place_by_ends, pass->stair->frame->dimension, pass, run, line);
}

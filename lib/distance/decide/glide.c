/* Many lines find their edges by glances alone. */
#include "distance/decide/pass.h"

/* Puts the block of lines after *line on the edge, up to one that is higher or has its place. */
static inline bool lift_block(Tread *tread, Vertex *line, Vertex edge)
{
    Vertex next = *line + 1;
    const Vertex end = next + BLOCK_EDGES;
    for (; next < end && tread[next].edge <= edge && may_glance(tread[next], edge); next++)
        tread[next] = after_glance(tread[next], edge);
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
        whole = block_is_near(dimension, &pass->glance, &pass->visitor.vertices, line, point) &&
                lift_block(lane->tread, &line, lane->tread[line].edge);
    return line;
}

SPECIALISED Vertex glide(size_t dimension, LanePass *pass, OpenRun *run, Vertex line)
{
    const Lane *lane = &pass->stair->lane[pass->side];
    Tread *const tread = lane->tread;
    Lane other = pass->stair->lane[1 - pass->side];
    const Course vertices = pass->visitor.vertices, host = pass->visitor.host;
    const Glance glance = pass->glance;
    const Vertex end = lane->end - 1, pause = lane->waiting ? end : pass->pause;
    const Vertex lap = run->edge < host.edges ? 0 : host.edges;
    const Vertex beyond = lesser(pass->beyond, lap + host.edges);
    Vertex reached = run->edge, head = line;
    for (; line < end; line++) {
        const Tread old = tread[line];
        if (!may_glance(old, reached))
            break;
        const double *point = course_point(&vertices, line);
        Vertex edge = old.edge > reached ? old.edge : reached;
        const Vertex stop = lesser(beyond, edge + GLANCES);
        Verdict verdict = VISIT_FAILS;
        while (edge < stop &&
               (verdict = glance_at(dimension, &glance, &host, edge - lap, point)) == VISIT_FAILS)
            edge++;
        if (verdict != VISIT_SUCCEEDS || (edge != reached && line >= pause))
            break;
        tread[line] = after_glance(old, edge);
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

Vertex fr_glide(LanePass *pass, OpenRun *run, Vertex line)
{
    return BY_DIMENSION(glide, pass->stair->frame->dimension, pass, run, line);
}

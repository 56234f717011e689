/* Which runs of a path need more than a given leash. */
#include "distance/decide/runner.h"

/* The first obstacle of a run may be the least of many. In so many runs the others count too. */
enum { THOROUGH_RUNS = 4 };

typedef struct {
    Stair *stair;
    int side;
    Visitor visitor;
    SureSquares sure;
    bool afresh;
    size_t unsettled, obstacles;
    Random *random;
    Obstacle *obstacle;
} Settling;

/* Each of the obstacles so far has the same chance to be the one reported. */
static void report(Settling *settling, const Runner *runner, Vertex line)
{
    if ((next_random(settling->random) >> 32) * ++settling->obstacles >> 32 == 0)
        *settling->obstacle = (Obstacle){settling->side, runner->on.edge, line,
                                         runner->progress.blocker, runner->past_until};
}

/* Goes through the run that starts at `head`, round the end of a loop too. Returns its length. */
SPECIALISED Vertex settle_run(size_t dimension, Settling *settling, Vertex head)
{
    Stair *stair = settling->stair;
    Lane *lane = &stair->lane[settling->side];
    const bool spots = has_spots(&stair->region, settling->side);
    Vertex edge = lane->crossing[head].edge, line = head, length = 0;
    Runner runner = {0};
    runner_enter(dimension, &runner, &settling->visitor, edge);
    bool fits = true;
    do {
        if ((fits || settling->unsettled < THOROUGH_RUNS) &&
            !runner_visit(dimension, stair, &settling->visitor, &runner, line,
                          spots && is_end(&stair->region, line))) {
            fits = false;
            report(settling, &runner, line);
        }
        lane->crossing[line].blocker = SETTLED;
        length++;
        if (++line == lane->end) {
            if (stair->region.scope != SCOPE_LOOP || edge < settling->visitor.host.edges)
                break;
            line = runner.free_until = 0;
            edge -= settling->visitor.host.edges;
        }
    } while (lane->crossing[line].edge == edge);
    if (!fits) {
        settling->unsettled++;
        lane->crossing[head].blocker = PENDING;
        lane->heads[lane->waiting++] = head;
    }
    return length;
}

/* Settles a run inside the lane if the end of its edge is near all of it. Returns 0 if not. */
SPECIALISED Vertex settle_by_end(size_t dimension, const Settling *settling, Vertex head)
{
    const Lane *lane = &settling->stair->lane[settling->side];
    const Course *host = &settling->visitor.host;
    const Vertex edge = lane->crossing[head].edge;
    const Vertex in_lap = edge < host->edges ? edge : edge - host->edges;
    const double *end = course_point(host, in_lap + 1);
    Vertex line = head;
    for (; lane->crossing[line].edge == edge; line++)
        if (line == lane->first || line + 1 == lane->end ||
            (squared_distance(dimension, course_point(&settling->visitor.vertices, line), end) >=
                 settling->sure.within &&
             (settling->sure.within >= 0 ||
              revisit_at_end(dimension, &settling->visitor, in_lap, line) != VISIT_SUCCEEDS)))
            return 0;
    for (Vertex settled = head; settled < line; settled++)
        lane->crossing[settled].blocker = SETTLED;
    return line - head;
}

SPECIALISED void settle_lane(size_t dimension, Settling *settling)
{
    Lane *lane = &settling->stair->lane[settling->side];
    Vertex line = lane->first;
    /* On a loop the first lines may belong to the last run. */
    if (settling->stair->region.scope == SCOPE_LOOP)
        while (lane->crossing[line].edge + settling->visitor.host.edges ==
               lane->crossing[lane->end - 1].edge)
            line++;
    lane->waiting = 0;
    while (line < lane->end) {
        const bool settled = !settling->afresh && lane->crossing[line].blocker == SETTLED;
        const Vertex passed = settled ? 1 : settle_by_end(dimension, settling, line);
        line += passed ? passed : settle_run(dimension, settling, line);
    }
    /* The stack gives the first line first. */
    for (Vertex low = 0, high = lane->waiting; low + 1 < high; low++) {
        const Vertex head = lane->heads[--high];
        lane->heads[high] = lane->heads[low];
        lane->heads[low] = head;
    }
}

size_t fr_stair_settle(Stair *stair, const Leash *lower, bool afresh, Random *random,
                       Obstacle *obstacle)
{
    Settling settling = {
        .stair = stair, .sure = sure_squares(stair->frame, lower), .afresh = afresh};
    settling.random = random;
    settling.obstacle = obstacle;
    for (settling.side = 0; settling.side < SIDES; settling.side++) {
        settling.visitor = fr_stair_visitor(stair, settling.side, lower);
        BY_DIMENSION(settle_lane, stair->frame->dimension, &settling);
    }
    return settling.unsettled;
}

/* Which runs of a path need more than a given leash. */
#include "distance/decide/tread.h"

typedef struct {
    Stair *stair;
    int side;
    Visitor visitor;
    Glance glance;
    bool afresh;
    size_t unsettled;
    uint64_t *dice;
    Obstacle *obstacle;
} Sifter;

/* Each of the runs so far has the same chance to be the one reported. */
static void report(Sifter *sifter, const Runner *runner, Vertex line)
{
    *sifter->dice = *sifter->dice * 6364136223846793005u + 1442695040888963407u;
    if ((*sifter->dice >> 32) * ++sifter->unsettled >> 32 == 0)
        *sifter->obstacle = (Obstacle){sifter->side, runner->on.edge, line,
                                       runner->progress.blocker, runner->past_until};
}

/* Goes through the run that starts at `head`, round the end of a loop too. Returns its length. */
SPECIALISED Vertex sift_run(size_t dimension, Sifter *sifter, Vertex head)
{
    Stair *stair = sifter->stair;
    Lane *lane = &stair->lane[sifter->side];
    const bool spots = has_spots(&stair->region, sifter->side);
    Vertex edge = lane->tread[head].edge, line = head, length = 0;
    Runner runner = {0};
    runner_enter(dimension, &runner, &sifter->visitor, edge);
    bool fits = true;
    do {
        if (fits && !runner_visit(dimension, stair, &sifter->visitor, &runner, line,
                                  spots && is_end(&stair->region, line))) {
            fits = false;
            report(sifter, &runner, line);
        }
        lane->tread[line].blocker = SETTLED;
        length++;
        if (++line == lane->end) {
            if (stair->region.scope != SCOPE_LOOP || edge < sifter->visitor.host.edges)
                break;
            line = runner.free_until = 0;
            edge -= sifter->visitor.host.edges;
        }
    } while (lane->tread[line].edge == edge);
    if (!fits) {
        lane->tread[head].blocker = PENDING;
        lane->heads[lane->waiting++] = head;
    }
    return length;
}

/* Settles a run inside the lane if the end of its edge is near all of it. Returns 0 if not. */
SPECIALISED Vertex glance_over_run(size_t dimension, const Sifter *sifter, Vertex head)
{
    const Lane *lane = &sifter->stair->lane[sifter->side];
    const Course *host = &sifter->visitor.host;
    const Vertex edge = lane->tread[head].edge;
    const double *end = course_point(host, (edge < host->edges ? edge : edge - host->edges) + 1);
    Vertex line = head;
    for (; lane->tread[line].edge == edge; line++)
        if (line == lane->first || line + 1 == lane->end ||
            squared_distance(dimension, course_point(&sifter->visitor.vertices, line), end) >=
                sifter->glance.within)
            return 0;
    for (Vertex settled = head; settled < line; settled++)
        lane->tread[settled].blocker = SETTLED;
    return line - head;
}

SPECIALISED void sift_lane(size_t dimension, Sifter *sifter)
{
    Lane *lane = &sifter->stair->lane[sifter->side];
    Vertex line = lane->first;
    /* On a loop the first lines may belong to the last run. */
    if (sifter->stair->region.scope == SCOPE_LOOP)
        while (lane->tread[line].edge + sifter->visitor.host.edges ==
               lane->tread[lane->end - 1].edge)
            line++;
    lane->waiting = 0;
    while (line < lane->end) {
        const bool settled = !sifter->afresh && lane->tread[line].blocker == SETTLED;
        const Vertex passed = settled ? 1 : glance_over_run(dimension, sifter, line);
        line += passed ? passed : sift_run(dimension, sifter, line);
    }
    /* The stack gives the first line first. */
    for (Vertex low = 0, high = lane->waiting; low + 1 < high; low++) {
        const Vertex head = lane->heads[--high];
        lane->heads[high] = lane->heads[low];
        lane->heads[low] = head;
    }
}

size_t fr_stair_sift(Stair *stair, const Leash *floor, bool afresh, uint64_t *dice,
                     Obstacle *obstacle)
{
    Sifter sifter = {.stair = stair, .glance = glance_with(stair->frame, floor), .afresh = afresh};
    sifter.dice = dice;
    sifter.obstacle = obstacle;
    for (sifter.side = 0; sifter.side < SIDES; sifter.side++) {
        sifter.visitor = fr_stair_visitor(stair, sifter.side, floor);
        BY_DIMENSION(sift_lane, stair->frame->dimension, &sifter);
    }
    return sifter.unsettled;
}

#include "distance/strays/guide.h"

#include "core/base/watch.h"
#include "distance/strays/bounds.h"
#include "distance/strays/events.h"

#include <stdlib.h>

enum { MOST_STEPS = 12, MOST_EDGES = 64 };

/* Each edge that is found shortens the leash with which the next is sought. */
static FarVertex nearest_edge(const Frame *frame, int side, Vertex vertex, double reach)
{
    Leash leash = {.near = reach};
    const Visitor visitor = fr_leeway_visitor(frame, &(Leeway){0}, side, &leash);
    const Vertex edges = visitor.host.edges;
    FarVertex far = {HUGE_VAL, {side, vertex, 0}};
    for (Vertex edge = 0, tries = 0;
         tries < MOST_EDGES && (edge = fr_next_near_edge(&visitor, vertex, edge, edges)) < edges;
         edge++, tries++) {
        const double distance =
            eddy_distance(frame->dimension, host_edge(frame->dimension, &visitor, edge).segment,
                          course_point(&visitor.vertices, vertex));
        if (distance < leash.near) {
            leash.near = far.distance = distance;
            far.link.edge = edge;
        }
    }
    return far;
}

static int farther_first(const void *a, const void *b)
{
    const double first = ((const FarVertex *)a)->distance,
                 second = ((const FarVertex *)b)->distance;
    return (first < second) - (first > second);
}

LeashGuide fr_guide_new(const Frame *frame, const Leash *low, const Leash *high, uint64_t most)
{
    const SureStrays sure = fr_sure_strays(frame, low, UINT64_MAX);
    LeashGuide guide = {fr_arena_items(frame->scratch, (size_t)sure.count, sizeof(FarVertex)),
                        .most = most};
    for (int side = 0; side < SIDES; side++)
        for (Vertex v = 0; v <= frame->shape[side]->last; v++)
            if (sure.counted[side][v] == sure.counted[side][v + 1]) {
                fr_checkpoint(frame->scratch);
                guide.vertex[guide.end] = nearest_edge(frame, side, v, high->near);
                guide.first += guide.vertex[guide.end++].distance == HUGE_VAL;
            }
    qsort(guide.vertex, guide.end, sizeof *guide.vertex, farther_first);
    guide.end = guide.end > most ? (size_t)most + 1 : guide.end;
    return guide;
}

/* Each rank is one stray more, at least. */
bool fr_guide_propose(LeashGuide *guide, size_t *rank)
{
    if (guide->first >= guide->end || guide->steps == MOST_STEPS)
        return false;
    const RankCount *last = guide->last;
    const double first = (double)guide->first, end = (double)guide->end;
    double best = guide->steps == 0 ? end - 1 : end - 1 - (end - first) / 4;
    if (guide->counts > 0) {
        const double slope = guide->counts > 1
                                 ? (last[0].strays - last[1].strays) / (last[0].rank - last[1].rank)
                                 : 1;
        best = last[0].rank + ((double)guide->most + 0.5 - last[0].strays) / larger(slope, 1);
    }
    *rank = (size_t)smaller(larger(best, first), end - 1);
    guide->steps++;
    return true;
}

void fr_guide_learn(LeashGuide *guide, size_t rank, uint64_t strays)
{
    if (strays <= guide->most)
        guide->first = rank + 1;
    else
        guide->end = rank;
    guide->last[1] = guide->last[0];
    guide->last[0] = (RankCount){(double)rank, (double)strays};
    guide->counts = strays == UINT64_MAX ? 0 : guide->counts + 1;
}

#include "distance/discrete/guess.h"

#include "distance/decide/walk.h"
#include "distance/discrete/partner.h"

/* Of the two next vertices, links the one that is nearer to the other curve's present edge. */
SPECIALISED bool pass_eddy(size_t dimension, Gauge *gauge, Footing *footing)
{
    const Vertex at[SIDES] = {footing->at.i, footing->at.j};
    const Frame *frame = gauge->frame;
    Link shorter = {0};
    double least = HUGE_VAL;
    for (int side = 0; side < SIDES; side++) {
        const Shape *own = frame->shape[side], *other = frame->shape[1 - side];
        const Vertex beside = at[1 - side];
        const Link link = {at[side] + 1, beside - (beside == other->last), side, true};
        const double square =
            link.vertex < own->last ? link_square(dimension, own, other, link) : HUGE_VAL;
        if (square < least) {
            least = square;
            shorter = link;
        }
    }
    *footing = footing_at(dimension, frame, at[SIDE_A] + (shorter.side == SIDE_A),
                          at[SIDE_B] + (shorter.side == SIDE_B));
    return gauge_opens(gauge, shorter, least);
}

/* False at the first link that is shut. */
SPECIALISED bool traverse(size_t dimension, Gauge *gauge, bool edges)
{
    const Frame *frame = gauge->frame;
    const Stop last = last_stop(frame);
    for (Footing here = footing_at(dimension, frame, 0, 0);
         here.at.i + edges < last.i || here.at.j + edges < last.j;) {
        const Footing next =
            greedy_step(dimension, 1, frame, here.at, sqrt(here.square), gauge->calm);
        if (edges && next.square > gauge->calm_square) {
            if (!pass_eddy(dimension, gauge, &here))
                return false;
        } else {
            here = next;
            if (!gauge_opens(gauge, (Link){here.at.i, here.at.j, SIDE_A, false}, here.square))
                return false;
        }
    }
    return true;
}

static bool go_greedily(Gauge *gauge, bool edges)
{
    return BY_DIMENSION(traverse, gauge->frame->dimension, gauge, edges);
}

bool fr_greedy_fits(const Frame *frame, bool edges, const Bound *leash)
{
    Gauge gauge;
    fr_gauge_start(&gauge, frame, leash, leash, leash);
    return go_greedily(&gauge, edges);
}

Bound fr_greedy_leash(const Frame *frame, bool edges, const Bound *lower)
{
    const Bound infinite = infinite_bound();
    Gauge gauge;
    fr_gauge_start(&gauge, frame, lower, &infinite, &infinite);
    go_greedily(&gauge, edges);
    return gauge.longest;
}

SPECIALISED bool has_partner(size_t dimension, bool edges, Gauge *gauge, int side, Vertex vertex)
{
    uint64_t work = 0;
    return seek_partner((PassKind){dimension, edges, side}, gauge, vertex, 0, &work).height !=
           NO_PARTNER;
}

Bound fr_shortest_link(const Frame *frame, bool edges, int side, Vertex vertex, const Bound *lower,
                       const Bound *upper)
{
    Gauge gauge;
    fr_gauge_start(&gauge, frame, lower, lower, upper);
    const bool within = BY_DIMENSION(has_partner, frame->dimension, edges, &gauge, side, vertex);
    return within ? *lower : gauge.shortest;
}

#include "distance/discrete/guess.h"

#include "distance/discrete/partner.h"

/* A vertex of each curve, up to which all have their partners. */
typedef struct {
    Vertex on[SIDES];
    double square;
} Corner;

SPECIALISED Corner corner_at(size_t dimension, const Frame *frame, Vertex i, Vertex j)
{
    const Link link = {i, j, SIDE_A, false};
    return (Corner){{i, j},
                    link_square(dimension, frame->shape[SIDE_A], frame->shape[SIDE_B], link)};
}

static inline Corner nearer(Corner a, Corner b)
{
    return b.square < a.square ? b : a;
}

/* The next vertex, if there is one, or any up to which the curve is that short. */
static inline Vertex stride(const Shape *shape, Vertex from, double length)
{
    const Vertex count = vertices_within(shape, from, 1, shape->last - from, length);
    return from + (count > 0 ? count : from < shape->last);
}

/* The nearest after a stride on either curve or both. Each may take half the slack. */
SPECIALISED Corner next_corner(size_t dimension, const Frame *frame, Corner at, double slack)
{
    const Vertex i = stride(frame->shape[SIDE_A], at.on[SIDE_A], slack / 2);
    const Vertex j = stride(frame->shape[SIDE_B], at.on[SIDE_B], slack / 2);
    const Corner both = corner_at(dimension, frame, i, j);
    if (i == at.on[SIDE_A] || j == at.on[SIDE_B])
        return both;
    return nearer(both, nearer(corner_at(dimension, frame, i, at.on[SIDE_B]),
                               corner_at(dimension, frame, at.on[SIDE_A], j)));
}

/* Of the two next vertices, links the one that is nearer to the other curve's present edge. */
SPECIALISED bool pass_eddy(size_t dimension, Gauge *gauge, Corner *corner)
{
    const Corner at = *corner;
    const Frame *frame = gauge->frame;
    Link shorter = {0};
    double least = HUGE_VAL;
    for (int side = 0; side < SIDES; side++) {
        const Shape *own = frame->shape[side], *other = frame->shape[1 - side];
        const Vertex beside = at.on[1 - side];
        const Link link = {at.on[side] + 1, beside - (beside == other->last), side, true};
        const double square =
            link.vertex < own->last ? link_square(dimension, own, other, link) : HUGE_VAL;
        if (square < least) {
            least = square;
            shorter = link;
        }
    }
    *corner = corner_at(dimension, frame, at.on[SIDE_A] + (shorter.side == SIDE_A),
                        at.on[SIDE_B] + (shorter.side == SIDE_B));
    return gauge_opens(gauge, shorter, least);
}

/* False at the first link that is shut. */
SPECIALISED bool traverse(size_t dimension, Gauge *gauge, bool edges)
{
    const Frame *frame = gauge->frame;
    Corner at = corner_at(dimension, frame, 0, 0);
    while (at.on[SIDE_A] + edges < frame->shape[SIDE_A]->last ||
           at.on[SIDE_B] + edges < frame->shape[SIDE_B]->last) {
        const Corner next = next_corner(dimension, frame, at, gauge->calm - sqrt(at.square));
        if (edges && next.square > gauge->calm_square) {
            if (!pass_eddy(dimension, gauge, &at))
                return false;
        } else {
            at = next;
            if (!gauge_opens(gauge, (Link){at.on[SIDE_A], at.on[SIDE_B], SIDE_A, false}, at.square))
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

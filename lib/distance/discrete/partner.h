/* The search for a vertex's first open link. */
#ifndef FR_DISCRETE_PARTNER_H
#define FR_DISCRETE_PARTNER_H

#include "distance/discrete/gauge.h"

/*
 * What a loop is compiled for. The vertices of A seek forwards along B, and those of B backwards
 * along A: with both curves reversed, that is the same task.
 */
typedef struct {
    size_t dimension;
    bool edges;
    int side;
} PassKind;

static inline ptrdiff_t direction_of(int side)
{
    return side == SIDE_A ? 1 : -1;
}

/* Between an index from 0 to `last`, and the same counted in the side's direction. */
static inline Vertex directed(int side, Vertex last, Vertex index)
{
    return side == SIDE_A ? index : last - index;
}

typedef struct {
    Vertex height; /* the partner, counted in the kind's direction */
    double length; /* of the link */
} Partner;

#define NO_PARTNER UINT32_MAX

/* The first at `height` or above. Adds the links that it looks at to *work. */
SPECIALISED Partner seek_partner(PassKind kind, Gauge *gauge, Vertex vertex, Vertex height,
                                 uint64_t *work)
{
    const int side = kind.side;
    const Shape *own = gauge->frame->shape[side], *other = gauge->frame->shape[1 - side];
    const Vertex top = other->last - kind.edges;
    while (height <= top) {
        ++*work;
        const Link link = {vertex, directed(side, top, height), side, kind.edges};
        const double square = link_square(kind.dimension, own, other, link);
        if (gauge_opens(gauge, link, square))
            return (Partner){height, sqrt(square)};
        const Vertex end = directed(side, other->last, height + kind.edges);
        height += 1 + vertices_within(other, end, direction_of(side), top - height,
                                      sqrt(square) - gauge->far);
    }
    return (Partner){NO_PARTNER, 0};
}

#endif

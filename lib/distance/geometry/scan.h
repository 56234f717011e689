/* The long loops over doubles, in plain C and in vector instructions, with the same results. */
#ifndef FR_GEOMETRY_SCAN_H
#define FR_GEOMETRY_SCAN_H

#include "distance/geometry/approximate.h"

#include <stdint.h>

typedef struct {
    size_t index;
    double square;
} Farthest;

typedef struct {
    /*
     * Matches each of `count` >= 1 points, stored one after another, to its foot on the segment,
     * but never to a place before that of an earlier point. Finds the first that is farthest off.
     */
    Farthest (*farthest)(size_t dimension, Segment segment, const double *points, size_t count);

    /*
     * Of up to 32 edges, between `count` + 1 points stored one after another: bit i is set if edge
     * i comes within sqrt(square) of the point.
     */
    uint32_t (*near_edges)(size_t dimension, const double *points, size_t count,
                           const double *point, double square);
} Scans;

const Scans *fr_portable_scans(void);

/* The fastest that this processor runs. Defining FR_PORTABLE leaves the vector code out. */
const Scans *fr_scans(void);

/* Goes on with `farthest` at point `first`, with the earlier ones matched up to t = `reached`. */
SPECIALISED Farthest farthest_from(size_t dimension, Segment segment, const double *points,
                                   size_t first, size_t count, double reached, Farthest best)
{
    for (size_t i = first; i < count; i++) {
        const double *point = points + i * dimension;
        reached = larger(smaller(foot_on(dimension, segment, point), 1), reached);
        const double square = squared_distance_at(dimension, segment, reached, point);
        if (square > best.square)
            best = (Farthest){i, square};
    }
    return best;
}

/* Goes on with `near_edges` at edge `first`. */
SPECIALISED uint32_t near_edges_from(size_t dimension, const double *points, size_t first,
                                     size_t count, const double *point, double square)
{
    uint32_t near = 0;
    for (size_t i = first; i < count; i++) {
        const double *start = points + i * dimension;
        const Segment edge = segment_between(dimension, start, start + dimension);
        const double t = clamp_to_edge(foot_on(dimension, edge, point));
        near |= (uint32_t)(squared_distance_at(dimension, edge, t, point) <= square) << i;
    }
    return near;
}

#endif

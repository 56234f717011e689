/*
 * The decision by rows of bits: which cells of each row can be reached, a word at a time. It takes
 * time up to the product of the curves' sizes, but much less for each link than the rising path.
 */
#ifndef FR_DISCRETE_FLOOD_H
#define FR_DISCRETE_FLOOD_H

#include "distance/decide/walk.h"
#include "distance/discrete/fan.h"
#include "distance/discrete/gauge.h"

/* The words outside of which no cell has been reached. */
typedef struct {
    size_t first, end;
} WordRange;

typedef struct {
    const Frame *frame;
    bool edges;
    FanScan *scan;
    Strip strip;       /* of A */
    size_t columns;    /* a cell is a pair of vertices, or of edges */
    uint64_t *reached; /* in the last row */
    WordRange range;
    Vertex row;    /* the next one */
    uint64_t work; /* in the units of the rising path's */
} Flood;

/* It lies in the frame's scratch arena. */
void fr_flood_start(Flood *flood, const Frame *frame, bool edges);

/* Begins a trial. */
void fr_flood_reset(Flood *flood);

/* Is there a traversal of open links? It stops in doubt once its work has passed `patience`. */
Answer fr_flood_go_on(Flood *flood, Gauge *gauge, uint64_t patience);

#endif

/*
 * Join events (Appendix A): the least leash with which one edge can visit the vertices of a run in
 * their order. The leash grows from event to event, and the bucket of vertices that it can visit
 * grows with it.
 */
#ifndef FR_FROG_JOINS_H
#define FR_FROG_JOINS_H

#include "distance/frog/grid.h"

typedef enum { EVENT_NONE, EVENT_SPAWN, EVENT_JOIN } EventKind;

typedef struct {
    EventKind kind;
    Vertex vertex; /* that spawns, or the earlier of the two that join */
    Vertex later;
    Ratio at; /* the place on the edge */
    Leash leash;
} Event;

/* A node of the loser tree over a span of the bucket. */
typedef struct {
    uint32_t winner;  /* the vertex whose free interval starts farthest along the edge */
    uint32_t soonest; /* the node, this one or one below, with the lowest `undertake` */
    Leash undertake;  /* the winner here stands at least until then */
} LoserNode;

typedef struct {
    Arena arena;
    ARRAY(Stand) stands;
    ARRAY(LoserNode) tree;
    bool plain;           /* never use the tree, and take quadratic time */
    uint64_t comparisons; /* of left ends so far */
} Joins;

/*
 * The last event of a corridor's run above `start`, whose leash is then the least leash. A join
 * lies strictly inside the edge. The event lasts until the next call.
 */
Event fr_last_event(Joins *joins, const Grid *grid, const Run *run, const Leash *start);

void fr_joins_free(Joins *joins);

#endif

/*
 * Join events (Appendix A): the least leash with which one edge can visit a column of vertices in
 * their order. The leash grows from event to event, and the bucket of vertices that it can visit
 * grows with it.
 */
#ifndef FR_METHOD_JOINS_H
#define FR_METHOD_JOINS_H

#include "method/axis.h"

/* Consecutive kept vertices of `side`, and an edge of the other curve. */
typedef struct {
    int side;
    const Kept *kept;
    uint32_t count;
    Edge edge;
} Column;

typedef enum { EVENT_NONE, EVENT_SPAWN, EVENT_JOIN } EventKind;

typedef struct {
    EventKind kind;
    Vertex vertex; /* that spawns, or the earlier of the two that join */
    Vertex later;
    Ratio at; /* the place on the edge */
    Level level;
} Event;

/* A node of the loser tree over a span of the bucket. */
typedef struct {
    uint32_t winner;  /* the vertex whose free interval starts farthest along the edge */
    uint32_t soonest; /* the node, this one or one below, with the lowest `undertake` */
    Level undertake;  /* the winner here stands at least until then */
} Match;

typedef struct {
    Arena arena;
    ARRAY(Stand) stands;
    ARRAY(Match) tree;
    bool plain;       /* never use the tree, and take quadratic time */
    uint64_t matches; /* comparisons of left ends so far */
} Joins;

/*
 * The last event above `start`, whose level is then the least leash. A join lies strictly inside
 * the edge. The event lasts until the next call.
 */
Event fr_last_event(Joins *joins, const Frame *frame, const Column *column, const Level *start);

void fr_joins_free(Joins *joins);

#endif

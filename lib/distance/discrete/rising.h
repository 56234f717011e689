/*
 * The decision by a rising path. A staircase in the grid gives every vertex a partner, and no
 * traversal within the pivot passes below it. Where a link is shut, the vertex takes its next open
 * one, which pushes the staircase up and to the left. A vertex with no partner left means no; a
 * staircase with only open links is a traversal. It stays a bound for all lower pivots.
 */
#ifndef FR_DISCRETE_RISING_H
#define FR_DISCRETE_RISING_H

#include "distance/decide/walk.h"
#include "distance/discrete/gauge.h"

/*
 * A straight stretch of the staircase. In a list of them, the two sides take turns: a leg
 * holds the vertices from the `at` of the one before it to that of the one after it.
 */
typedef struct {
    Vertex at;      /* their partner */
    uint32_t trial; /* the one in which their links were last found open */
    double longest; /* of those links, or more */
} Leg;

typedef struct {
    const Frame *frame;
    bool edges;
    Vertex lines[SIDES]; /* how many vertices need a partner */
    uint32_t trial;

    Leg *kept; /* where each trial starts */
    size_t count;

    /* The trial's staircase, with a gap where the last pass stopped. */
    Leg *legs;
    size_t room;
    Leg *next[SIDES]; /* beside the gap: the leg that a pass of each side reads first */
    Vertex due;       /* the next pass must look at so many of its lines */
    uint64_t work;    /* links and legs that the trial has looked at */
} Rising;

/* The lowest staircase, in the frame's scratch arena. */
void fr_rising_start(Rising *rising, const Frame *frame, bool edges);

/* Begins a trial, from the staircase that was last kept. */
void fr_rising_reset(Rising *rising);

/* Is there a traversal of open links? It stops in doubt once its work has passed `patience`. */
Answer fr_rising_go_on(Rising *rising, Gauge *gauge, uint64_t patience);

/* After any answer but no: later trials, whose pivots must be no higher, go on from this one. */
void fr_rising_keep(Rising *rising);

#endif

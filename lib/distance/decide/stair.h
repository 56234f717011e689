/*
 * The rising path, which is the decision proper; fr-method(7) proves it.
 *
 * A path through the free space is a stair of cells. It crosses each line of A on an edge of B, and
 * each line of B on an edge of A. The stair starts as low as can be. A pass gives each line of one
 * curve the first free point that is not before that of the line before, nor below the stair, and
 * so raises it. A's lines are taken forwards, and B's with both curves backwards. A line that finds
 * no point means no. A stair that no pass raises is the lowest path.
 */
#ifndef FR_DECIDE_STAIR_H
#define FR_DECIDE_STAIR_H

#include "core/base/random.h"
#include "core/curve/record.h"
#include "distance/decide/visit.h"
#include "distance/decide/walk.h"

/* Where a path may run. */
typedef struct {
    Scope scope;
    Vertex first, last;  /* it crosses these lines of A; with SCOPE_LOOP, all of them */
    Vertex from, beyond; /* on the edges of B from the one, and before the other */
    bool pinned;         /* it crosses the first line on edge `from` */

    /* Each may be NULL. It starts at or after the first, and ends between the other two. */
    const Spot *start_from;
    const Spot *end_from;
    const Spot *end_until;
} Region;

/* All of both curves. With SCOPE_LOOP they are closed. */
Region fr_region(const Frame *frame, Scope scope);

/* The parts of B between two spots, either of which may be NULL. */
Region fr_region_between(const Frame *frame, const Spot *from, const Spot *until);

/* Where the stair crosses a line. */
typedef struct {
    Vertex edge; /* on a loop, it counts on into a second lap */
    Blocker blocker;
} Crossing;

/* The lines of one curve. Those of B, and A's edges for them, count from the far end. */
typedef struct {
    Crossing *crossing;
    Vertex first, end; /* the lines that the stair crosses */
    Vertex *heads;     /* a stack of pending lines; each pending line follows one of them */
    Vertex waiting;
} Lane;

typedef struct {
    const Frame *frame;
    Region region;
    Lane lane[SIDES];
    uint64_t patience; /* a climb gives up past so many visits */
    uint64_t visits;   /* a measure of the work so far */
    Stop stuck;        /* after a no: about where the line that found no point began to look */
    bool gave_up;      /* a no came from that, or from the doubt of a rough leash */
} Stair;

/* Takes its room, linear in the curves and not yet touched, from the frame's scratch arena. */
Stair fr_stair_new(const Frame *frame);

/* Lays the stair at the bottom of the region, in time linear in its lines of A. */
void fr_stair_lay(Stair *stair, const Region *region);

/* For two stairs of one frame. */
void fr_stair_copy(Stair *copy, const Stair *stair);

/*
 * Raises the stair to the lowest path within the leash. False if there is none. The end points of
 * SCOPE_WHOLE are the caller's to check. Spots and loops need an exact leash, and a strict one
 * rational spots.
 */
bool fr_stair_climb(Stair *stair, const Leash *leash);

/* A vertex that an edge cannot visit, after the blocker if it can reach the vertex at all. */
typedef struct {
    int side;
    Vertex edge; /* these three count as the lane does */
    Vertex vertex;
    Blocker blocker;
    bool past_until; /* it is the blocker that takes the path past `end_until` */
} Obstacle;

/*
 * For a stair that is a path: settles each run of lines on one edge that needs no more than
 * `lower`, and leaves the others pending for a shorter leash. Returns their count, and a random
 * obstacle in one of them. With `afresh`, settled runs are looked at again.
 */
size_t fr_stair_settle(Stair *stair, const Leash *lower, bool afresh, Random *random,
                       Obstacle *obstacle);

Visitor fr_stair_visitor(const Stair *stair, int side, const Leash *leash);

/* Where a path that has just been climbed crosses a line of A, in the frame's scratch arena. */
Spot fr_stair_spot(const Stair *stair, const Leash *leash, Vertex line);

#endif

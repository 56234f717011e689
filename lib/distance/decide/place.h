/* One lane on its way through its pending lines, and what it tells the other lane. */
#ifndef FR_DECIDE_PLACE_H
#define FR_DECIDE_PLACE_H

#include "distance/decide/runner.h"

typedef struct {
    Stair *stair;
    int side;
    Visitor visitor;
    SureSquares sure;
    Vertex beyond;       /* no line may reach this edge */
    Vertex first_beyond; /* nor the first line this one */
    Vertex pause;        /* from this line on, the other lane may have its turn first */
} LanePass;

/* The lines on one edge. Those from `owed` on were placed by its end: the runner is behind. */
typedef struct {
    Vertex edge;
    Vertex owed;
    bool entered; /* the runner is on the edge */
    Runner runner;
} OpenRun;

static inline void start_run(OpenRun *run, Vertex edge, Vertex line)
{
    run->edge = edge;
    run->owed = line;
    run->entered = false;
}

/* Visits the lines before `line` that are owed. The leash is exact. */
void fr_catch_up(LanePass *pass, OpenRun *run, Vertex line);

/*
 * The line's first free point from the run's edge on, to which the run moves. Its edge is
 * pass->beyond or more if there is none. The first of the two may leave the blocker at NEAR_END.
 */
Crossing fr_place_line(LanePass *pass, OpenRun *run, Vertex line);
Crossing fr_visit_line(LanePass *pass, OpenRun *run, Vertex line);

/*
 * What most of a climb is: places the lines from `line` on, for as long as the ends of edges
 * settle them. It leaves the lane's ends and pauses to the caller.
 * Returns the next line.
 */
Vertex fr_place_by_ends(LanePass *pass, OpenRun *run, Vertex line);

/* A line tries the ends of so many edges before it turns to the blocks and the kernel. */
enum { END_TESTS = 12 };

static inline Vertex first_of(Vertex a, Vertex b)
{
    return a < b ? a : b;
}

/*
 * May the end of an edge place the line, after one on this edge? Not if it has its place higher up.
 * Nor if it has it on this edge and has been visited there, or placed by the end twice: then only a
 * visit can show that the lines after it are not affected, which keeps a long run from being passed
 * many times.
 */
static inline bool may_place_by_end(Crossing old, Vertex edge)
{
    return old.edge < edge || old.blocker == PENDING ||
           (old.edge == edge && (old.blocker == NEAR_END || old.blocker == SETTLED));
}

static inline Crossing placed_by_end(Crossing old, Vertex edge)
{
    return (Crossing){edge,
                      old.edge == edge && old.blocker == NEAR_END ? NEAR_END_AGAIN : NEAR_END};
}

static inline void raise_line(Lane *lane, Vertex line, Vertex edge)
{
    Crossing *crossing = &lane->crossing[line];
    if (crossing->edge >= edge)
        return;
    if (crossing->blocker != PENDING)
        lane->heads[lane->waiting++] = line;
    *crossing = (Crossing){edge, PENDING};
}

/* Adds the lines from `line` up to the lane's first, on one edge. */
static inline void extend_lane(Lane *lane, Vertex line, Vertex edge)
{
    Vertex first = lane->first;
    const Vertex joined = lane->waiting > 0 && lane->heads[lane->waiting - 1] == first;
    lane->waiting += !joined;
    lane->heads[lane->waiting - 1] = lane->first = line;
    for (Crossing *crossing = lane->crossing; first > line;)
        crossing[--first] = (Crossing){edge, PENDING};
}

/* The path crosses `line` on `edge`, so it has crossed the other curve's lines up to there. */
static inline void tell_other_lane(Lane *other, Vertex lines, Vertex edges, Vertex line,
                                   Vertex edge)
{
    if (edge > edges)
        raise_line(other, 2 * edges - edge, 2 * lines - line);
    else if (edges - edge < other->first)
        extend_lane(other, edges - edge, lines - line);
    else if (edges - edge < other->end)
        raise_line(other, edges - edge, lines - line);
}

#endif

/* One lane on its way through its pending lines, and what it tells the other lane. */
#ifndef FR_DECIDE_PASS_H
#define FR_DECIDE_PASS_H

#include "distance/decide/tread.h"

typedef struct {
    Stair *stair;
    int side;
    Visitor visitor;
    Glance glance;
    Vertex beyond;       /* no line may reach this edge */
    Vertex first_beyond; /* nor the first line this one */
    Vertex pause;        /* from this line on, the other lane may have its turn first */
} LanePass;

/* The lines on one edge. Those from `owed` on were only glanced at: the runner is behind. */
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
 * pass->beyond or more if there is none. The first of the two may leave the blocker at GLANCED.
 */
Tread fr_place_line(LanePass *pass, OpenRun *run, Vertex line);
Tread fr_visit_line(LanePass *pass, OpenRun *run, Vertex line);

/*
 * What most of a climb is: places the lines from `line` on, for as long as glances alone
 * settle them. It leaves the lane's ends and pauses to the caller.
 * Returns the next line.
 */
Vertex fr_glide(LanePass *pass, OpenRun *run, Vertex line);

/* A line glances at so many edges before it turns to the blocks and the kernel. */
enum { GLANCES = 12 };

static inline Vertex lesser(Vertex a, Vertex b)
{
    return a < b ? a : b;
}

/*
 * May a glance place the line, after one on this edge? Not if it has its place higher up. Nor if it
 * has it on this edge and has been visited there, or glanced at twice: then only a visit can show
 * that the lines after it are not affected, which keeps a long run from being passed many times.
 */
static inline bool may_glance(Tread old, Vertex edge)
{
    return old.edge < edge || old.blocker == PENDING ||
           (old.edge == edge && (old.blocker == GLANCED || old.blocker == SETTLED));
}

static inline Tread after_glance(Tread old, Vertex edge)
{
    return (Tread){edge, old.edge == edge && old.blocker == GLANCED ? GLANCED_AGAIN : GLANCED};
}

static inline void raise_line(Lane *lane, Vertex line, Vertex edge)
{
    Tread *tread = &lane->tread[line];
    if (tread->edge >= edge)
        return;
    if (tread->blocker != PENDING)
        lane->heads[lane->waiting++] = line;
    *tread = (Tread){edge, PENDING};
}

/* Adds the lines from `line` up to the lane's first, on one edge. */
static inline void extend_lane(Lane *lane, Vertex line, Vertex edge)
{
    Vertex first = lane->first;
    const Vertex joined = lane->waiting > 0 && lane->heads[lane->waiting - 1] == first;
    lane->waiting += !joined;
    lane->heads[lane->waiting - 1] = lane->first = line;
    for (Tread *tread = lane->tread; first > line;)
        tread[--first] = (Tread){edge, PENDING};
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

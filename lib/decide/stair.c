#include "decide/tread.h"

#include <string.h>

/* A line tries so many edges one by one before it turns to the blocks and the kernel. */
enum { SINGLE_TRIES = 3 };

/* A's first pass pauses after so many lines, and then twice as far on, so that a no comes early. */
enum { FIRST_PAUSE = 32 };

Stair fr_stair_new(const Frame *frame)
{
    Stair stair = {.frame = frame};
    for (int side = 0; side < SIDES; side++) {
        const size_t lines = (size_t)frame->shape[side]->last + 2;
        stair.lane[side].tread = fr_arena_items(frame->scratch, lines, sizeof(Tread));
        stair.lane[side].heads = fr_arena_items(frame->scratch, lines, sizeof(Vertex));
    }
    return stair;
}

Visitor fr_stair_visitor(const Stair *stair, int side, const Leash *leash)
{
    const Frame *frame = stair->frame;
    return (Visitor){frame,
                     leash,
                     course_of(frame->shape[side], side == SIDE_B),
                     course_of(frame->shape[1 - side], side == SIDE_B),
                     {stair->region.start_from, stair->region.end_from},
                     false};
}

static void lay_lane(Lane *lane, Vertex first, Vertex end, Vertex edge)
{
    lane->first = first;
    lane->end = end;
    for (Vertex line = first; line < end; line++)
        lane->tread[line] = (Tread){edge, PENDING};
    lane->heads[0] = first;
    lane->waiting = first < end;
}

void fr_stair_lay(Stair *stair, const Region *region)
{
    const Vertex edges = course_of(stair->frame->shape[SIDE_B], false).edges;
    stair->region = *region;
    stair->gave_up = false;
    lay_lane(&stair->lane[SIDE_A], region->first, region->last + 1, region->from);
    /* B's lines join the stair as it rises past them; on a loop they are all part of it. */
    const Vertex below = region->scope == SCOPE_LOOP ? edges : edges - region->from;
    lay_lane(&stair->lane[SIDE_B], region->scope == SCOPE_LOOP ? 0 : below, below, 0);
    Tread *last = &stair->lane[SIDE_A].tread[region->last];
    if (region->scope == SCOPE_WHOLE)
        last->edge = region->beyond - 1;
    else if (region->end_from && region->end_from->edge > last->edge)
        last->edge = region->end_from->edge;
}

void fr_stair_copy(Stair *copy, const Stair *stair)
{
    copy->region = stair->region;
    for (int side = 0; side < SIDES; side++) {
        const Lane *from = &stair->lane[side];
        Lane *to = &copy->lane[side];
        *to = (Lane){to->tread, from->first, from->end, to->heads, from->waiting};
        memcpy(to->tread + from->first, from->tread + from->first,
               (from->end - from->first) * sizeof(Tread));
        memcpy(to->heads, from->heads, from->waiting * sizeof(Vertex));
    }
}

/* One lane on its way through its pending lines. */
typedef struct {
    Stair *stair;
    int side;
    Visitor visitor;
    Vertex beyond;       /* no line may reach this edge */
    Vertex first_beyond; /* nor the first line this one */
    Vertex pause;        /* from this line on, the other lane may have its turn first */
} Pass;

static inline void raise_line(Lane *lane, Vertex line, Vertex edge)
{
    Tread *tread = &lane->tread[line];
    if (tread->edge >= edge)
        return;
    if (tread->blocker != PENDING)
        lane->heads[lane->waiting++] = line;
    *tread = (Tread){edge, PENDING};
}

/* The path crosses `line` on `edge`, so it has crossed the other curve's lines up to there. */
static inline void tell_other_lane(Pass *pass, Vertex line, Vertex edge)
{
    const Vertex lines = pass->visitor.vertices.edges, edges = pass->visitor.host.edges;
    const Region *region = &pass->stair->region;
    Lane *other = &pass->stair->lane[1 - pass->side];
    if (edge > edges) {
        raise_line(other, 2 * edges - edge, 2 * lines - line);
        return;
    }
    const Vertex crossed = edges - edge;
    if (crossed >= other->end)
        return;
    if (crossed < other->first) {
        while (other->first > crossed)
            other->tread[--other->first] = (Tread){lines - region->last, PENDING};
        other->heads[other->waiting++] = crossed;
    }
    raise_line(other, crossed, lines - line);
}

/* The path starts above B's lines from this one on. */
static void drop_lines(Lane *lane, Vertex line)
{
    lane->end = line < lane->end ? line : lane->end;
    lane->first = lane->first < lane->end ? lane->first : lane->end;
}

/* The next edge that may be near the vertex, in this lap or the next. */
static Vertex seek_edge(const Pass *pass, Vertex vertex, Vertex edge)
{
    const Vertex edges = pass->visitor.host.edges, beyond = pass->beyond;
    if (edge < edges)
        edge = fr_next_near_edge(&pass->visitor, vertex, edge, beyond < edges ? beyond : edges);
    if (edge < edges || edge >= beyond)
        return edge;
    return edges + fr_next_near_edge(&pass->visitor, vertex, edge - edges, beyond - edges);
}

/* Moves the runner to the line's first free point from `edge` on. Returns that point's edge. */
SPECIALISED Vertex place_line(size_t dimension, Pass *pass, Runner *runner, Vertex line,
                              Vertex edge, bool spotted)
{
    for (unsigned tries = 1;; tries++) {
        if (runner_visit(dimension, pass->stair, &pass->visitor, runner, line, spotted))
            return edge;
        edge = tries < SINGLE_TRIES ? edge + 1 : seek_edge(pass, line, edge + 1);
        if (edge >= pass->beyond)
            return edge;
        runner_enter(dimension, runner, &pass->visitor, edge);
    }
}

/* A line has no free point. If it is one of B's, the path may still start above it. */
static bool start_above(Pass *pass, Vertex line)
{
    Stair *stair = pass->stair;
    if (pass->side == SIDE_A || stair->region.pinned || stair->region.scope == SCOPE_LOOP)
        return false;
    drop_lines(&stair->lane[SIDE_B], line);
    raise_line(&stair->lane[SIDE_A], stair->region.first, pass->visitor.vertices.edges - line);
    return true;
}

/* The first line of A has moved to this edge. */
static bool start_on(Pass *pass, Vertex edge)
{
    if (pass->stair->region.scope != SCOPE_LOOP)
        drop_lines(&pass->stair->lane[SIDE_B], pass->visitor.host.edges - edge);
    return edge < pass->first_beyond;
}

/* Notes the line's new place, and what follows from it. False if that rules every path out. */
static inline bool set_tread(Pass *pass, Vertex line, Tread tread)
{
    pass->stair->lane[pass->side].tread[line] = tread;
    if (line == pass->stair->region.first && pass->side == SIDE_A && !start_on(pass, tread.edge))
        return false;
    tell_other_lane(pass, line, tread.edge);
    return true;
}

/* Leaves the rest of the lines pending. The line is the first on its edge. */
static void pause_at(Pass *pass, Vertex line, Vertex edge)
{
    Lane *lane = &pass->stair->lane[SIDE_A];
    lane->tread[line] = (Tread){edge, PENDING};
    lane->heads[lane->waiting++] = line;
    pass->pause = 2 * line - lane->first;
}

/* Places the lines from a pending one on, for as long as that changes them. */
SPECIALISED bool climb_from(size_t dimension, Pass *pass, Vertex line)
{
    Stair *stair = pass->stair;
    Lane *lane = &stair->lane[pass->side];
    const bool spots = has_spots(&stair->region, pass->side);
    Runner runner = {0};
    /* `before` is the edge of the line before; a pending line is the first on its own edge. */
    for (Vertex before = UINT32_MAX;;) {
        const Tread old = lane->tread[line];
        Vertex edge = before;
        if (old.edge > before || before == UINT32_MAX) {
            if (old.blocker != PENDING)
                return true;
            edge = old.edge;
            if (edge < pass->beyond)
                runner_enter(dimension, &runner, &pass->visitor, edge);
        }
        if (edge < pass->beyond)
            edge = place_line(dimension, pass, &runner, line, edge,
                              spots && is_end(&stair->region, line));
        stair->visits++;
        if (edge >= pass->beyond)
            return start_above(pass, line);
        if (edge == old.edge && runner.progress.blocker == old.blocker)
            return true;
        if (!set_tread(pass, line, (Tread){edge, runner.progress.blocker}))
            return false;
        if (line >= pass->pause && edge > before && lane->waiting == 0) {
            pause_at(pass, line, edge);
            return true;
        }
        before = edge;
        if (++line < lane->end)
            continue;
        if (stair->region.scope != SCOPE_LOOP || edge < pass->visitor.host.edges)
            return true;
        line = runner.free_until = 0;
        before -= pass->visitor.host.edges;
    }
}

SPECIALISED bool make_pass(size_t dimension, Pass *pass)
{
    Lane *lane = &pass->stair->lane[pass->side];
    for (const Vertex pause = pass->pause; lane->waiting > 0 && pass->pause == pause;) {
        const Vertex line = lane->heads[--lane->waiting];
        if (line < lane->end && !climb_from(dimension, pass, line))
            return false;
    }
    return true;
}

static Pass pass_of(Stair *stair, int side, const Leash *leash)
{
    const Region *region = &stair->region;
    Pass pass = {stair,          side,           fr_stair_visitor(stair, side, leash),
                 region->beyond, region->beyond, UINT32_MAX};
    const Vertex edges = pass.visitor.host.edges;
    if (region->scope == SCOPE_LOOP) {
        pass.beyond = 2 * edges;
        pass.first_beyond = edges;
    } else if (side == SIDE_B) {
        pass.beyond = edges - region->first;
    } else {
        pass.first_beyond = region->pinned ? region->from + 1 : region->beyond;
        pass.pause = region->first + FIRST_PAUSE;
    }
    return pass;
}

bool fr_stair_climb(Stair *stair, const Leash *leash)
{
    Pass pass[SIDES] = {pass_of(stair, SIDE_A, leash), pass_of(stair, SIDE_B, leash)};
    bool open = true;
    for (int side = SIDE_A; open && (stair->lane[SIDE_A].waiting || stair->lane[SIDE_B].waiting);
         side = 1 - side)
        open = BY_DIMENSION(make_pass, stair->frame->dimension, &pass[side]);
    stair->gave_up |= pass[SIDE_A].visitor.gave_up || pass[SIDE_B].visitor.gave_up;
    return open;
}

Spot fr_stair_spot(const Stair *stair, const Leash *leash, Vertex line)
{
    Visitor visitor = fr_stair_visitor(stair, SIDE_A, leash);
    const Tread tread = stair->lane[SIDE_A].tread[line];
    Runner runner = {0};
    runner_enter(stair->frame->dimension, &runner, &visitor, tread.edge);
    /* Visiting the blocker again brings its doubles back. */
    if (tread.blocker < SETTLED)
        visit(stair->frame->dimension, &visitor, &runner.on, tread.blocker, &runner.progress);
    else
        runner.progress.blocker = tread.blocker;
    return fr_progress_spot(&visitor, runner.on.edge, runner.progress);
}

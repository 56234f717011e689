/* The passes of both lanes, until the stair is a path or a line finds no point. */
#include "core/base/watch.h"
#include "distance/decide/place.h"

/* A's first pass pauses after so many lines, and then twice as far on, so that a no comes early. */
enum { FIRST_PAUSE = 32 };

/* The path starts above B's lines from this one on. */
static void drop_lines(Lane *lane, Vertex line)
{
    lane->end = line < lane->end ? line : lane->end;
    lane->first = lane->first < lane->end ? lane->first : lane->end;
}

/* A line has no free point. If it is one of B's, the path may still start above it. */
static bool start_above(LanePass *pass, Vertex line)
{
    Stair *stair = pass->stair;
    if (pass->side == SIDE_A || stair->region.pinned || stair->region.scope == SCOPE_LOOP)
        return false;
    drop_lines(&stair->lane[SIDE_B], line);
    raise_line(&stair->lane[SIDE_A], stair->region.first, pass->visitor.vertices.edges - line);
    return true;
}

static void note_stuck(LanePass *pass, Vertex line, Vertex edge)
{
    const Vertex lines = pass->visitor.vertices.edges, edges = pass->visitor.host.edges;
    pass->stair->stuck = pass->side == SIDE_A ? (Stop){line, edge}
                                              : (Stop){edges - first_of(edge, edges), lines - line};
}

/* The first line of A has moved to this edge. */
static bool start_on(LanePass *pass, Vertex edge)
{
    if (pass->stair->region.scope != SCOPE_LOOP)
        drop_lines(&pass->stair->lane[SIDE_B], pass->visitor.host.edges - edge);
    return edge < pass->first_beyond;
}

/* Notes the line's new place, and what follows from it. False if that rules every path out. */
static inline bool set_crossing(LanePass *pass, Vertex line, Crossing crossing)
{
    pass->stair->lane[pass->side].crossing[line] = crossing;
    if (line == pass->stair->region.first && pass->side == SIDE_A && !start_on(pass, crossing.edge))
        return false;
    tell_other_lane(&pass->stair->lane[1 - pass->side], pass->visitor.vertices.edges,
                    pass->visitor.host.edges, line, crossing.edge);
    return true;
}

/* Leaves the rest of the lines pending. The line is the first on its edge. */
static void pause_at(LanePass *pass, Vertex line, Vertex edge)
{
    Lane *lane = &pass->stair->lane[SIDE_A];
    lane->crossing[line] = (Crossing){edge, PENDING};
    lane->heads[lane->waiting++] = line;
    pass->pause = 2 * line - lane->first;
}

/*
 * A line that may stay on its edge is visited, so that its blocker shows whether the lines after it
 * are affected. So is an end with a spot to heed.
 */
static Crossing find_crossing(LanePass *pass, OpenRun *run, Vertex line, Crossing old)
{
    const Region *region = &pass->stair->region;
    const bool may_stay = old.edge == run->edge && old.blocker != PENDING;
    pass->stair->visits++;
    return may_stay || (has_spots(region, pass->side) && is_end(region, line))
               ? fr_visit_line(pass, run, line)
               : fr_place_line(pass, run, line);
}

/*
 * The line after this one that the ends of edges do not settle, round the end of a loop too. The
 * lane's end if there is none.
 */
static Vertex next_line(LanePass *pass, OpenRun *run, Vertex line)
{
    Stair *stair = pass->stair;
    const Lane *lane = &stair->lane[pass->side];
    if (++line < lane->end) {
        const Vertex next = may_place_by_end(lane->crossing[line], run->edge)
                                ? fr_place_by_ends(pass, run, line)
                                : line;
        stair->visits += next - line;
        return next;
    }
    if (stair->region.scope != SCOPE_LOOP || run->edge < pass->visitor.host.edges)
        return line;
    fr_catch_up(pass, run, line);
    run->owed = run->runner.free_until = 0;
    run->edge -= pass->visitor.host.edges;
    return 0;
}

/*
 * Places the lines from a pending one on, for as long as that changes them. A pending line is the
 * first on its edge.
 */
static bool climb_from(LanePass *pass, Vertex line)
{
    const Lane *lane = &pass->stair->lane[pass->side];
    OpenRun run;
    start_run(&run, lane->crossing[line].edge, line);
    for (; line < lane->end; line = next_line(pass, &run, line)) {
        const Crossing old = lane->crossing[line];
        const Vertex before = run.edge;
        if (pass->stair->visits > pass->stair->patience) {
            pass->visitor.gave_up = true;
            return false;
        }
        if (old.edge > before) {
            if (old.blocker != PENDING)
                break;
            start_run(&run, old.edge, line);
        }
        const Vertex from = run.edge;
        const Crossing crossing = find_crossing(pass, &run, line, old);
        if (crossing.edge >= pass->beyond) {
            note_stuck(pass, line, from);
            return start_above(pass, line);
        }
        if (crossing.edge == old.edge && crossing.blocker == old.blocker)
            break;
        if (!set_crossing(pass, line, crossing))
            return false;
        if (line >= pass->pause && crossing.edge > before && lane->waiting == 0) {
            pause_at(pass, line, crossing.edge);
            break;
        }
    }
    return true;
}

static bool make_pass(LanePass *pass)
{
    Lane *lane = &pass->stair->lane[pass->side];
    for (const Vertex pause = pass->pause; lane->waiting > 0 && pass->pause == pause;) {
        fr_checkpoint(pass->stair->frame->scratch);
        const Vertex line = lane->heads[--lane->waiting];
        if (line < lane->end && lane->crossing[line].blocker == PENDING && !climb_from(pass, line))
            return false;
    }
    return true;
}

static LanePass pass_of(Stair *stair, int side, const Leash *leash)
{
    const Region *region = &stair->region;
    LanePass pass = {.stair = stair,
                     .side = side,
                     .visitor = fr_stair_visitor(stair, side, leash),
                     .sure = sure_squares(stair->frame, leash),
                     .beyond = region->beyond,
                     .first_beyond = region->beyond,
                     .pause = UINT32_MAX};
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
    LanePass pass[SIDES] = {pass_of(stair, SIDE_A, leash), pass_of(stair, SIDE_B, leash)};
    bool open = true;
    for (int side = SIDE_A; open && (stair->lane[SIDE_A].waiting || stair->lane[SIDE_B].waiting);
         side = 1 - side)
        open = make_pass(&pass[side]);
    stair->gave_up |= pass[SIDE_A].visitor.gave_up || pass[SIDE_B].visitor.gave_up;
    return open;
}

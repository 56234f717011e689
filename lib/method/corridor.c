#include "method/corridor.h"

#include <stdlib.h>

/* With no slack to aim for, a split cuts an edge's allowance to this share. */
static const double least_share = 1.0 / 3;

void fr_corridor_trace(Corridor *corridor, const Grid *grid, const Path *path)
{
    ARRAY_RESERVE(grid->frame.scratch, corridor->runs, path->count);
    Run *runs = corridor->runs.at;
    size_t count = 0;
    Cell cell = {{0, 0}}, edges = {{0, 0}};
    for (size_t step = 0; step < path->count; step++) {
        const int side = path->at[step];
        if (grid->axis[side].lines.at[++cell.on[side]].inserted != NOT_INSERTED)
            continue;
        edges.on[side]++;
        if (count > 0 && runs[count - 1].side == side)
            runs[count - 1].count++;
        else
            runs[count++] = (Run){side, edges.on[side], 1, edges.on[1 - side]};
    }
    corridor->runs.count = count;
}

void fr_corridor_free(Corridor *corridor)
{
    free(corridor->runs.at);
    free(corridor->failed.at);
    fr_joins_free(&corridor->joins);
}

/* A run, ready for pushing intervals along it. */
typedef struct {
    const Kept *kept; /* its first vertex */
    const Shape *shape;
    Segment segment;
    double allowance; /* of the segment */
    double error;
} Lane;

SPECIALISED Lane lane_of(size_t dimension, const Grid *grid, const Run *run)
{
    const Kept *edge = grid->axis[1 - run->side].kept.at + run->edge;
    const double *points = grid->frame.shape[1 - run->side]->point;
    return (Lane){grid->axis[run->side].kept.at + run->first, grid->frame.shape[run->side],
                  segment_between(dimension, points + edge[0].vertex * dimension,
                                  points + edge[1].vertex * dimension),
                  edge->allowance, grid->frame.error};
}

SPECIALISED Stand stand_of(size_t dimension, const Lane *lane, uint32_t i)
{
    return stand_over(dimension, lane->segment,
                      lane->shape->point + lane->kept[i].vertex * dimension);
}

/* What the edges beside vertex i's line take off the leash. */
static inline double allowance_at(const Lane *lane, uint32_t i)
{
    const Kept *kept = lane->kept + i;
    return lane->allowance + larger(kept[-1].allowance, kept[0].allowance);
}

/* True only if the run certainly holds a traversal within `length`, with or without weights. */
SPECIALISED bool passes(size_t dimension, const Grid *grid, const Run *run, double length,
                        bool weighted)
{
    const Lane lane = lane_of(dimension, grid, run);
    double reached = 0;
    for (uint32_t i = 0; i < run->count; i++) {
        const double radius = length - 3 * lane.error - (weighted ? allowance_at(&lane, i) : 0);
        const Interval free = free_interval(lane.segment, stand_of(dimension, &lane, i), radius);
        reached = larger(reached, free.left);
        if (reached > free.right)
            return false;
    }
    return true;
}

bool fr_run_may_need(const Grid *grid, const Run *run, double length)
{
    return !BY_DIMENSION(passes, grid->frame.dimension, grid, run, length, false);
}

SPECIALISED void find_failed_runs(size_t dimension, Corridor *corridor, const Grid *grid,
                                  double length)
{
    corridor->failed.count = 0;
    for (size_t i = 0; i < corridor->runs.count; i++)
        if (!passes(dimension, grid, &corridor->runs.at[i], length, true))
            *ARRAY_PUSH(grid->frame.scratch, corridor->failed) = corridor->runs.at[i];
}

/*
 * Finds the run's last event above the lower bound, and asks for its vertex if it is a join.
 * Returns the bound that the path would have with it, or -1 if there is no event.
 */
static double want_event(Corridor *corridor, Grid *grid, const Run *run, const Level *lower,
                         Arena *store)
{
    const Frame *frame = &grid->frame;
    Axis *host = &grid->axis[1 - run->side];
    const double allowance = host->kept.at[run->edge].allowance;
    /* On a weighted edge an event counts only if it surely lifts the bound. */
    const Level start =
        allowance > 0 ? loose_level(lower->near + allowance + 4 * frame->error) : *lower;
    if ((allowance > 0 && run->count == 1) || !fr_run_may_need(grid, run, start.near))
        return -1;
    const Column column = run_column(grid, run);
    const Event event = fr_last_event(&corridor->joins, frame, &column, &start);
    if (event.kind == EVENT_JOIN)
        *ARRAY_PUSH(store, host->wanted) =
            (Insertion){column.edge.from, fr_ratio_copy(store, event.at)};
    return event.kind == EVENT_NONE ? -1 : larger(event.level.near - allowance, 0);
}

/* Two edges, one of each curve, share the slack. One that takes more than half is split. */
static void demand(Axis *axis, uint32_t edge, double slack)
{
    const double allowance = axis->kept.at[edge].allowance;
    const double share = slack / 2 - 4 * axis->frame->error;
    if (allowance > 0 && allowance > share)
        *ARRAY_PUSH(axis->frame->scratch, axis->demands) =
            (Demand){edge, larger(share, allowance * least_share)};
}

static void demand_beside(Grid *grid, const Run *run, uint32_t i, double slack)
{
    demand(&grid->axis[1 - run->side], run->edge, slack);
    demand(&grid->axis[run->side], run->first + i - 1, slack);
    demand(&grid->axis[run->side], run->first + i, slack);
}

static double leash_at(const Lane *lane, uint32_t i, double t)
{
    return sqrt(squared_distance_at(lane->shape->dimension, lane->segment, t,
                                    shape_point(lane->shape, lane->kept[i].vertex)));
}

/* Roughly the leash with which the segment visits vertex i and then j. It only guides splits. */
static double leash_for_both(const Lane *lane, uint32_t i, uint32_t j)
{
    const Stand first = stand_of(lane->shape->dimension, lane, i);
    const Stand second = stand_of(lane->shape->dimension, lane, j);
    const double from = clamp_to_edge(second.foot), to = clamp_to_edge(first.foot);
    if (from >= to)
        return larger(leash_at(lane, i, to), leash_at(lane, j, from));
    const double tilt = (first.squared_height - second.squared_height) * lane->segment.inverse;
    const double bisector = (first.foot + second.foot + tilt / (first.foot - second.foot)) / 2;
    const double t = smaller(larger(bisector, from), to);
    return larger(leash_at(lane, i, t), leash_at(lane, j, t));
}

/* The left end that is farthest along so far, and its vertex. */
typedef struct {
    double at;
    uint32_t vertex;
} Blocker;

/*
 * Pushes intervals along the run, and demands splits beside each line, or two lines, at which that
 * fails for their weights. Lines without weights are left to the exact events, but a weighted line
 * must clear them wherever their ends may lie. True if nothing failed.
 */
SPECIALISED bool demand_splits(size_t dimension, Grid *grid, const Run *run, double length)
{
    const Lane lane = lane_of(dimension, grid, run);
    Blocker any = {0, 0}, weighted = {0, 0};
    bool clear = true;
    for (uint32_t i = 0; i < run->count; i++) {
        const Stand stand = stand_of(dimension, &lane, i);
        const double allowance = allowance_at(&lane, i);
        Interval free = free_interval(lane.segment, stand, length - 3 * lane.error - allowance);
        if (free.left > free.right && allowance > 0) {
            demand_beside(grid, run, i, length - leash_at(&lane, i, clamp_to_edge(stand.foot)));
            clear = false;
            continue;
        }
        if (free.left > free.right) {
            const Interval outer = free_interval(lane.segment, stand, length + 3 * lane.error);
            free = (Interval){outer.right, outer.left};
        }
        const Blocker blocker = allowance > 0 ? any : weighted;
        if (blocker.at > free.right) {
            const double slack = length - leash_for_both(&lane, blocker.vertex, i);
            demand_beside(grid, run, blocker.vertex, slack);
            demand_beside(grid, run, i, slack);
            clear = false;
        }
        if (free.left > any.at)
            any = (Blocker){free.left, i};
        if (free.left > weighted.at && allowance > 0)
            weighted = (Blocker){free.left, i};
    }
    return clear;
}

/* The same for the first points or the last. Without weights they are within any lower bound. */
static bool demand_end_splits(Grid *grid, bool last, double length)
{
    const Frame *frame = &grid->frame;
    const double *point[SIDES];
    uint32_t edge[SIDES];
    double allowance = 0;
    for (int side = 0; side < SIDES; side++) {
        point[side] = shape_point(frame->shape[side], last ? frame->shape[side]->last : 0);
        edge[side] = last ? (uint32_t)grid->axis[side].kept.count - 2 : 0;
        allowance += grid->axis[side].kept.at[edge[side]].allowance;
    }
    const double slack =
        length - sqrt(squared_distance(frame->dimension, point[SIDE_A], point[SIDE_B]));
    if (allowance == 0 || allowance + 3 * frame->error <= slack)
        return true;
    for (int side = 0; side < SIDES; side++)
        demand(&grid->axis[side], edge[side], slack);
    return false;
}

bool fr_corridor_test(Corridor *corridor, Grid *grid, const Level *lower, Arena *store)
{
    const size_t dimension = grid->frame.dimension;
    BY_DIMENSION(find_failed_runs, dimension, corridor, grid, lower->near);
    double prospect = -1;
    for (size_t i = 0; i < corridor->failed.count; i++)
        prospect =
            larger(prospect, want_event(corridor, grid, &corridor->failed.at[i], lower, store));
    bool holds = prospect < 0;
    /* Slack counts from the bound that the new events promise, or much would be split in vain. */
    const double length = larger(lower->near, prospect);
    for (size_t i = 0; i < corridor->failed.count; i++)
        holds &= BY_DIMENSION(demand_splits, dimension, grid, &corridor->failed.at[i], length);
    holds &= demand_end_splits(grid, false, length);
    holds &= demand_end_splits(grid, true, length);
    return holds;
}

void fr_demand_every_split(Grid *grid)
{
    for (int side = 0; side < SIDES; side++)
        for (uint32_t edge = 0; edge + 1 < grid->axis[side].kept.count; edge++)
            demand(&grid->axis[side], edge, 0);
}

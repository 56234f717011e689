#include "distance/frog/corridor.h"

#include <stdlib.h>

/* With no slack to aim for, a split cuts an edge's allowance to this share. */
static const double least_share = 1.0 / 3, quick_least_share = 0.5;

void fr_corridor_trace(Corridor *corridor, const Grid *grid, const GridPath *path)
{
    ARRAY_RESERVE(grid->frame->scratch, corridor->runs, path->count);
    Run *runs = corridor->runs.at;
    size_t count = 0;
    const bool inserted = grid->axis[SIDE_A].inserted.count + grid->axis[SIDE_B].inserted.count > 0;
    Cell cell = {{0, 0}};
    uint32_t a = 0, b = 0, length = 0;
    int before = SIDES;
    for (size_t step = 0; step < path->count; step++) {
        const int side = path->at[step];
        if (inserted && grid->axis[side].lines.at[++cell.on[side]].inserted != NOT_INSERTED)
            continue;
        a += side == SIDE_A;
        b += side == SIDE_B;
        length = side == before ? length + 1 : 1;
        count += side != before;
        before = side;
        runs[count - 1] =
            (Run){side, (side == SIDE_A ? a : b) + 1 - length, length, side == SIDE_A ? b : a};
    }
    corridor->runs.count = count;
}

void fr_corridor_free(Corridor *corridor)
{
    free(corridor->runs.at);
    free(corridor->doubtful.at);
    fr_joins_free(&corridor->joins);
}

/* A run in doubles, ready for pushing intervals along it. */
typedef struct {
    const Kept *kept; /* its first vertex */
    const Shape *shape;
    Segment segment;
    double allowance; /* of the segment */
    double error;
} RunView;

SPECIALISED RunView view_of(size_t dimension, const Grid *grid, const Run *run)
{
    const Kept *edge = grid->axis[1 - run->side].kept.at + run->along;
    const double *points = grid->frame->shape[1 - run->side]->point;
    return (RunView){grid->axis[run->side].kept.at + run->first, grid->frame->shape[run->side],
                     segment_between(dimension, points + edge[0].vertex * dimension,
                                     points + edge[1].vertex * dimension),
                     edge->allowance, grid->frame->error};
}

SPECIALISED Stand stand_of(size_t dimension, const RunView *view, uint32_t i)
{
    return stand_over(dimension, view->segment,
                      view->shape->point + view->kept[i].vertex * dimension);
}

/* What the edges beside vertex i's line take off the leash. */
static inline double allowance_at(const RunView *view, uint32_t i)
{
    const Kept *kept = view->kept + i;
    return view->allowance + larger(kept[-1].allowance, kept[0].allowance);
}

/* True only if the run certainly holds a traversal within `length`, with or without weights. */
SPECIALISED bool surely_passes(size_t dimension, const Grid *grid, const Run *run, double length,
                               bool weighted)
{
    const RunView view = view_of(dimension, grid, run);
    double reached = 0;
    for (uint32_t i = 0; i < run->count; i++) {
        const double radius =
            inner_radius(view.error, length) - (weighted ? allowance_at(&view, i) : 0);
        const Interval free = free_interval(view.segment, stand_of(dimension, &view, i), radius);
        reached = larger(reached, free.left);
        if (reached > free.right)
            return false;
    }
    return true;
}

bool fr_run_may_need(const Grid *grid, const Run *run, double length)
{
    return !BY_DIMENSION(surely_passes, grid->frame->dimension, grid, run, length, false);
}

SPECIALISED void find_doubtful_runs(size_t dimension, Corridor *corridor, const Grid *grid,
                                    double length)
{
    corridor->doubtful.count = 0;
    for (size_t i = 0; i < corridor->runs.count; i++)
        if (!surely_passes(dimension, grid, &corridor->runs.at[i], length, true))
            *ARRAY_PUSH(grid->frame->scratch, corridor->doubtful) = corridor->runs.at[i];
}

/* What the stopping test reads, and where it reports. */
typedef struct {
    const Grid *grid;
    double length; /* the rough leash that the weights must fit */
    Faults *faults;
    bool quick;
} Test;

/*
 * The bound that the run's last event above `lower` would give the path, or -1 if there is none.
 * The vertex of a join is reported as missing.
 */
static double bound_with_event(const Test *test, Joins *joins, const Run *run, const Leash *lower,
                               Arena *store)
{
    const Grid *grid = test->grid;
    const double allowance = grid->axis[1 - run->side].kept.at[run->along].allowance;
    const Leash start =
        allowance > 0 ? double_leash(lifting_event(grid->frame->error, lower->near, allowance))
                      : *lower;
    if ((allowance > 0 && (run->count == 1 || test->quick)) ||
        !fr_run_may_need(grid, run, start.near))
        return -1;
    const Event event = fr_last_event(joins, grid, run, &start);
    if (event.kind == EVENT_JOIN)
        *ARRAY_PUSH(store, test->faults[1 - run->side].missing) =
            (Insertion){run_edge(grid, run).from, fr_ratio_copy(store, event.at)};
    return event.kind == EVENT_NONE ? -1 : larger(event.leash.near - allowance, 0);
}

/* Two edges, one of each curve, share the slack. One that takes more than its share is heavy. */
static void blame(const Test *test, int side, uint32_t edge, double slack, const double *focus)
{
    const Frame *frame = test->grid->frame;
    const double allowance = test->grid->axis[side].kept.at[edge].allowance;
    const double share = share_of_slack(frame->error, slack);
    const double limit = larger(share, allowance * (test->quick ? quick_least_share : least_share));
    if (allowance > 0 && allowance > share)
        *ARRAY_PUSH(frame->scratch, test->faults[side].heavy) =
            (HeavyEdge){edge, limit, focus, test->quick ? larger(share, 0) : limit};
}

static void blame_beside(const Test *test, const Run *run, uint32_t i, double slack)
{
    const double *focus = shape_point(test->grid->frame->shape[run->side],
                                      test->grid->axis[run->side].kept.at[run->first + i].vertex);
    blame(test, 1 - run->side, run->along, slack, focus);
    blame(test, run->side, run->first + i - 1, slack, focus);
    blame(test, run->side, run->first + i, slack, focus);
}

static double leash_at(const RunView *view, uint32_t i, double t)
{
    return sqrt(squared_distance_at(view->shape->dimension, view->segment, t,
                                    shape_point(view->shape, view->kept[i].vertex)));
}

/* Roughly the leash with which the segment visits vertex i and then j. It only guides splits. */
static double leash_for_both(const RunView *view, uint32_t i, uint32_t j)
{
    const Stand first = stand_of(view->shape->dimension, view, i);
    const Stand second = stand_of(view->shape->dimension, view, j);
    const double from = clamp_to_edge(second.foot), to = clamp_to_edge(first.foot);
    if (from >= to)
        return larger(leash_at(view, i, to), leash_at(view, j, from));
    const double tilt = (first.squared_height - second.squared_height) * view->segment.inverse;
    const double bisector = (first.foot + second.foot + tilt / (first.foot - second.foot)) / 2;
    const double t = smaller(larger(bisector, from), to);
    return larger(leash_at(view, i, t), leash_at(view, j, t));
}

/* The left end that is farthest along so far, and its vertex. */
typedef struct {
    double at;
    uint32_t vertex;
} LeftEnd;

/*
 * Can intervals be pushed along the run for all its weights? It blames the edges beside each line,
 * or two lines, where they cannot. Lines without weights are left to the exact events, but a
 * weighted line must clear them wherever their ends may lie.
 */
SPECIALISED bool weights_fit(size_t dimension, const Test *test, const Run *run)
{
    const RunView view = view_of(dimension, test->grid, run);
    const double length = test->length;
    LeftEnd any = {0, 0}, weighted = {0, 0};
    bool fit = true;
    for (uint32_t i = 0; i < run->count; i++) {
        const Stand stand = stand_of(dimension, &view, i);
        const double allowance = allowance_at(&view, i);
        Interval free =
            free_interval(view.segment, stand, inner_radius(view.error, length) - allowance);
        if (free.left > free.right && allowance > 0) {
            blame_beside(test, run, i, length - leash_at(&view, i, clamp_to_edge(stand.foot)));
            fit = false;
            continue;
        }
        if (free.left > free.right) {
            const Interval outer =
                free_interval(view.segment, stand, outer_radius(view.error, length));
            free = (Interval){outer.right, outer.left};
        }
        const LeftEnd blocker = allowance > 0 ? any : weighted;
        if (blocker.at > free.right) {
            const double slack = length - leash_for_both(&view, blocker.vertex, i);
            blame_beside(test, run, blocker.vertex, slack);
            blame_beside(test, run, i, slack);
            fit = false;
        }
        if (free.left > any.at)
            any = (LeftEnd){free.left, i};
        if (free.left > weighted.at && allowance > 0)
            weighted = (LeftEnd){free.left, i};
    }
    return fit;
}

/* The same for the first points or the last. Without weights they are within any lower bound. */
static bool weights_fit_at_end(const Test *test, bool last)
{
    const Grid *grid = test->grid;
    const Frame *frame = grid->frame;
    const double *point[SIDES];
    uint32_t edge[SIDES];
    double allowance = 0;
    for (int side = 0; side < SIDES; side++) {
        point[side] = shape_point(frame->shape[side], last ? frame->shape[side]->last : 0);
        edge[side] = last ? (uint32_t)grid->axis[side].kept.count - 2 : 0;
        allowance += grid->axis[side].kept.at[edge[side]].allowance;
    }
    const double distance = sqrt(squared_distance(frame->dimension, point[SIDE_A], point[SIDE_B]));
    if (allowance == 0 || distance <= inner_radius(frame->error, test->length) - allowance)
        return true;
    for (int side = 0; side < SIDES; side++)
        blame(test, side, edge[side], test->length - distance, point[side]);
    return false;
}

bool fr_corridor_holds(Corridor *corridor, const Grid *grid, const Leash *lower, Arena *store,
                       Faults faults[SIDES])
{
    const size_t dimension = grid->frame->dimension;
    for (int side = 0; side < SIDES; side++)
        faults[side].heavy.count = faults[side].missing.count = 0;
    Test test = {grid, lower->near, faults, corridor->quick};
    BY_DIMENSION(find_doubtful_runs, dimension, corridor, grid, lower->near);
    const Run *doubtful = corridor->doubtful.at;
    double prospect = -1;
    for (size_t i = 0; i < corridor->doubtful.count; i++)
        if (doubtful[i].count > 1)
            prospect = larger(
                prospect, bound_with_event(&test, &corridor->joins, &doubtful[i], lower, store));
    bool holds = prospect < 0;
    /* Slack counts from the bound that the new events promise, or much would be split in vain. */
    test.length = larger(lower->near, prospect);
    for (size_t i = 0; i < corridor->doubtful.count; i++)
        holds &= BY_DIMENSION(weights_fit, dimension, &test, &doubtful[i]);
    holds &= weights_fit_at_end(&test, false);
    holds &= weights_fit_at_end(&test, true);
    /* A single eddy asks for no vertex, so its integers can wait until all else holds. */
    for (size_t i = 0; holds && i < corridor->doubtful.count; i++)
        holds = doubtful[i].count > 1 ||
                bound_with_event(&test, &corridor->joins, &doubtful[i], lower, store) < 0;
    return holds;
}

void fr_blame_every_weight(const Grid *grid, Faults faults[SIDES])
{
    const Test test = {grid, 0, faults, false};
    for (int side = 0; side < SIDES; side++)
        for (uint32_t edge = 0; edge + 1 < grid->axis[side].kept.count; edge++)
            blame(&test, side, edge, 0, NULL);
}

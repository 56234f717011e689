#include "distance/decide/runner.h"

/* The sign of the runner's place less the spot, which is on its edge. */
static int compare_with(Visitor *visitor, const Runner *runner, const Spot *spot)
{
    const Interval near = runner->progress.near;
    if (near.right < spot->near.left || near.left > spot->near.right)
        return near.right < spot->near.left ? -1 : 1;
    Arena *arena = visitor->frame->scratch;
    const ArenaMark mark = fr_arena_mark(arena);
    const Spot reached = fr_progress_spot(visitor, runner->on.edge, runner->progress);
    const int sign = fr_spot_compare(arena, &reached, spot);
    fr_arena_release(arena, mark);
    return sign;
}

/* For a rational spot. */
static bool reaches(const Visitor *visitor, Vertex vertex, const Spot *spot)
{
    Arena *arena = visitor->frame->scratch;
    const ArenaMark mark = fr_arena_mark(arena);
    const Sight sight = fr_visitor_sight(visitor, spot->edge, vertex);
    const Ratio square = fr_square_at(arena, &sight, (Ratio){spot->at.whole, spot->den});
    const bool allowed = fr_leash_allows(visitor->frame, visitor->leash, square);
    fr_arena_release(arena, mark);
    return allowed;
}

static bool is_on(const Runner *runner, const Spot *spot)
{
    return spot && spot->edge == runner->on.edge;
}

bool fr_visit_within_spots(const Stair *stair, Visitor *visitor, Runner *runner, Vertex line)
{
    const Region *region = &stair->region;
    const size_t dimension = stair->frame->dimension;
    runner->free_until = 0;
    if (line == region->first && is_on(runner, region->start_from))
        runner->progress = (Progress){region->start_from->near, AT_FROM};
    if (line == region->last && is_on(runner, region->end_from) &&
        compare_with(visitor, runner, region->end_from) < 0)
        runner->progress = (Progress){region->end_from->near, AT_END_FROM};
    if (!visit(dimension, visitor, &runner->on, line, &runner->progress))
        return false;
    if (line != region->last || !is_on(runner, region->end_until))
        return true;
    /* Under a strict leash the point must go a little past where it first meets a ball. */
    const int sign = compare_with(visitor, runner, region->end_until);
    const Blocker blocker = runner->progress.blocker;
    runner->past_until = sign > 0 || (sign == 0 && visitor->leash->strict && is_vertex(blocker) &&
                                      !reaches(visitor, blocker, region->end_until));
    return !runner->past_until;
}

Spot fr_stair_spot(const Stair *stair, const Leash *leash, Vertex line)
{
    const size_t dimension = stair->frame->dimension;
    const Region *region = &stair->region;
    const Crossing *crossing = stair->lane[SIDE_A].crossing;
    Visitor visitor = fr_stair_visitor(stair, SIDE_A, leash);
    Runner runner = {0};
    runner_enter(dimension, &runner, &visitor, crossing[line].edge);
    Vertex first = line;
    while (first > region->first && crossing[first - 1].edge == crossing[line].edge)
        first--;
    for (Vertex visited = first; visited <= line; visited++)
        runner_visit(dimension, stair, &visitor, &runner, visited,
                     has_spots(region, SIDE_A) && is_end(region, visited));
    return fr_progress_spot(&visitor, runner.on.edge, runner.progress);
}

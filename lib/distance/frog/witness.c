#include "distance/frog/witness.h"

static Witness vertex_witness(WitnessKind kind, int side, Vertex own, Vertex other)
{
    return (Witness){kind, SIDE_A, side == SIDE_A ? own : other, 0, side == SIDE_A ? other : own};
}

/* The sign of where a vertex lies on a straight kept edge, less `at`. */
static int place_compare(const Frame *frame, Edge edge, Vertex vertex, Ratio at)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Sight sight = fr_sight(frame->scratch, frame->scale, edge, edge.curve, vertex);
    const int sign = fr_ratio_compare(frame->scratch, (Ratio){sight.foot, sight.length}, at);
    fr_arena_release(frame->scratch, mark);
    return sign;
}

/* An edge of weight 0 may be a straight run of input edges; the witness names one of them. */
static Witness name_event(const Grid *grid, const Run *run, const Event *event)
{
    const Frame *frame = grid->frame;
    const Edge edge = run_edge(grid, run);
    Vertex before = edge.from, after = edge.to;
    if (fr_sign(event->at.num) == 0)
        return vertex_witness(WITNESS_VERTEX, run->side, event->vertex, before);
    while (after - before > 1) {
        const Vertex middle = before + (after - before) / 2;
        *(place_compare(frame, edge, middle, event->at) < 0 ? &before : &after) = middle;
    }
    if (event->kind == EVENT_JOIN)
        return (Witness){WITNESS_MONOTONICITY, run->side, event->vertex, event->later, before};
    if (place_compare(frame, edge, after, event->at) == 0)
        return vertex_witness(WITNESS_VERTEX, run->side, event->vertex, after);
    return (Witness){WITNESS_EDGE, run->side, event->vertex, 0, before};
}

static bool is_tight(const Frame *frame, Vertex i, Vertex j, const Leash *distance)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Leash leash = fr_vertex_leash(frame, i, j);
    const bool tight = leash_compare(frame, &leash, distance) == 0;
    fr_arena_release(frame->scratch, mark);
    return tight;
}

Witness fr_find_witness(Corridor *corridor, const Grid *grid, const Leash *distance)
{
    const Frame *frame = grid->frame;
    const Vertex last_a = frame->shape[SIDE_A]->last, last_b = frame->shape[SIDE_B]->last;
    if (is_tight(frame, 0, 0, distance))
        return vertex_witness(WITNESS_ENDPOINT, SIDE_A, 0, 0);
    if (is_tight(frame, last_a, last_b, distance))
        return vertex_witness(WITNESS_ENDPOINT, SIDE_A, last_a, last_b);
    const Leash too_low = double_leash(just_below(frame->error, distance->near));
    Witness best = {.kind = WITNESS_NONE};
    for (size_t i = 0; i < corridor->runs.count && best.kind != WITNESS_VERTEX; i++) {
        const Run *run = &corridor->runs.at[i];
        if (grid->axis[1 - run->side].kept.at[run->along].allowance > 0 ||
            !fr_run_may_need(grid, run, distance->near))
            continue;
        const Event event = fr_last_event(&corridor->joins, grid, run, &too_low);
        if (event.kind == EVENT_NONE || leash_compare(frame, &event.leash, distance) != 0)
            continue;
        const Witness witness = name_event(grid, run, &event);
        if (best.kind == WITNESS_NONE || witness.kind < best.kind)
            best = witness;
    }
    return best;
}

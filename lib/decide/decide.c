#include "decide/decide.h"

/* The filters, for whole curves. On doubt, *stuck is as far as the greedy walk got. */
static Answer filter(const Frame *frame, const Leash *leash, Stop *stuck, bool *ends_fit)
{
    const Stop last = {frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
    const Answer at_last = fr_stop_fits(frame, leash, last);
    if (at_last == ANSWER_NO || fr_box_gap(frame) > at_most(frame->error, leash->near))
        return ANSWER_NO;
    const Answer at_first = fr_stop_fits(frame, leash, *stuck);
    *ends_fit = at_first == ANSWER_YES && at_last == ANSWER_YES;
    if (!*ends_fit)
        return at_first == ANSWER_NO ? ANSWER_NO : ANSWER_DOUBT;
    return fr_walk_on(frame, leash, stuck) || fr_lockstep_fits(frame, leash) ? ANSWER_YES
                                                                             : ANSWER_DOUBT;
}

static Answer climb(const Frame *frame, Scope scope, const Leash *leash)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    Stair stair = fr_stair_new(frame);
    const Region region = fr_region(frame, scope);
    fr_stair_lay(&stair, &region);
    const bool open = fr_stair_climb(&stair, leash);
    fr_arena_release(frame->scratch, mark);
    return open ? ANSWER_YES : stair.gave_up ? ANSWER_DOUBT : ANSWER_NO;
}

bool fr_decide(const Frame *frame, Scope scope, const Leash *leash)
{
    Stop stuck = {0, 0};
    bool ends_fit;
    const Answer answer =
        scope == SCOPE_WHOLE ? filter(frame, leash, &stuck, &ends_fit) : ANSWER_DOUBT;
    return (answer == ANSWER_DOUBT ? climb(frame, scope, leash) : answer) == ANSWER_YES;
}

static Answer climb_trapped(const Frame *frame, const Leash *leash)
{
    if (setjmp(*frame->scratch->trap))
        return ANSWER_DOUBT;
    return climb(frame, SCOPE_WHOLE, leash);
}

Answer fr_decide_roughly(const Curve *a, const Curve *b, double threshold)
{
    if (a->shape->unit != 0 || b->shape->unit != 0)
        return ANSWER_DOUBT;
    jmp_buf trap;
    Arena arena = {.trap = &trap};
    const Frame frame = plain_frame(&arena, a, b);
    if (threshold > frame.diameter)
        return ANSWER_YES;
    const Leash leash = {.near = threshold};
    Stop stuck = {0, 0};
    bool ends_fit = false;
    Answer answer = filter(&frame, &leash, &stuck, &ends_fit);
    if (answer == ANSWER_DOUBT && ends_fit) {
        answer = climb_trapped(&frame, &leash);
        fr_arena_free(&arena);
    }
    return answer;
}

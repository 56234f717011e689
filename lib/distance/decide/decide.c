#include "distance/decide/decide.h"

/* The end points and the boxes, which can only say no; ANSWER_YES if they do not. */
static Answer outline_fits(const Frame *frame, const Leash *leash)
{
    const Stop last = {frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
    const Answer at_last = fr_stop_fits(frame, leash, last);
    if (at_last == ANSWER_NO || fr_box_gap(frame) > at_most(frame->error, leash->near))
        return ANSWER_NO;
    const Answer at_first = fr_stop_fits(frame, leash, (Stop){0, 0});
    return at_first == ANSWER_YES ? at_last : at_first;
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

bool fr_path_fits(const Frame *frame, Scope scope, const Leash *leash)
{
    return climb(frame, scope, leash) == ANSWER_YES;
}

bool fr_decide(const Frame *frame, Scope scope, const Leash *leash)
{
    if (scope == SCOPE_WHOLE && outline_fits(frame, leash) == ANSWER_NO)
        return false;
    return (scope == SCOPE_WHOLE && fr_walk_fits(frame, leash)) ||
           fr_path_fits(frame, scope, leash);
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
    const Answer outline = outline_fits(&frame, &leash);
    if (outline != ANSWER_YES || fr_walk_fits(&frame, &leash))
        return outline;
    const Answer answer = climb_trapped(&frame, &leash);
    fr_arena_free(&arena);
    return answer;
}

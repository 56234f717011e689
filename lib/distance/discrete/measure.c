#include "distance/discrete/measure.h"

#include "distance/discrete/bracket.h"
#include "distance/discrete/guess.h"

/* With both bounds at the ceiling, the decision need not look for the next links round it. */
static bool is_within(Bracket *bracket, const Bound *ceiling)
{
    const Frame *frame = bracket->frame;
    const Bound ends = bracket->lower;
    if (fr_box_gap(frame) > at_most(frame->error, ceiling->near) ||
        bound_compare(frame, &ends, ceiling) > 0)
        return false;
    bracket->lower = bracket->upper = *ceiling;
    const bool within =
        fr_greedy_fits(frame, bracket->edges, ceiling) || fr_bracket_ask(bracket, ceiling);
    bracket->lower = ends;
    return within;
}

bool fr_measure(const Frame *frame, bool ve, const Ratio *ceiling, Ratio *square)
{
    /* Against a single point, both measures are the distance of the farthest vertex. */
    const bool edges = ve && frame->shape[SIDE_A]->last > 0 && frame->shape[SIDE_B]->last > 0;
    Bracket bracket;
    fr_bracket_start(&bracket, frame, edges);
    const Leash leash = ceiling ? fr_leash_from_input(frame, *ceiling) : double_leash(HUGE_VAL);
    const Bound pivot = leash_bound(&leash);
    if (pivot.near <= frame->diameter && !is_within(&bracket, &pivot))
        return false;
    if (square) {
        fr_bracket_close(&bracket);
        const Leash distance = fr_bound_leash(frame, &bracket.lower);
        *square = fr_leash_to_input(frame, &distance);
    }
    return true;
}

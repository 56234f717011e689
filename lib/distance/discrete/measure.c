#include "distance/discrete/measure.h"

#include "distance/discrete/bracket.h"
#include "distance/discrete/guess.h"

/* With both bounds at the ceiling, the decision need not look for the next links round it. */
static bool is_within(Bracket *bracket, Length *ceiling)
{
    const Frame *frame = bracket->frame;
    Length ends = bracket->lower;
    if (fr_box_gap(frame) > at_most(frame->error, ceiling->level.near) ||
        length_compare(frame, &ends, ceiling) > 0)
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
    if (ceiling) {
        Length pivot = level_length(fr_level_from_input(frame, *ceiling));
        if (pivot.level.near <= frame->diameter && !is_within(&bracket, &pivot))
            return false;
    }
    if (square) {
        fr_bracket_close(&bracket);
        *square = fr_level_to_input(frame, fr_length_level(frame, &bracket.lower));
    }
    return true;
}

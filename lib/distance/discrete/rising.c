/*
 * A pass of one side moves the gap along the list, in its direction. Its own legs are
 * level, and those of the other side upright. The list starts and ends with a leg that only
 * marks the corner of the grid, and next to each with one that may be empty.
 */
#include "distance/discrete/rising.h"

#include "core/base/watch.h"
#include "distance/discrete/partner.h"

#include <string.h>

enum { FIRST_LEGS = 6 };

/* Lines and heights count in the direction of the pass. */
typedef struct {
    Leg *level;    /* the last one written, which may still grow */
    Vertex height; /* its own */
    Vertex lowest; /* the foot of the first upright leg that has changed */
    uint32_t trial;
    Vertex lines, heights;
    uint64_t work;
} RisingPass;

/* Ends the level leg at this line, unless it would be empty, and starts a higher one. */
SPECIALISED void lift(int side, RisingPass *pass, Vertex line, Vertex height)
{
    const ptrdiff_t step = direction_of(side);
    const Vertex at = directed(side, pass->lines, line);
    if (pass->level[-step].at != at)
        pass->level += 2 * step;
    pass->level[-step] = (Leg){at, 0, HUGE_VAL};
    *pass->level = (Leg){directed(side, pass->heights, height), pass->trial, 0};
    pass->lowest = pass->height < pass->lowest ? pass->height : pass->lowest;
    pass->height = height;
}

/* Gives each line before `stop` its first partner that is no lower than the last one's. */
SPECIALISED bool give_partners(PassKind kind, RisingPass *pass, Gauge *gauge, Vertex line,
                               Vertex stop)
{
    const Shape *own = gauge->frame->shape[kind.side];
    const ptrdiff_t step = direction_of(kind.side);
    while (line < stop) {
        const Vertex vertex = directed(kind.side, own->last, line + kind.edges);
        const Partner partner = seek_partner(kind, gauge, vertex, pass->height, &pass->work);
        if (partner.height == NO_PARTNER)
            return false;
        if (partner.height > pass->height)
            lift(kind.side, pass, line, partner.height);
        const Vertex unseen =
            vertices_within(own, vertex, step, stop - line - 1, gauge->calm - partner.length);
        const double *arc = own->arc + vertex;
        const double drift = fabs(arc[step * (ptrdiff_t)unseen] - *arc) + own->arc_error;
        pass->level->longest = larger(pass->level->longest, partner.length + drift);
        line += 1 + unseen;
    }
    return true;
}

SPECIALISED bool make_pass(PassKind kind, Rising *rising, Gauge *gauge)
{
    const int side = kind.side;
    const ptrdiff_t step = direction_of(side);
    const Vertex lines = rising->lines[side], heights = rising->lines[1 - side];
    const Leg *const end = rising->legs + (side == SIDE_A ? rising->room - 1 : 0);
    Leg *upright = rising->next[side], *const behind = rising->next[1 - side];
    RisingPass pass = {
        behind,      directed(side, heights, behind->at), heights, rising->trial, lines, heights,
        rising->work};
    bool found = true;
    for (; found && upright != end; upright += 2 * step, pass.work++) {
        const Leg level = upright[step];
        const Vertex line = directed(side, lines, upright->at);
        const Vertex height = directed(side, heights, level.at);
        if (height > pass.height || line == 0) {
            if (line >= rising->due)
                break;
            pass.level[step] = *upright;
            pass.level += 2 * step;
            *pass.level = (Leg){level.at, pass.trial, 0};
            pass.height = height;
        }
        if (height == pass.height && (level.trial == pass.trial || level.longest <= gauge->calm))
            pass.level->longest = larger(pass.level->longest, level.longest);
        else
            found = give_partners(kind, &pass, gauge, line,
                                  directed(side, lines, upright[2 * step].at));
    }
    rising->next[side] = upright;
    rising->next[1 - side] = pass.level;
    rising->due = heights - pass.lowest;
    rising->work = pass.work;
    return found;
}

SPECIALISED Answer rise(size_t dimension, bool edges, Rising *rising, Gauge *gauge,
                        uint64_t patience)
{
    while (rising->due > 0) {
        if (rising->work > patience)
            return ANSWER_DOUBT;
        fr_checkpoint(rising->frame->scratch);
        const bool first = rising->work == 0;
        if (!make_pass((PassKind){dimension, edges, SIDE_A}, rising, gauge))
            return ANSWER_NO;
        if (first)
            rising->due = UINT32_MAX;
        if (rising->due > 0 && !make_pass((PassKind){dimension, edges, SIDE_B}, rising, gauge))
            return ANSWER_NO;
    }
    return ANSWER_YES;
}

Answer fr_rising_go_on(Rising *rising, Gauge *gauge, uint64_t patience)
{
    const size_t dimension = rising->frame->dimension;
    return rising->edges ? BY_DIMENSION(rise, dimension, true, rising, gauge, patience)
                         : BY_DIMENSION(rise, dimension, false, rising, gauge, patience);
}

void fr_rising_reset(Rising *rising)
{
    const size_t ahead = rising->count - 1;
    rising->next[SIDE_A] = rising->legs + rising->room - ahead;
    rising->next[SIDE_B] = rising->legs;
    rising->legs[0] = rising->kept[0];
    memcpy(rising->next[SIDE_A], rising->kept + 1, ahead * sizeof(Leg));
    rising->trial++;
    rising->due = UINT32_MAX;
    rising->work = 0;
}

void fr_rising_keep(Rising *rising)
{
    const size_t behind = (size_t)(rising->next[SIDE_B] - rising->legs) + 1;
    const size_t ahead = rising->room - (size_t)(rising->next[SIDE_A] - rising->legs);
    memcpy(rising->kept, rising->legs, behind * sizeof(Leg));
    memcpy(rising->kept + behind, rising->next[SIDE_A], ahead * sizeof(Leg));
    rising->count = behind + ahead;
}

void fr_rising_start(Rising *rising, const Frame *frame, bool edges)
{
    /* In the VE distance, the end points need no partners. */
    const Vertex a = frame->shape[SIDE_A]->last + 1 - 2 * (Vertex)edges;
    const Vertex b = frame->shape[SIDE_B]->last + 1 - 2 * (Vertex)edges;
    const size_t room = 2 * (size_t)(a > b ? a : b) + FIRST_LEGS;
    *rising = (Rising){.frame = frame,
                       .edges = edges,
                       .lines = {a, b},
                       .kept = fr_arena_items(frame->scratch, room, sizeof(Leg)),
                       .count = FIRST_LEGS,
                       .legs = fr_arena_items(frame->scratch, room, sizeof(Leg)),
                       .room = room};
    const Vertex at[FIRST_LEGS] = {0, 0, 0, a, b, a};
    for (size_t k = 0; k < FIRST_LEGS; k++)
        rising->kept[k] = (Leg){at[k], 0, HUGE_VAL};
}

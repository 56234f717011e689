/*
 * A pass of one side moves the gap along the list, in its direction. Its own flights are the
 * treads, and those of the other side the risers. The list starts and ends with a flight that only
 * marks the corner of the grid, and next to each with one that may be empty.
 */
#include "distance/discrete/rising.h"

#include "distance/discrete/partner.h"

#include <string.h>

enum { FIRST_FLIGHTS = 6 };

/* Lines and heights count in the direction of the pass. */
typedef struct {
    Flight *tread; /* the last one written, which may still grow */
    Vertex height; /* its own */
    Vertex lowest; /* the foot of the first riser that has changed */
    uint32_t trial;
    Vertex lines, heights;
    uint64_t work;
} RisingPass;

/* Ends the tread at this line, unless it would be empty, and starts a higher one. */
SPECIALISED void lift(int side, RisingPass *pass, Vertex line, Vertex height)
{
    const ptrdiff_t step = direction_of(side);
    const Vertex at = directed(side, pass->lines, line);
    if (pass->tread[-step].at != at)
        pass->tread += 2 * step;
    pass->tread[-step] = (Flight){at, 0, HUGE_VAL};
    *pass->tread = (Flight){directed(side, pass->heights, height), pass->trial, 0};
    pass->lowest = pass->height < pass->lowest ? pass->height : pass->lowest;
    pass->height = height;
}

/* Gives each line before `stop` its first partner that is no lower than the last one's. */
SPECIALISED bool seat_lines(Suitor suitor, RisingPass *pass, Gauge *gauge, Vertex line, Vertex stop)
{
    const Shape *own = gauge->frame->shape[suitor.side];
    const ptrdiff_t step = direction_of(suitor.side);
    while (line < stop) {
        const Vertex vertex = directed(suitor.side, own->last, line + suitor.edges);
        const Partner partner = seek_partner(suitor, gauge, vertex, pass->height, &pass->work);
        if (partner.height == NO_PARTNER)
            return false;
        if (partner.height > pass->height)
            lift(suitor.side, pass, line, partner.height);
        const Vertex unseen =
            vertices_within(own, vertex, step, stop - line - 1, gauge->calm - partner.length);
        const double *arc = own->arc + vertex;
        const double stray = fabs(arc[step * (ptrdiff_t)unseen] - *arc) + own->arc_error;
        pass->tread->longest = larger(pass->tread->longest, partner.length + stray);
        line += 1 + unseen;
    }
    return true;
}

SPECIALISED bool make_pass(Suitor suitor, Rising *rising, Gauge *gauge)
{
    const int side = suitor.side;
    const ptrdiff_t step = direction_of(side);
    const Vertex lines = rising->lines[side], heights = rising->lines[1 - side];
    const Flight *const end = rising->flights + (side == SIDE_A ? rising->room - 1 : 0);
    Flight *riser = rising->next[side], *const behind = rising->next[1 - side];
    RisingPass pass = {
        behind,      directed(side, heights, behind->at), heights, rising->trial, lines, heights,
        rising->work};
    bool seated = true;
    for (; seated && riser != end; riser += 2 * step, pass.work++) {
        const Flight tread = riser[step];
        const Vertex line = directed(side, lines, riser->at);
        const Vertex height = directed(side, heights, tread.at);
        if (height > pass.height || line == 0) {
            if (line >= rising->due)
                break;
            pass.tread[step] = *riser;
            pass.tread += 2 * step;
            *pass.tread = (Flight){tread.at, pass.trial, 0};
            pass.height = height;
        }
        if (height == pass.height && (tread.trial == pass.trial || tread.longest <= gauge->calm))
            pass.tread->longest = larger(pass.tread->longest, tread.longest);
        else
            seated =
                seat_lines(suitor, &pass, gauge, line, directed(side, lines, riser[2 * step].at));
    }
    rising->next[side] = riser;
    rising->next[1 - side] = pass.tread;
    rising->due = heights - pass.lowest;
    rising->work = pass.work;
    return seated;
}

SPECIALISED Answer rise(size_t dimension, bool edges, Rising *rising, Gauge *gauge,
                        uint64_t patience)
{
    while (rising->due > 0) {
        if (rising->work > patience)
            return ANSWER_DOUBT;
        const bool first = rising->work == 0;
        if (!make_pass((Suitor){dimension, edges, SIDE_A}, rising, gauge))
            return ANSWER_NO;
        if (first)
            rising->due = UINT32_MAX;
        if (rising->due > 0 && !make_pass((Suitor){dimension, edges, SIDE_B}, rising, gauge))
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
    rising->next[SIDE_A] = rising->flights + rising->room - ahead;
    rising->next[SIDE_B] = rising->flights;
    rising->flights[0] = rising->kept[0];
    memcpy(rising->next[SIDE_A], rising->kept + 1, ahead * sizeof(Flight));
    rising->trial++;
    rising->due = UINT32_MAX;
    rising->work = 0;
}

void fr_rising_keep(Rising *rising)
{
    const size_t behind = (size_t)(rising->next[SIDE_B] - rising->flights) + 1;
    const size_t ahead = rising->room - (size_t)(rising->next[SIDE_A] - rising->flights);
    memcpy(rising->kept, rising->flights, behind * sizeof(Flight));
    memcpy(rising->kept + behind, rising->next[SIDE_A], ahead * sizeof(Flight));
    rising->count = behind + ahead;
}

void fr_rising_start(Rising *rising, const Frame *frame, bool edges)
{
    /* In the VE distance, the end points need no partners. */
    const Vertex a = frame->shape[SIDE_A]->last + 1 - 2 * (Vertex)edges;
    const Vertex b = frame->shape[SIDE_B]->last + 1 - 2 * (Vertex)edges;
    const size_t room = 2 * (size_t)(a > b ? a : b) + FIRST_FLIGHTS;
    *rising = (Rising){.frame = frame,
                       .edges = edges,
                       .lines = {a, b},
                       .kept = fr_arena_items(frame->scratch, room, sizeof(Flight)),
                       .count = FIRST_FLIGHTS,
                       .flights = fr_arena_items(frame->scratch, room, sizeof(Flight)),
                       .room = room};
    const Vertex at[FIRST_FLIGHTS] = {0, 0, 0, a, b, a};
    for (size_t k = 0; k < FIRST_FLIGHTS; k++)
        rising->kept[k] = (Flight){at[k], 0, HUGE_VAL};
}

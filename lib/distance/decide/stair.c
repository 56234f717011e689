#include "distance/decide/stair.h"

#include <string.h>

Stair fr_stair_new(const Frame *frame)
{
    Stair stair = {.frame = frame};
    for (int side = 0; side < SIDES; side++) {
        const size_t lines = (size_t)frame->shape[side]->last + 2;
        stair.lane[side].tread = fr_arena_items(frame->scratch, lines, sizeof(Tread));
        stair.lane[side].heads = fr_arena_items(frame->scratch, lines, sizeof(Vertex));
    }
    return stair;
}

Visitor fr_stair_visitor(const Stair *stair, int side, const Leash *leash)
{
    const Frame *frame = stair->frame;
    return (Visitor){frame,
                     leash,
                     course_of(frame->shape[side], side == SIDE_B),
                     course_of(frame->shape[1 - side], side == SIDE_B),
                     {stair->region.start_from, stair->region.end_from},
                     false};
}

static void lay_lane(Lane *lane, Vertex first, Vertex end, Vertex edge)
{
    lane->first = first;
    lane->end = end;
    for (Vertex line = first; line < end; line++)
        lane->tread[line] = (Tread){edge, PENDING};
    lane->heads[0] = first;
    lane->waiting = first < end;
}

void fr_stair_lay(Stair *stair, const Region *region)
{
    const Vertex edges = course_of(stair->frame->shape[SIDE_B], false).edges;
    stair->region = *region;
    stair->gave_up = false;
    lay_lane(&stair->lane[SIDE_A], region->first, region->last + 1, region->from);
    /* B's lines join the stair as it rises past them; on a loop they are all part of it. */
    const Vertex below = region->scope == SCOPE_LOOP ? edges : edges - region->from;
    lay_lane(&stair->lane[SIDE_B], region->scope == SCOPE_LOOP ? 0 : below, below, 0);
    Tread *last = &stair->lane[SIDE_A].tread[region->last];
    if (region->scope == SCOPE_WHOLE)
        last->edge = region->beyond - 1;
    else if (region->end_from && region->end_from->edge > last->edge)
        last->edge = region->end_from->edge;
}

void fr_stair_copy(Stair *copy, const Stair *stair)
{
    copy->region = stair->region;
    for (int side = 0; side < SIDES; side++) {
        const Lane *from = &stair->lane[side];
        Lane *to = &copy->lane[side];
        *to = (Lane){to->tread, from->first, from->end, to->heads, from->waiting};
        memcpy(to->tread + from->first, from->tread + from->first,
               (from->end - from->first) * sizeof(Tread));
        memcpy(to->heads, from->heads, from->waiting * sizeof(Vertex));
    }
}

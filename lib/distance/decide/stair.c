#include "distance/decide/stair.h"

#include <string.h>

static Vertex edges_of(const Frame *frame, int side)
{
    return frame->shape[side]->last ? frame->shape[side]->last : 1;
}

Region fr_region(const Frame *frame, Scope scope)
{
    const Vertex lines = edges_of(frame, SIDE_A), edges = edges_of(frame, SIDE_B);
    if (scope == SCOPE_LOOP)
        return (Region){.scope = scope, .last = lines - 1, .beyond = 2 * edges};
    return (Region){.scope = scope, .last = lines, .beyond = edges, .pinned = scope == SCOPE_WHOLE};
}

Region fr_region_between(const Frame *frame, const Spot *from, const Spot *until)
{
    Region region = fr_region(frame, SCOPE_PART);
    region.start_from = from;
    region.end_until = until;
    region.from = from ? from->edge : 0;
    region.beyond = until ? until->edge + 1 : region.beyond;
    return region;
}

Stair fr_stair_new(const Frame *frame)
{
    Stair stair = {.frame = frame, .patience = UINT64_MAX};
    for (int side = 0; side < SIDES; side++) {
        const size_t lines = (size_t)frame->shape[side]->last + 2;
        stair.lane[side].crossing = fr_arena_items(frame->scratch, lines, sizeof(Crossing));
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
        lane->crossing[line] = (Crossing){edge, PENDING};
    lane->heads[0] = first;
    lane->waiting = first < end;
}

void fr_stair_lay(Stair *stair, const Region *region)
{
    const Vertex edges = edges_of(stair->frame, SIDE_B);
    stair->region = *region;
    stair->gave_up = false;
    stair->stuck = (Stop){region->first, region->from};
    lay_lane(&stair->lane[SIDE_A], region->first, region->last + 1, region->from);
    /* B's lines join the stair as it rises past them; on a loop they are all part of it. */
    const Vertex below = region->scope == SCOPE_LOOP ? edges : edges - region->from;
    lay_lane(&stair->lane[SIDE_B], region->scope == SCOPE_LOOP ? 0 : below, below, 0);
    Crossing *last = &stair->lane[SIDE_A].crossing[region->last];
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
        *to = (Lane){to->crossing, from->first, from->end, to->heads, from->waiting};
        memcpy(to->crossing + from->first, from->crossing + from->first,
               (from->end - from->first) * sizeof(Crossing));
        memcpy(to->heads, from->heads, from->waiting * sizeof(Vertex));
    }
}

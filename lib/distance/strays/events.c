#include "distance/strays/events.h"

Visitor fr_leeway_visitor(const Frame *frame, const Leeway *leeway, int side, const Leash *leash)
{
    return (Visitor){.frame = frame,
                     .leash = leash,
                     .vertices = course_of(frame->shape[side], false),
                     .host = course_of(frame->shape[1 - side], false),
                     .bound = {leeway->start.from, leeway->end.from}};
}

static Ratio greater(Arena *arena, Ratio a, Ratio b)
{
    return fr_ratio_compare(arena, a, b) > 0 ? a : b;
}

/* The fraction of a rational spot that is on the edge, or else `whole`. */
static Ratio fraction_on(Vertex edge, const Spot *spot, int whole)
{
    return spot && spot->edge == edge ? (Ratio){spot->at.whole, spot->den}
                                      : fr_ratio(fr_int(whole));
}

Ratio fr_event_square(const Visitor *visitor, const LinkEvent *event)
{
    Arena *arena = visitor->frame->scratch;
    const Vertex edge = event->link.edge;
    const SpotRange range = event->range ? *event->range : (SpotRange){NULL, NULL};
    const Ratio until = fraction_on(edge, range.until, 1);
    Ratio from = fraction_on(edge, range.from, 0);
    if (event->blocker == AT_FROM)
        from = greater(arena, from, fraction_on(edge, visitor->bound[0], 0));
    if (fr_ratio_compare(arena, from, until) > 0)
        return fr_leash_square(visitor->frame, visitor->leash);
    const Sight sight = fr_visitor_sight(visitor, edge, event->link.vertex);
    const Ratio at = fr_eddy_position(arena, &sight, from, until);
    if (!is_vertex(event->blocker))
        return fr_square_at(arena, &sight, at);
    const Sight earlier = fr_visitor_sight(visitor, edge, event->blocker);
    const Ratio before = fr_eddy_position(arena, &earlier, fr_ratio(fr_int(0)), until);
    if (fr_ratio_compare(arena, before, at) <= 0)
        return greater(arena, fr_square_at(arena, &earlier, before),
                       fr_square_at(arena, &sight, at));
    /* The two share a point, as near to their bisector as lies between their own. */
    Ratio join = greater(arena, at, fr_bisector(arena, &earlier, &sight));
    join = fr_ratio_compare(arena, join, before) < 0 ? join : before;
    return greater(arena, fr_square_at(arena, &earlier, join), fr_square_at(arena, &sight, join));
}

static bool is_below_bound(EventSample *sample, const LinkEvent *event)
{
    Visitor *visitor = &sample->visitor[event->link.side];
    const Frame *frame = visitor->frame;
    const HostEdge on = host_edge(frame->dimension, visitor, event->link.edge);
    Progress place = {{0, 0}, AT_START};
    if ((is_vertex(event->blocker) &&
         !visit(frame->dimension, visitor, &on, event->blocker, &place)) ||
        !visit(frame->dimension, visitor, &on, event->link.vertex, &place))
        return false;
    if (!event->range && event->blocker != AT_FROM)
        return true;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const bool below = fr_leash_allows(frame, visitor->leash, fr_event_square(visitor, event));
    fr_arena_release(frame->scratch, mark);
    return below;
}

void fr_note_event(EventSample *sample, VertexLink link, Blocker blocker, const SpotRange *range)
{
    const LinkEvent event = {link, blocker, range};
    const Vertex edge_of_b = link.side == SIDE_A ? link.edge : link.vertex - (link.vertex > 0);
    if ((sample->wanted && !sample->wanted[edge_of_b / BLOCK_EDGES]) ||
        !is_below_bound(sample, &event))
        return;
    const uint64_t seen = sample->seen++;
    const uint64_t index =
        seen < SAMPLED_EVENTS ? seen : (next_random(&sample->random) >> 16) % (seen + 1);
    if (index < SAMPLED_EVENTS)
        sample->event[index] = event;
}

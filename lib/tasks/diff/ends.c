#include "tasks/diff/ends.h"

/* The longest link stays this share of the leash short of it, for its place is yet to be rounded.
 */
static const double spare_share = 1.0 / 256;

static Vertex within_curve(const Frame *frame, int side, Vertex vertex)
{
    return vertex < frame->shape[side]->last ? vertex : frame->shape[side]->last;
}

/* The last vertex of a side at or before the link. */
static Vertex vertex_before(const Frame *frame, VertexLink link, int side)
{
    return within_curve(frame, side, side == link.side ? link.vertex : link.edge);
}

static Vertex vertex_after(const Frame *frame, VertexLink link, int side)
{
    return within_curve(frame, side, side == link.side ? link.vertex : link.edge + 1);
}

static Segment segment_of(const Frame *frame, VertexLink link)
{
    const int side = 1 - link.side;
    return segment_between(frame->dimension,
                           shape_point(frame->shape[side], vertex_before(frame, link, side)),
                           shape_point(frame->shape[side], vertex_after(frame, link, side)));
}

static const double *point_of(const Frame *frame, VertexLink link)
{
    return shape_point(frame->shape[link.side], vertex_before(frame, link, link.side));
}

static PlacePair places_of(const Frame *frame, VertexLink link, Ratio fraction)
{
    const Vertex from = vertex_before(frame, link, 1 - link.side);
    PlacePair places;
    places.at[link.side] = fr_ratio(fr_int(vertex_before(frame, link, link.side)));
    places.at[1 - link.side] = fr_ratio(fr_int(from));
    if (from < frame->shape[1 - link.side]->last)
        places.at[1 - link.side] = fr_ratio_add(frame->scratch, fr_ratio(fr_int(from)), fraction);
    return places;
}

static PlacePair shortest(const Frame *frame, VertexLink link)
{
    const int other = 1 - link.side;
    const Edge edge = {frame->curve[other], vertex_before(frame, link, other),
                       vertex_after(frame, link, other)};
    const Sight sight = fr_sight(frame->scratch, frame->scale, edge, frame->curve[link.side],
                                 vertex_before(frame, link, link.side));
    return places_of(
        frame, link,
        fr_eddy_position(frame->scratch, &sight, fr_ratio(fr_int(0)), fr_ratio(fr_int(1))));
}

/* Links the vertex to the nearest of some edges. False if none seems to be within the leash. */
static bool find_edge(const Frame *frame, const Leash *leash, VertexLink *link, Vertex first,
                      Vertex last)
{
    double least = HUGE_VAL;
    for (VertexLink trial = {link->side, link->vertex, first}; trial.edge <= last; trial.edge++) {
        const double gap =
            eddy_distance(frame->dimension, segment_of(frame, trial), point_of(frame, trial));
        if (gap < least) {
            least = gap;
            *link = trial;
        }
    }
    return least <= just_above(frame->error, leash->near);
}

/* The link of the vertex that is `depth` into the run, to an edge that is about as far. */
static bool inner_link(VertexLink *link, const Frame *frame, const Leash *leash,
                       const Agreement *run, bool at_end, Vertex depth)
{
    const int side = link->side, other = 1 - side;
    const Vertex first = vertex_after(frame, run->first, side);
    const Vertex last = vertex_before(frame, run->last, side);
    depth += (at_end ? run->last : run->first).side == side;
    if (first + depth > last)
        return false;
    link->vertex = at_end ? last - depth : first + depth;
    const Vertex low = vertex_before(frame, run->first, other);
    const Vertex high = vertex_before(frame, run->last, other), reach = 2 * depth + 2;
    if (high - low <= reach)
        return find_edge(frame, leash, link, low, high);
    return find_edge(frame, leash, link, at_end ? high - reach : low, at_end ? high : low + reach);
}

size_t fr_propose_ends(PlacePair *proposals, const Frame *frame, const Leash *leash,
                       const Agreement *run, bool at_end)
{
    const VertexLink own = at_end ? run->last : run->first;
    const Segment segment = segment_of(frame, own);
    const Interval free =
        free_interval(segment, stand_over(frame->dimension, segment, point_of(frame, own)),
                      (1 - spare_share) * leash->near);
    size_t count = 0;
    proposals[count++] = shortest(frame, own);
    if (free.left <= free.right)
        proposals[count++] = places_of(
            frame, own, fr_ratio_from_double(frame->scratch, at_end ? free.right : free.left));
    for (int step = 0; step < END_PROPOSALS - 2; step++) {
        VertexLink link = {.side = step % 2 ? own.side : 1 - own.side};
        if (inner_link(&link, frame, leash, run, at_end, (1u << step / 2) - 1))
            proposals[count++] = shortest(frame, link);
    }
    return count;
}

#include "tasks/passes/ends.h"

/* An end is sought until the track is so many leashes away from the pattern's end point. */
static const double reach_in_leashes = 3;

/* An approach is as good as the nearest if it is no farther than by this share of the leash. */
static const double share_of_leash = 1.0 / 3;

/* In edges, how closely the last place that fits is found. */
static const double fineness = 0x1p-22;

/* One end of the part on its way forward. */
typedef struct {
    Stair *stair;
    const Leash *leash;
    Region region;
    TrackPart part;  /* the lowest so far; the decision has accepted it */
    bool is_last;    /* the end that moves */
    Vertex vertex;   /* of the pattern, at that end */
    Interval places; /* where it may go, in vertices of the track */
} MovingEnd;

static Spot *moving(MovingEnd *end)
{
    return end->is_last ? &end->part.end : &end->part.start;
}

static double place_of(const Spot *spot)
{
    return spot->edge + (spot->near.left + spot->near.right) / 2;
}

static Edge track_edge(const Frame *frame, Vertex edge)
{
    return (Edge){frame->curve[SIDE_B], edge, edge + (frame->shape[SIDE_B]->last > 0)};
}

/* From the pattern's end point to the edge, as far as that lies within `places`. */
static double approach(const MovingEnd *end, Vertex edge, Interval places)
{
    const Frame *frame = end->stair->frame;
    const Shape *track = frame->shape[SIDE_B];
    const double *point = shape_point(frame->shape[SIDE_A], end->vertex);
    const Segment segment = segment_between(frame->dimension, shape_point(track, edge),
                                            shape_point(track, track_edge(frame, edge).to));
    const double foot = foot_on(frame->dimension, segment, point);
    const double t = clamp_to_edge(smaller(larger(foot, places.left - edge), places.right - edge));
    return sqrt(squared_distance_at(frame->dimension, segment, t, point));
}

static double gap_at(const MovingEnd *end, const Spot *spot)
{
    return approach(end, spot->edge, (Interval){place_of(spot), place_of(spot)});
}

/* The edge after the last on which the end may come to lie. */
static Vertex end_of_reach(MovingEnd *end)
{
    const double reach = at_most(end->stair->frame->error, reach_in_leashes * end->leash->near);
    Vertex edge = moving(end)->edge + 1;
    while (edge < end->region.beyond && approach(end, edge, (Interval){edge, edge}) <= reach)
        edge++;
    return edge;
}

/*
 * The edge of the closest approach. Of several that are about as close, a start takes the last and
 * an end the first, so that a wait at either does not count.
 */
static Vertex best_edge(const MovingEnd *end, Vertex first, Vertex last)
{
    const double doubt = order_margin(end->stair->frame->error);
    double nearest = HUGE_VAL;
    for (Vertex edge = first; edge <= last; edge++)
        nearest = smaller(nearest, approach(end, edge, end->places));
    const double enough = smaller(nearest + share_of_leash * end->leash->near, end->leash->near);
    const Vertex stop = end->is_last ? last : first;
    Vertex edge = end->is_last ? first : last;
    for (double here = approach(end, edge, end->places); edge != stop;) {
        const Vertex next = end->is_last ? edge + 1 : edge - 1;
        const double there = approach(end, next, end->places);
        if (here <= larger(enough, nearest) + doubt && there >= here - doubt)
            break;
        edge = next;
        here = there;
    }
    return edge;
}

/* The point of the edge that is nearest to the pattern's end point. */
static Spot eddy_spot(const MovingEnd *end, Vertex edge)
{
    const Frame *frame = end->stair->frame;
    Arena *arena = frame->scratch;
    const Sight sight =
        fr_sight(arena, frame->scale, track_edge(frame, edge), frame->curve[SIDE_A], end->vertex);
    return fr_rational_spot(
        edge, fr_eddy_position(arena, &sight, fr_ratio(fr_int(0)), fr_ratio(fr_int(1))));
}

/* Finds the lowest part whose end is from `least` to `most`, and whose start stays once chosen. */
static bool probe(const MovingEnd *end, const Spot *least, const Spot *most, TrackPart *part)
{
    Arena *arena = end->stair->frame->scratch;
    Region region = end->region;
    region.start_from = end->is_last ? &end->part.start : least;
    region.end_from = end->is_last ? least : NULL;
    region.from = region.start_from->edge;
    return lowest_part(part, end->stair, &region, end->leash) &&
           fr_spot_compare(arena, end->is_last ? &part->end : &part->start, most) <= 0 &&
           (!end->is_last || fr_spot_compare(arena, &part->start, &end->part.start) == 0);
}

/* True if the end is now at the goal, or was past it. */
static bool move_to(MovingEnd *end, const Spot *goal)
{
    TrackPart part;
    if (fr_spot_compare(end->stair->frame->scratch, goal, moving(end)) <= 0)
        return true;
    if (!probe(end, goal, goal, &part))
        return false;
    end->part = part;
    return true;
}

/* Moves the end to the last place that fits before a goal that does not. */
static void move_towards(MovingEnd *end, const Spot *goal)
{
    Arena *arena = end->stair->frame->scratch;
    /* The first step is the smallest, as an end that cannot move at all is common. */
    double low = place_of(moving(end)), high = place_of(goal), next = low + fineness;
    while (high - low > 2 * fineness) {
        const Vertex edge = (Vertex)next;
        const Spot spot = fr_rational_spot(edge, fr_ratio_from_double(arena, next - edge));
        TrackPart part;
        if (fr_spot_compare(arena, &spot, moving(end)) <= 0) {
            low = next;
        } else if (probe(end, &spot, goal, &part)) {
            end->part = part;
            low = larger(next, place_of(moving(end)));
        } else {
            high = next;
        }
        next = (low + high) / 2;
    }
}

static void fit_end(MovingEnd *end)
{
    const Vertex first = moving(end)->edge, last = end_of_reach(end) - 1;
    end->places = (Interval){place_of(moving(end)), last + 1.0};
    const Spot goal = eddy_spot(end, best_edge(end, first, last));
    if (move_to(end, &goal))
        return;
    /* The goal is out of reach; the choice is made again among the places that are not. */
    MovingEnd farthest = *end;
    move_towards(&farthest, &goal);
    const Spot *limit = moving(&farthest);
    end->places.right = place_of(limit);
    const Spot second = eddy_spot(end, best_edge(end, first, limit->edge));
    const bool before = fr_spot_compare(end->stair->frame->scratch, &second, limit) < 0;
    if (!(before && move_to(end, &second)) && gap_at(end, limit) < gap_at(end, moving(end)))
        end->part = farthest.part;
}

TrackPart fr_fit_ends(Stair *stair, Region region, const Leash *leash)
{
    const Vertex last = stair->frame->shape[SIDE_A]->last;
    MovingEnd end = {
        .stair = stair, .leash = leash, .region = region, .is_last = true, .vertex = last};
    lowest_part(&end.part, stair, &region, leash);
    /* No probe need look beyond this pass. */
    end.region.beyond = end_of_reach(&end);
    if (end.region.beyond < region.beyond)
        end.region.end_until = NULL;
    for (int is_last = 0; is_last < 2; is_last++) {
        end.is_last = is_last;
        end.vertex = is_last ? last : 0;
        fit_end(&end);
    }
    return end.part;
}

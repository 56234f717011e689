#include "tasks/passes/ends.h"

#include "tasks/passes/rounding.h"
#include "tasks/passes/waits.h"

/* An end is sought until the track is so many leashes away from the pattern's end point. */
static const double reach_in_leashes = 3;

/* An approach is as good as the nearest if it is no farther than by this share of the leash. */
static const double share_of_leash = 1.0 / 3;

/* One end of the part on its way forward. */
typedef struct {
    PartSearch *search;
    const Frame *frame;
    const Leash *leash;
    TrackPart part;  /* so far; the decision has accepted it */
    Spot until;      /* no part ends later */
    bool is_last;    /* the end that moves */
    bool end_stays;  /* while the start moves */
    Interval places; /* where it may go, in vertices of the track */
} MovingEnd;

static Spot *moving(MovingEnd *end)
{
    return end->is_last ? &end->part.end : &end->part.start;
}

static Vertex pattern_vertex(const MovingEnd *end)
{
    return end->is_last ? end->frame->shape[SIDE_A]->last : 0;
}

static double place_of(const Spot *spot)
{
    return spot->edge + (spot->near.left + spot->near.right) / 2;
}

/* For a place before the track's end. */
static Spot spot_at(Arena *arena, double place)
{
    const Vertex edge = (Vertex)place;
    return fr_rational_spot(edge, fr_ratio_from_double(arena, place - edge));
}

static Edge track_edge(const Frame *frame, Vertex edge)
{
    return (Edge){frame->curve[SIDE_B], edge, edge + (frame->shape[SIDE_B]->last > 0)};
}

/* From the pattern's end point to the edge, as far as that lies within `places`. */
static double approach(const MovingEnd *end, Vertex edge, Interval places)
{
    const Frame *frame = end->frame;
    const Shape *track = frame->shape[SIDE_B];
    const double *point = shape_point(frame->shape[SIDE_A], pattern_vertex(end));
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
    const double reach = at_most(end->frame->error, reach_in_leashes * end->leash->near);
    Vertex edge = moving(end)->edge + 1;
    while (edge <= end->until.edge && approach(end, edge, (Interval){edge, edge}) <= reach)
        edge++;
    return edge;
}

/*
 * The edge of the closest approach. Of several that are about as close, a start takes the last and
 * an end the first, as the time between them is spent standing.
 */
static Vertex best_edge(const MovingEnd *end, Vertex first, Vertex last)
{
    const double doubt = order_margin(end->frame->error);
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
    const Frame *frame = end->frame;
    Arena *arena = frame->scratch;
    const Sight sight = fr_sight(arena, frame->scale, track_edge(frame, edge), frame->curve[SIDE_A],
                                 pattern_vertex(end));
    return fr_rational_spot(
        edge, fr_eddy_position(arena, &sight, fr_ratio(fr_int(0)), fr_ratio(fr_int(1))));
}

/* The parts whose moving end is from `least` to `most`. A start stays once it is chosen. */
static PartBounds bounds_for(const MovingEnd *end, const Spot *least, const Spot *most)
{
    const TrackPart *part = &end->part;
    if (!end->is_last)
        return end->end_stays ? (PartBounds){least, most, &part->end, &part->end}
                              : (PartBounds){least, most, NULL, &end->until};
    const bool sooner = fr_spot_compare(end->frame->scratch, most, &end->until) < 0;
    return (PartBounds){&part->start, &part->start, least, sooner ? most : &end->until};
}

/* Takes the first of those parts, if there is one. */
static bool move_between(MovingEnd *end, const Spot *least, const Spot *most)
{
    TrackPart part;
    const PartBounds bounds = bounds_for(end, least, most);
    if (fr_spot_compare(end->frame->scratch, least, bounds.end_until) > 0 ||
        !fr_first_part(&part, end->search, bounds, end->leash))
        return false;
    end->part = part;
    return true;
}

/* True if the end has come to the goal, or was past it. */
static bool move_to(MovingEnd *end, const Spot *goal)
{
    return fr_spot_compare(end->frame->scratch, goal, moving(end)) <= 0 ||
           move_between(end, goal, goal);
}

/* Moves the start to the last place that fits before a goal that does not. */
static void move_start_towards(MovingEnd *end, const Spot *goal)
{
    Arena *arena = end->frame->scratch;
    const Spot last =
        fr_last_start(end->search, bounds_for(end, &end->part.start, goal), end->leash);
    const Spot rational = fr_rational_spot(last.edge, fr_fraction_before(arena, &last));
    if (fr_spot_compare(arena, &rational, &end->part.start) > 0)
        move_between(end, &rational, &last);
}

/* Moves the last end to the last edge that fits before a goal that does not. */
static void move_end_towards(MovingEnd *end, const Spot *goal)
{
    /* The steps start small, as an end that cannot move at all is common. */
    for (Vertex beyond = goal->edge + 1, step = 1; beyond - end->part.end.edge > 1;) {
        const Vertex half = (beyond - end->part.end.edge) / 2;
        const Vertex edge = end->part.end.edge + (step < half ? step : half);
        const Spot spot = fr_rational_spot(edge, fr_ratio(fr_int(0)));
        if (!move_between(end, &spot, goal))
            beyond = edge;
        else if (step < half)
            step *= 2;
    }
    /* The free space of a cell is convex, so the end can go on to the nearest point of its edge. */
    const Spot nearest = eddy_spot(end, end->part.end.edge);
    move_to(end, fr_spot_compare(end->frame->scratch, &nearest, &end->until) < 0 ? &nearest
                                                                                 : &end->until);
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
    (end->is_last ? move_end_towards : move_start_towards)(&farthest, &goal);
    const Spot *limit = moving(&farthest);
    end->places.right = place_of(limit);
    const Spot second = eddy_spot(end, best_edge(end, first, limit->edge));
    const bool before = fr_spot_compare(end->frame->scratch, &second, limit) < 0;
    if (!(before && move_to(end, &second)) && gap_at(end, limit) < gap_at(end, moving(end)))
        end->part = farthest.part;
}

/* Each end goes as far past its wait as the leash lets it. */
static void leave_out_waits(MovingEnd *end, const Timeline *timeline)
{
    Arena *arena = end->frame->scratch;
    const Interval whole = {place_of(&end->part.start), place_of(&end->part.end)};
    const Interval rest = fr_without_waits(end->frame, timeline, whole, end->leash->near);
    if (rest.left > whole.left) {
        const Spot goal = spot_at(arena, rest.left);
        end->is_last = false;
        end->end_stays = true;
        if (!move_to(end, &goal))
            move_start_towards(end, &goal);
    }
    if (rest.right < whole.right) {
        const Spot goal = spot_at(arena, rest.right);
        end->is_last = true;
        move_between(end, &goal, &end->part.end);
    }
}

TrackPart fr_fit_ends(PartSearch *search, const Spot *from, const Spot *until, const Leash *leash,
                      const Timeline *timeline)
{
    const Frame *frame = &search->frame;
    const Ratio one = fr_ratio(fr_int(1));
    MovingEnd end = {.search = search, .frame = frame, .leash = leash, .is_last = true};
    if (!fr_first_part(&end.part, search, (PartBounds){from, NULL, NULL, until}, leash))
        longjmp(*frame->scratch->trap, TRAP_BUG);
    end.until = until ? *until : fr_rational_spot(fr_region(frame, SCOPE_PART).beyond - 1, one);
    /* No probe need look beyond this pass. */
    const Vertex last = end_of_reach(&end) - 1;
    if (last < end.until.edge)
        end.until = fr_rational_spot(last, one);
    for (int is_last = 0; is_last < 2; is_last++) {
        end.is_last = is_last;
        fit_end(&end);
    }
    leave_out_waits(&end, timeline);
    return end.part;
}

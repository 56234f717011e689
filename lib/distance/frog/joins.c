#include "distance/frog/joins.h"

#include <stdlib.h>

/* A bucket up to this size is searched again after each event; a larger one keeps a loser tree. */
enum { SMALL_BUCKET = 16 };

/* The first `size` vertices of a run, which the leash so far can visit in order. */
typedef struct {
    Joins *joins;
    const Frame *frame;
    const Shape *shape; /* that has the run's vertices */
    const Kept *kept;
    uint32_t count;
    Edge edge;
    Segment segment;
    Event last; /* its leash is the leash so far */
    uint32_t size;
    uint32_t in_tree;
} Bucket;

static Sight sight_of(const Bucket *bucket, uint32_t i)
{
    const Frame *frame = bucket->frame;
    return fr_sight(frame->scratch, frame->scale, bucket->edge, bucket->shape->curve,
                    bucket->kept[i].vertex);
}

static const double *point_of(const Bucket *bucket, uint32_t i)
{
    return shape_point(bucket->shape, bucket->kept[i].vertex);
}

static Interval inner_interval(const Bucket *bucket, uint32_t i)
{
    return free_interval(bucket->segment, bucket->joins->stands.at[i],
                         inner_radius(bucket->frame->error, bucket->last.leash.near));
}

static Interval outer_interval(const Bucket *bucket, uint32_t i)
{
    return free_interval(bucket->segment, bucket->joins->stands.at[i],
                         outer_radius(bucket->frame->error, bucket->last.leash.near));
}

/* An interval that holds one end of a free interval that is not empty. */
static Interval enclose_end(const Bucket *bucket, uint32_t i, int sign)
{
    const Interval inner = inner_interval(bucket, i), outer = outer_interval(bucket, i);
    if (inner.left > inner.right)
        return outer;
    return sign < 0 ? (Interval){outer.left, inner.left} : (Interval){inner.right, outer.right};
}

/* Is the left end of i past the left (sign -1) or right (sign 1) end of j? */
static bool is_past(const Bucket *bucket, uint32_t i, uint32_t j, int sign)
{
    const Interval x = enclose_end(bucket, i, -1), y = enclose_end(bucket, j, sign);
    if (x.left > y.right || x.right <= y.left)
        return x.left > y.right;
    Arena *scratch = bucket->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight first = sight_of(bucket, i), second = sight_of(bucket, j);
    const Ratio square = fr_leash_square(bucket->frame, &bucket->last.leash);
    const bool past = fr_surd_compare(scratch, fr_free_end(scratch, &first, square, -1),
                                      fr_free_end(scratch, &second, square, sign)) > 0;
    fr_arena_release(scratch, mark);
    return past;
}

static uint32_t winner_of(const Bucket *bucket, uint32_t earlier, uint32_t later)
{
    bucket->joins->comparisons++;
    return is_past(bucket, later, earlier, -1) ? later : earlier;
}

static Leash kept_leash(const Bucket *bucket, Ratio square)
{
    return fr_leash(bucket->frame, fr_ratio_copy(&bucket->joins->arena, square), false);
}

static double distance_at(const Bucket *bucket, uint32_t i, double t)
{
    return sqrt(
        squared_distance_at(bucket->frame->dimension, bucket->segment, t, point_of(bucket, i)));
}

/*
 * An upper bound, at t, on the loser's squared distance less the winner's: its lead. The E that
 * each distance has to spare covers the rounding of the product.
 */
static double lead_at(const Bucket *bucket, uint32_t winner, uint32_t loser, double t)
{
    const double error = bucket->frame->error;
    const double near = larger(just_below(error, distance_at(bucket, winner, t)), 0);
    const double far = just_above(error, distance_at(bucket, loser, t));
    return (far - near) * (far + near);
}

/*
 * A length that is no more than the undertake event, or 0. The true lead is linear in t, and falls
 * through 0 at the bisector. The line through the bounds on it at both ends lies above it, so that
 * line's root is at or after the bisector. The winner's distance falls up to its left end, so at a
 * root before that end it is at most the event. One E is for that distance, and the other for the
 * rounding of the root, which moves the point by less than 2^-50 of the edge.
 */
static double before_undertake(const Bucket *bucket, uint32_t winner, uint32_t loser)
{
    const double at_start = lead_at(bucket, winner, loser, 0);
    const double at_end = lead_at(bucket, winner, loser, 1);
    if (at_start <= 0 || at_end >= 0)
        return 0;
    const double root = at_start / (at_start - at_end);
    if (root >= outer_interval(bucket, winner).left)
        return 0;
    return just_below(bucket->frame->error, distance_at(bucket, winner, root));
}

static Leash exact_undertake(const Bucket *bucket, uint32_t winner, uint32_t loser)
{
    Arena *scratch = bucket->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight won = sight_of(bucket, winner), lost = sight_of(bucket, loser);
    Leash leash = double_leash(HUGE_VAL);
    if (fr_compare(lost.norm, won.norm) > 0 && fr_compare(lost.foot, won.foot) > 0) {
        const Ratio t = fr_bisector(scratch, &won, &lost);
        if (fr_compare(t.num, t.den) <= 0)
            leash = kept_leash(bucket, fr_square_at(scratch, &won, t));
    }
    fr_arena_release(scratch, mark);
    return leash;
}

/*
 * Left ends move towards the edge's start as the leash grows. The loser's undertakes the winner's
 * only at their bisector, and only if the loser is the farther from the start and has yet to reach
 * it. Any leash up to that event will do, if it is above the present one.
 */
static Leash undertake_leash(const Bucket *bucket, uint32_t winner, uint32_t loser)
{
    const double error = bucket->frame->error;
    const Interval inner = inner_interval(bucket, loser);
    if ((inner.left == 0 && inner.right >= 0) ||
        surely_above(error, distance_at(bucket, winner, 0), distance_at(bucket, loser, 0)))
        return double_leash(HUGE_VAL);
    const double before = before_undertake(bucket, winner, loser);
    return surely_above(error, before, bucket->last.leash.near)
               ? double_leash(before)
               : exact_undertake(bucket, winner, loser);
}

static bool is_sooner(const Bucket *bucket, const Leash *a, const Leash *b)
{
    return a->near < HUGE_VAL && leash_compare(bucket->frame, a, b) < 0;
}

/*
 * Brings up to date the node over vertices `first` to `end` - 1, which is stored at the index
 * where its span is halved. Only nodes with new vertices or a passed undertake event are replayed.
 */
static LoserNode replay(const Bucket *bucket, uint32_t first, uint32_t end)
{
    LoserNode *tree = bucket->joins->tree.at;
    const uint32_t middle = first + (end - first) / 2;
    if (end - first == 1)
        return (LoserNode){first, 0, double_leash(HUGE_VAL)};
    if (middle >= bucket->size)
        return replay(bucket, first, middle);
    LoserNode *node = &tree[middle];
    if (end <= bucket->in_tree &&
        !is_sooner(bucket, &tree[node->soonest].undertake, &bucket->last.leash))
        return *node;
    const LoserNode left = replay(bucket, first, middle), right = replay(bucket, middle, end);
    const uint32_t winner = winner_of(bucket, left.winner, right.winner);
    const uint32_t loser = winner == left.winner ? right.winner : left.winner;
    *node = (LoserNode){winner, middle, undertake_leash(bucket, winner, loser)};
    if (is_sooner(bucket, &tree[left.soonest].undertake, &tree[node->soonest].undertake))
        node->soonest = left.soonest;
    if (is_sooner(bucket, &tree[right.soonest].undertake, &tree[node->soonest].undertake))
        node->soonest = right.soonest;
    return *node;
}

/* The vertex of the bucket whose left end is farthest along, after the leash has grown. */
static uint32_t find_blocker(Bucket *bucket)
{
    Joins *joins = bucket->joins;
    uint32_t blocker = 0;
    if (joins->plain || bucket->size <= SMALL_BUCKET) {
        for (uint32_t i = 1; i < bucket->size; i++)
            blocker = winner_of(bucket, blocker, i);
        return blocker;
    }
    ARRAY_RESERVE(&joins->arena, joins->tree, bucket->count);
    /* No node is stored at 0, so that entry stands for the event that never comes. */
    joins->tree.at[0].undertake = double_leash(HUGE_VAL);
    blocker = replay(bucket, 0, bucket->count).winner;
    bucket->in_tree = bucket->size;
    return blocker;
}

static void set_event(Bucket *bucket, EventKind kind, uint32_t i, uint32_t later, Ratio at,
                      Ratio square)
{
    const Kept *kept = bucket->kept;
    bucket->last = (Event){kind, kept[i].vertex, kept[later].vertex,
                           fr_ratio_copy(&bucket->joins->arena, at), kept_leash(bucket, square)};
}

/* Lengthens the leash until it reaches vertex i at all. */
static void spawn(Bucket *bucket, uint32_t i)
{
    const Interval inner = inner_interval(bucket, i);
    if (inner.left <= inner.right)
        return;
    Arena *scratch = bucket->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight sight = sight_of(bucket, i);
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    const Ratio square = fr_eddy_square(scratch, &sight, start, end);
    if (fr_ratio_compare(scratch, square, fr_leash_square(bucket->frame, &bucket->last.leash)) > 0)
        set_event(bucket, EVENT_SPAWN, i, i, fr_eddy_position(scratch, &sight, start, end), square);
    fr_arena_release(scratch, mark);
}

static void join(Bucket *bucket, uint32_t blocker, uint32_t i)
{
    Arena *scratch = bucket->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight first = sight_of(bucket, blocker), second = sight_of(bucket, i);
    const Ratio at = fr_bisector(scratch, &first, &second);
    set_event(bucket, EVENT_JOIN, blocker, i, at, fr_square_at(scratch, &first, at));
    fr_arena_release(scratch, mark);
}

Event fr_last_event(Joins *joins, const Grid *grid, const Run *run, const Leash *start)
{
    const Frame *frame = grid->frame;
    const Shape *other = frame->shape[1 - run->side];
    const Edge edge = run_edge(grid, run);
    Bucket bucket = {.joins = joins,
                     .frame = frame,
                     .shape = frame->shape[run->side],
                     .kept = grid->axis[run->side].kept.at + run->first,
                     .count = run->count,
                     .edge = edge,
                     .segment = segment_between(frame->dimension, shape_point(other, edge.from),
                                                shape_point(other, edge.to)),
                     .last = {.kind = EVENT_NONE, .leash = *start}};
    fr_arena_clear(&joins->arena);
    ARRAY_RESERVE(&joins->arena, joins->stands, run->count);
    /* Every spawn must come anyway. With them out of the way, each left end is defined. */
    for (uint32_t i = 0; i < run->count; i++) {
        joins->stands.at[i] = stand_over(frame->dimension, bucket.segment, point_of(&bucket, i));
        spawn(&bucket, i);
    }
    uint32_t blocker = 0;
    for (bucket.size = 1; bucket.size < run->count; bucket.size++) {
        for (uint32_t joined = UINT32_MAX;
             blocker != joined && is_past(&bucket, blocker, bucket.size, 1);) {
            join(&bucket, blocker, bucket.size);
            joined = blocker;
            blocker = find_blocker(&bucket);
        }
        blocker = winner_of(&bucket, blocker, bucket.size);
    }
    return bucket.last;
}

void fr_joins_free(Joins *joins)
{
    fr_arena_free(&joins->arena);
    free(joins->stands.at);
    free(joins->tree.at);
}

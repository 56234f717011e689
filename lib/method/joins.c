#include "method/joins.h"

#include <stdlib.h>

/* A bucket up to this size is searched again after each event; a larger one keeps a loser tree. */
enum { SMALL_BUCKET = 16 };

typedef struct {
    Joins *joins;
    const Frame *frame;
    const Column *column;
    Segment segment;
    Event last;      /* its level is the leash so far */
    uint32_t bucket; /* the vertices before this one can be visited in order */
    uint32_t in_tree;
} Climb;

static Sight sight_of(const Climb *climb, uint32_t i)
{
    const Frame *frame = climb->frame;
    return fr_sight(frame->scratch, frame->scale, climb->column->edge,
                    frame->curve[climb->column->side], climb->column->kept[i].vertex);
}

static const double *point_of(const Climb *climb, uint32_t i)
{
    return shape_point(climb->frame->shape[climb->column->side], climb->column->kept[i].vertex);
}

static Interval interval_of(const Climb *climb, uint32_t i, double errors)
{
    return free_interval(climb->segment, climb->joins->stands.at[i],
                         climb->last.level.near + errors * climb->frame->error);
}

/* An interval that holds one end of a free interval that is not empty. */
static Interval enclose_end(const Climb *climb, uint32_t i, int sign)
{
    const Interval inner = interval_of(climb, i, -3), outer = interval_of(climb, i, 3);
    if (inner.left > inner.right)
        return outer;
    return sign < 0 ? (Interval){outer.left, inner.left} : (Interval){inner.right, outer.right};
}

/* Is the left end of i past the left (sign -1) or right (sign 1) end of j? */
static bool is_past(const Climb *climb, uint32_t i, uint32_t j, int sign)
{
    const Interval x = enclose_end(climb, i, -1), y = enclose_end(climb, j, sign);
    if (x.left > y.right || x.right <= y.left)
        return x.left > y.right;
    Arena *scratch = climb->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight first = sight_of(climb, i), second = sight_of(climb, j);
    const Ratio square = fr_level_square(climb->frame, &climb->last.level);
    const bool past = fr_surd_compare(scratch, fr_free_end(scratch, &first, square, -1),
                                      fr_free_end(scratch, &second, square, sign)) > 0;
    fr_arena_release(scratch, mark);
    return past;
}

static uint32_t winner_of(const Climb *climb, uint32_t earlier, uint32_t later)
{
    climb->joins->matches++;
    return is_past(climb, later, earlier, -1) ? later : earlier;
}

static Level kept_level(const Climb *climb, Ratio square)
{
    return fr_level(climb->frame, fr_ratio_copy(&climb->joins->arena, square));
}

static double distance_at(const Climb *climb, uint32_t i, double t)
{
    return sqrt(
        squared_distance_at(climb->frame->dimension, climb->segment, t, point_of(climb, i)));
}

/* An upper bound, at t, on the loser's squared distance less the winner's. It is linear in t. */
static double lead_at(const Climb *climb, uint32_t winner, uint32_t loser, double t)
{
    const double near = larger(distance_at(climb, winner, t) - 2 * climb->frame->error, 0);
    const double far = distance_at(climb, loser, t) + 2 * climb->frame->error;
    return (far - near) * (far + near);
}

/*
 * Left ends move towards the edge's start as the leash grows. The loser's undertakes the winner's
 * only at their bisector, and only if the loser is the farther from the start. Any level up to
 * that event will do, if it is above the present one.
 */
static Level undertake_level(const Climb *climb, uint32_t winner, uint32_t loser)
{
    const double error = climb->frame->error;
    if (interval_of(climb, loser, -3).left == 0 ||
        distance_at(climb, loser, 0) < distance_at(climb, winner, 0) - 2 * error)
        return loose_level(HUGE_VAL);
    const double at_start = lead_at(climb, winner, loser, 0);
    const double at_end = lead_at(climb, winner, loser, 1);
    if (at_start > 0 && at_end < 0) {
        const double t = at_start / (at_start - at_end);
        const double level = distance_at(climb, winner, t) - 2 * error;
        if (t < interval_of(climb, winner, 3).left && level > climb->last.level.near + 2 * error)
            return loose_level(level);
    }
    Arena *scratch = climb->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight won = sight_of(climb, winner), lost = sight_of(climb, loser);
    Level level = loose_level(HUGE_VAL);
    if (fr_compare(lost.norm, won.norm) > 0 && fr_compare(lost.foot, won.foot) > 0) {
        const Ratio t = fr_bisector(scratch, &won, &lost);
        if (fr_compare(t.num, t.den) <= 0)
            level = kept_level(climb, fr_square_at(scratch, &won, t));
    }
    fr_arena_release(scratch, mark);
    return level;
}

static bool is_sooner(const Climb *climb, const Level *a, const Level *b)
{
    return a->near < HUGE_VAL && level_compare(climb->frame, a, b) < 0;
}

/*
 * Brings up to date the node over vertices `first` to `end` - 1, which is stored at the index
 * where its span is halved. Only nodes with new vertices or a passed undertake event are replayed.
 */
static Match replay(const Climb *climb, uint32_t first, uint32_t end)
{
    Match *tree = climb->joins->tree.at;
    const uint32_t middle = first + (end - first) / 2;
    if (end - first == 1)
        return (Match){first, 0, loose_level(HUGE_VAL)};
    if (middle >= climb->bucket)
        return replay(climb, first, middle);
    Match *node = &tree[middle];
    if (end <= climb->in_tree &&
        !is_sooner(climb, &tree[node->soonest].undertake, &climb->last.level))
        return *node;
    const Match left = replay(climb, first, middle), right = replay(climb, middle, end);
    const uint32_t winner = winner_of(climb, left.winner, right.winner);
    const uint32_t loser = winner == left.winner ? right.winner : left.winner;
    *node = (Match){winner, middle, undertake_level(climb, winner, loser)};
    if (is_sooner(climb, &tree[left.soonest].undertake, &tree[node->soonest].undertake))
        node->soonest = left.soonest;
    if (is_sooner(climb, &tree[right.soonest].undertake, &tree[node->soonest].undertake))
        node->soonest = right.soonest;
    return *node;
}

/* The vertex of the bucket whose left end is farthest along, after the leash has grown. */
static uint32_t find_blocker(Climb *climb)
{
    Joins *joins = climb->joins;
    uint32_t blocker = 0;
    if (joins->plain || climb->bucket <= SMALL_BUCKET) {
        for (uint32_t i = 1; i < climb->bucket; i++)
            blocker = winner_of(climb, blocker, i);
        return blocker;
    }
    ARRAY_RESERVE(&joins->arena, joins->tree, climb->column->count);
    /* No node is stored at 0, so that entry stands for the event that never comes. */
    joins->tree.at[0].undertake = loose_level(HUGE_VAL);
    blocker = replay(climb, 0, climb->column->count).winner;
    climb->in_tree = climb->bucket;
    return blocker;
}

static void set_event(Climb *climb, EventKind kind, uint32_t i, uint32_t later, Ratio at,
                      Ratio square)
{
    const Kept *kept = climb->column->kept;
    climb->last = (Event){kind, kept[i].vertex, kept[later].vertex,
                          fr_ratio_copy(&climb->joins->arena, at), kept_level(climb, square)};
}

/* Lengthens the leash until it reaches vertex i at all. */
static void spawn(Climb *climb, uint32_t i)
{
    const Interval inner = interval_of(climb, i, -3);
    if (inner.left <= inner.right)
        return;
    Arena *scratch = climb->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight sight = sight_of(climb, i);
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    const Ratio square = fr_eddy_square(scratch, &sight, start, end);
    if (fr_ratio_compare(scratch, square, fr_level_square(climb->frame, &climb->last.level)) > 0)
        set_event(climb, EVENT_SPAWN, i, i, fr_eddy_position(scratch, &sight, start, end), square);
    fr_arena_release(scratch, mark);
}

static void join(Climb *climb, uint32_t blocker, uint32_t i)
{
    Arena *scratch = climb->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    const Sight first = sight_of(climb, blocker), second = sight_of(climb, i);
    const Ratio at = fr_bisector(scratch, &first, &second);
    set_event(climb, EVENT_JOIN, blocker, i, at, fr_square_at(scratch, &first, at));
    fr_arena_release(scratch, mark);
}

Event fr_last_event(Joins *joins, const Frame *frame, const Column *column, const Level *start)
{
    const Shape *other = frame->shape[1 - column->side];
    Climb climb = {joins, frame, column,
                   segment_between(frame->dimension, shape_point(other, column->edge.from),
                                   shape_point(other, column->edge.to)),
                   .last = {.kind = EVENT_NONE, .level = *start}};
    fr_arena_clear(&joins->arena);
    ARRAY_RESERVE(&joins->arena, joins->stands, column->count);
    /* Every spawn must come anyway. With them out of the way, each left end is defined. */
    for (uint32_t i = 0; i < column->count; i++) {
        joins->stands.at[i] = stand_over(frame->dimension, climb.segment, point_of(&climb, i));
        spawn(&climb, i);
    }
    uint32_t blocker = 0;
    for (climb.bucket = 1; climb.bucket < column->count; climb.bucket++) {
        for (uint32_t joined = UINT32_MAX;
             blocker != joined && is_past(&climb, blocker, climb.bucket, 1);) {
            join(&climb, blocker, climb.bucket);
            joined = blocker;
            blocker = find_blocker(&climb);
        }
        blocker = winner_of(&climb, blocker, climb.bucket);
    }
    return climb.last;
}

void fr_joins_free(Joins *joins)
{
    fr_arena_free(&joins->arena);
    free(joins->stands.at);
    free(joins->tree.at);
}

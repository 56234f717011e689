/*
 * Three traversals make one: of A with its kept edges, of the kept edges of A with those of B, and
 * of these with B. Their leashes add up to no more than the distance, so the order in which they
 * pass the input vertices is a corridor that holds a best traversal.
 */
#include "tasks/match/passages.h"

/*
 * A weighted leash must fit a radius that is irrational. Radii and the ends of free intervals are
 * rounded inwards to so many binary places. That costs less than 2^-56 of the largest coordinate,
 * and a finished record leaves 2^-47 of it to spare wherever there is a weight.
 */
enum { PLACES = 64 };

/* The kept vertices of one curve, and how far a traversal has come along them. */
typedef struct {
    const Simplification *simplification;
    Vertex last; /* the curve's last vertex */
    size_t edge; /* counts kept edges; SIZE_MAX, which is -1, before the first vertex is passed */
} Walker;

/* The start of the walker's edge for `ahead` 0, and its end for 1. */
static Vertex kept_vertex(const Walker *walker, size_t ahead)
{
    const size_t index = walker->edge + ahead, listed = walker->simplification->kept.count;
    if (listed > 0)
        return index < listed ? walker->simplification->kept.at[index] : walker->last;
    return index < walker->last ? (Vertex)index : walker->last;
}

/* Both curves as they are before the first passage. */
static void start_walkers(Walker walker[SIDES], const Matcher *matcher,
                          const Simplification kept[SIDES], Vertex start)
{
    for (int side = 0; side < SIDES; side++)
        walker[side] = (Walker){&kept[side], fr_curve_vertices(matcher->curve[side]) - 1, 0};
    if (matcher->scope == SCOPE_PART)
        walker[SIDE_A].edge = SIZE_MAX;
    while (kept_vertex(&walker[SIDE_B], 0) < start)
        walker[SIDE_B].edge++;
}

static HostLine walker_track(Matcher *matcher, int side, const Walker *walker)
{
    return fr_track(matcher, side, kept_vertex(walker, 0), kept_vertex(walker, 1));
}

/* The weight of the edge so far ahead, times 2^PLACES, rounded up. */
static Int walker_weight(Matcher *matcher, const Walker *walker, size_t ahead)
{
    const Simplification *simplification = walker->simplification;
    if (walker->edge + ahead >= simplification->weights.count)
        return fr_int(0);
    const Weight weight = simplification->weights.at[walker->edge + ahead];
    if (weight.digits == 0)
        return fr_int(0);
    Arena *arena = &matcher->scratch;
    const Ratio scaled =
        fr_ratio_scale(arena, fr_ratio(fr_shift(arena, fr_int(weight.digits), PLACES)),
                       weight.exponent - matcher->scale);
    return fr_add(arena, fr_divide(arena, scaled.num, scaled.den).quotient, fr_int(1));
}

/* sqrt(square) in the matcher's units, times 2^PLACES, rounded down. */
static Int fixed_root(Matcher *matcher, Ratio square)
{
    Arena *arena = &matcher->scratch;
    const Ratio scaled = fr_ratio_scale(arena, square, -2 * matcher->scale);
    const Int whole =
        fr_divide(arena, fr_shift(arena, scaled.num, 2L * PLACES), scaled.den).quotient;
    return fr_copy(matcher->lasting, fr_sqrt(arena, whole));
}

typedef struct {
    Ratio low;
    Ratio high;
} FreeInterval;

/* The part of the track within `radius` / 2^PLACES of a vertex, rounded inwards. */
static FreeInterval free_interval(Arena *arena, const HostLine *track, Parabola vertex, Int radius)
{
    const Int off_line =
        fr_sub(arena, fr_mul(arena, track->square, vertex.square), fr_square(arena, vertex.dot));
    const Int discriminant = fr_sub(arena, fr_mul(arena, track->square, fr_square(arena, radius)),
                                    fr_shift(arena, off_line, 2L * PLACES));
    const Int root = fr_sign(discriminant) > 0 ? fr_sqrt(arena, discriminant) : fr_int(0);
    const Int foot = fr_shift(arena, vertex.dot, PLACES);
    const Int whole = fr_shift(arena, track->square, PLACES);
    return (FreeInterval){fr_unit_clamp((Ratio){fr_sub(arena, foot, root), whole}),
                          fr_unit_clamp((Ratio){fr_add(arena, foot, root), whole})};
}

/* Where the walker's next vertex but `ahead` may be matched, given the weights beside it. */
static FreeInterval allowance(Matcher *matcher, const HostLine *track, const Walker walker[SIDES],
                              const Passage *passage, size_t ahead, Int distance)
{
    Arena *arena = &matcher->scratch;
    const Parabola vertex = fr_track_parabola(matcher, track, passage);
    const Int before = walker_weight(matcher, &walker[passage->side], ahead);
    const Int after = walker_weight(matcher, &walker[passage->side], ahead + 1);
    const Int weight = fr_add(arena, walker_weight(matcher, &walker[1 - passage->side], 0),
                              fr_compare(before, after) > 0 ? before : after);
    if (fr_sign(weight) == 0 || fr_sign(track->square) == 0)
        return (FreeInterval){fr_ratio(fr_int(0)), fr_ratio(fr_int(1))};
    const FreeInterval free = free_interval(arena, track, vertex, fr_sub(arena, distance, weight));
    return (FreeInterval){fr_ratio_copy(&matcher->run, free.low),
                          fr_ratio_copy(&matcher->run, free.high)};
}

/*
 * Moves a placed run as little as its weights demand. Every leash was within the distance, and
 * none leaves it: a vertex is pushed only to where any traversal of the corridor must take it.
 */
static void respect_weights(Matcher *matcher, const HostLine *track, const Walker walker[SIDES],
                            Passages run, Int distance)
{
    Arena *arena = &matcher->scratch;
    Ratio *high = fr_arena_items(&matcher->run, run.count, sizeof *high);
    for (size_t i = 0; i < run.count; i++) {
        Ratio *along = &run.at[i].along;
        const FreeInterval free = allowance(matcher, track, walker, &run.at[i], i, distance);
        high[i] = free.high;
        if (fr_ratio_compare(arena, *along, free.low) < 0)
            *along = fr_ratio_copy(matcher->lasting, free.low);
        if (i > 0 && fr_ratio_compare(arena, *along, run.at[i - 1].along) < 0)
            *along = run.at[i - 1].along;
    }
    for (size_t i = run.count; i-- > 0;) {
        Ratio *along = &run.at[i].along;
        if (fr_ratio_compare(arena, *along, high[i]) > 0)
            *along = fr_ratio_copy(matcher->lasting, high[i]);
        if (i + 1 < run.count && fr_ratio_compare(arena, *along, run.at[i + 1].along) > 0)
            *along = run.at[i + 1].along;
    }
}

/*
 * Places the kept vertices of a corridor. Only the vertices that cross one edge in a row can be
 * out of order, so each such run is placed by itself. `distance` is NULL if there are no weights.
 */
static void place(Matcher *matcher, Passages corridor, const Simplification kept[SIDES],
                  const Int *distance)
{
    Walker walker[SIDES];
    start_walkers(walker, matcher, kept, corridor.start);
    for (size_t first = 0; first < corridor.count;) {
        const int side = corridor.at[first].side;
        Passages run = {.at = corridor.at + first};
        for (; first < corridor.count && corridor.at[first].side == side; first++)
            run.count++;
        const HostLine track = walker_track(matcher, 1 - side, &walker[1 - side]);
        fr_place_run(matcher, &track, run.at, run.count);
        if (distance)
            respect_weights(matcher, &track, walker, run, *distance);
        walker[side].edge += run.count;
    }
}

static size_t kept_count(const Record *record, int side)
{
    const size_t listed = record->current[side].kept.count;
    return listed > 0 ? listed : fr_curve_vertices(record->curve[side]);
}

/* The kept vertices, in the order in which the record's path crosses their lines. */
static Passages follow_path(Matcher *matcher, const Record *record)
{
    const size_t room = kept_count(record, SIDE_A) + kept_count(record, SIDE_B);
    Passages corridor = {.at = fr_arena_items(matcher->lasting, room, sizeof(Passage)),
                         .start = record->path.at[0].edge[SIDE_B]};
    Walker walker[SIDES];
    start_walkers(walker, matcher, record->current, corridor.start);
    if (record->scope == SCOPE_PART) {
        corridor.at[corridor.count++] = (Passage){.side = SIDE_A, .vertex = 0};
        walker[SIDE_A].edge++;
    }
    for (size_t i = 0; i < record->path.count; i++)
        for (int side = 0; side < SIDES; side++)
            for (; kept_vertex(&walker[side], 0) < record->path.at[i].edge[side];
                 walker[side].edge++)
                corridor.at[corridor.count++] =
                    (Passage){.side = side, .vertex = kept_vertex(&walker[side], 1)};
    if (record->scope == SCOPE_PART)
        corridor.at[corridor.count++] = (Passage){.side = SIDE_A, .vertex = walker[SIDE_A].last};
    return corridor;
}

/* One curve's move across a cell of the kept edges. */
typedef struct {
    Passages skipped; /* the vertices that the kept edge skips and that are yet to be passed */
    Ratio from;
    Ratio to;
} Move;

static Move enter_edge(Matcher *matcher, int side, const Walker *walker)
{
    const Vertex from = kept_vertex(walker, 0), to = kept_vertex(walker, 1);
    Passages skipped = {0};
    if (to > from + 1) {
        skipped.at = fr_arena_items(matcher->lasting, to - from - 1, sizeof *skipped.at);
        for (Vertex vertex = from + 1; vertex < to; vertex++)
            skipped.at[skipped.count++] = (Passage){.side = side, .vertex = vertex};
        const HostLine track = walker_track(matcher, side, walker);
        fr_place_run(matcher, &track, skipped.at, skipped.count);
    }
    return (Move){skipped, fr_ratio(fr_int(0)), fr_ratio(fr_int(0))};
}

static bool has_vertex_due(Arena *arena, const Move *move)
{
    return move->skipped.count > 0 &&
           fr_ratio_compare(arena, move->skipped.at->along, move->to) <= 0;
}

/* When `move` reaches its next vertex, in a unit of time that is the same for `other`. */
static Ratio due_time(Arena *arena, const Move *move, const Move *other)
{
    return fr_ratio_mul(arena, fr_ratio_sub(arena, move->skipped.at->along, move->from),
                        fr_ratio_sub(arena, other->to, other->from));
}

/* Appends the skipped vertices that a straight line across the cell passes. Ties take turns. */
static void cross_cell(Arena *arena, Move move[SIDES], Passages *all)
{
    for (;;) {
        fr_arena_clear(arena);
        const bool a_due = has_vertex_due(arena, &move[SIDE_A]);
        const bool b_due = has_vertex_due(arena, &move[SIDE_B]);
        if (!a_due && !b_due)
            return;
        int side = a_due ? SIDE_A : SIDE_B;
        if (a_due && b_due) {
            const int order = fr_ratio_compare(arena, due_time(arena, &move[SIDE_A], &move[SIDE_B]),
                                               due_time(arena, &move[SIDE_B], &move[SIDE_A]));
            const bool a_was_last = all->count > 0 && all->at[all->count - 1].side == SIDE_A;
            side = order > 0 || (order == 0 && a_was_last) ? SIDE_B : SIDE_A;
        }
        all->at[all->count++] = *move[side].skipped.at++;
        move[side].skipped.count--;
    }
}

/* A part starts inside a kept edge of B, after some of the vertices which that edge skips. */
static Passages from_first_vertex_of_a(Passages all)
{
    for (; all.at->side == SIDE_B; all.count--)
        all.start = all.at++->vertex;
    return all;
}

/* Puts the skipped vertices among the placed kept ones. */
static Passages compose(Matcher *matcher, const Record *record, Passages kept)
{
    Walker walker[SIDES];
    Move move[SIDES];
    start_walkers(walker, matcher, record->current, kept.start);
    for (int side = 0; side < SIDES; side++)
        move[side] = enter_edge(matcher, side, &walker[side]);
    const size_t room = (size_t)walker[SIDE_A].last + walker[SIDE_B].last + 2;
    Passages all = {fr_arena_items(matcher->lasting, room, sizeof(Passage)), 0, kept.start};
    for (size_t i = 0; i < kept.count; i++) {
        const int side = kept.at[i].side;
        move[side].to = fr_ratio(fr_int(1));
        move[1 - side].to = kept.at[i].along;
        cross_cell(&matcher->scratch, move, &all);
        all.at[all.count++] = kept.at[i];
        walker[side].edge++;
        move[side] = enter_edge(matcher, side, &walker[side]);
        move[1 - side].from = kept.at[i].along;
    }
    if (record->scope == SCOPE_PART)
        return from_first_vertex_of_a(all);
    move[SIDE_A].to = move[SIDE_B].to = fr_ratio(fr_int(1));
    cross_cell(&matcher->scratch, move, &all);
    return all;
}

void fr_place_passages(Matcher *matcher, Passages passages)
{
    static const Simplification every_vertex[SIDES];
    place(matcher, passages, every_vertex, NULL);
}

bool fr_keeps_all(const Record *record)
{
    return kept_count(record, SIDE_A) == fr_curve_vertices(record->curve[SIDE_A]) &&
           kept_count(record, SIDE_B) == fr_curve_vertices(record->curve[SIDE_B]);
}

Passages fr_passages(Matcher *matcher, const Record *record)
{
    Passages corridor = follow_path(matcher, record);
    if (!fr_keeps_all(record)) {
        const Int distance = fixed_root(matcher, record->upper);
        place(matcher, corridor, record->current, &distance);
        corridor = compose(matcher, record, corridor);
    }
    fr_place_passages(matcher, corridor);
    return corridor;
}

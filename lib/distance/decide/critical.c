#include "distance/decide/critical.h"

/* While no path is known the square grows by 2^1, 2^2, 2^4 ..., up to this many bits a step. */
enum { WIDEST_STEP = 8 };

/*
 * From a bound of 0, or after so many steps, the leash is at least 2^-20 of the diameter. The unit
 * of the integers says nothing of the curves' size: one tiny coordinate makes it tiny.
 */
enum { SMALL_STEPS = 4, LEAST_SHARE_BITS = 20 };

/* A no that has looked at this share of the lines was a near miss, and the next step is short. */
enum { NEAR_MISS = 64 };

/* Events are probed in turn with one parting if few runs are left, and else with several. */
enum { FEW_RUNS = 16, PARTINGS = 3, MOST_SHIFT = 64 };

CriticalSearch fr_critical_search_new(const Frame *frame)
{
    return (CriticalSearch){fr_stair_new(frame), fr_stair_new(frame)};
}

/* Within 1 of the binary logarithm. */
static long magnitude(Ratio value)
{
    return fr_bits(value.num) - fr_bits(value.den);
}

static Ratio times_power_of_two(Arena *arena, Ratio value, long bits)
{
    return bits >= 0 ? (Ratio){fr_shift(arena, value.num, bits), value.den}
                     : (Ratio){value.num, fr_shift(arena, value.den, -bits)};
}

/* Rounded down to a multiple of 2^bits, so that the probes stay short. */
static Ratio round_down(Arena *arena, Ratio value, long bits)
{
    const Ratio scaled = times_power_of_two(arena, value, -bits);
    const Int whole = fr_divide(arena, scaled.num, scaled.den).quotient;
    return times_power_of_two(arena, fr_ratio(whole), bits);
}

/* A short square inside (low, high), about 2^-shift of the way up. */
static Ratio between(Arena *arena, Ratio low, Ratio high, long shift)
{
    const Ratio step = times_power_of_two(arena, fr_ratio_sub(arena, high, low), -shift);
    return round_down(arena, fr_ratio_add(arena, low, step), magnitude(step) - 4);
}

/* An event on a path: its place on the edge and its squared leash. */
typedef struct {
    bool is_join;
    Ratio at;
    Ratio square;
} Critical;

static Critical critical_at(const Visitor *visitor, const Sight *sight, const Spot *spot)
{
    const Ratio at = {spot->at.whole, spot->den};
    return (Critical){false, at, fr_square_at(visitor->frame->scratch, sight, at)};
}

/* The least leash that overcomes the obstacle which a path met with this leash. */
static Critical critical_of(const Stair *stair, const Leash *leash, const Obstacle *obstacle)
{
    const Visitor visitor = fr_stair_visitor(stair, obstacle->side, leash);
    Arena *arena = stair->frame->scratch;
    const Vertex vertex = obstacle->past_until ? obstacle->blocker : obstacle->vertex;
    const Sight sight = fr_visitor_sight(&visitor, obstacle->edge, vertex);
    if (obstacle->past_until)
        return critical_at(&visitor, &sight, stair->region.end_until);
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    const Ratio eddy = fr_eddy_square(arena, &sight, start, end);
    if (!fr_leash_allows(stair->frame, leash, eddy))
        return (Critical){false, fr_eddy_position(arena, &sight, start, end), eddy};
    if (is_spot(obstacle->blocker))
        return critical_at(&visitor, &sight, visitor.bound[obstacle->blocker == AT_END_FROM]);
    const Sight earlier = fr_visitor_sight(&visitor, obstacle->edge, obstacle->blocker);
    const Ratio at = fr_bisector(arena, &earlier, &sight);
    return (Critical){true, at, fr_square_at(arena, &sight, at)};
}

static bool climb_afresh(Stair *stair, const Region *region, const Leash *leash)
{
    fr_stair_lay(stair, region);
    stair->visits = 0;
    return fr_stair_climb(stair, leash);
}

static Ratio short_square(Arena *arena, Ratio square)
{
    return round_down(arena, square, magnitude(square) - 6);
}

static Ratio modest_square(const Frame *frame)
{
    const Leash modest = double_leash(ldexp(frame->diameter, -LEAST_SHARE_BITS));
    return short_square(frame->scratch, fr_leash_square(frame, &modest));
}

/* From a *low that is too short, raises it until a longer leash has a path. Returns that leash. */
static Ratio find_path(Stair *stair, const Region *region, Ratio *low)
{
    const Frame *frame = stair->frame;
    Arena *arena = frame->scratch;
    for (long step = 0, bits = 1;; step++, bits = 2 * bits < WIDEST_STEP ? 2 * bits : WIDEST_STEP) {
        if (bits > 2 && stair->visits > 2 + (region->last - region->first) / NEAR_MISS)
            bits = 2;
        Ratio probe = short_square(arena, times_power_of_two(arena, *low, bits));
        if (fr_sign(low->num) == 0 || step == SMALL_STEPS) {
            const Ratio modest = modest_square(frame);
            probe = fr_ratio_compare(arena, probe, modest) < 0 ? modest : probe;
        }
        const Leash leash = fr_leash(frame, probe, false);
        if (climb_afresh(stair, region, &leash))
            return probe;
        *low = probe;
    }
}

/* On a yes the path becomes the lowest one below the square. On a no it stays as it was. */
static bool try_below(CriticalSearch *search, Ratio square)
{
    const Leash leash = fr_leash(search->path.frame, square, true);
    fr_stair_copy(&search->trial, &search->path);
    if (!fr_stair_climb(&search->trial, &leash))
        return false;
    const Stair raised = search->trial;
    search->trial = search->path;
    search->path = raised;
    return true;
}

/*
 * The least leash is at least `low`, and the path needs at most `high`. A shorter leash only raises
 * the path, so each probe starts from it, and looks only at the runs that need more than `low`.
 * Some probes are an event of such a run, so the search ends on one. The others part the range, so
 * it ends soon: nearer to `low` after a yes, and nearer to the middle after a no.
 */
static Ratio narrow(CriticalSearch *search, Ratio low, Ratio high)
{
    const Frame *frame = search->path.frame;
    Random random = 1;
    long shift = 2;
    for (unsigned partings = 1;;) {
        const Leash lower = fr_leash(frame, low, false);
        Obstacle obstacle;
        const size_t runs = fr_stair_settle(&search->path, &lower, false, &random, &obstacle);
        if (runs == 0)
            return low;
        const bool at_event = partings >= (runs <= FEW_RUNS ? 1 : PARTINGS);
        const Ratio probe = at_event ? critical_of(&search->path, &lower, &obstacle).square
                                     : between(frame->scratch, low, high, shift);
        const bool below = try_below(search, probe);
        *(below ? &high : &low) = probe;
        partings = at_event ? 0 : partings + 1;
        if (!at_event)
            shift = !below ? (shift + 1) / 2 : shift < MOST_SHIFT ? 2 * shift : shift;
    }
}

bool fr_least_leash(CriticalSearch *search, const Region *region, const Leash *ceiling,
                    Ratio *square)
{
    const Frame *frame = search->path.frame;
    if (ceiling && (!fr_leash_allows(frame, ceiling, *square) ||
                    !climb_afresh(&search->trial, region, ceiling)))
        return false;
    const Leash lower = fr_leash(frame, *square, false);
    /* A leash that the doubles cannot tell from 0 is dear, so a modest one may say no for it. */
    Ratio low = lower.near > frame->error ? *square : modest_square(frame);
    const Leash first = fr_leash(frame, low, false);
    if (lower.near > frame->error || climb_afresh(&search->path, region, &first)) {
        if (climb_afresh(&search->path, region, &lower))
            return true;
        low = *square;
    }
    const Ratio high = find_path(&search->path, region, &low);
    *square = narrow(search, low, high);
    return true;
}

static Witness witness_of(const Stair *stair, const Leash *leash, const Obstacle *obstacle)
{
    const Visitor visitor = fr_stair_visitor(stair, obstacle->side, leash);
    const Critical event = critical_of(stair, leash, obstacle);
    const int side = obstacle->side;
    const Vertex vertex = course_vertex(&visitor.vertices, obstacle->vertex);
    const Vertex edge = course_edge(&visitor.host, obstacle->edge);
    if (event.is_join) {
        const Blocker blocker = course_vertex(&visitor.vertices, obstacle->blocker);
        return side == SIDE_A ? (Witness){WITNESS_MONOTONICITY, side, blocker, vertex, edge}
                              : (Witness){WITNESS_MONOTONICITY, side, vertex, blocker, edge};
    }
    const bool at_end = fr_compare(event.at.num, event.at.den) == 0;
    if (!at_end && fr_sign(event.at.num) != 0)
        return (Witness){WITNESS_EDGE, side, vertex, 0, edge};
    const Vertex other = course_vertex(&visitor.host, obstacle->edge + at_end);
    return side == SIDE_A ? (Witness){WITNESS_VERTEX, SIDE_A, vertex, 0, other}
                          : (Witness){WITNESS_VERTEX, SIDE_A, other, 0, vertex};
}

static Witness find_witness(Stair *stair, Ratio square)
{
    const Frame *frame = stair->frame;
    const Leash leash = fr_leash(frame, square, true);
    for (int last = 0; stair->region.scope == SCOPE_WHOLE && last < 2; last++) {
        const Vertex i = last ? frame->shape[SIDE_A]->last : 0;
        const Vertex j = last ? frame->shape[SIDE_B]->last : 0;
        if (!fr_leash_allows(frame, &leash, fr_vertex_leash(frame, i, j).square))
            return (Witness){WITNESS_ENDPOINT, SIDE_A, i, 0, j};
    }
    Random random = 1;
    Obstacle obstacle;
    if (fr_stair_settle(stair, &leash, true, &random, &obstacle) == 0)
        return (Witness){.kind = WITNESS_NONE};
    return witness_of(stair, &leash, &obstacle);
}

/* Goes on to a cell. If that is no turn, it takes the place of the last. */
static void extend_path(Arena *arena, Record *record, Vertex a, Vertex b)
{
    const size_t count = record->path.count;
    const CellName *path = record->path.at;
    if (count > 0 && path[count - 1].edge[SIDE_A] == a && path[count - 1].edge[SIDE_B] == b)
        return;
    if (count > 1 && (path[count - 2].edge[SIDE_A] == a || path[count - 2].edge[SIDE_B] == b))
        record->path.count--;
    *ARRAY_PUSH(arena, record->path) = (CellName){{a, b}, {0, 0}};
}

void fr_critical_record(CriticalSearch *search, Ratio square, Record *record)
{
    Stair *stair = &search->path;
    const Crossing *crossing = stair->lane[SIDE_A].crossing;
    record->path.count = 0;
    for (Vertex column = 0; column < stair->region.last; column++) {
        extend_path(stair->frame->scratch, record, column, crossing[column].edge);
        extend_path(stair->frame->scratch, record, column, crossing[column + 1].edge);
    }
    record->witness = find_witness(stair, square);
}

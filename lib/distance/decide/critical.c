#include "distance/decide/critical.h"

#include "distance/decide/hausdorff.h"
#include "distance/decide/obstacle.h"
#include "distance/decide/walk.h"

/* While no path is known the square grows by 2^1, 2^2, 2^4 ..., up to this many bits a step. */
enum { WIDEST_STEP = 8 };

/*
 * One tiny coordinate makes the integers' unit tiny, and a leash of about 0 dear. Past so many
 * decimals, 2^-20 of the diameter is tried first, and the leash grows from 2^-64 of it.
 */
enum { LONG_DECIMALS = 40, MODEST_SHARE_BITS = 20, LEAST_SHARE_BITS = 64 };

/* From so many lines on, a window of a few to each side of a no guesses the next leash. */
enum { MANY_LINES = 512, WINDOW_LINES = 12, MOST_GUESSES = 10 };

/*
 * A no that has looked at this share of the lines was a near miss. The first few make the next
 * step short.
 */
enum { NEAR_MISS = 64, FEW_MISSES = 4 };

/*
 * Events are probed in turn with one parting if few runs are left, and else with several. A parting
 * mostly says no, so the first few are left out if a no has cost several passes.
 */
enum { FEW_RUNS = 16, PARTINGS = 3, MOST_SHIFT = 64, DEAR_PASSES = 2, SPARED_PARTINGS = 6 };

/* A climb round a long loop is given so many passes before other ways are tried. */
enum { LOOP_PASSES = 8, BRIEF_SHARE = 16 };

/* After so many probes in a row with one vertex for the obstacle, it counts as creeping. */
enum { CREEPING = 8 };

CriticalSearch fr_critical_search_new(const Frame *frame)
{
    return (CriticalSearch){.path = fr_stair_new(frame), .trial = fr_stair_new(frame)};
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

static bool climb_afresh(Stair *stair, const Region *region, const Leash *leash)
{
    fr_stair_lay(stair, region);
    stair->visits = 0;
    return fr_stair_climb(stair, leash);
}

static Ratio larger_square(Arena *arena, Ratio a, Ratio b)
{
    return fr_ratio_compare(arena, a, b) < 0 ? b : a;
}

static Ratio short_square(Arena *arena, Ratio square)
{
    return round_down(arena, square, magnitude(square) - 6);
}

/* That of 2^-bits of the diameter. */
static Ratio share_square(const Frame *frame, int bits)
{
    const Leash share = double_leash(ldexp(frame->diameter, -bits));
    return short_square(frame->scratch, fr_leash_square(frame, &share));
}

static bool has_long_decimals(const Frame *frame)
{
    return frame->unit - frame->scale > LONG_DECIMALS;
}

static uint64_t lines_of(const Region *region)
{
    return (uint64_t)(region->last - region->first) + (region->beyond - region->from);
}

static bool is_long_loop(const Region *region)
{
    return region->scope == SCOPE_LOOP && lines_of(region) >= MANY_LINES;
}

/* A no teaches little on the way up, so a long loop need not see it through. */
static Answer climb_while_growing(Stair *stair, const Region *region, const Leash *leash)
{
    if (is_long_loop(region))
        stair->patience = LOOP_PASSES * frame_vertices(stair->frame);
    const bool open = climb_afresh(stair, region, leash);
    stair->patience = UINT64_MAX;
    return open ? ANSWER_YES : stair->gave_up ? ANSWER_DOUBT : ANSWER_NO;
}

/* What the search knows: the least leash is from `low` to `high`, for which it holds a path. */
typedef struct {
    Ratio low, high;
    bool at_guess;    /* `high` is the least leash of a window */
    uint64_t dearest; /* the visits of a no */
} SquareRange;

/*
 * On long curves a no mostly has a local cause, and the least leash of a window round it gets past
 * that. Such records come ever more seldom, so the last is reached in a few passes.
 */
static Ratio window_square(CriticalSearch *search, const Region *region, Ratio low)
{
    const Stop at = search->path.stuck;
    Region window = {.scope = SCOPE_PART};
    window.first = at.i - region->first > WINDOW_LINES ? at.i - WINDOW_LINES : region->first;
    window.last = region->last - at.i > WINDOW_LINES ? at.i + WINDOW_LINES : region->last;
    const Vertex lowest = search->path.lane[SIDE_A].crossing[window.first].edge;
    const Vertex reach = 2 * (at.j > lowest ? at.j - lowest : 0) + WINDOW_LINES;
    if (reach > MANY_LINES / 4)
        return low;
    window.from = at.j - region->from > reach ? at.j - reach : region->from;
    window.beyond = region->beyond - at.j > reach ? at.j + reach : region->beyond;
    fr_least_leash(search, &window, NULL, &low);
    return low;
}

/* Sets `high` to the window's leash. After a near miss that must rise by a sixteenth at least. */
static bool guess(CriticalSearch *search, const Region *region, bool near_miss, SquareRange *range)
{
    Arena *arena = search->path.frame->scratch;
    const Ratio low = range->low, square = window_square(search, region, low);
    if (fr_ratio_compare(arena, square, low) <= 0 ||
        fr_ratio_compare(arena, square, times_power_of_two(arena, low, 2)) > 0)
        return false;
    const Ratio least =
        near_miss
            ? short_square(arena, fr_ratio_add(arena, low, times_power_of_two(arena, low, -3)))
            : low;
    range->at_guess = fr_ratio_compare(arena, square, least) > 0;
    range->high = range->at_guess ? square : least;
    return true;
}

/* Raises a leash that the path has just `tried` in vain, until one will do. */
static SquareRange find_path(CriticalSearch *search, const Region *region, Ratio low, Ratio tried)
{
    Stair *stair = &search->path;
    const Frame *frame = stair->frame;
    Arena *arena = frame->scratch;
    int guesses = region->scope == SCOPE_WHOLE && lines_of(region) >= MANY_LINES ? MOST_GUESSES : 0;
    SquareRange range = {.low = low};
    const Ratio least =
        has_long_decimals(frame) ? share_square(frame, LEAST_SHARE_BITS) : fr_ratio(fr_int(1));
    uint64_t spent = 0;
    for (long bits = 1, misses = 0;; tried = range.high) {
        const bool near_miss = stair->visits > 2 + (region->last - region->first) / NEAR_MISS;
        range.dearest = stair->visits > range.dearest ? stair->visits : range.dearest;
        spent += stair->visits;
        if (guesses-- <= 0 || spent > lines_of(region) ||
            !guess(search, region, near_miss, &range)) {
            misses += near_miss;
            bits = near_miss && misses <= FEW_MISSES && bits > 2 ? 2 : bits;
            range.high = larger_square(
                arena, short_square(arena, times_power_of_two(arena, tried, bits)), least);
            range.at_guess = false;
            bits = 2 * bits < WIDEST_STEP ? 2 * bits : WIDEST_STEP;
        }
        const Leash leash = fr_leash(frame, range.high, false);
        const Answer answer = climb_while_growing(stair, region, &leash);
        if (answer == ANSWER_YES)
            return range;
        range.low = answer == ANSWER_NO ? range.high : range.low;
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

static bool stretch_says_no(CriticalSearch *search, Ratio square, bool brief)
{
    fr_stair_copy(&search->trial, &search->path);
    return search->laps && fr_stretch_says_no(search->laps, &search->trial, square, brief);
}

static Answer try_below_briefly(CriticalSearch *search, Ratio square, uint64_t visits)
{
    search->trial.visits = 0;
    search->trial.gave_up = false;
    search->trial.patience = visits;
    const bool below = try_below(search, square);
    search->path.patience = search->trial.patience = UINT64_MAX;
    return below ? ANSWER_YES : search->trial.gave_up ? ANSWER_DOUBT : ANSWER_NO;
}

/*
 * try_below() for a long loop. A yes mostly raises only a few runs. So once a stretch has said a no
 * that the climb left open, stretches are tried after a small share of a pass.
 */
static bool try_loop_below(CriticalSearch *search, Ratio square)
{
    const Frame *frame = search->path.frame;
    const uint64_t pass = frame_vertices(frame);
    const bool stretches_first = search->laps != NULL;
    Answer answer = try_below_briefly(search, square,
                                      stretches_first ? pass / BRIEF_SHARE : LOOP_PASSES * pass);
    if (answer != ANSWER_DOUBT)
        return answer == ANSWER_YES;
    search->laps = stretches_first ? search->laps : fr_two_laps(frame);
    if (stretch_says_no(search, square, false))
        return false;
    answer = stretches_first ? try_below_briefly(search, square, LOOP_PASSES * pass) : ANSWER_DOUBT;
    search->no_stretch_helps = answer == ANSWER_DOUBT;
    return answer == ANSWER_DOUBT ? try_below(search, square) : answer == ANSWER_YES;
}

/*
 * A vertex that is the obstacle again and again may creep along the other curve, an edge at a time.
 * Its distance from all the region is a lower bound, unless a part can leave the vertex out.
 */
static Ratio raise_to_vertex(const Stair *stair, const Obstacle *obstacle, Ratio low, Ratio high)
{
    const Frame *frame = stair->frame;
    const bool part = stair->region.scope == SCOPE_PART;
    if (obstacle->side == SIDE_B && part)
        return low;
    const Course course = course_of(frame->shape[obstacle->side], obstacle->side == SIDE_B);
    return larger_square(
        frame->scratch, low,
        fr_nearest_square(frame, obstacle->side, course_vertex(&course, obstacle->vertex),
                          fr_leash(frame, high, false).near, part ? stair->region.from : 0,
                          part ? stair->region.beyond : UINT32_MAX));
}

/*
 * Some probes are an event of a run, so the search ends on one. The others part the range, so it
 * ends soon: nearer to `low` after a yes, and nearer to the middle after a no.
 */
typedef struct {
    unsigned partings; /* since the last event */
    unsigned spared;   /* partings that may yet be left out */
    long shift;
} ProbePlan;

static bool probes_event(ProbePlan *plan, size_t runs)
{
    const bool spare = plan->spared > 0 && runs <= FEW_RUNS;
    const bool at_event = spare || plan->partings >= (runs <= FEW_RUNS ? 1 : PARTINGS);
    plan->spared -= spare;
    plan->partings = at_event ? 0 : plan->partings + 1;
    return at_event;
}

static long next_shift(long shift, bool below)
{
    return !below ? (shift + 1) / 2 : shift < MOST_SHIFT ? 2 * shift : shift;
}

/*
 * A shorter leash only raises the path, so each probe starts from it, and looks only at the runs
 * that need more than `low`.
 */
static Ratio narrow(CriticalSearch *search, SquareRange range)
{
    Stair *path = &search->path;
    const bool dear = range.dearest > DEAR_PASSES * lines_of(&path->region);
    ProbePlan plan = {1, dear ? SPARED_PARTINGS : 0, 2};
    Random random = 1;
    Obstacle obstacle = {0};
    unsigned repeats = 0;
    for (bool afresh = range.at_guess;; afresh = false) {
        const Leash lower = fr_leash(path->frame, range.low, false);
        const Obstacle before = obstacle;
        const size_t runs = fr_stair_settle(path, &lower, afresh, &random, &obstacle);
        if (runs == 0)
            return range.low;
        repeats =
            obstacle.side == before.side && obstacle.vertex == before.vertex ? repeats + 1 : 0;
        if (repeats == CREEPING) {
            range.low = raise_to_vertex(path, &obstacle, range.low, range.high);
            continue;
        }
        const bool at_event = probes_event(&plan, runs);
        const Ratio probe = at_event
                                ? fr_obstacle_square(path, &lower, &obstacle)
                                : between(path->frame->scratch, range.low, range.high, plan.shift);
        const bool below = is_long_loop(&path->region) && !search->no_stretch_helps
                               ? try_loop_below(search, probe)
                               : try_below(search, probe);
        *(below ? &range.high : &range.low) = probe;
        plan.shift = at_event ? plan.shift : next_shift(plan.shift, below);
    }
}

/* Is there no path below a leash that has one? Only the runs that need all of it are looked at. */
static bool is_least(CriticalSearch *search, Ratio square)
{
    const Leash leash = fr_leash(search->path.frame, square, true);
    Random random = 1;
    Obstacle obstacle;
    return fr_stair_settle(&search->path, &leash, false, &random, &obstacle) > 0 &&
           !try_below(search, square);
}

bool fr_least_leash(CriticalSearch *search, const Region *region, const Leash *ceiling,
                    Ratio *square)
{
    const Frame *frame = search->path.frame;
    if (ceiling && (!fr_leash_allows(frame, ceiling, *square) ||
                    !climb_afresh(&search->trial, region, ceiling)))
        return false;
    const Leash lower = fr_leash(frame, *square, false);
    const bool dear =
        lower.near <= frame->error && (has_long_decimals(frame) || is_long_loop(region));
    Leash tried = dear ? fr_leash(frame, share_square(frame, MODEST_SHARE_BITS), false) : lower;
    Answer answer = climb_while_growing(&search->path, region, &tried);
    if (answer == ANSWER_YES && dear) {
        tried = lower;
        answer = climb_while_growing(&search->path, region, &tried);
    }
    if (answer == ANSWER_YES)
        return true;
    const SquareRange range =
        find_path(search, region, answer == ANSWER_NO ? tried.square : *square, tried.square);
    *square = range.at_guess && is_least(search, range.high) ? range.high : narrow(search, range);
    return true;
}

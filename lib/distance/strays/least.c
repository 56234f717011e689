/*
 * The least leash, by decisions. Some part the range between a no and a yes. Once it is narrow, a
 * sweep at the no gives a sample of the events in it, which are probed as in a binary search. The
 * search ends at a yes for which a strict leash says no. Only that no has to be sure, so the other
 * sweeps keep to a band.
 */
#include "core/base/watch.h"
#include "distance/strays/guide.h"
#include "distance/strays/scopes.h"
#include "distance/strays/strays.h"

#include <string.h>

/* The range is narrow at this many parts in the number of vertices: it holds about a sample. */
enum { NARROW = 32 };

/* The guide starts once the square of a no is this share of that of a yes. */
static const double guided_share = 1.0 / 4;

/* A sweep for the guide counts up to this share beyond the strays allowed, and a few more. */
enum { SPARE_SHARE = 2, SPARE_STRAYS = 8 };

typedef struct {
    const Frame *frame;
    const Leeway *leeway;
    Arena *arena;
    Ratio low, high; /* the squares of a no and a yes */

    /* Only for whole curves, and once the range is within a small factor. */
    bool has_sure;
    SureStrays sure;     /* at a yes */
    bool walk_fails;     /* the greedy walk has missed a yes, and so is not tried below */
    bool used_band;      /* so `low` may be a yes after all */
    bool band_fails;     /* one has not ended the search, and so no other is tried */
    int64_t *profile[2]; /* of the last no and the last yes that were counted; NULL before */
    int64_t *spare;
} LeashRange;

static Vertex blocks_of_b(const LeashRange *range)
{
    return block_count(range->frame->shape[SIDE_B]->last);
}

static const Band *band_at(LeashRange *range, const Leash *leash)
{
    const Band *band = range->band_fails ? NULL : fr_band_new(range->frame, leash);
    range->used_band |= band != NULL;
    return band;
}

/* For whole curves: at most `most` only for a yes, and UINT64_MAX for more than `up_to`. */
static uint64_t strays_at(LeashRange *range, const Leash *leash, uint64_t up_to)
{
    const uint64_t most = range->leeway->most;
    uint64_t strays = range->walk_fails ? UINT64_MAX : fr_greedy_strays(range->frame, leash, most);
    if (strays <= most)
        return strays;
    if (!range->spare)
        range->spare = fr_arena_items(range->arena, blocks_of_b(range), sizeof *range->spare);
    int64_t *profile = memset(range->spare, 0, blocks_of_b(range) * sizeof *profile);
    const ArenaMark mark = fr_arena_mark(range->arena);
    const Band *band = band_at(range, leash);
    strays = fr_sweep_whole(range->frame, &(Leeway){SCOPE_WHOLE, .most = up_to}, leash,
                            &range->sure, (SweepNotes){.profile = profile, .inside = band});
    fr_arena_release(range->arena, mark);
    range->walk_fails |= strays <= most;
    if (strays > up_to)
        return UINT64_MAX;
    range->spare = range->profile[strays <= most];
    range->profile[strays <= most] = profile;
    return strays;
}

/* A no is sure only for a strict leash, or once bands have failed. */
static bool fits(LeashRange *range, Ratio square, bool strict)
{
    fr_checkpoint(range->arena);
    const Leash leash = fr_leash(range->frame, square, strict);
    const uint64_t most = range->leeway->most;
    if (range->leeway->scope != SCOPE_WHOLE)
        return fr_strays_fit(range->frame, range->leeway, &leash);
    if (range->has_sure && !strict)
        return strays_at(range, &leash, most) <= most;
    const ArenaMark mark = fr_arena_mark(range->arena);
    SureStrays sure = range->sure;
    const Answer answer =
        range->has_sure ? ANSWER_DOUBT : fr_bounds_fit(range->frame, &leash, most, &sure);
    bool yes = answer == ANSWER_YES;
    if (answer == ANSWER_DOUBT && strict)
        yes = fr_sweeps_fit(range->frame, range->leeway, &leash, &sure);
    else if (answer == ANSWER_DOUBT)
        yes = fr_sweep_whole(range->frame, range->leeway, &leash, &sure,
                             (SweepNotes){.inside = band_at(range, &leash)}) <= most;
    fr_arena_release(range->arena, mark);
    return yes;
}

static bool probe(LeashRange *range, Ratio square)
{
    const bool yes = fits(range, square, false);
    *(yes ? &range->high : &range->low) = square;
    return yes;
}

/* -1 if the square is known to be a no, and 1 if a yes. */
static int side_of(const LeashRange *range, Ratio square)
{
    return (fr_ratio_compare(range->arena, square, range->high) >= 0) -
           (fr_ratio_compare(range->arena, square, range->low) <= 0);
}

/* True if the search has ended. */
static bool follow_guide(LeashRange *range)
{
    const Frame *frame = range->frame;
    const uint64_t most = range->leeway->most;
    const Leash low = fr_leash(frame, range->low, false),
                high = fr_leash(frame, range->high, false);
    LeashGuide guide = fr_guide_new(frame, &low, &high, most);
    range->sure = fr_sure_strays(frame, &high, UINT64_MAX);
    range->has_sure = true;
    for (size_t rank; fr_guide_propose(&guide, &rank);) {
        const LinkEvent event = {guide.vertex[rank].link, AT_START, NULL};
        const Visitor visitor = fr_leeway_visitor(frame, range->leeway, event.link.side, &high);
        const Ratio square = fr_event_square(&visitor, &event);
        const Leash leash = fr_leash(frame, square, false);
        const int side = side_of(range, square);
        const uint64_t strays =
            side < 0   ? UINT64_MAX
            : side > 0 ? 0
                       : strays_at(range, &leash, most + most / SPARE_SHARE + SPARE_STRAYS);
        fr_guide_learn(&guide, rank, strays);
        if (side == 0)
            *(strays <= most ? &range->high : &range->low) = square;
        if (side == 0 && strays == most && !fits(range, square, true))
            return true;
    }
    return false;
}

static Ratio power_of_two(Arena *arena, long bits)
{
    const Int power = fr_shift(arena, fr_int(1), bits < 0 ? -bits : bits);
    return bits < 0 ? (Ratio){fr_int(1), power} : fr_ratio(power);
}

/* Within 1 of the binary logarithm. */
static long magnitude(Ratio value)
{
    return fr_bits(value.num) - fr_bits(value.den);
}

/* Goes down in growing steps to a no. Below the unit of the integers it tries 0. */
static bool find_no(LeashRange *range)
{
    for (long bits = 2; fr_sign(range->high.num) > 0; bits += bits / 2) {
        const long next = magnitude(range->high) - bits;
        if (!probe(range, next < 0 ? fr_ratio(fr_int(0)) : power_of_two(range->arena, next)))
            return true;
    }
    return false;
}

static void halve(LeashRange *range)
{
    Arena *arena = range->arena;
    const long high = magnitude(range->high);
    const long low = fr_sign(range->low.num) ? magnitude(range->low) : high < 0 ? 2 * high - 4 : -4;
    const Ratio sum = fr_ratio_add(arena, range->low, range->high);
    probe(range, high - low >= 4
                     ? power_of_two(arena, low + (high - low) / 2)
                     : fr_ratio_reduce(arena, (Ratio){sum.num, fr_shift(arena, sum.den, 1)}));
}

/* Are the squares within a factor, or else both below the unit, with a no at 0? */
static bool is_within(const LeashRange *range, double share)
{
    return fr_sign(range->low.num) == 0
               ? magnitude(range->high) < 0
               : fr_ratio_to_double(fr_ratio_div(range->arena, range->low, range->high)) >= share;
}

static void halve_until(LeashRange *range, double share)
{
    while (!is_within(range, share))
        halve(range);
}

/* Sets `squares`, in no order, and returns how many events there were to choose them from. */
static uint64_t sample_events(LeashRange *range, const bool *wanted, Ratio *squares, size_t *count)
{
    const Frame *frame = range->frame;
    const Leash low = fr_leash(frame, range->low, false), high = fr_leash(frame, range->high, true);
    EventSample *sample = fr_arena_take(range->arena, sizeof *sample);
    sample->wanted = wanted;
    sample->random = sample->seen = 0;
    for (int side = 0; side < SIDES; side++)
        sample->visitor[side] = fr_leeway_visitor(frame, range->leeway, side, &high);
    const ArenaMark mark = fr_arena_mark(range->arena);
    if (range->leeway->scope == SCOPE_WHOLE)
        fr_sweep_whole(frame, range->leeway, &low, &range->sure,
                       (SweepNotes){.events = sample, .inside = band_at(range, &low)});
    else
        fr_sweep_parts(frame, range->leeway, &low, sample, NULL);
    fr_arena_release(range->arena, mark);
    for (*count = 0; *count < sample->seen && *count < SAMPLED_EVENTS; ++*count)
        squares[*count] = fr_event_square(&sample->visitor[sample->event[*count].link.side],
                                          &sample->event[*count]);
    for (Vertex last = 0; last < 2 && range->leeway->scope == SCOPE_WHOLE; last++)
        squares[(*count)++] = fr_vertex_leash(frame, last * frame->shape[SIDE_A]->last,
                                              last * frame->shape[SIDE_B]->last)
                                  .square;
    return sample->seen;
}

static void sort_squares(Arena *arena, Ratio *squares, size_t count)
{
    for (size_t sorted = 1; sorted < count; sorted++) {
        const Ratio square = squares[sorted];
        size_t low = 0, high = sorted;
        while (low < high) {
            const size_t middle = (low + high) / 2;
            if (fr_ratio_compare(arena, squares[middle], square) <= 0)
                low = middle + 1;
            else
                high = middle;
        }
        memmove(squares + low + 1, squares + low, (sorted - low) * sizeof square);
        squares[low] = square;
    }
}

/* False if there were more events than the sample holds. */
static bool probe_events(LeashRange *range, const bool *wanted)
{
    Ratio squares[SAMPLED_EVENTS + 2]; /* and the two pairs of ends */
    size_t first = 0, end;
    const uint64_t seen = sample_events(range, wanted, squares, &end);
    sort_squares(range->arena, squares, end);
    while (first < end) {
        const size_t middle = (first + end) / 2;
        const Ratio square = squares[middle];
        const int side = side_of(range, square);
        if (side > 0 || (side == 0 && probe(range, square)))
            end = middle;
        else
            first = middle + 1;
    }
    return seen <= SAMPLED_EVENTS;
}

/* Tries the events in the blocks where a yes gained on a no, or just before. True if that ends it.
 */
static bool follow_profiles(LeashRange *range)
{
    const int64_t *no = range->profile[false], *yes = range->profile[true];
    if (!no || !yes)
        return false;
    const Vertex blocks = blocks_of_b(range);
    bool *wanted = fr_arena_items(range->arena, blocks, sizeof *wanted);
    for (Vertex k = 0; k < blocks; k++) {
        const int64_t before = k > 0 ? no[k - 1] - yes[k - 1] : 0;
        wanted[k] = k + 1 == blocks || no[k] - yes[k] != before || no[k + 1] - yes[k + 1] != before;
    }
    return probe_events(range, wanted) && !fits(range, range->high, true);
}

/* False if a band has failed, and the search must go down again from `high`. */
static bool close_in(LeashRange *range)
{
    const bool whole = range->leeway->scope == SCOPE_WHOLE;
    halve_until(range, guided_share);
    if (whole && (follow_guide(range) || follow_profiles(range)))
        return true;
    const uint64_t lines =
        whole ? frame_vertices(range->frame) : 2 * (uint64_t)range->frame->shape[SIDE_A]->last + 2;
    halve_until(range, 1 - NARROW / (double)lines);
    for (;; halve(range)) {
        const bool tried_all = probe_events(range, NULL);
        if (tried_all && !fits(range, range->high, true))
            return true;
        if (tried_all && range->used_band && !range->band_fails) {
            range->band_fails = true;
            if (probe(range, range->low))
                return false;
        }
    }
}

bool fr_strays_least_leash(const Frame *frame, const Leeway *leeway, const Leash *ceiling,
                           Ratio *square)
{
    if (ceiling && !fr_strays_fit(frame, leeway, ceiling))
        return false;
    Arena *arena = frame->scratch;
    if (leeway->scope == SCOPE_WHOLE && leeway->most >= frame_vertices(frame)) {
        *square = fr_ratio(fr_int(0));
        return true;
    }
    const Leash diameter = double_leash(frame->diameter);
    LeashRange range = {frame, leeway, arena, .high = fr_leash_square(frame, &diameter)};
    if (ceiling && !fr_leash_allows(frame, ceiling, range.high))
        range.high = fr_leash_square(frame, ceiling);
    while (find_no(&range) && !close_in(&range))
        range = (LeashRange){frame, leeway, arena, .high = range.high, .band_fails = true};
    *square = range.high;
    return true;
}

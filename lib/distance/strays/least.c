/*
 * The least leash, by decisions. Some part the range between a no and a yes. Once it is narrow, a
 * sweep at the no gives a sample of the events in it, which are probed as in a binary search. The
 * search ends at a yes for which a strict leash says no.
 */
#include "core/base/watch.h"
#include "distance/strays/scopes.h"

#include <string.h>

/* The range is narrow at this many parts in the number of vertices: it holds about a sample. */
enum { NARROW = 128 };

typedef struct {
    const Frame *frame;
    const Leeway *leeway;
    Arena *arena;
    Ratio low, high; /* the squares of a no and a yes */
} LeashRange;

static bool fits(const LeashRange *range, Ratio square, bool strict)
{
    const Leash leash = fr_leash(range->frame, square, strict);
    return fr_strays_fit(range->frame, range->leeway, &leash);
}

static bool probe(LeashRange *range, Ratio square)
{
    fr_checkpoint(range->arena);
    const bool yes = fits(range, square, false);
    *(yes ? &range->high : &range->low) = square;
    return yes;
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

static bool is_narrow(const LeashRange *range)
{
    const Shape *const *shape = range->frame->shape;
    const int other = range->leeway->scope == SCOPE_WHOLE ? SIDE_B : SIDE_A;
    const double vertices = 2.0 + shape[SIDE_A]->last + shape[other]->last;
    const double share = fr_ratio_to_double(fr_ratio_div(range->arena, range->low, range->high));
    return 1 - share <= smaller(NARROW / vertices, 0.5) ||
           (share == 0 && magnitude(range->high) < 0);
}

/* Sets `squares`, in no order, and returns how many events there were to choose them from. */
static uint64_t sample_events(const LeashRange *range, Ratio *squares, size_t *count)
{
    const Frame *frame = range->frame;
    const Leash low = fr_leash(frame, range->low, false), high = fr_leash(frame, range->high, true);
    EventSample *sample = fr_arena_take(range->arena, sizeof *sample);
    sample->random = sample->seen = 0;
    for (int side = 0; side < SIDES; side++)
        sample->visitor[side] = fr_leeway_visitor(frame, range->leeway, side, &high);
    const ArenaMark mark = fr_arena_mark(range->arena);
    if (range->leeway->scope == SCOPE_WHOLE) {
        const SureStrays sure = fr_sure_strays(frame, &high, UINT64_MAX);
        fr_sweep_whole(frame, range->leeway, &low, &sure, sample, NULL);
    } else {
        fr_sweep_parts(frame, range->leeway, &low, sample, NULL);
    }
    fr_arena_release(range->arena, mark);
    for (*count = 0; *count < sample->seen && *count < SAMPLED_EVENTS; ++*count)
        squares[*count] = fr_event_square(sample, &sample->event[*count]);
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
static bool probe_events(LeashRange *range)
{
    Ratio squares[SAMPLED_EVENTS + 2]; /* and the two pairs of ends */
    size_t first = 0, end;
    const uint64_t seen = sample_events(range, squares, &end);
    sort_squares(range->arena, squares, end);
    while (first < end) {
        const size_t middle = (first + end) / 2;
        const Ratio square = squares[middle];
        if (fr_ratio_compare(range->arena, square, range->low) > 0 &&
            (fr_ratio_compare(range->arena, square, range->high) >= 0 || probe(range, square)))
            end = middle;
        else
            first = middle + 1;
    }
    return seen <= SAMPLED_EVENTS;
}

bool fr_strays_least_leash(const Frame *frame, const Leeway *leeway, const Leash *ceiling,
                           Ratio *square)
{
    if (ceiling && !fr_strays_fit(frame, leeway, ceiling))
        return false;
    Arena *arena = frame->scratch;
    const Leash diameter = double_leash(frame->diameter);
    LeashRange range = {frame, leeway, arena, .high = fr_leash_square(frame, &diameter)};
    if (ceiling && !fr_leash_allows(frame, ceiling, range.high))
        range.high = fr_leash_square(frame, ceiling);
    if (find_no(&range)) {
        while (!is_narrow(&range))
            halve(&range);
        while (!probe_events(&range) || fits(&range, range.high, true))
            halve(&range);
    }
    *square = range.high;
    return true;
}

/*
 * Taking the part that ends first, again and again, gives the greatest number of passes. The best
 * fit of one is then sought from its earliest start until just before the next has ended. A part
 * in there starts before this pass has ended, or there would be one pass more; so no two passes get
 * the same fit, and the fits come in order.
 */
#include "tasks/passes/passes.h"

#include "distance/decide/critical.h"
#include "distance/solve/solve.h"
#include "tasks/passes/ends.h"
#include "tasks/passes/rounding.h"

#include <stdlib.h>

enum { FORWARD, BACKWARD, DIRECTIONS };

/* The track against the pattern in one direction. */
typedef struct {
    Frame frame;
    CriticalSearch critical;
    Stair stair;
    Leash threshold;
    bool has_next;
    TrackPart next; /* the lowest part within the threshold that is still ahead */
} DirectedSearch;

struct PassFinder {
    Arena scratch;
    Arena store; /* for what lasts as long as the query */
    DirectedSearch search[DIRECTIONS];
    int directions;
    const PassQuery *query;
};

bool fr_prepare_track(Curve *curve)
{
    if (!curve->shape)
        curve->shape = fr_shape_bare(curve);
    return curve->shape != NULL;
}

PassFinder *fr_pass_finder_new(jmp_buf *trap)
{
    PassFinder *finder = fr_zeroed(1, sizeof *finder);
    if (finder)
        finder->scratch.trap = finder->store.trap = trap;
    return finder;
}

void fr_pass_finder_free(PassFinder *finder)
{
    if (!finder)
        return;
    for (int direction = 0; direction < DIRECTIONS; direction++)
        fr_frame_free(&finder->search[direction].frame);
    fr_arena_free(&finder->scratch);
    fr_arena_free(&finder->store);
    free(finder);
}

static void begin(PassFinder *finder, const PassQuery *query)
{
    fr_arena_clear(&finder->scratch);
    fr_arena_clear(&finder->store);
    finder->query = query;
    finder->directions = query->either_direction ? DIRECTIONS : 1;
    finder->search[BACKWARD].has_next = false;
    for (int direction = 0; direction < finder->directions; direction++) {
        DirectedSearch *search = &finder->search[direction];
        const Curve *pattern =
            direction == FORWARD ? query->pattern : fr_curve_reversed(query->pattern, fr_prepare);
        if (!pattern)
            fr_out_of_memory(&finder->scratch);
        fr_frame_set(&search->frame, &finder->scratch, pattern, query->track);
        search->critical = fr_critical_search_new(&search->frame);
        search->stair = fr_stair_new(&search->frame);
        search->has_next = true;
        if (query->ceiling)
            search->threshold = fr_leash_from_input(&search->frame, *query->ceiling);
    }
}

/* Where a best fit is sought, and in which directions. A NULL spot is the track's end. */
typedef struct {
    const Spot *from;
    const Spot *until;
    bool tried[DIRECTIONS];
} FitRange;

static Ratio place_number(Arena *arena, const Spot *spot)
{
    return fr_ratio_add(arena, fr_ratio(fr_int(spot->edge)), fr_fraction_after(arena, spot));
}

/* The range holds a part within the threshold, if there is one. Forward wins a tie. */
static Pass best_fit(PassFinder *finder, const FitRange *range)
{
    Arena *arena = &finder->scratch;
    DirectedSearch *best = NULL;
    Ratio least = fr_ratio(fr_int(0));
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        DirectedSearch *search = &finder->search[direction];
        if (!range->tried[direction])
            continue;
        const Region region = fr_region_between(&search->frame, range->from, range->until);
        const Leash to_beat = fr_leash(&search->frame, least, true);
        const Leash *ceiling = best ? &to_beat : finder->query->ceiling ? &search->threshold : NULL;
        Ratio square = fr_ratio(fr_int(0));
        if (fr_least_leash(&search->critical, &region, ceiling, &square)) {
            best = search;
            least = square;
        }
    }
    if (!best)
        longjmp(*arena->trap, TRAP_BUG);
    const Leash leash = fr_leash(&best->frame, least, false);
    const TrackPart part = fr_fit_ends(
        &best->stair, fr_region_between(&best->frame, range->from, range->until), &leash);
    return (Pass){fr_ratio_scale(arena, least, 2 * best->frame.scale),
                  place_number(arena, &part.start), place_number(arena, &part.end),
                  best != &finder->search[FORWARD]};
}

static void look_ahead(PassFinder *finder, DirectedSearch *search, const Spot *from)
{
    const ArenaMark mark = fr_arena_mark(&finder->scratch);
    const Region region = fr_region_between(&search->frame, from, NULL);
    TrackPart part;
    search->has_next = lowest_part(&part, &search->stair, &region, &search->threshold);
    if (search->has_next)
        search->next = (TrackPart){fr_spot_copy(&finder->store, &part.start),
                                   fr_spot_copy(&finder->store, &part.end)};
    fr_arena_release(&finder->scratch, mark);
}

/* Where the first part from the spot on ends, or NULL. A NULL spot is the track's start. */
static const Spot *next_end(PassFinder *finder, const Spot *from)
{
    const Spot *end = NULL;
    for (int direction = 0; direction < finder->directions; direction++) {
        DirectedSearch *search = &finder->search[direction];
        if (!from ||
            (search->has_next && fr_spot_compare(&finder->scratch, &search->next.start, from) < 0))
            look_ahead(finder, search, from);
        if (search->has_next &&
            (!end || fr_spot_compare(&finder->scratch, &search->next.end, end) < 0))
            end = &search->next.end;
    }
    return end;
}

static bool is_near(const DirectedSearch *search, Vertex of_pattern, Vertex of_track)
{
    const Frame *frame = &search->frame;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Int square = fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A],
                                        of_pattern, frame->curve[SIDE_B], of_track);
    const bool near = fr_leash_allows(frame, &search->threshold, fr_ratio(square));
    fr_arena_release(frame->scratch, mark);
    return near;
}

/*
 * Where the pass after one that ended here ends, or NULL. If this very point is a pass, there would
 * be no end of them, so the track must first get away from both ends of the pattern.
 */
static const Spot *following_end(PassFinder *finder, const Spot *end)
{
    const Spot *next = next_end(finder, end);
    if (!next || fr_spot_compare(&finder->scratch, next, end) > 0)
        return next;
    const DirectedSearch *search = &finder->search[FORWARD];
    const Shape *const *shape = search->frame.shape;
    for (Vertex v = end->edge + 1; v <= shape[SIDE_B]->last; v++)
        if (!is_near(search, 0, v) && !is_near(search, shape[SIDE_A]->last, v)) {
            const Spot away = fr_rational_spot(v - 1, fr_ratio(fr_int(1)));
            return next_end(finder, &away);
        }
    return NULL;
}

/* A rational spot from one end on and before the next. */
static Spot short_of(Arena *arena, const Spot *end, const Spot *next)
{
    if (next->edge > end->edge)
        return fr_rational_spot(next->edge - 1, fr_ratio(fr_int(1)));
    return fr_rational_spot(end->edge, fr_fraction_between(arena, end, next));
}

/* Fits the pass that ends at *end, and moves that on to the next. False if there is none. */
static bool fit_pass(PassFinder *finder, Spot *end, Pass *pass)
{
    Arena *arena = &finder->scratch;
    DirectedSearch ahead[DIRECTIONS] = {finder->search[FORWARD], finder->search[BACKWARD]};
    const Spot *next = following_end(finder, end), *start = end;
    const Spot until = next ? short_of(arena, end, next) : *end;
    FitRange range = {.until = next ? &until : NULL};
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const TrackPart *part = &ahead[direction].next;
        range.tried[direction] =
            ahead[direction].has_next && (!next || fr_spot_compare(arena, &part->end, &until) <= 0);
        if (range.tried[direction] && fr_spot_compare(arena, &part->start, start) < 0)
            start = &part->start;
    }
    const Spot from = fr_rational_spot(start->edge, fr_fraction_before(arena, start));
    range.from = &from;
    *pass = best_fit(finder, &range);
    if (next)
        *end = *next;
    return next != NULL;
}

size_t fr_find_passes(PassFinder *finder, const PassQuery *query, PassTaker take, void *context)
{
    begin(finder, query);
    if (!query->ceiling) {
        const Pass nearest =
            best_fit(finder, &(FitRange){.tried = {true, query->either_direction}});
        take(context, &nearest);
        return 1;
    }
    const Spot *first = next_end(finder, NULL);
    if (!first)
        return 0;
    const ArenaMark mark = fr_arena_mark(&finder->scratch);
    Spot end = *first;
    for (size_t count = 1;; count++) {
        Pass pass;
        const bool more = fit_pass(finder, &end, &pass);
        take(context, &pass);
        fr_arena_release(&finder->scratch, mark);
        if (!more)
            return count;
    }
}

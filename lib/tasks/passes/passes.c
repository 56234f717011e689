/*
 * Taking the part that ends first, again and again, gives the greatest number of passes. The best
 * fit of one is then sought from where the pass before has ended until the next has. A part in
 * there that is nearer than the threshold could end a little sooner, so it starts before this pass
 * has ended, or there would be one pass more. So no two passes get the same fit, and the fits come
 * in order.
 */
#include "tasks/passes/passes.h"

#include "core/base/watch.h"
#include "distance/solve/solve.h"
#include "tasks/passes/ends.h"
#include "tasks/passes/rounding.h"

#include <stdlib.h>

enum { FORWARD, BACKWARD, DIRECTIONS };

/* In one direction, the first part within the threshold that is still ahead. */
typedef struct {
    bool exists;
    TrackPart part;
} PartAhead;

struct PassFinder {
    Arena scratch;
    Arena store; /* for what lasts as long as the query */
    const PassQuery *query;
    int directions;
    PartSearch search[DIRECTIONS];
    Leash threshold[DIRECTIONS];
    PartAhead ahead[DIRECTIONS];
    TrackTimes times; /* once there is a pass */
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
        fr_parts_free(&finder->search[direction]);
    fr_arena_free(&finder->scratch);
    fr_arena_free(&finder->store);
    free(finder);
}

static void begin(PassFinder *finder, const PassQuery *query)
{
    const uint64_t strays = strays_allowed(query->strays, fr_curve_vertices(query->pattern));
    fr_arena_clear(&finder->scratch);
    fr_arena_clear(&finder->store);
    finder->query = query;
    finder->directions = query->either_direction ? DIRECTIONS : 1;
    finder->ahead[BACKWARD].exists = false;
    for (int direction = 0; direction < finder->directions; direction++) {
        PartSearch *search = &finder->search[direction];
        const Curve *pattern =
            direction == FORWARD ? query->pattern : fr_curve_reversed(query->pattern, fr_prepare);
        if (!pattern)
            fr_out_of_memory(&finder->scratch);
        fr_parts_begin(search, &finder->scratch, pattern, query->track, strays);
        if (query->ceiling)
            finder->threshold[direction] = fr_leash_from_input(&search->frame, *query->ceiling);
    }
}

/* Where a best fit is sought, and in which directions. A NULL spot is the track's end. */
typedef struct {
    const Spot *from, *until;
    const Spot *next; /* where the next pass first ends; `until` is that, rounded down */
    Spot latest;      /* each direction that is tried has a part that ends by here */
    bool tried[DIRECTIONS];
} FitRange;

static Ratio place_number(Arena *arena, const Spot *spot)
{
    return fr_ratio_add(arena, fr_ratio(fr_int(spot->edge)), fr_fraction_after(arena, spot));
}

/* The direction of the nearest part in the range, and its squared leash. Forward wins a tie. */
static int best_direction(PassFinder *finder, const FitRange *range, Ratio *least)
{
    int best = DIRECTIONS;
    *least = fr_ratio(fr_int(0));
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        PartSearch *search = &finder->search[direction];
        if (!range->tried[direction])
            continue;
        const Leash to_beat = fr_leash(&search->frame, *least, true);
        const Leash *threshold = finder->query->ceiling ? &finder->threshold[direction] : NULL;
        Ratio square;
        if (fr_nearest_part(&square, search, range->from, range->until,
                            best < DIRECTIONS ? &to_beat : threshold)) {
            best = direction;
            *least = square;
        }
    }
    if (best == DIRECTIONS)
        longjmp(*finder->scratch.trap, TRAP_BUG);
    return best;
}

/* The range holds a part within the threshold, if there is one. */
static Pass best_fit(PassFinder *finder, const FitRange *range)
{
    Arena *arena = &finder->scratch;
    Ratio least;
    const int direction = best_direction(finder, range, &least);
    PartSearch *search = &finder->search[direction];
    const Leash leash = fr_leash(&search->frame, least, false);
    Pass pass = {.square = fr_ratio_scale(arena, least, 2 * search->frame.scale),
                 .backward = direction == BACKWARD};
    /* A fit that is no nearer than the threshold must not take the part of the next pass. */
    const Spot *until = range->until;
    Spot short_of_next;
    if (until && fr_ratio_compare(arena, pass.square, *finder->query->ceiling) == 0) {
        short_of_next = fr_spot_short_of(arena, &range->latest, range->next);
        until = &short_of_next;
    }
    const TrackPart part = fr_fit_ends(search, range->from, until, &leash, &finder->times.timeline);
    fr_describe_pass(&pass, arena, &finder->times, place_number(arena, &part.start),
                     place_number(arena, &part.end));
    return pass;
}

static void look_ahead(PassFinder *finder, int direction, const Spot *from)
{
    const ArenaMark mark = fr_arena_mark(&finder->scratch);
    PartAhead *ahead = &finder->ahead[direction];
    TrackPart part;
    ahead->exists = fr_first_part(&part, &finder->search[direction],
                                  (PartBounds){.start_from = from}, &finder->threshold[direction]);
    if (ahead->exists)
        ahead->part = (TrackPart){fr_spot_copy(&finder->store, &part.start),
                                  fr_spot_copy(&finder->store, &part.end)};
    fr_arena_release(&finder->scratch, mark);
}

/* Where the first part from the spot on ends, or NULL. A NULL spot is the track's start. */
static const Spot *next_end(PassFinder *finder, const Spot *from)
{
    Arena *arena = &finder->scratch;
    const Spot *end = NULL;
    for (int direction = 0; direction < finder->directions; direction++) {
        const PartAhead *ahead = &finder->ahead[direction];
        if (!from || (ahead->exists && fr_spot_compare(arena, &ahead->part.start, from) < 0))
            look_ahead(finder, direction, from);
        if (ahead->exists && (!end || fr_spot_compare(arena, &ahead->part.end, end) < 0))
            end = &ahead->part.end;
    }
    return end;
}

static bool is_near(const PassFinder *finder, Vertex of_pattern, Vertex of_track)
{
    const Frame *frame = &finder->search[FORWARD].frame;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Int square = fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A],
                                        of_pattern, frame->curve[SIDE_B], of_track);
    const bool near = fr_leash_allows(frame, &finder->threshold[FORWARD], fr_ratio(square));
    fr_arena_release(frame->scratch, mark);
    fr_checkpoint(frame->scratch);
    return near;
}

/*
 * Where the pass after one that ended here ends, or NULL. If this very point is a pass, there would
 * be no end of them, so the track must first get away from both ends of the pattern. Sets *from to
 * where that pass may start.
 */
static const Spot *following_end(PassFinder *finder, const Spot *end, Spot *from)
{
    *from = *end;
    const Spot *next = next_end(finder, from);
    if (!next || fr_spot_compare(&finder->scratch, next, end) > 0)
        return next;
    const Shape *const *shape = finder->search[FORWARD].frame.shape;
    for (Vertex v = end->edge + 1; v <= shape[SIDE_B]->last; v++)
        if (!is_near(finder, 0, v) && !is_near(finder, shape[SIDE_A]->last, v)) {
            *from = fr_rational_spot(v - 1, fr_ratio(fr_int(1)));
            return next_end(finder, from);
        }
    return NULL;
}

/*
 * Fits the pass that may start at `first->start` and first ends at `first->end`, and moves those on
 * to the next. False if there is none.
 */
static bool fit_pass(PassFinder *finder, TrackPart *first, Pass *pass)
{
    Arena *arena = &finder->scratch;
    const PartAhead own[DIRECTIONS] = {finder->ahead[FORWARD], finder->ahead[BACKWARD]};
    Spot after, start = first->end;
    const Spot *next = following_end(finder, &first->end, &after);
    FitRange range = {.next = next, .latest = first->end};
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const TrackPart *part = &own[direction].part;
        range.tried[direction] =
            own[direction].exists && (!next || fr_spot_compare(arena, &part->end, next) < 0);
        if (range.tried[direction] && fr_spot_compare(arena, &part->start, &start) < 0)
            start = part->start;
        if (range.tried[direction] && fr_spot_compare(arena, &part->end, &range.latest) > 0)
            range.latest = part->end;
    }
    /* With strays, a nearer part may start before the one that ends first. */
    if (finder->search[FORWARD].strays > 0)
        start = first->start;
    const Spot from = fr_rational_spot(start.edge, fr_fraction_before(arena, &start));
    Spot until;
    range.from = &from;
    if (next) {
        until = fr_rational_spot(next->edge, fr_fraction_before(arena, next));
        if (fr_spot_compare(arena, &until, &range.latest) < 0)
            until = fr_spot_short_of(arena, &range.latest, next);
        range.until = &until;
        *first = (TrackPart){after, *next};
    }
    *pass = best_fit(finder, &range);
    return next != NULL;
}

size_t fr_find_passes(PassFinder *finder, const PassQuery *query, PassTaker take, void *context)
{
    begin(finder, query);
    const Spot *end = query->ceiling ? next_end(finder, NULL) : NULL;
    if (query->ceiling && !end)
        return 0;
    finder->times = fr_track_times(&finder->store, query->track);
    if (!query->ceiling) {
        const Pass pass = best_fit(finder, &(FitRange){.tried = {true, query->either_direction}});
        take(context, &pass);
        return 1;
    }
    const ArenaMark mark = fr_arena_mark(&finder->scratch);
    TrackPart first = {fr_rational_spot(0, fr_ratio(fr_int(0))), *end};
    for (size_t count = 1;; count++) {
        Pass pass;
        fr_checkpoint(&finder->scratch);
        const bool more = fit_pass(finder, &first, &pass);
        take(context, &pass);
        fr_arena_release(&finder->scratch, mark);
        if (!more)
            return count;
    }
}

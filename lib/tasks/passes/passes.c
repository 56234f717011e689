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
    CriticalSearch search;
    Stair stair;
    Leash threshold;
    bool has_next;
    Span next; /* the lowest part within the threshold that is still ahead */
} Heading;

struct Seeker {
    Arena scratch;
    Arena store; /* for what lasts as long as the query */
    Heading heading[DIRECTIONS];
    int headings;
    const PassQuery *query;
};

bool fr_prepare_track(Curve *curve)
{
    if (!curve->shape)
        curve->shape = fr_shape_bare(curve);
    return curve->shape != NULL;
}

Seeker *fr_seeker_new(jmp_buf *trap)
{
    Seeker *seeker = fr_zeroed(1, sizeof *seeker);
    if (seeker)
        seeker->scratch.trap = seeker->store.trap = trap;
    return seeker;
}

void fr_seeker_free(Seeker *seeker)
{
    if (!seeker)
        return;
    for (int direction = 0; direction < DIRECTIONS; direction++)
        fr_frame_free(&seeker->heading[direction].frame);
    fr_arena_free(&seeker->scratch);
    fr_arena_free(&seeker->store);
    free(seeker);
}

static void begin(Seeker *seeker, const PassQuery *query)
{
    fr_arena_clear(&seeker->scratch);
    fr_arena_clear(&seeker->store);
    seeker->query = query;
    seeker->headings = query->either_direction ? DIRECTIONS : 1;
    seeker->heading[BACKWARD].has_next = false;
    for (int direction = 0; direction < seeker->headings; direction++) {
        Heading *heading = &seeker->heading[direction];
        const Curve *pattern =
            direction == FORWARD ? query->pattern : fr_curve_reversed(query->pattern, fr_prepare);
        if (!pattern)
            fr_out_of_memory(&seeker->scratch);
        fr_frame_set(&heading->frame, &seeker->scratch, pattern, query->track);
        heading->search = fr_critical_search_new(&heading->frame);
        heading->stair = fr_stair_new(&heading->frame);
        heading->has_next = true;
        if (query->ceiling)
            heading->threshold = fr_leash_from_input(&heading->frame, *query->ceiling);
    }
}

/* Where a best fit is sought, and in which directions. A NULL spot is the track's end. */
typedef struct {
    const Spot *from;
    const Spot *until;
    bool tried[DIRECTIONS];
} Window;

static Ratio place_number(Arena *arena, const Spot *spot)
{
    return fr_ratio_add(arena, fr_ratio(fr_int(spot->edge)), fr_fraction_after(arena, spot));
}

/* The window holds a part within the threshold, if there is one. Forward wins a tie. */
static Pass best_fit(Seeker *seeker, const Window *window)
{
    Arena *arena = &seeker->scratch;
    Heading *best = NULL;
    Ratio least = fr_ratio(fr_int(0));
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        Heading *heading = &seeker->heading[direction];
        if (!window->tried[direction])
            continue;
        const Region region = fr_region_between(&heading->frame, window->from, window->until);
        const Leash to_beat = fr_leash(&heading->frame, least, true);
        const Leash *ceiling = best                     ? &to_beat
                               : seeker->query->ceiling ? &heading->threshold
                                                        : NULL;
        Ratio square = fr_ratio(fr_int(0));
        if (fr_least_leash(&heading->search, &region, ceiling, &square)) {
            best = heading;
            least = square;
        }
    }
    if (!best)
        longjmp(*arena->trap, TRAP_BUG);
    const Leash leash = fr_leash(&best->frame, least, false);
    const Span span = fr_fit_ends(
        &best->stair, fr_region_between(&best->frame, window->from, window->until), &leash);
    return (Pass){fr_ratio_scale(arena, least, 2 * best->frame.scale),
                  place_number(arena, &span.start), place_number(arena, &span.end),
                  best != &seeker->heading[FORWARD]};
}

static void look_ahead(Seeker *seeker, Heading *heading, const Spot *from)
{
    const ArenaMark mark = fr_arena_mark(&seeker->scratch);
    const Region region = fr_region_between(&heading->frame, from, NULL);
    Span span;
    heading->has_next = lowest_span(&span, &heading->stair, &region, &heading->threshold);
    if (heading->has_next)
        heading->next = (Span){fr_spot_copy(&seeker->store, &span.start),
                               fr_spot_copy(&seeker->store, &span.end)};
    fr_arena_release(&seeker->scratch, mark);
}

/* Where the first part from the spot on ends, or NULL. A NULL spot is the track's start. */
static const Spot *next_end(Seeker *seeker, const Spot *from)
{
    const Spot *end = NULL;
    for (int direction = 0; direction < seeker->headings; direction++) {
        Heading *heading = &seeker->heading[direction];
        if (!from || (heading->has_next &&
                      fr_spot_compare(&seeker->scratch, &heading->next.start, from) < 0))
            look_ahead(seeker, heading, from);
        if (heading->has_next &&
            (!end || fr_spot_compare(&seeker->scratch, &heading->next.end, end) < 0))
            end = &heading->next.end;
    }
    return end;
}

static bool is_near(const Heading *heading, Vertex of_pattern, Vertex of_track)
{
    const Frame *frame = &heading->frame;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Int square = fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A],
                                        of_pattern, frame->curve[SIDE_B], of_track);
    const bool near = fr_leash_allows(frame, &heading->threshold, fr_ratio(square));
    fr_arena_release(frame->scratch, mark);
    return near;
}

/*
 * Where the pass after one that ended here ends, or NULL. If this very point is a pass, there would
 * be no end of them, so the track must first get away from both ends of the pattern.
 */
static const Spot *following_end(Seeker *seeker, const Spot *end)
{
    const Spot *next = next_end(seeker, end);
    if (!next || fr_spot_compare(&seeker->scratch, next, end) > 0)
        return next;
    const Heading *heading = &seeker->heading[FORWARD];
    const Shape *const *shape = heading->frame.shape;
    for (Vertex v = end->edge + 1; v <= shape[SIDE_B]->last; v++)
        if (!is_near(heading, 0, v) && !is_near(heading, shape[SIDE_A]->last, v)) {
            const Spot away = fr_rational_spot(v - 1, fr_ratio(fr_int(1)));
            return next_end(seeker, &away);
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
static bool fit_pass(Seeker *seeker, Spot *end, Pass *pass)
{
    Arena *arena = &seeker->scratch;
    Heading ahead[DIRECTIONS] = {seeker->heading[FORWARD], seeker->heading[BACKWARD]};
    const Spot *next = following_end(seeker, end), *start = end;
    const Spot until = next ? short_of(arena, end, next) : *end;
    Window window = {.until = next ? &until : NULL};
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        const Span *span = &ahead[direction].next;
        window.tried[direction] =
            ahead[direction].has_next && (!next || fr_spot_compare(arena, &span->end, &until) <= 0);
        if (window.tried[direction] && fr_spot_compare(arena, &span->start, start) < 0)
            start = &span->start;
    }
    const Spot from = fr_rational_spot(start->edge, fr_fraction_before(arena, start));
    window.from = &from;
    *pass = best_fit(seeker, &window);
    if (next)
        *end = *next;
    return next != NULL;
}

size_t fr_find_passes(Seeker *seeker, const PassQuery *query, PassHandler handle, void *context)
{
    begin(seeker, query);
    if (!query->ceiling) {
        const Pass nearest = best_fit(seeker, &(Window){.tried = {true, query->either_direction}});
        handle(context, &nearest);
        return 1;
    }
    const Spot *first = next_end(seeker, NULL);
    if (!first)
        return 0;
    const ArenaMark mark = fr_arena_mark(&seeker->scratch);
    Spot end = *first;
    for (size_t count = 1;; count++) {
        Pass pass;
        const bool more = fit_pass(seeker, &end, &pass);
        handle(context, &pass);
        fr_arena_release(&seeker->scratch, mark);
        if (!more)
            return count;
    }
}

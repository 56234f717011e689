/* The bounds go first, cheapest first, and a sweep settles what they leave. */
#include "distance/strays/strays.h"

#include "distance/decide/decide.h"
#include "distance/strays/scopes.h"

/* The fewest strays are first sought within so many of the sure ones. */
enum { FIRST_QUOTA = 128 };

/* After a failure the quota grows to what all of the way seems to need, times this, within limits.
 */
static const double quota_to_spare = 1.25, most_growth = 8;

/* The plain decision is far faster than a sweep where much of the grid is free. */
static bool none_stray(const Frame *frame, const Leash *leash, const SureStrays *sure)
{
    return sure->count == 0 && fr_decide(frame, SCOPE_WHOLE, leash);
}

Answer fr_bounds_fit(const Frame *frame, const Leash *leash, uint64_t most, SureStrays *sure)
{
    if (most >= frame_vertices(frame))
        return ANSWER_YES;
    if (fr_sure_strays_roughly(frame, leash, most) > most)
        return ANSWER_NO;
    if (fr_greedy_strays(frame, leash, most) <= most)
        return ANSWER_YES;
    *sure = fr_sure_strays(frame, leash, most);
    return sure->count > most               ? ANSWER_NO
           : none_stray(frame, leash, sure) ? ANSWER_YES
                                            : ANSWER_DOUBT;
}

static bool whole_fits(const Frame *frame, const Leeway *leeway, const Leash *leash)
{
    SureStrays sure;
    const Answer answer = fr_bounds_fit(frame, leash, leeway->most, &sure);
    return answer == ANSWER_DOUBT ? fr_sweeps_fit(frame, leeway, leash, &sure)
                                  : answer == ANSWER_YES;
}

bool fr_strays_fit(const Frame *frame, const Leeway *leeway, const Leash *leash)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const bool fits = leeway->scope == SCOPE_WHOLE
                          ? whole_fits(frame, leeway, leash)
                          : fr_sweep_parts(frame, leeway, leash, NULL, NULL);
    fr_arena_release(frame->scratch, mark);
    return fits;
}

bool fr_strays_first_part(const Frame *frame, const Leeway *leeway, const Leash *leash, Spot *start,
                          Spot *end)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    Spot ends[2];
    if (!fr_sweep_parts(frame, leeway, leash, NULL, ends)) {
        fr_arena_release(frame->scratch, mark);
        return false;
    }
    *start = ends[0];
    *end = ends[1];
    return true;
}

static Agreements one_run(const Frame *frame)
{
    const Vertex rows = course_of(frame->shape[SIDE_A], false).edges;
    const Vertex columns = course_of(frame->shape[SIDE_B], false).edges;
    Agreement *run = fr_arena_take(frame->scratch, sizeof *run);
    *run = (Agreement){.last = {SIDE_A, rows, columns}};
    return (Agreements){.agreement = run, .count = 1};
}

Agreements fr_fewest_strays(const Frame *frame, const Leash *leash)
{
    const uint64_t vertices = frame_vertices(frame);
    const SureStrays sure = fr_sure_strays(frame, leash, UINT64_MAX);
    if (none_stray(frame, leash, &sure))
        return one_run(frame);
    const uint64_t enough = fr_greedy_strays(frame, leash, UINT64_MAX);
    Agreements found = {.strays = vertices};
    for (double quota = FIRST_QUOTA; sure.count < vertices;) {
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        /* A sweep that may fail is not worth a small saving. */
        const bool last = (double)(enough - sure.count) <= quota + 1.5 * FIRST_QUOTA;
        const Leeway leeway = {SCOPE_WHOLE, .most = last ? enough : sure.count + (uint64_t)quota};
        const uint64_t strays =
            fr_sweep_whole(frame, &leeway, leash, &sure, (SweepNotes){.found = &found});
        if (strays <= leeway.most || (last && enough == vertices))
            break;
        if (last)
            longjmp(*frame->scratch->trap, TRAP_BUG);
        fr_arena_release(frame->scratch, mark);
        const double come = ((double)vertices - (double)strays) / (double)(vertices - sure.count);
        quota *= quota_to_spare / larger(come, quota_to_spare / most_growth);
    }
    return found;
}

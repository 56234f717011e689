/*
 * A path crosses the first line of one curve on any edge of the other, whose vertices up to there
 * stray. If the first vertices are near each other it does best to link them; so too at the end.
 */
#include "distance/decide/walk.h"
#include "distance/strays/scopes.h"
#include "distance/strays/sweep.h"

/* Lost trails are freed once there is one for so many rows. */
enum { ROWS_PER_TRAIL = 8 };

/* The two first vertices have one link. */
static Score linked_start(Trails *trails)
{
    const VertexLink link = {SIDE_A, 0, 0};
    Score score = score_of(2, 0);
    score.trace = trails ? trace_of(fr_trails_resume(trails, 0, link, 0), link) : 0;
    return score;
}

/* The best across either curve's last line. */
static Score best_path(StraySweep *sweep, bool linked, SweepNotes notes)
{
    Trails *trails = sweep->walls.trails;
    const Vertex columns = sweep_edges(sweep, SIDE_B);
    Score best = sweep->origin = linked ? linked_start(trails) : score_of(0, 0);
    size_t kept = 0;
    for (Vertex first = 0; first < columns; first += BLOCK_EDGES) {
        fr_sweep_enter(sweep, first, columns);
        sweep->from_side = !linked && first == 0;
        for (Vertex x = 0; !linked && x < sweep->width; x++) {
            wall_enter(trails, &sweep->column[x], sweep->origin);
            fr_wall_cross(&sweep->walls, &sweep->column[x], &sweep->edge[x],
                          (VertexLink){SIDE_A, 0, first + x}, 0);
        }
        fr_sweep_block(sweep);
        for (Vertex x = 0; x < sweep->width; x++)
            best = better_of(trails, best, sweep->column[x].best);
        const int64_t least = fr_sweep_least(sweep);
        if (notes.profile)
            notes.profile[first / BLOCK_EDGES] = least;
        if (least > sweep->quota)
            break;
        if (trails && trails->used > 2 * kept + sweep_edges(sweep, SIDE_A) / ROWS_PER_TRAIL) {
            fr_trails_mark(trails, best);
            fr_trails_mark(trails, sweep->origin);
            fr_sweep_mark(sweep);
            fr_trails_collect(trails);
            kept = trails->used;
        }
    }
    return better_of(trails, best, fr_sweep_best_row(sweep));
}

uint64_t fr_sweep_whole(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        const SureStrays *sure, SweepNotes notes)
{
    StraySweep sweep = fr_sweep_new(frame, leeway, leash, notes.events);
    Trails trails = fr_trails_new(frame->scratch);
    sweep.walls.trails = notes.found ? &trails : NULL;
    sweep.inside = notes.inside;
    sweep.exact_on = notes.exact_on;
    sweep.quota -= (int64_t)sure->count;
    for (int side = 0; side < SIDES; side++)
        sweep.counted[side] = sure->counted[side];
    const Stop last = {frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
    const Vertex rows = sweep_edges(&sweep, SIDE_A), columns = sweep_edges(&sweep, SIDE_B);
    Score best = best_path(&sweep, fr_stop_fits(frame, leash, (Stop){0, 0}) == ANSWER_YES, notes);
    if (fr_stop_fits(frame, leash, last) == ANSWER_YES)
        best = with_link(sweep.walls.trails, best, (VertexLink){SIDE_A, rows, columns});
    const uint64_t strays = (uint64_t)rows + columns + 2 - (uint64_t)gain_of(best);
    if (notes.found && strays <= leeway->most) {
        *notes.found = fr_trails_unwind(&trails, best);
        notes.found->strays = strays;
    }
    return strays;
}

bool fr_sweeps_fit(const Frame *frame, const Leeway *leeway, const Leash *leash,
                   const SureStrays *sure)
{
    const Band *band = fr_band_new(frame, leash);
    const SweepNotes ways[] = {{.inside = band}, {.exact_on = band}, {0}};
    for (const SweepNotes *way = ways;; way++) {
        if (way->exact_on && !band->mostly_loose)
            continue;
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        const bool fits = fr_sweep_whole(frame, leeway, leash, sure, *way) <= leeway->most;
        fr_arena_release(frame->scratch, mark);
        if (fits ? !way->exact_on : !way->inside)
            return fits;
    }
}

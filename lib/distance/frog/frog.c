#include "distance/frog/frog.h"

#include "distance/decide/walk.h"

#include <stdlib.h>

/* The first simplification is a share of what is known of the distance, or of the curves' size. */
typedef struct {
    double of_bound, of_size;
} Shares;

static const Shares staged_shares = {0.25, 1.0 / 32}, quick_shares = {0.125, 1.0 / 128};

/* Once the searches have cost this many whole grids and so many cells, every edge is split. */
enum { GRIDS_BEFORE_SPLIT = 2, CELLS_BEFORE_SPLIT = 32768 };

/* Drawing a line of the grid and testing the corridor on it cost about so many cells. */
enum { LINE_COST = 4 };

void fr_frog_start(Frog *frog, const Frame *frame, jmp_buf *trap)
{
    frog->store.trap = frog->search.arena.trap = frog->corridor.joins.arena.trap = trap;
    frog->grid.frame = frame;
    frog->search.grid = &frog->grid;
    frog->search.store = &frog->store;
}

void fr_frog_free(Frog *frog)
{
    for (int side = 0; side < SIDES; side++) {
        fr_axis_free(&frog->grid.axis[side]);
        fr_faults_free(&frog->faults[side]);
        free(frog->proof[side].at);
    }
    fr_search_free(&frog->search);
    fr_corridor_free(&frog->corridor);
    fr_arena_free(&frog->store);
}

void fr_frog_begin(Frog *frog, Leash lower, bool quick)
{
    fr_arena_clear(&frog->store);
    for (int side = 0; side < SIDES; side++) {
        fr_axis_reset(&frog->grid.axis[side], frog->grid.frame, side);
        frog->proof[side].count = 0;
        frog->proof_is_current[side] = false;
    }
    frog->search.lower = lower;
    frog->dense = frog->corridor.quick = quick;
    frog->search.effort = frog->round = 0;
}

static double known_bound(const Frog *frog)
{
    return larger(frog->search.lower.near, fr_box_gap(frog->grid.frame));
}

double fr_frog_tolerance(const Frog *frog)
{
    const Shares shares = frog->corridor.quick ? quick_shares : staged_shares;
    return larger(shares.of_bound * known_bound(frog),
                  shares.of_size * fr_frame_size(frog->grid.frame));
}

uint64_t fr_effort_limit(const Frog *frog, Budget budget)
{
    const Grid *grid = &frog->grid;
    const uint64_t total = budget.fixed + budget.per_vertex * frame_vertices(grid->frame);
    const uint64_t round_cost =
        LINE_COST * ((uint64_t)grid->axis[SIDE_A].lines.count + grid->axis[SIDE_B].lines.count);
    return frog->round < total / round_cost ? total - frog->round * round_cost : 0;
}

static bool search_within(Frog *frog, uint64_t limit)
{
    const double bound =
        larger(known_bound(frog), staged_shares.of_size * fr_frame_size(frog->grid.frame));
    return (frog->dense && fr_search_dense(&frog->search, bound, limit)) ||
           fr_search_depth(&frog->search, limit);
}

bool fr_frog_search(Frog *frog, uint64_t limit)
{
    Search *search = &frog->search;
    search->raised = false;
    if (frog->engine == ENGINE_DIJKSTRA)
        fr_search_dijkstra(search);
    else if (frog->engine == ENGINE_SWEEP)
        fr_search_sweep(search);
    else if (search->effort >= limit || !search_within(frog, limit))
        return false;
    for (int side = 0; search->raised && side < SIDES; side++) {
        frog->proof[side].count = 0;
        frog->proof_is_current[side] = true;
    }
    return true;
}

bool fr_frog_is_finished(Frog *frog)
{
    fr_corridor_trace(&frog->corridor, &frog->grid, &frog->search.path);
    return fr_corridor_holds(&frog->corridor, &frog->grid, &frog->search.lower, &frog->store,
                             frog->faults);
}

static bool mend_faults(Frog *frog)
{
    bool changed = false;
    for (int side = 0; side < SIDES; side++) {
        Axis *axis = &frog->grid.axis[side];
        const Change change = fr_axis_mend(axis, &frog->faults[side]);
        if (change.split && frog->proof_is_current[side]) {
            const KeptList unused = frog->proof[side];
            frog->proof[side] = axis->former;
            axis->former = unused;
            frog->proof_is_current[side] = false;
        }
        changed |= change.split || change.inserted;
    }
    return changed;
}

bool fr_frog_refine(Frog *frog)
{
    Grid *grid = &frog->grid;
    const uint64_t cells =
        (uint64_t)axis_pieces(&grid->axis[SIDE_A]) * axis_pieces(&grid->axis[SIDE_B]);
    /* Where coarse edges open ever new detours, refining along one path at a time is too slow. */
    if (frog->search.effort > GRIDS_BEFORE_SPLIT * cells + CELLS_BEFORE_SPLIT) {
        fr_blame_every_weight(grid, frog->faults);
        frog->search.effort = 0;
    }
    frog->round += frog->round < UINT32_MAX;
    if (mend_faults(frog))
        return true;
    /* If the floats have let an eddy through that is a little too high, the doubles search again.
     */
    if (frog->dense) {
        frog->dense = false;
        return true;
    }
    fr_blame_every_weight(grid, frog->faults);
    return mend_faults(frog);
}

void fr_frog_next_round(Frog *frog)
{
    if (!fr_frog_refine(frog))
        longjmp(*frog->store.trap, TRAP_BUG);
}

bool fr_frog_run(Frog *frog, Budget budget, double ceiling)
{
    for (int side = 0; side < SIDES; side++)
        fr_axis_draw(&frog->grid.axis[side]);
    while (fr_frog_search(frog, fr_effort_limit(frog, budget))) {
        if (surely_above(frog->grid.frame->error, frog->search.lower.near, ceiling) ||
            fr_frog_is_finished(frog))
            return true;
        fr_frog_next_round(frog);
    }
    return false;
}

/*
 * The engine in linear space. One pass over the rows finds the bottleneck in doubles. The exact
 * value is among the eddies in doubt around it, and a random selection finds it, one pass for each
 * pivot. The path comes by divide and conquer: a pass tells where it crosses the middle row.
 */
#include "distance/frog/search.h"

#include "core/base/random.h"
#include "core/base/watch.h"
#include "distance/discrete/measure.h"
#include "distance/frog/band.h"

/* One eddy drawn evenly from all that are offered. */
typedef struct {
    uint64_t offered;
    Eddy eddy;
} Draw;

typedef struct {
    Front front; /* first, so that its callback finds the rest */
    Search *search;
    BandScan *scan;
    uint64_t cells; /* of the widest pass that got to its last row */
    Leash pivot;    /* of the eddies that the front leaves in doubt, those up to this are open */

    /* During the selection: leashes found too low and high enough, and eddies between them. */
    const Leash *low, *high;
    Draw below, above;
    Random random;
} Sweep;

static void offer(Sweep *sweep, Draw *sample, const Eddy *eddy)
{
    if ((next_random(&sweep->random) >> 16) % ++sample->offered == 0)
        sample->eddy = *eddy;
}

static bool is_open_exactly(Front *front, const Eddy *eddy)
{
    Sweep *sweep = (Sweep *)front;
    const Frame *frame = sweep->search->grid->frame;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Leash leash = fr_eddy_leash(sweep->search->grid, eddy);
    const int order = leash_compare(frame, &leash, &sweep->pivot);
    if (order < 0 && sweep->low && leash_compare(frame, &leash, sweep->low) > 0)
        offer(sweep, &sweep->below, eddy);
    if (order > 0 && (!sweep->high || leash_compare(frame, &leash, sweep->high) < 0))
        offer(sweep, &sweep->above, eddy);
    fr_arena_release(frame->scratch, mark);
    return order <= 0;
}

/*
 * The least cost of an open path between two cells; infinite if there is none. Its origin is the
 * column where it entered the middle row.
 */
static double pass(Sweep *sweep, Cell from, Cell to, uint32_t middle)
{
    const double *best = sweep->front.best;
    uint64_t cells = 0;
    SweepBand band = {from.on[SIDE_B], 0, from.on[SIDE_A], from.on[SIDE_A], to.on[SIDE_A], true};
    for (; band.row <= to.on[SIDE_B]; band.row += band.rows, band.starts = false) {
        const uint32_t rows = (band.row < middle ? middle : to.on[SIDE_B] + 1) - band.row;
        band.rows = rows < BAND_ROWS ? rows : BAND_ROWS;
        if (band.row == middle)
            for (uint32_t i = band.first; i < band.end; i++)
                sweep->front.origin[i] = i;
        fr_checkpoint(sweep->search->store);
        band.end = sweep->scan(&sweep->front, band);
        while (band.end > band.first && best[band.end - 1] == HUGE_VAL)
            band.end--;
        if (band.end == band.first)
            return HUGE_VAL;
        cells += (uint64_t)band.rows * (band.end - band.first);
        while (best[band.first] == HUGE_VAL)
            band.first++;
    }
    sweep->cells = cells > sweep->cells ? cells : sweep->cells;
    return band.end > band.last ? best[band.last] : HUGE_VAL;
}

static double whole_pass(Sweep *sweep)
{
    return pass(sweep, (Cell){{0, 0}}, last_cell(sweep->search->grid), 0);
}

/* A low cap keeps a pass to the cells that it can reach, so the cap starts low and doubles. */
static double rough_bottleneck(Sweep *sweep)
{
    const Frame *frame = sweep->search->grid->frame;
    sweep->front.cap =
        just_above(frame->error, just_above(frame->error, sweep->search->lower.near));
    for (;;) {
        sweep->front.sure = sweep->front.cap;
        const double bottleneck = whole_pass(sweep);
        if (bottleneck < HUGE_VAL)
            return bottleneck;
        sweep->front.cap *= 2;
    }
}

/* The exact bottleneck, given that the pivot has just been found too low. */
static Leash select_bottleneck(Sweep *sweep)
{
    Leash low = sweep->pivot, high = low;
    sweep->low = &low;
    for (Draw next = sweep->above; next.offered > 0;) {
        sweep->pivot = fr_eddy_leash(sweep->search->grid, &next.eddy);
        sweep->below.offered = sweep->above.offered = 0;
        if (whole_pass(sweep) < HUGE_VAL) {
            high = sweep->pivot;
            sweep->high = &high;
            next = sweep->below;
        } else {
            low = sweep->pivot;
            next = sweep->above;
        }
    }
    sweep->low = sweep->high = NULL;
    return high;
}

/* Raises `lower`, and sets the cap so that a bottleneck path lies under it. */
static void find_bottleneck(Sweep *sweep)
{
    Search *search = sweep->search;
    const Frame *frame = search->grid->frame;
    const double rough = rough_bottleneck(sweep);
    sweep->front.cap = just_above(frame->error, rough);
    if (!surely_above(frame->error, search->lower.near, rough)) {
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        const Leash too_low = double_leash(just_below(frame->error, rough));
        sweep->front.sure = just_below(frame->error, just_below(frame->error, rough));
        sweep->pivot = leash_compare(frame, &too_low, &search->lower) > 0 ? too_low : search->lower;
        if (whole_pass(sweep) == HUGE_VAL) {
            const Leash bottleneck = select_bottleneck(sweep);
            fr_search_raise(search, &bottleneck);
        }
        fr_arena_release(frame->scratch, mark);
    }
}

static bool has_input_lines(const Axis *axis)
{
    return axis->inserted.count == 0 && axis_pieces(axis) == axis->frame->shape[axis->side]->last;
}

/* The same for the graph of the input curves, whose bottleneck needs no pass. */
static void take_ve_distance(Sweep *sweep)
{
    Search *search = sweep->search;
    const Frame *frame = search->grid->frame;
    Ratio square;
    fr_measure(frame, true, NULL, &square);
    const Leash distance = fr_leash_from_input(frame, square);
    fr_search_raise(search, &distance);
    sweep->front.cap = just_above(frame->error, distance.near);
}

static void add_steps(GridPath *path, int side, uint32_t count)
{
    for (; count > 0; count--)
        path->at[path->count++] = (uint8_t)side;
}

/* Without weights a leash is an eddy, so no part of a path needs a cap above the cost of all. */
static void recover(Sweep *sweep, Cell from, Cell to, double cap)
{
    GridPath *path = &sweep->search->path;
    while (from.on[SIDE_A] < to.on[SIDE_A] && from.on[SIDE_B] < to.on[SIDE_B]) {
        const uint32_t middle = to.on[SIDE_B] - (to.on[SIDE_B] - from.on[SIDE_B]) / 2;
        sweep->front.cap = cap;
        const double cost = pass(sweep, from, to, middle);
        if (!sweep->front.weighted)
            cap = smaller(cap, just_above(sweep->search->grid->frame->error, cost));
        const uint32_t column = (uint32_t)sweep->front.origin[to.on[SIDE_A]];
        recover(sweep, from, (Cell){{column, middle - 1}}, cap);
        add_steps(path, SIDE_B, 1);
        from = (Cell){{column, middle}};
    }
    for (int side = 0; side < SIDES; side++)
        add_steps(path, side, to.on[side] - from.on[side]);
}

void fr_search_sweep(Search *search)
{
    Arena *scratch = search->grid->frame->scratch;
    const ArenaMark mark = fr_arena_mark(scratch);
    Sweep sweep = {.front = fr_front(search->grid), .search = search, .scan = fr_band_scan()};
    sweep.front.is_open = is_open_exactly;
    const Axis *axis = search->grid->axis;
    if (!sweep.front.weighted && has_input_lines(&axis[SIDE_A]) && has_input_lines(&axis[SIDE_B]))
        take_ve_distance(&sweep);
    else
        find_bottleneck(&sweep);
    sweep.pivot = search->lower;
    sweep.front.sure = just_below(search->grid->frame->error, search->lower.near);
    const Cell last = last_cell(search->grid);
    ARRAY_RESERVE(search->store, search->path, (size_t)last.on[SIDE_A] + last.on[SIDE_B]);
    search->path.count = 0;
    sweep.front.by_leash = true;
    recover(&sweep, (Cell){{0, 0}}, last, sweep.front.cap);
    search->effort += sweep.cells;
    fr_arena_release(scratch, mark);
}

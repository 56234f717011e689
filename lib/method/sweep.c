/*
 * The engine in linear space. One pass over the rows finds the bottleneck in doubles. The exact
 * value is among the eddies in doubt around it, and a random selection finds it, one pass for each
 * pivot. The path comes by divide and conquer: a pass tells where it crosses the middle row.
 */
#include "method/search.h"

#include "geometry/scan.h"

enum { BLOCK = 64, SHORT_BLOCK = 8 };

/* One eddy drawn evenly from all that are offered. */
typedef struct {
    uint64_t offered;
    Eddy eddy;
} Sample;

typedef struct {
    Search *search;
    bool discrete;   /* the cells are pairs of vertices, and a step may advance on both curves */
    bool recovering; /* among open paths, prefer the one whose worst leash is shortest */
    uint64_t cells;
    const Scans *scans;
    Row row;          /* the lines of A */
    double *best;     /* in each column, the least cost of a path to it; infinite if none */
    uint32_t *origin; /* and the column where that path entered the middle row */

    /* Eddies up to `sure` are open, those above `cap` shut; between, those up to `pivot` are open.
     */
    double sure, cap;
    Level pivot;

    /* During the selection: levels found too low and high enough, and eddies between them. */
    const Level *low, *high;
    Sample below, above;
    uint64_t random;
} Sweep;

static Level exact_level(const Sweep *sweep, const Eddy *eddy)
{
    const Grid *grid = sweep->search->grid;
    if (!sweep->discrete)
        return fr_eddy_level(grid, eddy);
    return fr_vertex_level(&grid->frame, grid->axis[SIDE_A].kept.at[eddy->cell.on[SIDE_A]].vertex,
                           grid->axis[SIDE_B].kept.at[eddy->cell.on[SIDE_B]].vertex);
}

static void offer(Sweep *sweep, Sample *sample, const Eddy *eddy)
{
    sweep->random = sweep->random * 6364136223846793005u + 1442695040888963407u;
    if ((sweep->random >> 16) % ++sample->offered == 0)
        sample->eddy = *eddy;
}

static bool is_open_exactly(Sweep *sweep, const Eddy *eddy)
{
    const Frame *frame = &sweep->search->grid->frame;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Level level = exact_level(sweep, eddy);
    const int order = level_compare(frame, &level, &sweep->pivot);
    if (order < 0 && sweep->low && level_compare(frame, &level, sweep->low) > 0)
        offer(sweep, &sweep->below, eddy);
    if (order > 0 && (!sweep->high || level_compare(frame, &level, sweep->high) < 0))
        offer(sweep, &sweep->above, eddy);
    fr_arena_release(frame->scratch, mark);
    return order <= 0;
}

/* The eddies into consecutive cells of a row. */
typedef struct {
    double value[SIDES][BLOCK + SCAN_PADDING];
    double leash[SIDES][BLOCK];
    const double *cost[SIDES]; /* one of the two: what a path keeps low */
} Block;

/* The cost of a path that has `so_far` and then passes eddy k of the block, into `cell`. */
static inline double through(Sweep *sweep, const Block *block, uint32_t k, double so_far, Cell cell,
                             int side)
{
    const double value = block->value[side][k];
    if (value > sweep->sure && (value > sweep->cap || so_far == HUGE_VAL ||
                                !is_open_exactly(sweep, &(Eddy){value, cell, side, 0})))
        return HUGE_VAL;
    return larger(so_far, block->cost[side][k]);
}

static void weigh_block(const Sweep *sweep, Block *block, Cell first, uint32_t count)
{
    const Grid *grid = sweep->search->grid;
    const Line *column = grid->axis[SIDE_A].lines.at + first.on[SIDE_A];
    const Line *row = grid->axis[SIDE_B].lines.at + first.on[SIDE_B];
    for (uint32_t k = 0; k < count; k++) {
        block->value[SIDE_A][k] -= column[k].line_allowance + row->piece_allowance;
        block->value[SIDE_B][k] -= row->line_allowance + column[k].piece_allowance;
    }
    if (!sweep->recovering)
        return;
    /* The first column and the first row are not entered from anywhere. */
    for (uint32_t k = 0; k < count; k++) {
        block->leash[SIDE_A][k] =
            first.on[SIDE_A] + k ? worst_leash(block->value[SIDE_A][k], column + k, row) : 0;
        block->leash[SIDE_B][k] =
            first.on[SIDE_B] ? worst_leash(block->value[SIDE_B][k], row, column + k) : 0;
    }
    for (int side = 0; side < SIDES; side++)
        block->cost[side] = block->leash[side];
}

static void scan_block(const Sweep *sweep, Block *block, Cell first, uint32_t count)
{
    const Grid *grid = sweep->search->grid;
    const Axis *b = &grid->axis[SIDE_B];
    Row row = sweep->row;
    row.at += first.on[SIDE_A];
    row.inverse += first.on[SIDE_A];
    const double *point = line_point(row.dimension, b, first.on[SIDE_B]);
    for (int side = 0; side < SIDES; side++)
        block->cost[side] = block->value[side];
    if (sweep->discrete) {
        sweep->scans->points_to_point(block->value[SIDE_A], row, count, point);
        return;
    }
    sweep->scans->points_to_segment(block->value[SIDE_A], row, count,
                                    piece_segment(row.dimension, b, first.on[SIDE_B]));
    sweep->scans->segments_to_point(block->value[SIDE_B], row, count, point);
    weigh_block(sweep, block, first, count);
}

/* Where a pass stands in a row: at `cell`, with what it needs of the cells behind. */
typedef struct {
    Cell cell;
    double left, corner; /* `best` in the column before, in this row and the one below */
    uint32_t left_origin;
    uint32_t stale; /* from this column on, no cell of the row below was reached */
} Cursor;

static void advance(Sweep *sweep, Cursor *cursor, const Block *block, uint32_t count)
{
    Cursor at = *cursor;
    for (uint32_t k = 0; k < count; k++, at.cell.on[SIDE_A]++) {
        const uint32_t i = at.cell.on[SIDE_A];
        const double below = i < at.stale ? sweep->best[i] : HUGE_VAL;
        if (sweep->discrete) {
            const double so_far = smaller(at.left, smaller(below, at.corner));
            at.left = through(sweep, block, k, so_far, at.cell, SIDE_A);
            at.corner = below;
        } else {
            const double along = through(sweep, block, k, at.left, at.cell, SIDE_A);
            const double up = through(sweep, block, k, below, at.cell, SIDE_B);
            /* On a tie the lower eddy wins, which keeps the path near the valley. */
            const bool go_up =
                up < along || (up == along && block->cost[SIDE_B][k] < block->cost[SIDE_A][k]);
            sweep->origin[i] = at.left_origin = go_up ? sweep->origin[i] : at.left_origin;
            at.left = smaller(along, up);
        }
        sweep->best[i] = at.left;
    }
    *cursor = at;
}

/* Goes along a row until it ends at column `last`, or no more of it can be reached. */
static void sweep_row(Sweep *sweep, Cursor *at, uint32_t last)
{
    const uint32_t *i = &at->cell.on[SIDE_A];
    while (*i <= last && (*i <= at->stale || at->left < HUGE_VAL)) {
        const uint32_t useful = *i < at->stale ? at->stale - *i + 2 : SHORT_BLOCK;
        uint32_t count = useful < BLOCK ? useful : BLOCK;
        count = count <= last - *i ? count : last - *i + 1;
        Block block;
        scan_block(sweep, &block, at->cell, count);
        advance(sweep, at, &block, count);
        sweep->cells += count;
    }
}

/* The least cost of an open path between two cells; infinite if there is none. */
static double pass(Sweep *sweep, Cell from, Cell to, uint32_t middle)
{
    uint32_t first = from.on[SIDE_A], end = first;
    for (uint32_t j = from.on[SIDE_B]; j <= to.on[SIDE_B]; j++) {
        Cursor at = {{{first, j}}, HUGE_VAL, HUGE_VAL, first, end};
        if (j == from.on[SIDE_B]) {
            at.left = sweep->best[first] = -HUGE_VAL;
            at.cell.on[SIDE_A]++;
        }
        if (j == middle)
            for (uint32_t i = first; i < end; i++)
                sweep->origin[i] = i;
        sweep_row(sweep, &at, to.on[SIDE_A]);
        for (end = at.cell.on[SIDE_A]; end > first && sweep->best[end - 1] == HUGE_VAL;)
            end--;
        if (end == first)
            return HUGE_VAL;
        while (sweep->best[first] == HUGE_VAL)
            first++;
    }
    return end > to.on[SIDE_A] ? sweep->best[to.on[SIDE_A]] : HUGE_VAL;
}

static double whole_pass(Sweep *sweep)
{
    Cell last = last_cell(sweep->search->grid);
    for (int side = 0; side < SIDES; side++)
        last.on[side] += sweep->discrete;
    return pass(sweep, (Cell){{0, 0}}, last, UINT32_MAX);
}

static Sweep begin(Search *search, bool discrete)
{
    const Frame *frame = &search->grid->frame;
    const Axis *a = &search->grid->axis[SIDE_A];
    const size_t stride = a->lines.count + SCAN_PADDING + 1, dimension = frame->dimension;
    if (stride > SIZE_MAX / (dimension + 2))
        fr_out_of_memory(frame->scratch);
    ARRAY_RESERVE(frame->scratch, search->numbers, (dimension + 2) * stride);
    ARRAY_RESERVE(frame->scratch, search->origins, stride);
    double *points = search->numbers.at, *inverse = points + dimension * stride;
    for (size_t i = 0; i < stride; i++) {
        const uint32_t line = i < a->lines.count ? (uint32_t)i : 0;
        for (size_t k = 0; k < dimension; k++)
            points[k * stride + i] = line_point(dimension, a, line)[k];
        inverse[i] = a->lines.at[line].inverse;
        search->origins.at[i] = 0;
    }
    return (Sweep){.search = search,
                   .discrete = discrete,
                   .scans = fr_scans(),
                   .row = {points, stride, dimension, inverse},
                   .best = inverse + stride,
                   .origin = search->origins.at};
}

/* A low cap keeps a pass to the cells that it can reach, so the cap starts low and doubles. */
static double rough_bottleneck(Sweep *sweep)
{
    const Frame *frame = &sweep->search->grid->frame;
    sweep->cap = just_above(frame->error, just_above(frame->error, sweep->search->lower.near));
    for (;;) {
        sweep->sure = sweep->cap;
        sweep->cells = 0;
        const double bottleneck = whole_pass(sweep);
        if (bottleneck < HUGE_VAL) {
            sweep->search->effort += sweep->cells;
            return bottleneck;
        }
        sweep->cap *= 2;
    }
}

/* The exact bottleneck, given that the pivot has just been found too low. */
static Level select_bottleneck(Sweep *sweep)
{
    Level low = sweep->pivot, high = low;
    sweep->low = &low;
    for (Sample next = sweep->above; next.offered > 0;) {
        sweep->pivot = exact_level(sweep, &next.eddy);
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

/* Raises `lower`, and leaves open just such eddies as a path within it needs. */
static void find_bottleneck(Sweep *sweep)
{
    Search *search = sweep->search;
    const Frame *frame = &search->grid->frame;
    const double rough = rough_bottleneck(sweep);
    sweep->cap = just_above(frame->error, rough);
    if (!surely_above(frame->error, search->lower.near, rough)) {
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        const Level too_low = double_level(just_below(frame->error, rough));
        sweep->sure = just_below(frame->error, just_below(frame->error, rough));
        sweep->pivot = level_compare(frame, &too_low, &search->lower) > 0 ? too_low : search->lower;
        if (whole_pass(sweep) == HUGE_VAL) {
            const Level bottleneck = select_bottleneck(sweep);
            fr_search_raise(search, &bottleneck);
        }
        fr_arena_release(frame->scratch, mark);
    }
    sweep->pivot = search->lower;
    sweep->sure = smaller(just_below(frame->error, search->lower.near), sweep->cap);
}

static void add_steps(Path *path, int side, uint32_t count)
{
    for (; count > 0; count--)
        path->at[path->count++] = (uint8_t)side;
}

static void recover(Sweep *sweep, Cell from, Cell to)
{
    Path *path = &sweep->search->path;
    while (from.on[SIDE_A] < to.on[SIDE_A] && from.on[SIDE_B] < to.on[SIDE_B]) {
        const uint32_t middle = to.on[SIDE_B] - (to.on[SIDE_B] - from.on[SIDE_B]) / 2;
        pass(sweep, from, to, middle);
        const uint32_t column = sweep->origin[to.on[SIDE_A]];
        recover(sweep, from, (Cell){{column, middle - 1}});
        add_steps(path, SIDE_B, 1);
        from = (Cell){{column, middle}};
    }
    for (int side = 0; side < SIDES; side++)
        add_steps(path, side, to.on[side] - from.on[side]);
}

void fr_search_sweep(Search *search)
{
    Sweep sweep = begin(search, false);
    find_bottleneck(&sweep);
    const Cell last = last_cell(search->grid);
    ARRAY_RESERVE(search->store, search->path, (size_t)last.on[SIDE_A] + last.on[SIDE_B]);
    search->path.count = 0;
    sweep.recovering = true;
    recover(&sweep, (Cell){{0, 0}}, last);
}

void fr_sweep_ve(Search *search)
{
    Sweep sweep = begin(search, false);
    find_bottleneck(&sweep);
}

void fr_sweep_discrete(Search *search)
{
    Sweep sweep = begin(search, true);
    find_bottleneck(&sweep);
}

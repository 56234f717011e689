/* The tree of rows. ascent.c has the cells. */
#include "distance/strays/sweep.h"

#include "core/base/watch.h"
#include "distance/strays/ascent.h"
#include "distance/strays/boxes.h"

static inline RowSpan *node_of(const StraySweep *sweep, BlockSpan span)
{
    return &sweep->span[span_index(span)];
}

static inline BlockSpan all_rows(const StraySweep *sweep)
{
    return all_blocks(sweep->frame->shape[SIDE_A]);
}

/* All lines in an even span have been crossed within the leash, so they count. */
static inline RowSpan even_span(const StraySweep *sweep, BlockSpan span, Score best)
{
    const Vertex last = row_after(sweep, span) - 1;
    return (RowSpan){best, shortfall(lines_before(sweep, SIDE_A, last), best), .even = true,
                     .rising = true,
                     .first = raised(best, (int64_t)span.first * BLOCK_EDGES - last).rank};
}

/* All rows cross so many lines of B within the leash. Paths are not traced. */
static void raise_span(RowSpan *node, Vertex lines)
{
    node->best = raised(node->best, lines);
    node->first = raised((Score){.rank = node->first}, lines).rank;
    node->least -= lines;
    node->owed += node->even ? 0 : lines;
}

StraySweep fr_sweep_new(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        EventSample *events)
{
    StraySweep sweep = {.frame = frame,
                        .walls.events = events,
                        .quota = leeway->most < UINT32_MAX ? (int64_t)leeway->most : UINT32_MAX,
                        .origin = NO_PATH};
    for (int side = 0; side < SIDES; side++)
        sweep.walls.visitor[side] = fr_leeway_visitor(frame, leeway, side, leash);
    sweep.axes = fr_arena_items(frame->scratch, frame->dimension, BLOCK_STRIDE * sizeof(double));
    sweep.centre = fr_arena_items(frame->scratch, frame->dimension, sizeof(double));
    const BlockSpan all = all_rows(&sweep);
    sweep.row = fr_arena_items(frame->scratch, sweep_edges(&sweep, SIDE_A), sizeof *sweep.row);
    sweep.span = fr_arena_items(frame->scratch, 2 * (size_t)all.count, sizeof *sweep.span);
    *node_of(&sweep, all) = even_span(&sweep, all, NO_PATH);
    return sweep;
}

void fr_sweep_enter(StraySweep *sweep, Vertex first, Vertex beyond)
{
    fr_checkpoint(sweep->frame->scratch);
    const Vertex end = (first / BLOCK_EDGES + 1) * BLOCK_EDGES;
    sweep->first = first;
    sweep->width = (end < beyond ? end : beyond) - first;
    for (Vertex x = 0; x < sweep->width; x++) {
        fr_wall_drop_steps(&sweep->walls, &sweep->column[x]);
        sweep->column[x] = (Wall){NO_PATH, NO_PATH, NULL};
        sweep->edge[x] = BY_DIMENSION(host_edge, sweep->frame->dimension,
                                      &sweep->walls.visitor[SIDE_A], first + x);
    }
}

static void drop_steps(StraySweep *sweep, BlockSpan span)
{
    for (Vertex y = span.first * BLOCK_EDGES; y < row_after(sweep, span); y++)
        fr_wall_drop_steps(&sweep->walls, &sweep->row[y]);
}

/* Rows that end on a free line are even if the last is no better than a climb from the first. */
static bool sweep_leaf(Ascent *ascent, BlockSpan span)
{
    bool free = true;
    StraySweep *sweep = ascent->sweep;
    RowSpan *node = node_of(sweep, span);
    const Vertex first = span.first * BLOCK_EDGES, end = row_after(sweep, span);
    for (Vertex y = first; node->even && y < end; y++) {
        const Score score = raised(node->best, (int64_t)y + 1 - end);
        sweep->row[y] = (Wall){score, score, NULL};
    }
    for (Vertex y = first; node->owed > 0 && y < end; y++)
        fr_wall_cross_freely(&sweep->walls, &sweep->row[y], (VertexLink){0}, node->owed);
    fr_checkpoint(sweep->frame->scratch);
    *node = (RowSpan){NO_PATH, OUT_OF_REACH, .rising = true};
    for (Vertex y = first; y < end; y++) {
        free &= fr_ascend_row(ascent, y);
        const Score best = sweep->row[y].best;
        node->rising =
            free && node->rising && sweep->row[y].start.rank >= raised(node->best, 1).rank;
        keep_better(sweep->walls.trails, &node->best, best);
        node->least = least_of(node->least, shortfall(lines_before(sweep, SIDE_A, y), best));
    }
    node->first = sweep->row[first].start.rank;
    const Score climbed = raised(sweep->row[first].start, end - 1 - first);
    if (free && climbed.rank == node->best.rank) {
        drop_steps(sweep, span);
        *node = even_span(sweep, span, climbed);
    }
    return free;
}

/* Crosses the block as if all cells were free. False if that cannot be done in one step. */
static bool sweep_freely(Ascent *ascent, BlockSpan span)
{
    const StraySweep *sweep = ascent->sweep;
    RowSpan *node = node_of(sweep, span);
    const Vertex first = span.first * BLOCK_EDGES, rows = row_after(sweep, span) - first;
    if (node->even)
        *node = even_span(sweep, span, fr_ascend_evenly(ascent, first, rows, node->best));
    else if (node->rising && !sweep->walls.trails &&
             fr_ascend_rising(ascent, node->first, node->best))
        raise_span(node, sweep->width);
    else
        return false;
    return true;
}

static void split_span(const StraySweep *sweep, BlockSpan span)
{
    const BlockSpan lower = half_of(span, 0), upper = half_of(span, 1);
    const RowSpan *node = node_of(sweep, span);
    if (node->even) {
        const int64_t rows = row_after(sweep, upper) - row_after(sweep, lower);
        *node_of(sweep, lower) = even_span(sweep, lower, raised(node->best, -rows));
        *node_of(sweep, upper) = even_span(sweep, upper, node->best);
    } else {
        raise_span(node_of(sweep, lower), node->owed);
        raise_span(node_of(sweep, upper), node->owed);
    }
}

/* Only on a free line can a path climb from one half into the other. */
static void join_halves(const StraySweep *sweep, BlockSpan span, bool free)
{
    const RowSpan *lower = node_of(sweep, half_of(span, 0));
    const RowSpan *upper = node_of(sweep, half_of(span, 1));
    const Score climbed =
        raised(lower->best, row_after(sweep, span) - row_after(sweep, half_of(span, 0)));
    *node_of(sweep, span) =
        free && lower->even && upper->even && climbed.rank == upper->best.rank
            ? even_span(sweep, span, climbed)
            : (RowSpan){better_of(sweep->walls.trails, lower->best, upper->best),
                        least_of(lower->least, upper->least),
                        .rising = lower->rising && upper->rising &&
                                  upper->first >= raised(lower->best, 1).rank,
                        .first = lower->first};
}

/* For rows whose paths are all out of reach. */
static void clear_span(StraySweep *sweep, BlockSpan span)
{
    RowSpan *node = node_of(sweep, span);
    if (!node->even && is_one_block(span))
        drop_steps(sweep, span);
    for (int half = 0; half < 2 && !node->even && !is_one_block(span); half++)
        clear_span(sweep, half_of(span, half));
    *node = even_span(sweep, span, NO_PATH);
}

static bool sweep_span(Ascent *ascent, BlockSpan span);

static bool sweep_halves(Ascent *ascent, BlockSpan span)
{
    const RowSpan *node = node_of(ascent->sweep, span);
    if (node->even || node->owed > 0)
        split_span(ascent->sweep, span);
    bool free = sweep_span(ascent, half_of(span, 0));
    free &= sweep_span(ascent, half_of(span, 1));
    join_halves(ascent->sweep, span, free);
    return free;
}

/* True if the span is crossed, and ends on a free line. The depth is that of the tree of boxes. */
SPECIALISED bool sweep_span_in(size_t dimension, Ascent *ascent, BlockSpan span)
{
    StraySweep *sweep = ascent->sweep;
    const RowSpan *node = node_of(sweep, span);
    const Vertex block = sweep->first / BLOCK_EDGES;
    if (!node->even && node->least + ascent->lines[0] > sweep->quota)
        clear_span(sweep, span);
    const double *box = span_box(dimension, sweep->frame->shape[SIDE_A], span);
    if (squared_gap(dimension, ascent->box, box, box + dimension) > ascent->beyond ||
        is_out_of_reach(ascent, span.first * BLOCK_EDGES, node->least) ||
        (sweep->inside && !band_meets(sweep->inside, span, block))) {
        pass_over(ascent, &node->best);
        return false;
    }
    const bool at_end = row_after(sweep, span) > ascent->open_row;
    if (sweep->exact_on && !sweep->from_side && band_is_loose(sweep->exact_on, span, block) &&
        sweep_freely(ascent, span))
        return true;
    const bool free = !sweep->from_side && !at_end &&
                      squared_extent(dimension, ascent->box, box) < 4 * ascent->within &&
                      fr_ascent_is_free(ascent, span);
    if (free && sweep_freely(ascent, span))
        return true;
    if (!free && sweep->inside && band_is_loose(sweep->inside, span, block)) {
        pass_over(ascent, &node->best);
        return false;
    }
    return is_one_block(span) ? sweep_leaf(ascent, span) : sweep_halves(ascent, span);
}

static bool sweep_span(Ascent *ascent, BlockSpan span)
{
    return BY_DIMENSION(sweep_span_in, ascent->sweep->frame->dimension, ascent, span);
}

void fr_sweep_block(StraySweep *sweep)
{
    Ascent ascent;
    fr_ascent_begin(&ascent, sweep);
    sweep_span(&ascent, all_rows(sweep));
    fr_ascent_settle(&ascent);
}

int64_t fr_sweep_least(const StraySweep *sweep)
{
    const int64_t least =
        least_of(node_of(sweep, all_rows(sweep))->least, shortfall(0, sweep->origin));
    return least + lines_before(sweep, SIDE_B, sweep->first + sweep->width);
}

Score fr_sweep_best_row(const StraySweep *sweep)
{
    return node_of(sweep, all_rows(sweep))->best;
}

static void mark_span(const StraySweep *sweep, BlockSpan span)
{
    const Trails *trails = sweep->walls.trails;
    const RowSpan *node = node_of(sweep, span);
    fr_trails_mark(trails, node->best);
    if (node->even)
        return;
    if (!is_one_block(span)) {
        mark_span(sweep, half_of(span, 0));
        mark_span(sweep, half_of(span, 1));
        return;
    }
    for (Vertex y = span.first * BLOCK_EDGES; y < row_after(sweep, span); y++) {
        fr_trails_mark(trails, sweep->row[y].start);
        fr_trails_mark(trails, sweep->row[y].best);
        for (const WallStep *step = sweep->row[y].steps; step; step = step->lower)
            fr_trails_mark(trails, step->score);
    }
}

void fr_sweep_mark(const StraySweep *sweep)
{
    mark_span(sweep, all_rows(sweep));
}

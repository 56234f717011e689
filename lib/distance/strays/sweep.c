#include "distance/strays/sweep.h"

#include "core/base/watch.h"

/* More than any count of lines, and safe to add to. */
#define OUT_OF_REACH (INT64_C(1) << 40)

/*
 * An edge is nearer to a point than its nearer end by at most a quarter of its own square. The rest
 * of this share covers the rounding of an edge that is too long for the block's margin.
 */
static const double share_of_square = 0.26;

/* A block on its way up through the rows. */
typedef struct {
    StraySweep *sweep;
    const double *box;
    const double *point; /* B's first vertex in the block */
    ptrdiff_t step;
    double within, beyond;      /* squares that are surely in the leash, and surely out of reach */
    double closed[BLOCK_EDGES]; /* a vertex so far from both ends of a column is out of its reach */
    int64_t lines[BLOCK_EDGES]; /* of B that count, before each column */
    double all_closed;          /* the greatest of those */
    Vertex open_row;            /* whose top is not crossed */
    Score left;                 /* of the first so many columns */
    Vertex left_columns;
    Score below;     /* of the rows so far, at the left of the block */
    int64_t least;   /* of a column's lines that count, less its gain */
    Vertex measured; /* the vertex of A whose squares to the block's vertices are at hand */
    double square[2][BLOCK_EDGES + 1];
} Ascent;

static inline int64_t lines_before(const StraySweep *sweep, int side, Vertex edge)
{
    return sweep->counted[side] ? sweep->counted[side][edge + 1] : edge + 1;
}

static inline int64_t shortfall(int64_t lines, Score score)
{
    return score.rank < 0 ? OUT_OF_REACH : lines - gain_of(score);
}

static inline int64_t least_of(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline RowSpan *node_of(const StraySweep *sweep, BlockSpan span)
{
    return &sweep->span[box_offset(1, span.first, span.level) / 2];
}

static inline BlockSpan all_rows(const StraySweep *sweep)
{
    return all_blocks(sweep->frame->shape[SIDE_A]);
}

static inline Vertex row_after(const StraySweep *sweep, BlockSpan span)
{
    const Vertex end = (span.first + span.count) * BLOCK_EDGES, rows = sweep_edges(sweep, SIDE_A);
    return end < rows ? end : rows;
}

static inline Score raised(Score score, int64_t gain)
{
    score.rank += score.rank < 0 ? 0 : gain * ONE_GAIN;
    return score;
}

/* All lines in an even span have been crossed within the leash, so they count. */
static inline RowSpan even_span(const StraySweep *sweep, BlockSpan span, Score best)
{
    return (RowSpan){best, shortfall(lines_before(sweep, SIDE_A, row_after(sweep, span) - 1), best),
                     true};
}

StraySweep fr_sweep_new(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        EventSample *events)
{
    StraySweep sweep = {.frame = frame,
                        .reach = events ? events->visitor[SIDE_A].leash : leash,
                        .walls.events = events,
                        .slack = leeway->most < UINT32_MAX ? (int64_t)leeway->most : UINT32_MAX,
                        .origin = NO_PATH};
    for (int side = 0; side < SIDES; side++)
        sweep.walls.visitor[side] = fr_leeway_visitor(frame, leeway, side, leash);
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

/* `least` is that of the rows. A path from the origin has yet to cross B's first line. */
static inline bool is_out_of_reach(const Ascent *ascent, Vertex row, int64_t least)
{
    const StraySweep *sweep = ascent->sweep;
    return least_of(least + ascent->lines[0], ascent->least + lines_before(sweep, SIDE_A, row)) >
           sweep->slack + sweep->from_side;
}

static inline void pass_over(Ascent *ascent, Score best)
{
    ascent->below = better_of(ascent->sweep->walls.trails, ascent->below, best);
    ascent->least = least_of(ascent->least, shortfall(ascent->lines[0], best));
}

/* The best path that is below the row and left of column x. */
static inline Score best_before(Ascent *ascent, Vertex x)
{
    const StraySweep *sweep = ascent->sweep;
    if (x < ascent->left_columns) {
        ascent->left_columns = 0;
        ascent->left = NO_PATH;
    }
    for (; ascent->left_columns < x; ascent->left_columns++)
        ascent->left =
            better_of(sweep->walls.trails, ascent->left, sweep->column[ascent->left_columns].best);
    return better_of(sweep->walls.trails, ascent->below, ascent->left);
}

/* In a cell, a path from either wall reaches the start of the wall that is not opposite. */
SPECIALISED void meet(const Trails *trails, Wall *row, Wall *column)
{
    const Score from_left = row->best;
    wall_enter(trails, row, column->best);
    wall_enter(trails, column, from_left);
}

SPECIALISED const double *measure(size_t dimension, Ascent *ascent, Vertex vertex)
{
    const StraySweep *sweep = ascent->sweep;
    double *square = ascent->square[vertex % 2];
    const double *point = course_point(&sweep->walls.visitor[SIDE_A].vertices, vertex);
    for (Vertex x = 0; vertex != ascent->measured && x <= sweep->width; x++)
        square[x] = squared_distance(dimension, point, ascent->point + (ptrdiff_t)x * ascent->step);
    ascent->measured = vertex;
    return square;
}

/* A row on its way through the block. */
typedef struct {
    HostEdge on;
    const double *low, *high; /* the squares from its two ends to the block's vertices */
    double closed;            /* as for a column */
    Vertex from, to;          /* the columns whose cells may have a wall within reach */
} RowScan;

/* `need` is the least gain that is still of use. */
SPECIALISED void sweep_cell(Trails *trails, const Ascent *ascent, const RowScan *scan, Vertex x,
                            int64_t need)
{
    StraySweep *sweep = ascent->sweep;
    Walls *walls = &sweep->walls;
    const Vertex y = scan->on.edge;
    Wall *row = &sweep->row[y], *column = &sweep->column[x];
    const VertexLink right = {SIDE_B, sweep->first + x + 1, y},
                     top = {SIDE_A, y + 1, sweep->first + x};
    const double corner = scan->high[x + 1], under = scan->low[x + 1], before = scan->high[x];
    meet(trails, row, column);
    if (larger(corner, under) < ascent->within)
        wall_cross_freely(walls, trails, row, right);
    else if (smaller(corner, under) <= scan->closed)
        fr_wall_cross(walls, row, &scan->on, right, need);
    if (y == ascent->open_row)
        return;
    if (larger(corner, before) < ascent->within)
        wall_cross_freely(walls, trails, column, top);
    else if (smaller(corner, before) <= ascent->closed[x])
        fr_wall_cross(walls, column, &sweep->edge[x], top, need);
}

/* Most cells are free and have no steps: there the better path goes both ways. */
SPECIALISED void sweep_cells(Trails *trails, Ascent *ascent, const RowScan *scan)
{
    StraySweep *sweep = ascent->sweep;
    const Vertex y = scan->on.edge, first = sweep->first;
    const int64_t spare = sweep->slack - lines_before(sweep, SIDE_A, y);
    const double within = y == ascent->open_row ? -1 : ascent->within;
    Wall *row = &sweep->row[y];
    int64_t least = ascent->least;
    for (Vertex x = scan->from; x < scan->to; x++) {
        Wall *column = &sweep->column[x];
        const Score best = better_of(trails, row->best, column->best);
        const int64_t need = ascent->lines[x] - spare;
        if (best.rank < 0 || gain_of(best) < need)
            continue;
        if (larger(scan->high[x + 1], larger(scan->high[x], scan->low[x + 1])) < within &&
            !row->steps && !column->steps) {
            row->start = row->best =
                with_link(trails, best, (VertexLink){SIDE_B, first + x + 1, y});
            column->start = column->best =
                with_link(trails, best, (VertexLink){SIDE_A, y + 1, first + x});
        } else {
            sweep_cell(trails, ascent, scan, x, need);
        }
        least = least_of(least, shortfall(ascent->lines[x], column->best));
    }
    ascent->least = least;
}

/* Leaves out the cells at either end whose four corners are far. False if that is all of them. */
SPECIALISED bool narrow_scan(size_t dimension, Ascent *ascent, Vertex y, RowScan *scan)
{
    scan->low = measure(dimension, ascent, y);
    scan->high = measure(dimension, ascent, y + 1);
    const double closed = larger(scan->closed, ascent->all_closed);
    const Vertex width = ascent->sweep->width;
    Vertex from = 0, to = width;
    while (from <= width && smaller(scan->low[from], scan->high[from]) > closed)
        from++;
    if (from > width)
        return false;
    while (smaller(scan->low[to], scan->high[to]) > closed)
        to--;
    scan->from = from - (from > 0);
    scan->to = to + (to < width);
    return true;
}

SPECIALISED double squared_gap(size_t dimension, const double *box, const double *low,
                               const double *high)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = larger(
            larger(smaller(low[k], high[k]) - box[dimension + k], box[k] - larger(low[k], high[k])),
            0);
        sum += gap * gap;
    }
    return sum;
}

/*
 * False if the row is passed over. The cells that are left out only pass paths on: so the row takes
 * in the best from its left, and leaves its own in the first column to its right.
 */
SPECIALISED bool sweep_row(size_t dimension, Ascent *ascent, Vertex y)
{
    StraySweep *sweep = ascent->sweep;
    Walls *walls = &sweep->walls;
    Wall *row = &sweep->row[y];
    const Course *a = &walls->visitor[SIDE_A].vertices;
    const double *start = course_point(a, y), *end = start + a->step;
    RowScan scan;
    scan.closed = ascent->beyond + share_of_square * squared_distance(dimension, start, end);
    if (squared_gap(dimension, ascent->box, start, end) > ascent->beyond ||
        is_out_of_reach(ascent, y, shortfall(lines_before(sweep, SIDE_A, y), row->best)) ||
        !narrow_scan(dimension, ascent, y, &scan)) {
        pass_over(ascent, row->best);
        return false;
    }
    scan.on = host_edge(dimension, &walls->visitor[SIDE_B], y);
    if (sweep->from_side) {
        wall_enter(walls->trails, row, sweep->origin);
        fr_wall_cross(walls, row, &scan.on, (VertexLink){SIDE_B, 0, y}, 0);
    }
    const Score own = row->best;
    wall_enter(walls->trails, row, best_before(ascent, scan.from));
    pass_over(ascent, own);
    if (walls->trails)
        sweep_cells(walls->trails, ascent, &scan);
    else
        sweep_cells(NULL, ascent, &scan);
    if (scan.to < sweep->width)
        wall_enter(walls->trails, &sweep->column[scan.to], row->best);
    return true;
}

/* Rows that are free are even if the last is no better than a climb from the first. */
SPECIALISED void sweep_leaf(size_t dimension, Ascent *ascent, BlockSpan span, bool free)
{
    StraySweep *sweep = ascent->sweep;
    RowSpan *node = node_of(sweep, span);
    const Vertex first = span.first * BLOCK_EDGES, end = row_after(sweep, span);
    for (Vertex y = first; node->even && y < end; y++) {
        const Score score = raised(node->best, (int64_t)y + 1 - end);
        sweep->row[y] = (Wall){score, score, NULL};
    }
    *node = (RowSpan){NO_PATH, OUT_OF_REACH, false};
    for (Vertex y = first; y < end; y++) {
        free &= sweep_row(dimension, ascent, y);
        const Score best = sweep->row[y].best;
        node->best = better_of(sweep->walls.trails, node->best, best);
        node->least = least_of(node->least, shortfall(lines_before(sweep, SIDE_A, y), best));
    }
    const Score climbed = raised(sweep->row[first].start, end - 1 - first);
    if (free && climbed.rank == node->best.rank) {
        for (Vertex y = first; y < end; y++)
            fr_wall_drop_steps(&sweep->walls, &sweep->row[y]);
        *node = even_span(sweep, span, climbed);
    }
}

/* Rows that are even and free are as one row, with many lines at its top. */
static void sweep_evenly(Ascent *ascent, BlockSpan span)
{
    StraySweep *sweep = ascent->sweep;
    Trails *trails = sweep->walls.trails;
    RowSpan *node = node_of(sweep, span);
    const Vertex y = span.first * BLOCK_EDGES;
    const int64_t more = row_after(sweep, span) - 1 - y;
    const Score score = raised(node->best, -more);
    Wall row = {score, score, NULL};
    wall_enter(trails, &row, best_before(ascent, 0));
    for (Vertex x = 0; x < sweep->width; x++) {
        Wall *column = &sweep->column[x];
        meet(trails, &row, column);
        wall_cross_freely(&sweep->walls, trails, &row,
                          (VertexLink){SIDE_B, sweep->first + x + 1, y});
        wall_cross_freely(&sweep->walls, trails, column,
                          (VertexLink){SIDE_A, y + 1, sweep->first + x});
        column->start = raised(column->start, more);
        column->best = raised(column->best, more);
        for (WallStep *step = column->steps; step; step = step->lower)
            step->score = raised(step->score, more);
        ascent->least = least_of(ascent->least, shortfall(ascent->lines[x], column->best));
    }
    *node = even_span(sweep, span, raised(row.best, more));
}

static void split_span(const StraySweep *sweep, BlockSpan span)
{
    const BlockSpan lower = half_of(span, 0), upper = half_of(span, 1);
    const Score best = node_of(sweep, span)->best;
    const int64_t rows = row_after(sweep, upper) - row_after(sweep, lower);
    *node_of(sweep, lower) = even_span(sweep, lower, raised(best, -rows));
    *node_of(sweep, upper) = even_span(sweep, upper, best);
}

/* Only a path that came through the same block can climb from one half into the other. */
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
                        least_of(lower->least, upper->least), false};
}

SPECIALISED double squared_extent(size_t dimension, const double *a, const double *b)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = larger(a[dimension + k] - b[k], b[dimension + k] - a[k]);
        sum += gap * gap;
    }
    return sum;
}

static bool sweep_span(Ascent *ascent, BlockSpan span);

/* True if the span is free and has been crossed. The depth is that of the tree of boxes. */
SPECIALISED bool sweep_span_in(size_t dimension, Ascent *ascent, BlockSpan span)
{
    StraySweep *sweep = ascent->sweep;
    const RowSpan *node = node_of(sweep, span);
    const double *box = span_box(dimension, sweep->frame->shape[SIDE_A], span);
    if (squared_gap(dimension, ascent->box, box, box + dimension) > ascent->beyond ||
        is_out_of_reach(ascent, span.first * BLOCK_EDGES, node->least)) {
        pass_over(ascent, node->best);
        return false;
    }
    const bool at_end = row_after(sweep, span) > ascent->open_row;
    bool free = !sweep->from_side && !at_end &&
                squared_extent(dimension, ascent->box, box) < ascent->within;
    if (free && node->even) {
        sweep_evenly(ascent, span);
    } else if (is_one_block(span)) {
        sweep_leaf(dimension, ascent, span, free);
    } else {
        if (node->even)
            split_span(sweep, span);
        free = sweep_span(ascent, half_of(span, 0));
        free &= sweep_span(ascent, half_of(span, 1));
        join_halves(sweep, span, free);
    }
    return free;
}

static bool sweep_span(Ascent *ascent, BlockSpan span)
{
    return BY_DIMENSION(sweep_span_in, ascent->sweep->frame->dimension, ascent, span);
}

/* Whatever is near the block is as near the origin, so the block's own margin holds. */
void fr_sweep_block(StraySweep *sweep)
{
    const size_t dimension = sweep->frame->dimension;
    Visitor farthest = sweep->walls.visitor[SIDE_A];
    farthest.leash = sweep->reach;
    const Course *b = &farthest.host;
    const Vertex block = sweep->first / BLOCK_EDGES;
    const double inner = sweep->edge[0].inner;
    const double outer =
        sweep->reach->near + margin_in_block(dimension, &farthest, b->shape, block);
    Ascent ascent = {.sweep = sweep,
                     .box = b->shape->boxes + box_offset(dimension, block, 0),
                     .point = course_point(b, sweep->first),
                     .step = b->step,
                     .within = inner > 0 ? inner * inner : -1,
                     .beyond = outer * outer,
                     .open_row = sweep->open_end ? sweep_edges(sweep, SIDE_A) - 1 : UINT32_MAX,
                     .left = NO_PATH,
                     .below = NO_PATH,
                     .least = OUT_OF_REACH,
                     .measured = UINT32_MAX};
    for (Vertex x = 0; x < sweep->width; x++) {
        const Segment edge = sweep->edge[x].segment;
        ascent.closed[x] =
            ascent.beyond + share_of_square * squared_distance(dimension, edge.start, edge.end);
        ascent.all_closed = larger(ascent.all_closed, ascent.closed[x]);
        ascent.lines[x] = lines_before(sweep, SIDE_B, sweep->first + x);
        ascent.least = least_of(ascent.least, shortfall(ascent.lines[x], sweep->column[x].best));
    }
    pass_over(&ascent, sweep->origin);
    sweep_span(&ascent, all_rows(sweep));
}

bool fr_sweep_is_alive(const StraySweep *sweep)
{
    const int64_t least =
        least_of(node_of(sweep, all_rows(sweep))->least, shortfall(0, sweep->origin));
    return least + lines_before(sweep, SIDE_B, sweep->first + sweep->width) <= sweep->slack;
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

#include "distance/strays/ascent.h"

#include "distance/strays/boxes.h"

#include <string.h>

/*
 * The square to an edge is below that to its nearer end by at most a quarter of the edge's own. The
 * rest of this share covers the rounding of an edge that is too long for the block's margin.
 */
static const double share_of_square = 0.26;

/* The corners of a box do not matter if its square is so many times less than the leash's. */
static const double small_box = 16;

/* Whatever is near the block is as near the origin, so the block's own margin holds. */
void fr_ascent_begin(Ascent *ascent, StraySweep *sweep)
{
    const size_t dimension = sweep->frame->dimension;
    const Visitor *farthest = sweep_farthest(sweep);
    const Course *b = &farthest->host;
    const Vertex block = sweep->first / BLOCK_EDGES;
    const double inner = sweep->edge[0].inner;
    const double outer =
        farthest->leash->near + margin_in_block(dimension, farthest, b->shape, block);
    ascent->sweep = sweep;
    ascent->box = b->shape->boxes + box_offset(dimension, block, 0);
    ascent->within = inner > 0 ? inner * inner : -1;
    ascent->all_closed = ascent->beyond = outer * outer;
    ascent->open_row = sweep->open_end ? sweep_edges(sweep, SIDE_A) - 1 : UINT32_MAX;
    ascent->below = ascent->left = NO_PATH;
    ascent->least = OUT_OF_REACH;
    ascent->left_columns = 0;
    ascent->measured = ascent->free_until = UINT32_MAX;
    ascent->owed = 0;
    for (Vertex x = 0; x < sweep->width; x++) {
        const Segment edge = sweep->edge[x].segment;
        ascent->closed[x] =
            ascent->beyond + share_of_square * squared_distance(dimension, edge.start, edge.end);
        ascent->all_closed = larger(ascent->all_closed, ascent->closed[x]);
        ascent->lines[x] = lines_before(sweep, SIDE_B, sweep->first + x);
        ascent->least = least_of(ascent->least, shortfall(ascent->lines[x], sweep->column[x].best));
    }
    for (Vertex x = 0; x < BLOCK_STRIDE; x++) {
        const double *point = course_point(b, sweep->first + (x < sweep->width ? x : sweep->width));
        for (size_t k = 0; k < dimension; k++)
            sweep->axes[k * BLOCK_STRIDE + x] = point[k];
    }
    pass_over(ascent, &sweep->origin);
}

static double radius_round(const double *centre, const Course *course, Vertex first, Vertex last)
{
    double square = 0;
    for (Vertex v = first; v <= last; v++)
        square = larger(
            square, squared_distance(course->shape->dimension, centre, course_point(course, v)));
    return sqrt(square);
}

/* Where a curve stands still, its noise fills a ball and not the corners of a box. */
bool fr_ascent_is_free(Ascent *ascent, BlockSpan span)
{
    StraySweep *sweep = ascent->sweep;
    const size_t dimension = sweep->frame->dimension;
    const Visitor *visitor = &sweep->walls.visitor[SIDE_A];
    const double *box = span_box(dimension, visitor->vertices.shape, span);
    if (squared_extent(dimension, ascent->box, box) < ascent->within)
        return true;
    if (small_box * squared_extent(dimension, box, box) < ascent->within)
        return false;
    if (!sweep->radius) {
        const size_t spans = 2 * (size_t)block_count(visitor->vertices.shape->last);
        sweep->radius = fr_arena_items(sweep->frame->scratch, spans, sizeof *sweep->radius);
        memset(sweep->radius, 0, spans * sizeof *sweep->radius);
    }
    for (size_t k = 0; k < dimension; k++)
        sweep->centre[k] = (box[k] + box[dimension + k]) / 2;
    double *radius = &sweep->radius[span_index(span)];
    if (*radius == 0)
        *radius = radius_round(sweep->centre, &visitor->vertices, span.first * BLOCK_EDGES,
                               row_after(sweep, span));
    return *radius + radius_round(sweep->centre, &visitor->host, sweep->first,
                                  sweep->first + sweep->width) <
           sweep->edge[0].inner;
}

/* A row on its way through the block. */
typedef struct {
    HostEdge on;
    const double *low, *high; /* the squares from its two ends to the block's vertices */
    double closed;            /* as for a column */
    Vertex from, to;          /* the columns whose cells may have a wall within reach */
} RowScan;

static inline double on_axis(const double *axes, const double *point, size_t k, size_t x)
{
    const double gap = point[k] - axes[k * BLOCK_STRIDE + x];
    return gap * gap;
}

/* The usual axes go in one pass. */
SPECIALISED void measure(size_t dimension, double *restrict square, const double *restrict axes,
                         const double *restrict point)
{
    for (size_t x = 0; x < BLOCK_STRIDE; x++)
        square[x] = on_axis(axes, point, 0, x) + (dimension > 1 ? on_axis(axes, point, 1, x) : 0) +
                    (dimension > 2 ? on_axis(axes, point, 2, x) : 0);
    for (size_t k = 3; k < dimension; k++)
        for (size_t x = 0; x < BLOCK_STRIDE; x++)
            square[x] += on_axis(axes, point, k, x);
}

/* Leaves out the cells at either end whose four corners are far. False if that is all of them. */
SPECIALISED bool narrow_scan(size_t dimension, Ascent *ascent, Vertex y, RowScan *scan)
{
    const StraySweep *sweep = ascent->sweep;
    const Course *a = &sweep->walls.visitor[SIDE_A].vertices;
    for (Vertex v = y + (ascent->measured == y); v <= y + 1; v++)
        measure(dimension, ascent->square[v % 2], sweep->axes, course_point(a, v));
    ascent->measured = y + 1;
    const double *low = scan->low = ascent->square[y % 2];
    const double *high = scan->high = ascent->square[1 - y % 2];
    const double closed = larger(scan->closed, ascent->all_closed);
    Vertex from = 0, to = sweep->width;
    while (from <= to && smaller(low[from], high[from]) > closed)
        from++;
    if (from > to)
        return false;
    while (smaller(low[to], high[to]) > closed)
        to--;
    scan->from = from - (from > 0);
    scan->to = to + (to < sweep->width);
    return true;
}

/* The best path that is below the row and left of column x. */
SPECIALISED Score best_before(const Trails *trails, Ascent *ascent, Vertex x)
{
    if (x < ascent->left_columns) {
        ascent->left_columns = 0;
        ascent->left = NO_PATH;
    }
    for (; ascent->left_columns < x; ascent->left_columns++)
        keep_better(trails, &ascent->left, ascent->sweep->column[ascent->left_columns].best);
    return better_of(trails, ascent->below, ascent->left);
}

/* A link, with the squares from its vertex to the ends of its edge. */
typedef struct {
    VertexLink link;
    const HostEdge *on;
    double start, end;
    double closed;
} WallAhead;

/* The wall takes in a path at its start, and crosses the line. It then holds some path. */
SPECIALISED void cross(Trails *trails, const Ascent *ascent, Wall *wall, Score entering,
                       WallAhead ahead, int64_t need)
{
    wall_enter(trails, wall, entering);
    if (wall->start.rank == wall->best.rank && ahead.start < ascent->within)
        wall_set(trails, wall, with_link(trails, score_at(trails, &wall->start), ahead.link));
    else if (larger(ahead.start, ahead.end) < ascent->within)
        fr_wall_cross_freely(&ascent->sweep->walls, wall, ahead.link, 1);
    else if (smaller(ahead.start, ahead.end) <= ahead.closed)
        fr_wall_cross(&ascent->sweep->walls, wall, ahead.on, ahead.link, need);
}

/*
 * Most cells are free at the starts of both walls, and their best path is at one of those and in a
 * run: it simply goes both ways. Returns the first column from x on where that is not so.
 */
SPECIALISED Vertex cross_plain_cells(const Trails *trails, Ascent *ascent, const RowScan *scan,
                                     Vertex x)
{
    StraySweep *sweep = ascent->sweep;
    Wall *row = &sweep->row[scan->on.edge];
    Score score = score_at(trails, &row->best);
    if (score.rank < 0 || score.rank != row->start.rank)
        return x;
    const Vertex y = scan->on.edge, first = sweep->first, to = scan->to;
    const double within = ascent->within, *low = scan->low, *high = scan->high;
    const Vertex from = x;
    bool in_run = !trails || is_in_run(trails, score, (VertexLink){SIDE_A, y + 1, first + x});
    for (; x < to && larger(low[x + 1], high[x]) < within; x++) {
        Wall *column = &sweep->column[x];
        const VertexLink top = {SIDE_A, y + 1, first + x};
        const Score own = score_at(trails, &column->best);
        if (is_better(trails, own, score)) {
            if ((own.rank != score.rank && own.rank != column->start.rank) ||
                (trails && !is_in_run(trails, own, top)))
                break;
            score = own;
            in_run = true;
        }
        if (!in_run)
            break;
        score = (Score){score.rank + ONE_GAIN, trace_of(trail_of(score), top)};
        wall_set(trails, column, score);
    }
    if (x > from) {
        score.trace = trace_of(trail_of(score), (VertexLink){SIDE_B, first + x, y});
        wall_set(trails, row, score);
        ascent->least = least_of(ascent->least, ascent->lines[x - 1] - gain_of(score));
    }
    return x;
}

/* In a cell, a path from either wall reaches the start of the wall that is not opposite. */
SPECIALISED void cross_cells(Trails *trails, Ascent *ascent, const RowScan *scan)
{
    StraySweep *sweep = ascent->sweep;
    const Vertex y = scan->on.edge, first = sweep->first;
    const int64_t spare = sweep->quota - lines_before(sweep, SIDE_A, y);
    const double *low = scan->low, *high = scan->high;
    const bool has_top = y != ascent->open_row;
    Wall *row = &sweep->row[y];
    const Score own = row->best;
    wall_enter(trails, row, best_before(trails, ascent, scan->from));
    pass_over(ascent, &own);
    for (Vertex x = scan->from; x < scan->to; x++) {
        if (has_top && larger(low[x + 1], high[x]) < ascent->within &&
            (x = cross_plain_cells(trails, ascent, scan, x)) == scan->to)
            break;
        Wall *column = &sweep->column[x];
        const Score left = score_at(trails, &row->best), below = score_at(trails, &column->best);
        const int64_t rank = left.rank > below.rank ? left.rank : below.rank;
        const int64_t gain = gain_of((Score){.rank = rank}), need = ascent->lines[x] - spare;
        if (rank < 0 || gain < need)
            continue;
        ascent->least = least_of(ascent->least, ascent->lines[x] - gain - 1);
        cross(trails, ascent, row, below,
              (WallAhead){
                  {SIDE_B, first + x + 1, y}, &scan->on, low[x + 1], high[x + 1], scan->closed},
              need);
        if (has_top)
            cross(trails, ascent, column, left,
                  (WallAhead){{SIDE_A, y + 1, first + x},
                              &sweep->edge[x],
                              high[x],
                              high[x + 1],
                              ascent->closed[x]},
                  need);
        else
            wall_enter(trails, column, left);
    }
    if (scan->to < sweep->width)
        wall_enter(trails, &sweep->column[scan->to], score_at(trails, &row->best));
}

/*
 * The cells that are left out only pass paths on: so the row takes in the best from its left, and
 * leaves its own in the first column to its right.
 */
SPECIALISED bool ascend_row(size_t dimension, Ascent *ascent, Vertex y)
{
    StraySweep *sweep = ascent->sweep;
    Walls *walls = &sweep->walls;
    Wall *row = &sweep->row[y];
    const Course *a = &walls->visitor[SIDE_A].vertices;
    const double *start = course_point(a, y);
    RowScan scan;
    scan.closed =
        ascent->beyond + share_of_square * squared_distance(dimension, start, start + a->step);
    if (is_out_of_reach(ascent, y, shortfall(lines_before(sweep, SIDE_A, y), row->best)) ||
        squared_gap(dimension, ascent->box, start, start + a->step) > ascent->beyond ||
        !narrow_scan(dimension, ascent, y, &scan)) {
        pass_over(ascent, &row->best);
        return false;
    }
    if (ascent->owed > 0)
        fr_ascent_settle(ascent);
    scan.on = host_edge(dimension, &walls->visitor[SIDE_B], y);
    if (sweep->from_side) {
        wall_enter(walls->trails, row, sweep->origin);
        fr_wall_cross(walls, row, &scan.on, (VertexLink){SIDE_B, 0, y}, 0);
    }
    if (walls->trails)
        cross_cells(walls->trails, ascent, &scan);
    else
        cross_cells(NULL, ascent, &scan);
    return larger(scan.low[sweep->width], scan.high[sweep->width]) < ascent->within;
}

bool fr_ascend_row(Ascent *ascent, Vertex y)
{
    return BY_DIMENSION(ascend_row, ascent->sweep->frame->dimension, ascent, y);
}

void fr_ascent_settle(Ascent *ascent)
{
    StraySweep *sweep = ascent->sweep;
    for (Vertex x = 0; ascent->owed > 0 && x < sweep->width; x++)
        fr_wall_cross_freely(
            &sweep->walls, &sweep->column[x],
            (VertexLink){SIDE_A, ascent->free_until - ascent->owed + 1, sweep->first + x},
            ascent->owed);
    ascent->owed = 0;
}

/*
 * They are as one row, with many lines at its top. If they follow other such rows and bring no
 * better path, all that changes is the number of those lines.
 */
Score fr_ascend_evenly(Ascent *ascent, Vertex y, Vertex rows, Score before)
{
    StraySweep *sweep = ascent->sweep;
    Trails *trails = sweep->walls.trails;
    const Score first = raised(before, 1 - (int64_t)rows);
    if (y != ascent->free_until || first.rank > raised(sweep->column[0].start, ascent->owed).rank) {
        fr_ascent_settle(ascent);
        Score row = better_of(trails, first, best_before(trails, ascent, 0));
        for (Vertex x = 0; x < sweep->width; x++) {
            Wall *column = &sweep->column[x];
            wall_enter(trails, column, row);
            ascent->least = least_of(ascent->least, shortfall(ascent->lines[x], column->best));
            if (column->best.rank >= 0)
                row =
                    with_link(trails, column->best, (VertexLink){SIDE_B, sweep->first + x + 1, y});
        }
        ascent->free_row = raised(row, -1);
    }
    ascent->free_until = y + rows;
    ascent->owed += rows;
    ascent->least -= rows;
    return ascent->free_row = raised(ascent->free_row, rows);
}

bool fr_ascend_rising(Ascent *ascent, int64_t first_rank, Score last)
{
    StraySweep *sweep = ascent->sweep;
    fr_ascent_settle(ascent);
    if (ascent->below.rank > first_rank)
        return false;
    for (Vertex x = 0; x < sweep->width; x++)
        if (sweep->column[x].best.rank > raised((Score){.rank = first_rank}, x).rank)
            return false;
    for (Vertex x = 0; x < sweep->width; x++) {
        wall_set(NULL, &sweep->column[x], raised(last, x + 1));
        ascent->least = least_of(ascent->least, shortfall(ascent->lines[x], sweep->column[x].best));
    }
    return true;
}

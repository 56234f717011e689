#include "distance/frog/interpolate.h"

/* Goes through a path run by run, from all zero. */
typedef struct {
    size_t next_step;
    Cell cell;
    Run run;
} RunReader;

/* False at the path's end. */
static bool next_run(const GridPath *path, RunReader *reader)
{
    if (reader->next_step == path->count)
        return false;
    const int side = path->at[reader->next_step];
    Run run = {side, reader->cell.on[side] + 1, 0, reader->cell.on[1 - side]};
    for (; reader->next_step < path->count && path->at[reader->next_step] == side; run.count++)
        reader->next_step++;
    reader->cell.on[side] += run.count;
    reader->run = run;
    return true;
}

typedef struct {
    double leash; /* with the allowances */
    bool steps_back;
} Interpolation;

/* Any monotone choice of places is a traversal, so their rounding needs no bound. */
SPECIALISED Interpolation follow(size_t dimension, const Grid *grid, const Run *run)
{
    const Axis *own = &grid->axis[run->side], *other = &grid->axis[1 - run->side];
    const Segment segment = piece_segment(dimension, other, run->along);
    Interpolation result = {0, false};
    double reached = 0;
    for (uint32_t i = run->first; i < run->first + run->count; i++) {
        const double *point = line_point(dimension, own, i);
        const double foot = clamp_to_edge(foot_on(dimension, segment, point));
        result.steps_back |= foot < reached;
        reached = larger(reached, foot);
        const double beside =
            larger(own->lines.at[i - 1].piece_allowance, own->lines.at[i].piece_allowance);
        result.leash = larger(
            result.leash, sqrt(squared_distance_at(dimension, segment, reached, point)) + beside);
    }
    result.leash += other->lines.at[run->along].piece_allowance;
    return result;
}

static double leash_at_end(const Grid *grid, bool last)
{
    const size_t dimension = grid->frame->dimension;
    const Axis *a = &grid->axis[SIDE_A], *b = &grid->axis[SIDE_B];
    const uint32_t i = last ? axis_pieces(a) : 0, j = last ? axis_pieces(b) : 0;
    return sqrt(squared_distance(dimension, line_point(dimension, a, i),
                                 line_point(dimension, b, j))) +
           a->lines.at[i - last].piece_allowance + b->lines.at[j - last].piece_allowance;
}

static Sight sight_of(const Grid *grid, const Run *run, uint32_t line)
{
    const Frame *frame = grid->frame;
    return fr_sight(frame->scratch, frame->scale, run_edge(grid, run), frame->curve[run->side],
                    grid->axis[run->side].kept.at[line].vertex);
}

/* Raises *square to the longest leash of the run, on a grid of kept vertices alone. */
static void follow_exactly(const Grid *grid, const Run *run, Ratio *square)
{
    Arena *scratch = grid->frame->scratch;
    Ratio reached = fr_ratio(fr_int(0));
    for (uint32_t i = run->first; i < run->first + run->count; i++) {
        const ArenaMark mark = fr_arena_mark(scratch);
        const Sight sight = sight_of(grid, run, i);
        const Ratio place = fr_eddy_position(scratch, &sight, reached, fr_ratio(fr_int(1)));
        if (fr_ratio_compare(scratch, place, reached) > 0) {
            reached = place;
            continue;
        }
        const Ratio here = fr_square_at(scratch, &sight, reached);
        if (fr_ratio_compare(scratch, here, *square) > 0)
            *square = here;
        else
            fr_arena_release(scratch, mark);
    }
}

static bool is_plain(const Grid *grid)
{
    for (int side = 0; side < SIDES; side++) {
        const Axis *axis = &grid->axis[side];
        for (size_t edge = 0; edge < axis->kept.count; edge++)
            if (axis->kept.at[edge].allowance > 0)
                return false;
    }
    return grid->axis[SIDE_A].inserted.count + grid->axis[SIDE_B].inserted.count == 0;
}

Leash fr_interpolate(const Grid *grid, const GridPath *path, const Leash *lower)
{
    const Frame *frame = grid->frame;
    RunReader reader = {0};
    if (is_plain(grid)) {
        /* An eddy that stays in its place is within `lower`. */
        Ratio square = fr_leash_square(frame, lower);
        while (next_run(path, &reader))
            if (reader.run.count > 1)
                follow_exactly(grid, &reader.run, &square);
        return fr_leash(frame, square, false);
    }
    double leash = larger(leash_at_end(grid, false), leash_at_end(grid, true));
    while (next_run(path, &reader))
        leash = larger(leash, BY_DIMENSION(follow, frame->dimension, grid, &reader.run).leash);
    return double_leash(at_most(frame->error, leash));
}

void fr_midpoints_instead(Faults faults[SIDES], const Grid *grid, const GridPath *path,
                          Arena *store)
{
    Arena *scratch = grid->frame->scratch;
    faults[SIDE_A].missing.count = faults[SIDE_B].missing.count = 0;
    for (RunReader reader = {0}; next_run(path, &reader);) {
        if (!BY_DIMENSION(follow, grid->frame->dimension, grid, &reader.run).steps_back)
            continue;
        const Axis *host = &grid->axis[1 - reader.run.side];
        const ArenaMark mark = fr_arena_mark(scratch);
        Ratio middle = fr_ratio_add(scratch, fr_piece_start(host, reader.run.along),
                                    fr_piece_end(host, reader.run.along));
        middle = fr_ratio_reduce(scratch, fr_ratio_div(scratch, middle, fr_ratio(fr_int(2))));
        *ARRAY_PUSH(store, faults[host->side].missing) =
            (Insertion){kept_edge(host, host->lines.at[reader.run.along].edge).from,
                        fr_ratio_copy(store, middle)};
        fr_arena_release(scratch, mark);
    }
}

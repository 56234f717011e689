#include "method/interpolate.h"

/* Steps of one side in a row: they cross `count` lines from `first` on, along one piece. */
typedef struct {
    size_t next_step;
    Cell cell;
    int side;
    uint32_t first;
    uint32_t count;
    uint32_t piece;
} Stretch;

/* Moves to the next stretch, from all zero. False at the path's end. */
static bool next_stretch(const Path *path, Stretch *stretch)
{
    if (stretch->next_step == path->count)
        return false;
    const int side = stretch->side = path->at[stretch->next_step];
    stretch->first = stretch->cell.on[side] + 1;
    stretch->piece = stretch->cell.on[1 - side];
    for (stretch->count = 0;
         stretch->next_step < path->count && path->at[stretch->next_step] == side;
         stretch->next_step++)
        stretch->count++;
    stretch->cell.on[side] += stretch->count;
    return true;
}

typedef struct {
    double leash; /* with the allowances */
    bool steps_back;
} Course;

/* Any monotone choice of places is a traversal, so their rounding needs no bound. */
SPECIALISED Course follow(size_t dimension, const Grid *grid, const Stretch *stretch)
{
    const Axis *own = &grid->axis[stretch->side], *other = &grid->axis[1 - stretch->side];
    const Segment segment = piece_segment(dimension, other, stretch->piece);
    Course course = {0, false};
    double reached = 0;
    for (uint32_t i = stretch->first; i < stretch->first + stretch->count; i++) {
        const double *point = line_point(dimension, own, i);
        const double foot = clamp_to_edge(foot_on(dimension, segment, point));
        course.steps_back |= foot < reached;
        reached = larger(reached, foot);
        const double beside =
            larger(own->lines.at[i - 1].piece_allowance, own->lines.at[i].piece_allowance);
        course.leash = larger(
            course.leash, sqrt(squared_distance_at(dimension, segment, reached, point)) + beside);
    }
    course.leash += other->lines.at[stretch->piece].piece_allowance;
    return course;
}

static double leash_at_end(const Grid *grid, bool last)
{
    const size_t dimension = grid->frame.dimension;
    const Axis *a = &grid->axis[SIDE_A], *b = &grid->axis[SIDE_B];
    const uint32_t i = last ? axis_pieces(a) : 0, j = last ? axis_pieces(b) : 0;
    return sqrt(squared_distance(dimension, line_point(dimension, a, i),
                                 line_point(dimension, b, j))) +
           a->lines.at[i - last].piece_allowance + b->lines.at[j - last].piece_allowance;
}

static Sight sight_of(const Grid *grid, const Stretch *stretch, uint32_t line)
{
    const Frame *frame = &grid->frame;
    return fr_sight(frame->scratch, frame->scale,
                    kept_edge(&grid->axis[1 - stretch->side], stretch->piece),
                    frame->curve[stretch->side], grid->axis[stretch->side].kept.at[line].vertex);
}

/* Raises *square to the longest leash of the stretch, on a grid of kept vertices alone. */
static void follow_exactly(const Grid *grid, const Stretch *stretch, Ratio *square)
{
    Arena *scratch = grid->frame.scratch;
    Ratio reached = fr_ratio(fr_int(0));
    for (uint32_t i = stretch->first; i < stretch->first + stretch->count; i++) {
        const ArenaMark mark = fr_arena_mark(scratch);
        const Sight sight = sight_of(grid, stretch, i);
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

Level fr_interpolate(const Grid *grid, const Path *path, const Level *lower)
{
    const Frame *frame = &grid->frame;
    Stretch stretch = {0};
    if (is_plain(grid)) {
        /* An eddy that stays in its place is within `lower`. */
        Ratio square = fr_level_square(frame, lower);
        while (next_stretch(path, &stretch))
            if (stretch.count > 1)
                follow_exactly(grid, &stretch, &square);
        return fr_level(frame, square);
    }
    double leash = larger(leash_at_end(grid, false), leash_at_end(grid, true));
    while (next_stretch(path, &stretch))
        leash = larger(leash, BY_DIMENSION(follow, frame->dimension, grid, &stretch).leash);
    return loose_level(leash + frame->error);
}

void fr_want_midpoints(Grid *grid, const Path *path, Arena *store)
{
    Arena *scratch = grid->frame.scratch;
    for (Stretch stretch = {0}; next_stretch(path, &stretch);) {
        if (!BY_DIMENSION(follow, grid->frame.dimension, grid, &stretch).steps_back)
            continue;
        Axis *host = &grid->axis[1 - stretch.side];
        const ArenaMark mark = fr_arena_mark(scratch);
        Ratio middle = fr_ratio_add(scratch, fr_piece_start(host, stretch.piece),
                                    fr_piece_end(host, stretch.piece));
        middle = fr_ratio_reduce(scratch, fr_ratio_div(scratch, middle, fr_ratio(fr_int(2))));
        *ARRAY_PUSH(store, host->wanted) = (Insertion){
            kept_edge(host, host->lines.at[stretch.piece].edge).from, fr_ratio_copy(store, middle)};
        fr_arena_release(scratch, mark);
    }
}

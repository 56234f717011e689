#include "distance/frog/grid.h"

Leash fr_eddy_leash(const Grid *grid, const Eddy *eddy)
{
    if (eddy_allowance(grid, eddy->cell, eddy->side) > 0)
        return double_leash(eddy->value);
    const Frame *frame = grid->frame;
    const Axis *own = &grid->axis[eddy->side], *other = &grid->axis[1 - eddy->side];
    const uint32_t line = eddy->cell.on[eddy->side], piece = eddy->cell.on[1 - eddy->side];
    const Edge edge = kept_edge(other, other->lines.at[piece].edge);
    const Edge host = kept_edge(own, own->lines.at[line].edge);
    const Sight sight =
        own->lines.at[line].inserted == NOT_INSERTED
            ? fr_sight(frame->scratch, frame->scale, edge, host.curve, host.from)
            : fr_sight_along(frame->scratch, frame->scale, edge, host, fr_piece_start(own, line));
    const Ratio square = fr_eddy_square(frame->scratch, &sight, fr_piece_start(other, piece),
                                        fr_piece_end(other, piece));
    return fr_leash(frame, square, false);
}

int fr_eddy_compare(const Grid *grid, const Eddy *eddy, const Leash *leash)
{
    const ArenaMark mark = fr_arena_mark(grid->frame->scratch);
    const Leash exact = fr_eddy_leash(grid, eddy);
    const int sign = leash_compare(grid->frame, &exact, leash);
    fr_arena_release(grid->frame->scratch, mark);
    return sign;
}

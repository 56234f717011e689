#include "distance/decide/obstacle.h"

/* An event on a path: its place on the edge and its squared leash. */
typedef struct {
    bool is_join;
    Ratio at;
    Ratio square;
} Critical;

static Critical critical_at(const Visitor *visitor, const Sight *sight, const Spot *spot)
{
    const Ratio at = {spot->at.whole, spot->den};
    return (Critical){false, at, fr_square_at(visitor->frame->scratch, sight, at)};
}

static Critical critical_of(const Stair *stair, const Leash *leash, const Obstacle *obstacle)
{
    const Visitor visitor = fr_stair_visitor(stair, obstacle->side, leash);
    Arena *arena = stair->frame->scratch;
    const Vertex vertex = obstacle->past_until ? obstacle->blocker : obstacle->vertex;
    const Sight sight = fr_visitor_sight(&visitor, obstacle->edge, vertex);
    if (obstacle->past_until)
        return critical_at(&visitor, &sight, stair->region.end_until);
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    const Ratio eddy = fr_eddy_square(arena, &sight, start, end);
    if (!fr_leash_allows(stair->frame, leash, eddy))
        return (Critical){false, fr_eddy_position(arena, &sight, start, end), eddy};
    if (is_spot(obstacle->blocker))
        return critical_at(&visitor, &sight, visitor.bound[obstacle->blocker == AT_END_FROM]);
    const Sight earlier = fr_visitor_sight(&visitor, obstacle->edge, obstacle->blocker);
    const Ratio at = fr_bisector(arena, &earlier, &sight);
    return (Critical){true, at, fr_square_at(arena, &sight, at)};
}

Ratio fr_obstacle_square(const Stair *stair, const Leash *leash, const Obstacle *obstacle)
{
    return critical_of(stair, leash, obstacle).square;
}

static Witness witness_of(const Stair *stair, const Leash *leash, const Obstacle *obstacle)
{
    const Visitor visitor = fr_stair_visitor(stair, obstacle->side, leash);
    const Critical event = critical_of(stair, leash, obstacle);
    const int side = obstacle->side;
    const Vertex vertex = course_vertex(&visitor.vertices, obstacle->vertex);
    const Vertex edge = course_edge(&visitor.host, obstacle->edge);
    if (event.is_join) {
        const Blocker blocker = course_vertex(&visitor.vertices, obstacle->blocker);
        return side == SIDE_A ? (Witness){WITNESS_MONOTONICITY, side, blocker, vertex, edge}
                              : (Witness){WITNESS_MONOTONICITY, side, vertex, blocker, edge};
    }
    const bool at_end = fr_compare(event.at.num, event.at.den) == 0;
    if (!at_end && fr_sign(event.at.num) != 0)
        return (Witness){WITNESS_EDGE, side, vertex, 0, edge};
    const Vertex other = course_vertex(&visitor.host, obstacle->edge + at_end);
    return side == SIDE_A ? (Witness){WITNESS_VERTEX, SIDE_A, vertex, 0, other}
                          : (Witness){WITNESS_VERTEX, SIDE_A, other, 0, vertex};
}

static Witness find_witness(Stair *stair, Ratio square)
{
    const Frame *frame = stair->frame;
    const Leash leash = fr_leash(frame, square, true);
    for (int last = 0; stair->region.scope == SCOPE_WHOLE && last < 2; last++) {
        const Vertex i = last ? frame->shape[SIDE_A]->last : 0;
        const Vertex j = last ? frame->shape[SIDE_B]->last : 0;
        if (!fr_leash_allows(frame, &leash, fr_vertex_leash(frame, i, j).square))
            return (Witness){WITNESS_ENDPOINT, SIDE_A, i, 0, j};
    }
    Random random = 1;
    Obstacle obstacle;
    if (fr_stair_settle(stair, &leash, true, &random, &obstacle) == 0)
        return (Witness){.kind = WITNESS_NONE};
    return witness_of(stair, &leash, &obstacle);
}

/* Goes on to a cell. If that is no turn, it takes the place of the last. */
static void extend_path(Arena *arena, Record *record, Vertex a, Vertex b)
{
    const size_t count = record->path.count;
    const CellName *path = record->path.at;
    if (count > 0 && path[count - 1].edge[SIDE_A] == a && path[count - 1].edge[SIDE_B] == b)
        return;
    if (count > 1 && (path[count - 2].edge[SIDE_A] == a || path[count - 2].edge[SIDE_B] == b))
        record->path.count--;
    *ARRAY_PUSH(arena, record->path) = (CellName){{a, b}, {0, 0}};
}

void fr_stair_record(Stair *stair, Ratio square, Record *record)
{
    const Crossing *crossing = stair->lane[SIDE_A].crossing;
    record->path.count = 0;
    for (Vertex column = 0; column < stair->region.last; column++) {
        extend_path(stair->frame->scratch, record, column, crossing[column].edge);
        extend_path(stair->frame->scratch, record, column, crossing[column + 1].edge);
    }
    record->witness = find_witness(stair, square);
}

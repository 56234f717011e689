/*
 * Suppose that there is such a path. It passes each vertex between two kept edges at or after some
 * place on the other curve, and two rules move these places on:
 *
 * 1. A vertex is passed at a place near it, and not before the vertex before it is.
 * 2. If a vertex p of A is passed after a vertex q of B, then q is passed before p.
 *
 * For B's vertices both curves count backwards, so that all places only rise. A vertex that runs
 * out of places refutes the path. The order of the steps, and any that are left out, cannot make
 * that wrong. If no rule moves any place, the places are a path.
 */
#include "check/barrier.h"

#include "check/visit.h"
#include "core/base/watch.h"

/* The place is on `edge`, where that first gets near the vertex `blocker`. */
typedef struct {
    Vertex edge;
    Vertex blocker;
} LowestEdge;

/* The blocker of a vertex that rule 1 has yet to see on its edge. */
#define UNSEEN UINT32_MAX

/* One curve's vertices. Vertex k lies between edges k - 1 and k, counted in this direction. */
typedef struct {
    const Scene *scene;
    const KeptEdges *own;
    const KeptEdges *other;
    bool backwards;
    bool free_ends; /* on the other's first and last edge every vertex is near */
    LowestEdge *bound;
    Vertex *agenda; /* a stack; each unseen vertex follows one of these without a gap */
    size_t waiting;
} Direction;

static KeptEdge edge_of(const Direction *direction, const KeptEdges *chain, Vertex index)
{
    KeptEdge edge = chain->edge[direction->backwards ? chain->count - 1 - index : index];
    if (direction->backwards) {
        const Vertex from = edge.from;
        edge.from = edge.to;
        edge.to = from;
    }
    return edge;
}

static bool visits(const Direction *direction, Vertex edge, Vertex vertex, Reached *progress)
{
    if (direction->free_ends && (edge == 0 || edge == direction->other->count - 1))
        return true;
    const KeptEdge host = edge_of(direction, direction->other, edge);
    const Target target = {.vertex = edge_of(direction, direction->own, vertex).from};
    return fr_visit(direction->scene, BELOW_CLAIM, &host, &target, progress);
}

/* Rule 2, for a vertex that is passed on this edge or later. */
static void tell(Direction *opposite, Vertex vertex, Vertex edge)
{
    const Vertex crossed = opposite->own->count - edge, least = opposite->other->count - vertex;
    if (edge == 0 || opposite->bound[crossed].edge >= least)
        return;
    if (opposite->bound[crossed].blocker != UNSEEN)
        opposite->agenda[opposite->waiting++] = crossed;
    opposite->bound[crossed] = (LowestEdge){least, UNSEEN};
}

/* Rule 1, from a vertex on, for as long as that is news. False if a vertex runs out of places. */
static bool advance(const Direction *direction, Direction *opposite, Vertex vertex)
{
    Reached progress = {0};
    for (Vertex edge = 0; vertex < direction->own->count; vertex++) {
        fr_checkpoint(direction->scene->arena);
        LowestEdge *bound = &direction->bound[vertex];
        if (bound->edge > edge) {
            if (bound->blocker != UNSEEN)
                break;
            edge = bound->edge;
            progress = (Reached){0};
        }
        for (; !visits(direction, edge, vertex, &progress); progress = (Reached){0})
            if (++edge == direction->other->count)
                return false;
        if (bound->edge == edge && bound->blocker == progress.target.vertex)
            break;
        *bound = (LowestEdge){edge, progress.target.vertex};
        tell(opposite, vertex, edge);
    }
    return true;
}

static Direction start(const Scene *scene, const KeptEdges chain[SIDES], int side, Scope scope)
{
    const Vertex count = chain[side].count;
    const Direction direction = {.scene = scene,
                                 .own = &chain[side],
                                 .other = &chain[1 - side],
                                 .backwards = side == SIDE_B,
                                 .free_ends = side == SIDE_B && scope == SCOPE_PART,
                                 .bound = fr_arena_items(scene->arena, count, sizeof(LowestEdge)),
                                 .agenda = fr_arena_items(scene->arena, count, sizeof(Vertex)),
                                 .waiting = 1};
    for (Vertex vertex = 0; vertex < count; vertex++)
        direction.bound[vertex] = (LowestEdge){0, UNSEEN};
    direction.agenda[0] = 1;
    return direction;
}

/* An edge more at each end, on which A waits while B goes to the part's start and from its end. */
static KeptEdges with_waits(const Scene *scene, const KeptEdges *chain)
{
    KeptEdge *edge = fr_arena_items(scene->arena, (size_t)chain->count + 2, sizeof *edge);
    for (Vertex i = 0; i < chain->count; i++)
        edge[i + 1] = chain->edge[i];
    const Vertex last = edge[chain->count].to;
    edge[0] = (KeptEdge){.side = SIDE_A};
    edge[chain->count + 1] = (KeptEdge){.side = SIDE_A, .from = last, .to = last};
    return (KeptEdges){edge, chain->count + 2};
}

bool fr_is_barred(const Scene *scene, const KeptEdges chain[SIDES], Scope scope)
{
    const KeptEdges walked[SIDES] = {
        scope == SCOPE_PART ? with_waits(scene, &chain[SIDE_A]) : chain[SIDE_A], chain[SIDE_B]};
    Direction both[SIDES] = {start(scene, walked, SIDE_A, scope),
                             start(scene, walked, SIDE_B, scope)};
    for (int side = SIDE_A; both[SIDE_A].waiting + both[SIDE_B].waiting > 0; side = 1 - side)
        for (Direction *own = &both[side]; own->waiting > 0;)
            if (!advance(own, &both[1 - side], own->agenda[--own->waiting]))
                return true;
    return false;
}

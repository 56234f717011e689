#include "tasks/plot/picture.h"

#include <math.h>

/* A chord with a smaller square is drawn as a point, which keeps every foot finite. */
static const double least_square = 1e-100;

static double clamp(double value, double low, double high)
{
    return fmax(low, fmin(value, high));
}

static double coordinate(const Offsets *points, int side, OnChord spot, size_t axis)
{
    const double from = points->at[side][spot.from * points->dimension + axis];
    return from + spot.along * (points->at[side][spot.to * points->dimension + axis] - from);
}

Approach fr_approach(const Picture *picture, int side, OnChord point, int chord_side, OnChord chord)
{
    const Offsets *points = &picture->points;
    const double *from = points->at[chord_side] + chord.from * points->dimension;
    const double *to = points->at[chord_side] + chord.to * points->dimension;
    double dot = 0, square = 0;
    for (size_t axis = 0; axis < points->dimension; axis++) {
        dot += (coordinate(points, side, point, axis) - from[axis]) * (to[axis] - from[axis]);
        square += (to[axis] - from[axis]) * (to[axis] - from[axis]);
    }
    Approach approach = {0};
    if (square > least_square)
        approach = (Approach){.foot = dot / square, .square = square};
    chord.along = approach.foot;
    for (size_t axis = 0; axis < points->dimension; axis++) {
        const double gap =
            coordinate(points, side, point, axis) - coordinate(points, chord_side, chord, axis);
        approach.aside += gap * gap;
    }
    return approach;
}

double fr_approach_distance(Approach approach, double along)
{
    return sqrt(approach.aside +
                approach.square * (along - approach.foot) * (along - approach.foot));
}

static void list_edges(Outline *outline, Arena *arena, const Picture *picture, int side)
{
    const Simplification *current = &picture->record->current[side];
    const Vertex last = fr_curve_vertices(picture->record->curve[side]) - 1;
    const bool listed = current->kept.count > 1;
    outline->edges = listed ? current->kept.count - 1 : last > 0 ? last : 1;
    outline->simplified = outline->edges < last;
    outline->edge = fr_arena_items(arena, outline->edges, sizeof *outline->edge);
    outline->weight = fr_arena_items(arena, outline->edges, sizeof *outline->weight);
    for (size_t i = 0; i < outline->edges; i++) {
        const Weight weight = i < current->weights.count ? current->weights.at[i] : (Weight){0};
        outline->edge[i] = listed ? (OnChord){current->kept.at[i], current->kept.at[i + 1], 0}
                                  : (OnChord){(Vertex)i, (Vertex)i + (last > 0), 0};
        outline->weight[i] =
            fr_times_power_of_ten(weight.digits, weight.exponent - picture->points.unit);
    }
}

static void list_nodes(Outline *outline, Arena *arena, const Record *record, int side)
{
    const Insertion *inserted = record->inserted[side].at;
    const size_t insertions = record->inserted[side].count;
    outline->node = fr_arena_items(arena, outline->edges + 1 + insertions, sizeof *outline->node);
    OutlineNode node = {0};
    for (size_t edge = 0, next = 0; edge < outline->edges; edge++) {
        node = (OutlineNode){outline->edge[edge], edge, 0};
        outline->node[outline->nodes++] = node;
        for (; next < insertions && inserted[next].edge == node.spot.from; next++) {
            node.spot.along = fr_ratio_to_double(inserted[next].at);
            node.piece++;
            outline->node[outline->nodes++] = node;
        }
    }
    node.spot.along = 1;
    node.piece = 0;
    outline->node[outline->nodes++] = node;
}

size_t fr_outline_edge(const Outline *outline, OnChord spot)
{
    size_t low = 0, high = outline->edges - 1;
    while (low < high) {
        const size_t middle = high - (high - low) / 2;
        if (outline->edge[middle].from <= spot.from)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static Couple make_link(int side, OnChord spot, OnChord other)
{
    return side == SIDE_A ? (Couple){{spot, other}} : (Couple){{other, spot}};
}

Couple fr_eddy_link(const Picture *picture, int side, size_t node, size_t cell)
{
    const OnChord point = picture->outline[side].node[node].spot;
    const OutlineNode *start = &picture->outline[1 - side].node[cell], *end = start + 1;
    OnChord foot = start->spot;
    foot.along = clamp(fr_approach(picture, side, point, 1 - side, foot).foot, start->spot.along,
                       end->piece > 0 ? end->spot.along : 1);
    return make_link(side, point, foot);
}

static double link_length(const Picture *picture, Couple link)
{
    const Approach approach =
        fr_approach(picture, SIDE_A, link.on[SIDE_A], SIDE_B, link.on[SIDE_B]);
    return fr_approach_distance(approach, link.on[SIDE_B].along);
}

/* Appends to the path. `weight` is how much shorter the leash may be on the input curves. */
static void extend_path(Picture *picture, Couple link, double weight, double *heaviest)
{
    Couple *added = &picture->path.at[picture->path.count++];
    const double value = link_length(picture, link) - weight;
    *added = link;
    if (value > *heaviest) {
        *heaviest = value;
        picture->bottleneck = (Couples){added, 1};
    }
}

/* A kept vertex lies on its input curve, but an inserted one only within its edge's weight. */
static double eddy_weight(const Picture *picture, int side, const size_t cell[SIDES])
{
    const Outline *own = &picture->outline[side], *other = &picture->outline[1 - side];
    const OutlineNode *node = &own->node[cell[side]];
    return other->weight[other->node[cell[1 - side]].edge] +
           (node->piece > 0 ? own->weight[node->edge] : 0);
}

static bool is_before(const OutlineNode *node, const CellName *cell, int side)
{
    return node->spot.from != cell->edge[side] ? node->spot.from < cell->edge[side]
                                               : node->piece < cell->piece[side];
}

/* The link of A's first or last vertex: with that of B, or for a part with B's piece of the cell.
 */
static void add_end(Picture *picture, const size_t cell[SIDES], bool last, double *heaviest)
{
    const Outline *a = &picture->outline[SIDE_A], *b = &picture->outline[SIDE_B];
    const size_t node = last ? a->nodes - 1 : 0, piece = cell[SIDE_B];
    if (picture->record->scope == SCOPE_PART)
        extend_path(picture, fr_eddy_link(picture, SIDE_A, node, piece),
                    b->weight[b->node[piece].edge], heaviest);
    else
        extend_path(picture, (Couple){{a->node[node].spot, b->node[piece + last].spot}}, 0,
                    heaviest);
}

static void trace_path(Picture *picture, Arena *arena)
{
    const Outline *a = &picture->outline[SIDE_A], *b = &picture->outline[SIDE_B];
    size_t cell[SIDES] = {0, 0};
    double heaviest = -HUGE_VAL;
    picture->path.at = fr_arena_items(arena, a->nodes + b->nodes, sizeof(Couple));
    while (is_before(&b->node[cell[SIDE_B]], picture->record->path.at, SIDE_B))
        cell[SIDE_B]++;
    add_end(picture, cell, false, &heaviest);
    for (size_t i = 0; i < picture->record->path.count; i++)
        for (int side = 0; side < SIDES; side++)
            while (is_before(&picture->outline[side].node[cell[side]], &picture->record->path.at[i],
                             side)) {
                cell[side]++;
                extend_path(picture, fr_eddy_link(picture, side, cell[side], cell[1 - side]),
                            eddy_weight(picture, side, cell), &heaviest);
            }
    add_end(picture, cell, true, &heaviest);
}

static OnChord vertex_spot(Vertex vertex)
{
    return (OnChord){vertex, vertex, 0};
}

/* Where the farther of two points is nearest: on their bisector, or else at a foot. */
static double balance(Approach p, Approach q)
{
    const double apart = 2 * p.square * (p.foot - q.foot);
    const double bisector = (p.foot + q.foot) / 2 + (apart != 0 ? (p.aside - q.aside) / apart : 0);
    return clamp(bisector, fmin(p.foot, q.foot), fmax(p.foot, q.foot));
}

static Couples witness_links(const Picture *picture, Arena *arena)
{
    const Witness *witness = &picture->record->witness;
    Couples links = {fr_arena_items(arena, 2, sizeof(Couple)), 1};
    const OnChord first = vertex_spot(witness->vertex);
    if (witness->kind == WITNESS_ENDPOINT || witness->kind == WITNESS_VERTEX) {
        links.at[0] = (Couple){{first, vertex_spot(witness->other)}};
        return links;
    }
    const int side = witness->side;
    const bool twofold = witness->kind == WITNESS_MONOTONICITY;
    const OnChord second = twofold ? vertex_spot(witness->later) : first;
    OnChord edge = vertex_spot(witness->other);
    edge.to += edge.to + 1 < fr_curve_vertices(picture->record->curve[1 - side]);
    edge.along = clamp(balance(fr_approach(picture, side, first, 1 - side, edge),
                               fr_approach(picture, side, second, 1 - side, edge)),
                       0, 1);
    links.at[0] = make_link(side, first, edge);
    links.at[1] = make_link(side, second, edge);
    links.count += twofold;
    return links;
}

static Couples traversal_links(Arena *arena, Traversal traversal)
{
    const Couples links = {fr_arena_items(arena, traversal.count, sizeof(Couple)), traversal.count};
    for (size_t i = 0; i < traversal.count; i++)
        for (int side = 0; side < SIDES; side++) {
            const Position *position = &traversal.at[i].on[side];
            const Vertex to = position->vertex + (fr_sign(position->along.num) > 0);
            links.at[i].on[side] =
                (OnChord){position->vertex, to, fr_ratio_to_double(position->along)};
        }
    return links;
}

Picture fr_picture(Arena *arena, const Record *record, Traversal traversal)
{
    const int sides = record->curve[SIDE_B] ? SIDES : 1;
    Picture picture = {.record = record,
                       .sides = sides,
                       .points = fr_offsets(arena, (const Curve *const *)record->curve,
                                            (size_t)sides, NULL, record->curve[SIDE_A]->dimension),
                       .traversal = traversal_links(arena, traversal)};
    for (int side = 0; side < picture.sides; side++) {
        list_edges(&picture.outline[side], arena, &picture, side);
        list_nodes(&picture.outline[side], arena, record, side);
    }
    if (picture.sides < SIDES)
        return picture;
    if (record->path.count > 0)
        trace_path(&picture, arena);
    if (record->scope == SCOPE_PART)
        picture.part = traversal.count > 0 ? picture.traversal : picture.path;
    if (record->witness.kind != WITNESS_NONE)
        picture.bottleneck = witness_links(&picture, arena);
    return picture;
}

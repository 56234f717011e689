/*
 * Branch and bound over the boxes of both curves. Doubles only choose the vertex; its distance is
 * then taken exactly, so the bound is true whichever they choose.
 */
#include "distance/decide/hausdorff.h"

#include "distance/decide/visit.h"
#include "distance/geometry/scan.h"

/* The work allowed, in boxes, is about that of a decision. The vertices of a block count as 4. */
enum { FREE_BOXES = 32, VERTICES_PER_BOX = 2, BOXES_PER_BLOCK = 4 };

typedef struct {
    const Shape *own, *other;
    int side;
    const double *anchor; /* the vertex of the other curve that was last found near */
    int64_t boxes_left;
    double square; /* of the bound */
    int best_side; /* of the vertex that set it; SIDES if none has */
    Vertex best;
    const double *best_anchor;
} FarthestSearch;

/* The search for what is nearest to one vertex. Anything within the search's bound ends it. */
typedef struct {
    const double *point;
    double square;
    double anchor_square;
} Nearest;

SPECIALISED void approach_block(size_t dimension, FarthestSearch *search, Nearest *nearest,
                                Vertex block)
{
    const Vertex edges = edges_in_block(search->other, block);
    const double *points = shape_point(search->other, block * BLOCK_EDGES),
                 *anchor = search->anchor;
    double least = nearest->anchor_square;
    for (Vertex v = 0; v <= edges; v++) {
        const double square = squared_distance(dimension, nearest->point, points + v * dimension);
        anchor = square < least ? points + v * dimension : anchor;
        least = smaller(square, least);
    }
    search->anchor = anchor;
    search->boxes_left -= BOXES_PER_BLOCK;
    nearest->anchor_square = least;
    nearest->square = smaller(nearest->square, least);
    if (nearest->square <= search->square)
        return;
    uint32_t near =
        fr_scans()->near_edges(dimension, points, edges, nearest->point, nearest->square);
    for (; near; near >>= 1, points += dimension)
        if (near & 1) {
            const Segment edge = segment_between(dimension, points, points + dimension);
            const double t = clamp_to_edge(foot_on(dimension, edge, nearest->point));
            nearest->square =
                smaller(nearest->square, squared_distance_at(dimension, edge, t, nearest->point));
        }
}

/* A span of blocks that waits its turn, and the squared distance that it was ranked by. */
typedef struct {
    BlockSpan span;
    double square;
} Branch;

enum { DEEPEST = 32 };

/* The squared distance from a point to the other curve, or something within the search's bound. */
SPECIALISED double approach(size_t dimension, FarthestSearch *search, const double *point)
{
    const Shape *other = search->other;
    const double to_anchor = squared_distance(dimension, point, search->anchor);
    Nearest nearest = {point, to_anchor, to_anchor};
    Branch stack[DEEPEST], *top = stack;
    *top++ = (Branch){all_blocks(other), 0};
    while (top > stack && nearest.square > search->square) {
        Branch branch = *--top;
        while (branch.square < nearest.square && !is_one_block(branch.span)) {
            Branch half[2];
            for (int k = 0; k < 2; k++) {
                half[k].span = half_of(branch.span, k);
                half[k].square = squared_distance_to_box(
                    dimension, span_box(dimension, other, half[k].span), point);
            }
            const int nearer = half[1].square < half[0].square;
            branch = half[nearer];
            *top++ = half[1 - nearer];
            search->boxes_left--;
        }
        if (branch.square < nearest.square)
            approach_block(dimension, search, &nearest, branch.span.first);
    }
    return nearest.square;
}

/* Each turn takes the vertex that is farthest from all anchors so far, and finds it a new one. */
SPECIALISED void search_block(size_t dimension, FarthestSearch *search, Vertex block)
{
    const Vertex first = block * BLOCK_EDGES, edges = edges_in_block(search->own, block);
    const double *points = shape_point(search->own, first);
    double squares[BLOCK_EDGES + 1];
    for (Vertex v = 0; v <= edges; v++)
        squares[v] = HUGE_VAL;
    while (search->boxes_left > 0) {
        Vertex farthest = 0;
        double largest = -1;
        for (Vertex v = 0; v <= edges; v++) {
            squares[v] = smaller(
                squares[v], squared_distance(dimension, points + v * dimension, search->anchor));
            farthest = squares[v] > largest ? v : farthest;
            largest = larger(squares[v], largest);
        }
        if (largest <= search->square)
            return;
        squares[farthest] = approach(dimension, search, points + farthest * dimension);
        if (squares[farthest] > search->square) {
            search->square = squares[farthest];
            search->best_side = search->side;
            search->best = first + farthest;
            search->best_anchor = search->anchor;
        }
    }
}

SPECIALISED double reach_of(size_t dimension, const FarthestSearch *search, BlockSpan span)
{
    return squared_distance_past_box(dimension, span_box(dimension, search->own, span),
                                     (Segment){search->anchor, search->anchor, 0}, 0);
}

SPECIALISED void search_side(size_t dimension, FarthestSearch *search)
{
    BlockSpan stack[DEEPEST], *top = stack;
    *top++ = all_blocks(search->own);
    while (top > stack && search->boxes_left > 0) {
        BlockSpan span = *--top;
        double reach = reach_of(dimension, search, span);
        while (reach > search->square && !is_one_block(span)) {
            const BlockSpan half[2] = {half_of(span, 0), half_of(span, 1)};
            const double reaches[2] = {reach_of(dimension, search, half[0]),
                                       reach_of(dimension, search, half[1])};
            const int farther = reaches[1] > reaches[0];
            span = half[farther];
            reach = reaches[farther];
            *top++ = half[1 - farther];
        }
        if (reach > search->square)
            search_block(dimension, search, span.first);
    }
}

Ratio fr_nearest_square(const Frame *frame, int side, Vertex vertex, double most, Vertex from,
                        Vertex beyond)
{
    const Leash leash = {.near = most};
    const Visitor visitor = {.frame = frame,
                             .leash = &leash,
                             .vertices = course_of(frame->shape[side], false),
                             .host = course_of(frame->shape[1 - side], false)};
    const Vertex edges = beyond < visitor.host.edges ? beyond : visitor.host.edges;
    const Ratio start = fr_ratio(fr_int(0)), end = fr_ratio(fr_int(1));
    Ratio least = {fr_int(1), fr_int(0)};
    for (Vertex edge = from; (edge = fr_next_near_edge(&visitor, vertex, edge, edges)) < edges;
         edge++) {
        const ArenaMark mark = fr_arena_mark(frame->scratch);
        const Sight sight = fr_visitor_sight(&visitor, edge, vertex);
        const Ratio square = fr_eddy_square(frame->scratch, &sight, start, end);
        if (fr_sign(least.den) == 0 || fr_ratio_compare(frame->scratch, square, least) < 0)
            least = square;
        else
            fr_arena_release(frame->scratch, mark);
    }
    return least;
}

bool fr_raise_to_farthest_vertex(const Frame *frame, Scope scope, Leash *lower, Stop *stop)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const double above = just_above(frame->error, lower->near);
    FarthestSearch search = {.square = above * above, .best_side = SIDES};
    search.boxes_left = FREE_BOXES + ((int64_t)a->last + b->last) / VERTICES_PER_BOX;
    for (search.side = SIDE_A; search.side <= (scope == SCOPE_PART ? SIDE_A : SIDE_B);
         search.side++) {
        search.own = frame->shape[search.side];
        search.other = frame->shape[1 - search.side];
        search.anchor = search.other->point;
        BY_DIMENSION(search_side, frame->dimension, &search);
    }
    const int side = search.best_side;
    if (side != SIDES) {
        const size_t offset = (size_t)(search.best_anchor - frame->shape[1 - side]->point);
        const Vertex anchor = (Vertex)(offset / frame->dimension);
        *stop = side == SIDE_A ? (Stop){search.best, anchor} : (Stop){anchor, search.best};
        *lower =
            fr_leash(frame,
                     fr_nearest_square(frame, side, search.best,
                                       at_most(frame->error, sqrt(search.square)), 0, UINT32_MAX),
                     false);
    }
    return search.boxes_left > 0;
}

#include "distance/strays/bounds.h"

#include "core/base/watch.h"
#include "distance/decide/walk.h"
#include "distance/strays/boxes.h"
#include "distance/strays/events.h"

/* The rough count goes so many levels down the tree of boxes. */
enum { ROUGH_LEVELS = 4 };

/* A vertex tries so many of the other curve's vertices before it turns to the boxes. */
enum { NEXT_VERTICES = 4 };

/* One curve's vertices on their way past the other curve. */
typedef struct {
    Visitor visitor;
    double beyond; /* a box so far from one of the curve's own holds nothing near it, squared */
    Vertex anchor; /* the other curve's vertex that was last found near */
    Vertex *counted;
    unsigned level; /* without `counted`, the lowest to look at */
    uint64_t count, most;
} StrayCensus;

enum { DEEPEST = 32 };

/* Moves the anchor to a block of the other curve whose box may be near this one, if there is any.
 */
SPECIALISED bool box_is_met(size_t dimension, StrayCensus *census, const double *box)
{
    const Course *other = &census->visitor.host;
    if (squared_distance_to_box(dimension, box, course_point(other, census->anchor)) <=
        census->beyond)
        return true;
    BlockSpan stack[DEEPEST], *top = stack;
    for (*top++ = all_blocks(other->shape); top > stack;) {
        const BlockSpan span = *--top;
        const double *own = span_box(dimension, other->shape, span);
        if (squared_gap(dimension, box, own, own + dimension) > census->beyond)
            continue;
        if (is_one_block(span))
            return true;
        *top++ = half_of(span, 1);
        *top++ = half_of(span, 0);
    }
    return false;
}

SPECIALISED bool vertex_is_met(size_t dimension, StrayCensus *census, Vertex vertex)
{
    const Visitor *visitor = &census->visitor;
    const double *point = course_point(&visitor->vertices, vertex), radius = visitor->leash->near;
    const Vertex anchor = census->anchor, end = visitor->host.edges;
    for (Vertex k = 0; k <= NEXT_VERTICES; k++) {
        /* The next goes first, or the anchor would trail at the very end of the leash. */
        const Vertex v = anchor + (k < 2 ? 1 - k : k);
        if (v <= end && squared_distance(dimension, point, course_point(&visitor->host, v)) <=
                            radius * radius) {
            census->anchor = v;
            return true;
        }
    }
    Vertex edge = fr_next_near_edge(visitor, vertex, anchor, end);
    if (edge == end && (edge = fr_next_near_edge(visitor, vertex, 0, anchor)) == anchor)
        return false;
    census->anchor = edge;
    return true;
}

static void count_span(StrayCensus *census, BlockSpan span);

/* A span has the first vertex of each of its edges, and the last span the curve's last too. */
SPECIALISED void count_span_in(size_t dimension, StrayCensus *census, BlockSpan span)
{
    const Course *own = &census->visitor.vertices;
    const Vertex first = span.first * BLOCK_EDGES, after = first + span.count * BLOCK_EDGES;
    const Vertex end = after < own->edges ? after : own->edges + 1;
    Vertex *counted = census->counted;
    if (!box_is_met(dimension, census, span_box(dimension, own->shape, span))) {
        census->count += end - first;
        for (Vertex v = first; counted && v < end; v++)
            counted[v + 1] = counted[first];
    } else if (span.level > census->level) {
        count_span(census, half_of(span, 0));
        count_span(census, half_of(span, 1));
    } else if (counted) {
        fr_checkpoint(census->visitor.frame->scratch);
        for (Vertex v = first; v < end; v++)
            counted[v + 1] = counted[v] + vertex_is_met(dimension, census, v);
        census->count += end - first - (counted[end] - counted[first]);
    }
}

static void count_span(StrayCensus *census, BlockSpan span)
{
    if (census->count <= census->most)
        BY_DIMENSION(count_span_in, census->visitor.frame->dimension, census, span);
}

static SureStrays count_both(const Frame *frame, const Leash *leash, uint64_t most, bool roughly)
{
    const double radius = just_above(frame->error, leash->near * (1 + 16 * ROUNDOFF));
    SureStrays sure = {0};
    for (int side = 0; side < SIDES && sure.count <= most; side++) {
        const Shape *own = frame->shape[side];
        StrayCensus census = {fr_leeway_visitor(frame, &(Leeway){0}, side, leash), radius * radius,
                              .count = sure.count, .most = most};
        if (roughly) {
            census.level = own->levels > ROUGH_LEVELS ? own->levels - ROUGH_LEVELS : 0;
        } else {
            census.counted = fr_arena_items(frame->scratch, (size_t)own->last + 3, sizeof(Vertex));
            census.counted[0] = 0;
        }
        count_span(&census, all_blocks(own));
        sure.count = census.count;
        sure.counted[side] = census.counted;
    }
    return sure;
}

uint64_t fr_sure_strays_roughly(const Frame *frame, const Leash *leash, uint64_t most)
{
    return count_both(frame, leash, most, true).count;
}

SureStrays fr_sure_strays(const Frame *frame, const Leash *leash, uint64_t most)
{
    return count_both(frame, leash, most, false);
}

/* The vertices that a walk skips on its way to this one. `next` is the first that it has not met.
 */
static uint64_t skipped(Vertex next, Vertex vertex)
{
    return vertex > next ? vertex - next : 0;
}

/*
 * Finds the stop that fits with the fewest vertices skipped, if those are fewer than `bound`.
 * Returns their count, or `bound`. `next` is the stop after the last one, or the first.
 */
static uint64_t skip_ahead(const Visitor *visitor, Stop next, uint64_t bound, Stop *found)
{
    const Frame *frame = visitor->frame;
    const Vertex last_a = frame->shape[SIDE_A]->last, last_b = frame->shape[SIDE_B]->last;
    for (Vertex i = next.i - (next.i > 0); i <= last_a && skipped(next.i, i) < bound; i++) {
        const uint64_t reach = next.j + bound - skipped(next.i, i);
        const Vertex end = reach <= last_b ? (Vertex)reach : last_b + 1;
        for (Vertex j = next.j - (next.j > 0 && i >= next.i); j < end; j++) {
            fr_checkpoint(frame->scratch);
            j = j < last_b ? fr_next_near_edge(visitor, i, j, end < last_b ? end : last_b) : j;
            if (j < end && fr_stop_fits(frame, visitor->leash, (Stop){i, j}) == ANSWER_YES) {
                *found = (Stop){i, j};
                bound = skipped(next.i, i) + skipped(next.j, j);
                break;
            }
        }
    }
    return bound;
}

uint64_t fr_greedy_strays(const Frame *frame, const Leash *leash, uint64_t most)
{
    const Leash rough = {.near = leash->near};
    const Visitor visitor = fr_leeway_visitor(frame, &(Leeway){0}, SIDE_A, &rough);
    const uint64_t vertices = frame_vertices(frame);
    uint64_t strays = 0;
    for (Stop next = {0, 0}, stop = next;; next = (Stop){stop.i + 1, stop.j + 1}) {
        const uint64_t rest = vertices - next.i - next.j, left = most - strays;
        if (rest <= left && most < vertices)
            return strays + rest;
        const uint64_t bound = rest <= left ? rest : left + 1;
        const uint64_t skips = skip_ahead(&visitor, next, bound, &stop);
        strays += skips;
        if (skips == bound)
            return strays;
        stop = fr_walk_from(frame, &rough, stop);
    }
}

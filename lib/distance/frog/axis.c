#include "distance/frog/axis.h"

#include <stdlib.h>

void fr_axis_reset(Axis *axis, const Frame *frame, int side)
{
    axis->frame = frame;
    axis->side = side;
    axis->memo = NULL;
    axis->kept.count = axis->inserted.count = axis->lines.count = 0;
}

void fr_axis_free(Axis *axis)
{
    free(axis->kept.at);
    free(axis->inserted.at);
    free(axis->lines.at);
    free(axis->points.at);
    free(axis->former.at);
    free(axis->spare.at);
    free(axis->limits.at);
}

void fr_faults_free(Faults *faults)
{
    free(faults->heavy.at);
    free(faults->missing.at);
}

static inline Kept kept_with(const Frame *frame, Vertex vertex, Slot slot, Weight weight)
{
    if (weight.digits == 0)
        return (Kept){vertex, slot, weight, 0};
    const double length = fr_times_power_of_ten(weight.digits, weight.exponent);
    return (Kept){vertex, slot, weight,
                  allowance_for(frame->error, smaller(length, frame->diameter))};
}

static const Shape *shape_of(const Axis *axis)
{
    return axis->frame->shape[axis->side];
}

static void close_list(const Axis *axis, KeptList *list)
{
    *ARRAY_PUSH(axis->frame->scratch, *list) = (Kept){shape_of(axis)->last, NO_SLOT, {0, 0}, 0};
}

void fr_axis_keep_all(Axis *axis)
{
    const Vertex edges = shape_of(axis)->last ? shape_of(axis)->last : 1;
    ARRAY_RESERVE(axis->frame->scratch, axis->kept, (size_t)edges + 1);
    for (Vertex v = 0; v < edges; v++)
        axis->kept.at[v] = (Kept){v, NO_SLOT, {0, 0}, 0};
    axis->kept.count = edges;
    close_list(axis, &axis->kept);
}

/* Keeps the highest nodes under `node` whose allowance is within the limit. */
static void keep_within(Axis *axis, Node node, double limit)
{
    const Frame *frame = axis->frame;
    for (;;) {
        const Measured measured = tree_node(frame->scratch, shape_of(axis), axis->memo, node);
        const Kept kept = kept_with(frame, node.from, node.slot, measured.weight);
        if (kept.allowance <= limit) {
            *ARRAY_PUSH(frame->scratch, axis->kept) = kept;
            return;
        }
        keep_within(axis, left_child(node, measured.split), limit);
        node = right_child(node, measured.split);
    }
}

SPECIALISED double squared_gap(size_t dimension, const Shape *shape, Node node, const double *point)
{
    const Segment chord = segment_between(dimension, shape->point + node.from * dimension,
                                          shape->point + node.to * dimension);
    return squared_distance_at(dimension, chord, clamp_to_edge(foot_on(dimension, chord, point)),
                               point);
}

/* keep_within() to the heavy edge's limits. */
static void keep_towards(Axis *axis, Node node, const HeavyEdge *heavy)
{
    const Shape *shape = shape_of(axis);
    const Measured measured = tree_node(axis->frame->scratch, shape, axis->memo, node);
    if (heavy->at_focus >= heavy->allowance ||
        kept_with(axis->frame, node.from, node.slot, measured.weight).allowance <=
            heavy->at_focus) {
        keep_within(axis, node, heavy->allowance);
        return;
    }
    const Node child[2] = {left_child(node, measured.split), right_child(node, measured.split)};
    const int nearer = BY_DIMENSION(squared_gap, shape->dimension, shape, child[1], heavy->focus) <
                       BY_DIMENSION(squared_gap, shape->dimension, shape, child[0], heavy->focus);
    for (int k = 0; k < 2; k++)
        if (k == nearer)
            keep_towards(axis, child[k], heavy);
        else
            keep_within(axis, child[k], heavy->allowance);
}

void fr_axis_simplify(Axis *axis, double tolerance)
{
    axis->kept.count = 0;
    axis->memo = fr_tree_memo(axis->frame->scratch, shape_of(axis));
    keep_within(axis, (Node){0, shape_of(axis)->last, ROOT_SLOT}, tolerance);
    close_list(axis, &axis->kept);
}

void fr_axis_keep_listed(Axis *axis, KeptList *list, const Simplification *listed)
{
    const Frame *frame = axis->frame;
    list->count = 0;
    ARRAY_RESERVE(frame->scratch, *list, listed->kept.count + 1);
    for (size_t k = 0; k + 1 < listed->kept.count; k++) {
        const Weight weight = listed->weights.at[k];
        list->at[list->count++] = kept_with(frame, listed->kept.at[k], NO_SLOT,
                                            (Weight){weight.digits, weight.exponent - frame->unit});
    }
    if (list->count == 0)
        list->at[list->count++] = (Kept){0, NO_SLOT, {0, 0}, 0};
    close_list(axis, list);
}

/* The kept vertices `first` to `last` span the node. */
static void find_slots(Axis *axis, Node node, size_t first, size_t last)
{
    Kept *kept = axis->kept.at;
    while (last - first > 1) {
        const Vertex split =
            tree_node(axis->frame->scratch, shape_of(axis), axis->memo, node).split;
        size_t at = first;
        for (size_t span = last - first; span > 1; span -= span / 2)
            at += kept[at + span / 2].vertex <= split ? span / 2 : 0;
        if (kept[at].vertex != split)
            return;
        find_slots(axis, left_child(node, split), first, at);
        node = right_child(node, split);
        first = at;
    }
    kept[first].slot = node.slot;
}

void fr_axis_find_slots(Axis *axis)
{
    axis->memo = fr_tree_memo(axis->frame->scratch, shape_of(axis));
    find_slots(axis, (Node){0, shape_of(axis)->last, ROOT_SLOT}, 0, axis->kept.count - 1);
}

SPECIALISED void draw(size_t dimension, Axis *axis)
{
    const Shape *shape = shape_of(axis);
    GridLine *line = axis->lines.at;
    double *point = axis->points.at;
    uint32_t next = 0;
    for (uint32_t edge = 0; edge < axis->kept.count; edge++) {
        const Kept *kept = axis->kept.at + edge;
        const double *start = shape->point + kept->vertex * dimension;
        *line++ = (GridLine){edge, NOT_INSERTED, 0, kept->allowance, 0};
        for (size_t k = 0; k < dimension; k++)
            *point++ = start[k];
        for (; next < axis->inserted.count && axis->inserted.at[next].edge == kept->vertex;
             next++) {
            const double t = fr_ratio_to_double(axis->inserted.at[next].at);
            const double *end = shape->point + kept[1].vertex * dimension;
            *line++ = (GridLine){edge, next, 0, kept->allowance, kept->allowance};
            for (size_t k = 0; k < dimension; k++)
                *point++ = start[k] + t * (end[k] - start[k]);
        }
    }
    axis->lines.count = (size_t)(line - axis->lines.at);
    for (uint32_t piece = 0; piece < axis_pieces(axis); piece++) {
        const double *start = line_point(dimension, axis, piece);
        axis->lines.at[piece].inverse =
            segment_between(dimension, start, start + dimension).inverse;
    }
}

void fr_axis_draw(Axis *axis)
{
    const Frame *frame = axis->frame;
    const size_t lines = axis->kept.count + axis->inserted.count;
    if (lines >= NOT_INSERTED || lines > SIZE_MAX / frame->dimension)
        fr_out_of_memory(frame->scratch);
    ARRAY_RESERVE(frame->scratch, axis->lines, lines);
    ARRAY_RESERVE(frame->scratch, axis->points, lines * frame->dimension);
    BY_DIMENSION(draw, frame->dimension, axis);
}

Ratio fr_piece_start(const Axis *axis, uint32_t piece)
{
    const uint32_t inserted = axis->lines.at[piece].inserted;
    return inserted == NOT_INSERTED ? fr_ratio(fr_int(0)) : axis->inserted.at[inserted].at;
}

Ratio fr_piece_end(const Axis *axis, uint32_t piece)
{
    const uint32_t inserted = axis->lines.at[piece + 1].inserted;
    return inserted == NOT_INSERTED ? fr_ratio(fr_int(1)) : axis->inserted.at[inserted].at;
}

/* Sets `limits` to the strictest demand on each kept edge. */
static void set_limits(Axis *axis, const Faults *faults)
{
    ARRAY_RESERVE(axis->frame->scratch, axis->limits, axis->kept.count);
    for (size_t edge = 0; edge < axis->kept.count; edge++)
        axis->limits.at[edge] = (HeavyEdge){0, HUGE_VAL, NULL, HUGE_VAL};
    for (size_t i = 0; i < faults->heavy.count; i++) {
        const HeavyEdge heavy = faults->heavy.at[i];
        if (heavy.at_focus < axis->limits.at[heavy.edge].at_focus)
            axis->limits.at[heavy.edge] = heavy;
    }
}

/* Splits each edge to its limit, and leaves the edges from before in `former`. */
static void split_edges(Axis *axis)
{
    Arena *scratch = axis->frame->scratch;
    const KeptList old = axis->kept;
    axis->kept = axis->former;
    axis->former = old;
    axis->kept.count = 0;
    for (size_t edge = 0; edge < old.count; edge++) {
        const double limit = axis->limits.at[edge].allowance;
        if (old.at[edge].allowance <= limit) {
            *ARRAY_PUSH(scratch, axis->kept) = old.at[edge];
            continue;
        }
        const Node node = {old.at[edge].vertex, old.at[edge + 1].vertex, old.at[edge].slot};
        keep_towards(axis, node, &axis->limits.at[edge]);
    }
}

static void drop_from_split_edges(const Axis *axis, Insertions *list)
{
    size_t count = 0, edge = 0;
    for (size_t i = 0; i < list->count; i++) {
        while (axis->former.at[edge].vertex < list->at[i].edge)
            edge++;
        if (axis->former.at[edge].allowance <= axis->limits.at[edge].allowance)
            list->at[count++] = list->at[i];
    }
    list->count = count;
}

static int insertion_order(Arena *scratch, const Insertion *a, const Insertion *b)
{
    if (a->edge != b->edge)
        return a->edge < b->edge ? -1 : 1;
    return fr_ratio_compare(scratch, a->at, b->at);
}

/* True if one of the missing vertices was new. */
static bool insert(Axis *axis, const Insertions *missing)
{
    Arena *scratch = axis->frame->scratch;
    ARRAY_RESERVE(scratch, axis->spare, axis->inserted.count + missing->count);
    const Insertions old = axis->inserted;
    Insertions merged = axis->spare;
    merged.count = 0;
    for (size_t i = 0, j = 0; i < old.count || j < missing->count;) {
        const int order = i == old.count ? 1
                          : j == missing->count
                              ? -1
                              : insertion_order(scratch, &old.at[i], &missing->at[j]);
        merged.at[merged.count++] = order <= 0 ? old.at[i] : missing->at[j];
        i += order <= 0;
        j += order >= 0;
    }
    axis->inserted = merged;
    axis->spare = old;
    return merged.count > old.count;
}

Change fr_axis_mend(Axis *axis, Faults *faults)
{
    Change change = {.split = faults->heavy.count > 0};
    if (change.split) {
        set_limits(axis, faults);
        split_edges(axis);
        drop_from_split_edges(axis, &axis->inserted);
        drop_from_split_edges(axis, &faults->missing);
    }
    change.inserted = faults->missing.count > 0 && insert(axis, &faults->missing);
    faults->heavy.count = faults->missing.count = 0;
    if (change.split || change.inserted)
        fr_axis_draw(axis);
    return change;
}

/* The four steps of the proof: the witness, the weights, the upper half and the lower half. */
#include "check/check.h"

#include "check/barrier.h"
#include "check/visit.h"

#include <inttypes.h>

static const Weight no_weight = {0, 0};

static char letter(int side)
{
    return side == SIDE_A ? 'a' : 'b';
}

static Vertex last_vertex(const Scene *scene, int side)
{
    return fr_curve_vertices(scene->curve[side]) - 1;
}

/* Can the witness's edge, or lone vertex, visit its vertices in order? */
static bool witness_fits(const Scene *scene, const Witness *witness, Rule rule)
{
    const int side = 1 - witness->side;
    const bool on_edge = witness->kind == WITNESS_EDGE || witness->kind == WITNESS_MONOTONICITY;
    const Vertex to = witness->other + (on_edge && last_vertex(scene, side) > 0);
    const KeptEdge edge = fr_scene_segment(scene, side, witness->other, to, no_weight);
    const Target first = {witness->vertex, {&edge, &edge}},
                 later = {witness->later, {&edge, &edge}};
    Reached progress = {0};
    return fr_visit(scene, rule, &edge, &first, &progress) &&
           (witness->kind != WITNESS_MONOTONICITY ||
            fr_visit(scene, rule, &edge, &later, &progress));
}

static bool check_witness(const Scene *scene, const Witness *witness, Error *error)
{
    if (!witness_fits(scene, witness, WITHIN_CLAIM))
        return fr_fail(error, "the witness needs a longer leash than the value");
    if (witness_fits(scene, witness, BELOW_CLAIM))
        return fr_fail(error, "the witness needs a shorter leash than the value");
    return true;
}

static bool check_weight(const Scene *scene, const KeptEdge *edge, Error *error)
{
    const CheckedCurve *notes = scene->curve[edge->side]->checked;
    const uint32_t hash = (edge->from * 0x9e3779b1u + edge->to) * 0x85ebca6bu;
    ProvedWeight *known = &notes->proved[(uint64_t)hash * notes->slots >> 32];
    if (known->from == edge->from && known->to == edge->to &&
        known->weight.digits == edge->exact_weight.digits &&
        known->weight.exponent == edge->exact_weight.exponent)
        return true;
    Reached progress = {0};
    for (Vertex vertex = edge->from + 1; vertex < edge->to; vertex++)
        if (!fr_visit(scene, WITHIN_WEIGHT, edge, &(Target){.vertex = vertex}, &progress))
            return fr_fail(error,
                           "the weight of the edge from %c %" PRIu32 " to %" PRIu32
                           " is too small for vertex %" PRIu32,
                           letter(edge->side), edge->from + 1, edge->to + 1, vertex + 1);
    *known = (ProvedWeight){edge->from, edge->to, edge->exact_weight};
    return true;
}

/* Makes the chain of a simplification, if its weights hold. */
static bool check_chain(KeptEdges *chain, const Scene *scene, int side, const Simplification *given,
                        Error *error)
{
    const Vertex last = last_vertex(scene, side), *kept = given->kept.at;
    const Vertex count = given->kept.count ? (Vertex)given->kept.count - 1 : last + (last == 0);
    KeptEdge *edge = fr_arena_items(scene->arena, count, sizeof *edge);
    *chain = (KeptEdges){edge, count};
    for (Vertex i = 0; i < count; i++) {
        edge[i] = given->kept.count
                      ? fr_scene_segment(scene, side, kept[i], kept[i + 1], given->weights.at[i])
                      : fr_scene_segment(scene, side, i, i + (last > 0), no_weight);
        if (edge[i].to - edge[i].from > 1 && !check_weight(scene, &edge[i], error))
            return false;
    }
    return true;
}

/* Are the first points, or the last, near each other? Weights count only against the claim. */
static bool ends_fit(const Scene *scene, const KeptEdges chain[SIDES], bool last, Rule rule)
{
    const KeptEdge *a = &chain[SIDE_A].edge[last ? chain[SIDE_A].count - 1 : 0];
    const KeptEdge *b = &chain[SIDE_B].edge[last ? chain[SIDE_B].count - 1 : 0];
    const Vertex end = last ? b->to : b->from;
    const KeptEdge point = fr_scene_segment(scene, SIDE_B, end, end,
                                            rule == WITHIN_CLAIM ? b->exact_weight : no_weight);
    return fr_visit(scene, rule, &point, &(Target){last ? a->to : a->from, {a, a}}, &(Reached){0});
}

static bool both_ends_fit(const Scene *scene, const KeptEdges chain[SIDES], Rule rule)
{
    return ends_fit(scene, chain, false, rule) && ends_fit(scene, chain, true, rule);
}

/* The edge visits a vertex of the other curve within the claim and the weights beside it. */
static bool check_passage(const Scene *scene, const KeptEdge *edge, Target target,
                          Reached *progress, Error *error)
{
    return fr_visit(scene, WITHIN_CLAIM, edge, &target, progress) ||
           fr_fail(error,
                   "the path holds no traversal within the value: vertex %c %" PRIu32
                   " is out of reach of the edge from %c %" PRIu32 " to %" PRIu32,
                   letter(1 - edge->side), target.vertex + 1, letter(edge->side), edge->from + 1,
                   edge->to + 1);
}

/* The upper half: the cells of the path hold a traversal within the claim. */
static bool check_corridor(const Scene *scene, const Record *record, const KeptEdges chain[SIDES],
                           Error *error)
{
    const bool whole = record->scope == SCOPE_WHOLE;
    if (whole && !both_ends_fit(scene, chain, WITHIN_CLAIM))
        return fr_fail(error, "the end points are too far apart for the value and the weights");
    const KeptEdge *at[SIDES] = {chain[SIDE_A].edge, chain[SIDE_B].edge};
    Reached progress[SIDES] = {{0}};
    while (at[SIDE_B]->from < record->path.at[0].edge[SIDE_B])
        at[SIDE_B]++;
    const Target first = {at[SIDE_A]->from, {at[SIDE_A], at[SIDE_A]}};
    if (!whole && !check_passage(scene, at[SIDE_B], first, &progress[SIDE_B], error))
        return false;
    for (size_t turn = 1; turn < record->path.count; turn++) {
        const Vertex *goal = record->path.at[turn].edge;
        const int side = at[SIDE_A]->from < goal[SIDE_A] ? SIDE_A : SIDE_B, other = 1 - side;
        for (; at[side]->from < goal[side]; at[side]++) {
            const Target target = {at[side]->to, {at[side], at[side] + 1}};
            if (!check_passage(scene, at[other], target, &progress[other], error))
                return false;
            progress[side] = (Reached){0};
        }
    }
    const Target last = {at[SIDE_A]->to, {at[SIDE_A], at[SIDE_A]}};
    return whole || check_passage(scene, at[SIDE_B], last, &progress[SIDE_B], error);
}

/* The lower half: no traversal stays below the claim. */
static bool check_barrier(const Scene *scene, Scope scope, const KeptEdges chain[SIDES],
                          Error *error)
{
    return fr_sign(scene->square.num) == 0 ||
           (scope == SCOPE_WHOLE && !both_ends_fit(scene, chain, BELOW_CLAIM)) ||
           fr_is_barred(scene, chain, scope) ||
           fr_fail(error, "a traversal shorter than the value is not ruled out");
}

static bool check_scene(const Scene *scene, const Record *record, Error *error)
{
    if (!check_witness(scene, &record->witness, error))
        return false;
    KeptEdges current[SIDES], proof[SIDES];
    for (int side = 0; side < SIDES; side++) {
        if (!check_chain(&current[side], scene, side, &record->current[side], error))
            return false;
        proof[side] = current[side];
        if (record->proof[side].kept.count > 0 &&
            !check_chain(&proof[side], scene, side, &record->proof[side], error))
            return false;
    }
    return check_corridor(scene, record, current, error) &&
           check_barrier(scene, record->scope, proof, error);
}

bool fr_check(Arena *arena, const Record *record, Error *error)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const Scene scene = fr_scene(arena, record);
    const bool proved = check_scene(&scene, record, error);
    fr_arena_release(arena, mark);
    return proved;
}

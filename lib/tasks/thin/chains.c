#include "tasks/thin/chains.h"

/* On a long curve: the most nodes on a greedy shortcut, and the most that a new one may span. */
enum { NODES_A_SHORTCUT = 32, NODES_AHEAD = 4 * NODES_A_SHORTCUT };

/* The exact work that one shortening of a long curve may do: so much, and more for each point. */
enum { EXACT_WORK_A_CHAIN = 2000000, EXACT_WORK_A_POINT = 64 };

/* All that may be done on geodesics for the best chain: a second or two. */
enum { EXACT_WORK_FOR_BEST = 60000000 };

enum { UNREACHED = CURVE_MAX_VERTICES + 1 };

bool fr_counts_as_short(const Shortcuts *shortcuts)
{
    const bool costly = shortcuts->bent && shortcuts->exact_work > EXACT_WORK_FOR_BEST;
    return shortcuts->count <= (costly ? THIN_TINY_CURVE : THIN_SHORT_CURVE);
}

static Vertex greedy_step(Shortcuts *shortcuts, Vertex from, Vertex last)
{
    Vertex fit = from + 1, unfit = last + 1;
    while (unfit - fit > 1) {
        const Vertex doubled = fit - from < last - fit ? fit + (fit - from) : last;
        const Vertex to = unfit > last ? doubled : fit + (unfit - fit) / 2;
        if (fr_shortcut_fit(shortcuts, from, to) == FIT)
            fit = to;
        else
            unfit = to;
    }
    return fit;
}

bool fr_chain_greedily(KeptPoints *chain, Shortcuts *shortcuts, size_t most)
{
    const Vertex last = shortcuts->count - 1;
    chain->count = 0;
    for (Vertex point = 0; chain->count < most; point = greedy_step(shortcuts, point, last)) {
        *ARRAY_PUSH(&shortcuts->scratch, *chain) = point;
        if (point == last)
            return true;
    }
    return false;
}

/* Spreads the nodes evenly over each shortcut, with one at its end. */
static void place_nodes(ChainNodes *nodes, const Arena *arena, const KeptPoints *chain,
                        uint64_t most)
{
    nodes->count = 0;
    *ARRAY_PUSH(arena, *nodes) = (ChainNode){.point = 0, .length = 1};
    for (size_t i = 1; i < chain->count; i++) {
        const Vertex from = chain->at[i - 1];
        const uint64_t span = chain->at[i] - from, count = span < most ? span : most;
        nodes->at[nodes->count - 1].stride = (Vertex)count;
        for (uint64_t k = 1; k <= count; k++)
            *ARRAY_PUSH(arena, *nodes) =
                (ChainNode){.point = from + (Vertex)(span * k / count), .length = UNREACHED};
    }
}

static void reach(ChainNode *nodes, size_t from, size_t to)
{
    if (nodes[to].length > nodes[from].length + 1) {
        nodes[to].length = nodes[from].length + 1;
        nodes[to].before = (Vertex)from;
    }
}

/*
 * Tries the shortcuts from one node to those before `end` that they would reach sooner. Once the
 * exact work is past the budget, one that doubles leave in doubt is passed over.
 */
static void go_on_from(ChainNode *nodes, Shortcuts *shortcuts, size_t from, size_t end,
                       uint64_t budget)
{
    const Vertex start = nodes[from].point;
    reach(nodes, from, from + nodes[from].stride);
    fr_shortcuts_look(shortcuts, start, nodes[end - 1].point);
    for (size_t to = from + 1; to < end; to++) {
        if (nodes[to].length <= nodes[from].length + 1)
            continue;
        const ShortcutFit fit = shortcuts->exact_work <= budget
                                    ? fr_shortcut_fit(shortcuts, start, nodes[to].point)
                                    : fr_shortcut_fit_roughly(shortcuts, start, nodes[to].point);
        if (fit == UNFIT_ONWARD)
            return;
        if (fit == FIT)
            reach(nodes, from, to);
    }
}

void fr_shorten_chain(KeptPoints *chain, Shortcuts *shortcuts, ChainNodes *nodes)
{
    /* Without tolerance a part of a straight shortcut fits too, so greed is best. */
    if (chain->count <= 2 || (fr_sign(shortcuts->tolerance.num) == 0 && !shortcuts->bent))
        return;
    const bool all = fr_counts_as_short(shortcuts);
    place_nodes(nodes, &shortcuts->scratch, chain, all ? THIN_SHORT_CURVE : NODES_A_SHORTCUT);
    const size_t count = nodes->count, ahead = all ? count : NODES_AHEAD;
    const ChainNode *goal = &nodes->at[count - 1];
    const uint64_t spent = shortcuts->exact_work;
    const uint64_t work_a_point = EXACT_WORK_A_POINT + EXACT_WORK_A_CHAIN / goal->point;
    for (size_t from = 0; from < count; from++) {
        const size_t end = count - from > ahead ? from + ahead : count;
        const uint64_t budget = all ? UINT64_MAX : spent + work_a_point * nodes->at[end - 1].point;
        if (all && !fr_counts_as_short(shortcuts))
            return;
        if (nodes->at[from].length + 1 < goal->length)
            go_on_from(nodes->at, shortcuts, from, end, budget);
    }
    chain->count = goal->length;
    for (const ChainNode *node = goal; node != nodes->at; node = &nodes->at[node->before])
        chain->at[node->length - 1] = node->point;
}

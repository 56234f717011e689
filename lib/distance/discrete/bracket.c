#include "distance/discrete/bracket.h"

#include "distance/discrete/guess.h"

/* The work of a turn, in passes over both curves. Most decisions end in the first. */
enum { PASSES_A_TURN = 16 };

static Bound vertex_bound(const Frame *frame, Vertex i, Vertex j)
{
    const Link link = {i, j, SIDE_A, false};
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    return link_bound(link, BY_DIMENSION(link_square, frame->dimension, a, b, link));
}

void fr_bracket_start(Bracket *bracket, const Frame *frame, bool edges)
{
    bracket->frame = frame;
    bracket->edges = edges;
    const Bound first = vertex_bound(frame, 0, 0);
    const Bound last = vertex_bound(frame, frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last);
    bracket->lower = bound_compare(frame, &first, &last) > 0 ? first : last;
    bracket->upper = infinite_bound();
    bracket->patience = PASSES_A_TURN * frame_vertices(frame);
    bracket->cost[false] = bracket->cost[true] = 0;
    bracket->rising.frame = bracket->flood.frame = NULL;
}

/*
 * The rising path is slow where much lies below the lowest traversal, and the flood where much can
 * be reached. So they take turns, from where the rising path has had its first.
 */
static Answer race(Bracket *bracket, Gauge *gauge)
{
    if (!bracket->flood.frame)
        fr_flood_start(&bracket->flood, bracket->frame, bracket->edges);
    fr_flood_reset(&bracket->flood);
    Answer answer = ANSWER_DOUBT;
    for (uint64_t work = bracket->patience; answer == ANSWER_DOUBT;) {
        answer = fr_flood_go_on(&bracket->flood, gauge, work);
        work += bracket->patience;
        if (answer == ANSWER_DOUBT)
            answer = fr_rising_go_on(&bracket->rising, gauge, work);
    }
    return answer;
}

bool fr_bracket_ask(Bracket *bracket, const Bound *pivot)
{
    const Frame *frame = bracket->frame;
    if (!bracket->rising.frame)
        fr_rising_start(&bracket->rising, frame, bracket->edges);
    fr_rising_reset(&bracket->rising);
    Gauge gauge;
    fr_gauge_start(&gauge, frame, &bracket->lower, pivot, &bracket->upper);
    const Answer answer = fr_rising_go_on(&bracket->rising, &gauge, bracket->patience);
    const bool within = (answer == ANSWER_DOUBT ? race(bracket, &gauge) : answer) == ANSWER_YES;
    if (within) {
        fr_rising_keep(&bracket->rising);
        bracket->upper = gauge.longest;
    } else {
        bracket->lower = gauge.shortest;
    }
    bracket->cost[within] = bracket->rising.work;
    return within;
}

/* The point one of so many parts, at least two, below `upper`; so it is strictly between. */
static Leash part_below_upper(const Bracket *bracket, uint64_t parts)
{
    const Frame *frame = bracket->frame;
    const double upper = bracket->upper.near;
    const double part = (upper - bracket->lower.near) / (double)parts;
    const double pivot = upper - part;
    if (surely_above(frame->error, upper, pivot))
        return double_leash(pivot);
    Arena *arena = frame->scratch;
    const Leash below = fr_bound_leash(frame, &bracket->lower),
                above = fr_bound_leash(frame, &bracket->upper);
    const Ratio low = fr_leash_square(frame, &below), high = fr_leash_square(frame, &above);
    const Ratio share = {fr_int((int64_t)parts - 1), fr_int((int64_t)parts)};
    const Ratio rise = fr_ratio_mul(arena, share, fr_ratio_sub(arena, high, low));
    return fr_leash(frame, fr_ratio_add(arena, low, rise), false);
}

/*
 * The work of a yes is kept and that of a no is lost. So the middle is the best pivot only while
 * the two cost the same; the dearer a no, the less often it should be risked.
 */
static Leash next_pivot(const Bracket *bracket)
{
    const uint64_t pass = frame_vertices(bracket->frame);
    return part_below_upper(bracket, 2 + bracket->cost[false] / (bracket->cost[true] + 4 * pass));
}

static bool is_open(const Bracket *bracket)
{
    return bound_compare(bracket->frame, &bracket->upper, &bracket->lower) > 0;
}

/* Where the greedy traversal is at its worst, a vertex often has no better partner anywhere. */
static void guess(Bracket *bracket)
{
    const Frame *frame = bracket->frame;
    const Bound leash = fr_greedy_leash(frame, bracket->edges, &bracket->lower);
    if (bound_compare(frame, &bracket->upper, &leash) > 0)
        bracket->upper = leash;
    const Vertex ends[] = {leash.link.vertex, leash.link.from};
    for (int end = 0; end < 2 && is_open(bracket); end++)
        bracket->lower = fr_shortest_link(frame, bracket->edges, leash.link.side ^ end, ends[end],
                                          &bracket->lower, &bracket->upper);
}

void fr_bracket_close(Bracket *bracket)
{
    guess(bracket);
    for (bool first = true; is_open(bracket); first = false) {
        const Leash leash = first ? double_leash(0) : next_pivot(bracket);
        const Bound pivot = first ? bracket->lower : leash_bound(&leash);
        fr_bracket_ask(bracket, &pivot);
    }
}

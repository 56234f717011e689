#include "distance/discrete/bracket.h"

#include "distance/discrete/guess.h"

/* The work of a turn, in passes over both curves. Most decisions end in the first. */
enum { PASSES_A_TURN = 16 };

static uint64_t one_pass(const Frame *frame)
{
    return (uint64_t)frame->shape[SIDE_A]->last + frame->shape[SIDE_B]->last + 2;
}

static void set_vertices(Length *length, const Frame *frame, Vertex i, Vertex j)
{
    const Link link = {i, j, SIDE_A, false};
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    set_link(length, link, sqrt(BY_DIMENSION(link_square, frame->dimension, a, b, link)));
}

void fr_bracket_start(Bracket *bracket, const Frame *frame, bool edges)
{
    bracket->frame = frame;
    bracket->edges = edges;
    Length first;
    set_vertices(&first, frame, 0, 0);
    set_vertices(&bracket->lower, frame, frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last);
    if (length_compare(frame, &first, &bracket->lower) > 0)
        bracket->lower = first;
    bracket->upper = level_length(double_level(HUGE_VAL));
    bracket->patience = PASSES_A_TURN * one_pass(frame);
    bracket->cost[false] = bracket->cost[true] = 0;
    bracket->rising.frame = bracket->flood.frame = NULL;
}

/*
 * The rising path is slow where much lies below the lowest traversal, and the flood where much can
 * be reached. So they take turns, from where the rising path has had its first.
 */
static Answer race(Bracket *bracket, Gauge *gauge)
{
    if (!bracket->flood.frame) {
        fr_gauge_forget(gauge);
        fr_flood_start(&bracket->flood, bracket->frame, bracket->edges);
        gauge->start = fr_arena_mark(bracket->frame->scratch);
    }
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

bool fr_bracket_ask(Bracket *bracket, const Length *pivot)
{
    const Frame *frame = bracket->frame;
    if (!bracket->rising.frame)
        fr_rising_start(&bracket->rising, frame, bracket->edges);
    fr_rising_reset(&bracket->rising);
    Gauge gauge;
    fr_gauge_start(&gauge, frame, &bracket->lower, pivot, &bracket->upper);
    const Answer answer = fr_rising_go_on(&bracket->rising, &gauge, bracket->patience);
    const bool within = (answer == ANSWER_DOUBT ? race(bracket, &gauge) : answer) == ANSWER_YES;
    fr_gauge_forget(&gauge);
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
static Length part_below_upper(Bracket *bracket, uint64_t parts)
{
    const Frame *frame = bracket->frame;
    const double upper = bracket->upper.level.near;
    const double part = (upper - bracket->lower.level.near) / (double)parts;
    const double pivot = upper - part;
    if (surely_above(frame->error, upper, pivot))
        return level_length(double_level(pivot));
    Arena *arena = frame->scratch;
    const Ratio low = fr_level_square(frame, fr_length_level(frame, &bracket->lower));
    const Ratio high = fr_level_square(frame, fr_length_level(frame, &bracket->upper));
    const Ratio share = {fr_int((int64_t)parts - 1), fr_int((int64_t)parts)};
    const Ratio rise = fr_ratio_mul(arena, share, fr_ratio_sub(arena, high, low));
    return level_length(fr_level(frame, fr_ratio_add(arena, low, rise)));
}

/*
 * The work of a yes is kept and that of a no is lost. So the middle is the best pivot only while
 * the two cost the same; the dearer a no, the less often it should be risked.
 */
static Length next_pivot(Bracket *bracket)
{
    const uint64_t pass = one_pass(bracket->frame);
    return part_below_upper(bracket, 2 + bracket->cost[false] / (bracket->cost[true] + 4 * pass));
}

static bool is_open(Bracket *bracket)
{
    return length_compare(bracket->frame, &bracket->upper, &bracket->lower) > 0;
}

/* Where the greedy traversal is at its worst, a vertex often has no better partner anywhere. */
static void guess(Bracket *bracket)
{
    const Frame *frame = bracket->frame;
    Length leash = fr_greedy_leash(frame, bracket->edges, &bracket->lower);
    if (length_compare(frame, &bracket->upper, &leash) > 0)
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
        const Length pivot = first ? bracket->lower : next_pivot(bracket);
        fr_bracket_ask(bracket, &pivot);
    }
}

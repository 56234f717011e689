#include "distance/discrete/flood.h"

#include "core/base/watch.h"

#include <string.h>

enum { TOP_BIT = WORD_BITS - 1 };

/* What the flood's work costs, in steps of a rising path. */
enum { STEPS_A_WORD = 3, STEPS_A_DOUBT = 8, EMPTY_WORDS_A_STEP = 16 };

/* The links through which the cells of one word are entered. */
typedef struct {
    Flood *flood;
    Gauge *gauge;
    Fan fan;
    uint64_t open;
    uint64_t unsure;
} Gates;

static void scan_gates(Gates *gates, LinkKind kind)
{
    Flood *flood = gates->flood;
    flood->work += STEPS_A_WORD;
    gates->fan.kind = kind;
    const FanBits bits =
        flood->scan(&gates->fan, gates->gauge->calm_square, gates->gauge->far_square);
    gates->open = bits.low;
    gates->unsure = bits.high & ~bits.low;
}

/* Settles the unsure gates among those asked for. False if there were none. */
static bool settle(Gates *gates, uint64_t asked)
{
    const Frame *frame = gates->gauge->frame;
    const uint64_t due = asked & gates->unsure;
    gates->unsure &= ~due;
    for (unsigned k = 0; k < WORD_BITS && due >> k; k++) {
        if (!(due >> k & 1))
            continue;
        gates->flood->work += STEPS_A_DOUBT;
        const Vertex column = (Vertex)gates->fan.first + k;
        const Link link =
            gates->fan.kind == EDGES_TO_POINT
                ? (Link){gates->flood->row, column, SIDE_B, true}
                : (Link){column, gates->flood->row, SIDE_A, gates->fan.kind == POINTS_TO_EDGE};
        const double square = link_square(frame->dimension, frame->shape[link.side],
                                          frame->shape[1 - link.side], link);
        gates->open |= (uint64_t)gauge_opens(gates->gauge, link, square) << k;
    }
    return due != 0;
}

/* The cells that are reached by entering at the asked gates and going on along the row. */
static uint64_t spread(Gates *gates, uint64_t asked)
{
    for (;;) {
        /* The sum's carry runs through each stretch of open gates from where it is entered. */
        const uint64_t entered = asked & gates->open;
        const uint64_t reached = entered | (gates->open & ~(gates->open + entered));
        if (!settle(gates, asked | reached << 1))
            return reached;
    }
}

/* The two bits that come from the word before: its last cell in this row, and in the row below. */
typedef struct {
    uint64_t left, corner;
} Carry;

static uint64_t flood_word(Gates *gates, uint64_t below, Carry carry)
{
    if (!gates->flood->edges) {
        scan_gates(gates, POINTS_TO_POINT);
        return spread(gates, below | below << 1 | carry.left | carry.corner);
    }
    uint64_t risen = below;
    if (below && gates->flood->row > 0) {
        scan_gates(gates, EDGES_TO_POINT);
        settle(gates, below);
        risen &= gates->open;
    }
    const uint64_t asked = (risen << 1 | carry.left) & ~risen;
    if (!asked)
        return risen;
    scan_gates(gates, POINTS_TO_EDGE);
    return risen | spread(gates, asked);
}

static WordRange flood_row(Flood *flood, Gauge *gauge)
{
    const WordRange range = flood->range;
    const size_t dimension = flood->frame->dimension;
    const double *start = shape_point(flood->frame->shape[SIDE_B], flood->row);
    const Segment target = segment_between(dimension, start, start + flood->edges * dimension);
    Gates gates = {flood, gauge, {.strip = &flood->strip, .target = target}, 0, 0};
    Carry carry = {0, 0};
    WordRange next = {0, 0};
    for (size_t word = range.first; word * WORD_BITS < flood->columns; word++) {
        const uint64_t below = flood->reached[word];
        if (!below && !carry.left && !carry.corner) {
            if (word >= range.end)
                break;
            continue;
        }
        const size_t rest = flood->columns - word * WORD_BITS;
        gates.fan.first = word * WORD_BITS;
        gates.fan.count = rest < WORD_BITS ? rest : WORD_BITS;
        const uint64_t reached = flood->reached[word] = flood_word(&gates, below, carry);
        carry = (Carry){reached >> TOP_BIT, below >> TOP_BIT};
        if (reached)
            next = (WordRange){next.end > 0 ? next.first : word, word + 1};
    }
    return next;
}

static size_t words_for(size_t bits)
{
    return (bits + TOP_BIT) / WORD_BITS;
}

void fr_flood_reset(Flood *flood)
{
    memset(flood->reached, 0, words_for(flood->columns) * sizeof *flood->reached);
    flood->reached[0] = 1;
    flood->range = (WordRange){0, 1};
    flood->work = flood->row = 0;
}

Answer fr_flood_go_on(Flood *flood, Gauge *gauge, uint64_t patience)
{
    const Vertex last_row = flood->frame->shape[SIDE_B]->last - flood->edges;
    for (; flood->row <= last_row && flood->range.end > 0; flood->row++) {
        if (flood->work > patience)
            return ANSWER_DOUBT;
        flood->work += (flood->range.end - flood->range.first) / EMPTY_WORDS_A_STEP;
        fr_checkpoint(flood->frame->scratch);
        flood->range = flood_row(flood, gauge);
    }
    const size_t last = flood->columns - 1;
    return flood->reached[last / WORD_BITS] >> last % WORD_BITS & 1 ? ANSWER_YES : ANSWER_NO;
}

void fr_flood_start(Flood *flood, const Frame *frame, bool edges)
{
    const Shape *a = frame->shape[SIDE_A];
    const size_t vertices = (size_t)a->last + 1, columns = vertices - edges;
    *flood = (Flood){.frame = frame,
                     .edges = edges,
                     .scan = fr_fan_scan(),
                     .strip = fr_strip(frame->scratch, frame->dimension, a->point, vertices),
                     .columns = columns};
    flood->reached = fr_arena_items(frame->scratch, words_for(columns), sizeof *flood->reached);
}

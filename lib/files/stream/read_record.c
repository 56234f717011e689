/* Each function starts at the first line of its part, and stops at the line after the last. */
#include "files/stream/read_record.h"

#include "core/exact/print.h"
#include "files/stream/grammar.h"

#include <inttypes.h>

static bool at_line(const Lexer *lexer, const char *keyword)
{
    return fr_word_is(lexer->keyword, keyword);
}

static bool at_list(Lexer *lexer, const char *keyword, int side)
{
    return at_line(lexer, keyword) && fr_lex_accept(lexer, fr_side_name(side));
}

static void need_line(Lexer *lexer, const char *keyword, const char *expected)
{
    if (!at_line(lexer, keyword))
        fr_lex_expected(lexer, expected, lexer->keyword);
}

static Vertex read_vertex(Lexer *lexer, Vertex vertices)
{
    return (Vertex)fr_lex_number(lexer, 1, vertices, "a vertex") - 1;
}

static void read_kept(Lexer *lexer, Simplification *to, Vertex vertices)
{
    if (vertices == 1)
        fr_lex_fault(lexer, "a curve of one vertex has nothing to leave out; remove the line");
    do {
        const Vertex vertex = read_vertex(lexer, vertices);
        if (to->kept.count ? vertex <= to->kept.at[to->kept.count - 1] : vertex != 0)
            fr_lex_fault(lexer, "the kept vertices must start at 1 and rise");
        *ARRAY_PUSH(&lexer->arena, to->kept) = vertex;
    } while (fr_lex_more(lexer));
}

static void read_weights(Lexer *lexer, Simplification *to)
{
    do {
        if (to->weights.count + 1 >= to->kept.count)
            fr_lex_fault(lexer, "there are more weights than kept edges");
        const Length weight = fr_lex_length(lexer, FULL_WEIGHT);
        *ARRAY_PUSH(&lexer->arena, to->weights) = (Weight){(int32_t)weight.digits, weight.exponent};
    } while (fr_lex_more(lexer));
}

static void read_simplification(Lexer *lexer, Record *record, int side, bool proof)
{
    Simplification *to = proof ? &record->proof[side] : &record->current[side];
    const Vertex vertices = fr_curve_vertices(record->curve[side]);
    for (; at_list(lexer, proof ? "proof-keep" : "keep", side); fr_lex_line(lexer))
        read_kept(lexer, to, vertices);
    if (to->kept.count > 0 && to->kept.at[to->kept.count - 1] != vertices - 1)
        fr_lex_fault(lexer, "the kept vertices of %s stop before its last vertex, %" PRIu32,
                     fr_side_name(side), vertices);
    for (; at_list(lexer, proof ? "proof-weight" : "weight", side); fr_lex_line(lexer))
        read_weights(lexer, to);
    if (to->weights.count + 1 < to->kept.count)
        fr_lex_fault(lexer, "curve %s has %zu kept edges but %zu weights", fr_side_name(side),
                     to->kept.count - 1, to->weights.count);
}

/* Looks up places along one curve. They never move back, so all of them take linear time. */
typedef struct {
    const Record *record;
    int side;
    size_t kept;
    size_t inserted;
} Cursor;

static Vertex last_edge(const Record *record, int side)
{
    const Simplification *current = &record->current[side];
    const Vertex vertices = fr_curve_vertices(record->curve[side]);
    if (current->kept.count > 0)
        return current->kept.at[current->kept.count - 2];
    return vertices > 1 ? vertices - 2 : 0;
}

static bool has_edge(Cursor *cursor, Vertex edge)
{
    const Simplification *current = &cursor->record->current[cursor->side];
    if (edge > last_edge(cursor->record, cursor->side))
        return false;
    if (current->kept.count == 0)
        return true;
    while (current->kept.at[cursor->kept] < edge)
        cursor->kept++;
    return current->kept.at[cursor->kept] == edge;
}

static bool has_piece(Cursor *cursor, Vertex edge, uint32_t piece)
{
    const Insertion *inserted = cursor->record->inserted[cursor->side].at;
    const size_t count = cursor->record->inserted[cursor->side].count;
    while (cursor->inserted < count && inserted[cursor->inserted].edge < edge)
        cursor->inserted++;
    return piece == 0 || (piece <= count - cursor->inserted &&
                          inserted[cursor->inserted + piece - 1].edge == edge);
}

static bool comes_after(Arena *arena, const Insertion *next, const Insertion *previous)
{
    if (next->edge != previous->edge)
        return next->edge > previous->edge;
    return fr_ratio_compare(arena, next->at, previous->at) > 0;
}

static void read_insertions(Lexer *lexer, Record *record, int side)
{
    Cursor cursor = {.record = record, .side = side};
    for (; at_list(lexer, "insert", side); fr_lex_line(lexer)) {
        Insertion *next = ARRAY_PUSH(&lexer->arena, record->inserted[side]);
        next->edge = read_vertex(lexer, fr_curve_vertices(record->curve[side]));
        next->at = fr_lex_fraction(lexer, "", "");
        if (fr_sign(next->at.num) == 0 || fr_compare(next->at.num, next->at.den) >= 0)
            fr_lex_fault(lexer, "an inserted vertex must lie strictly between 0 and 1");
        if (record->inserted[side].count > 1 && !comes_after(&lexer->arena, next, next - 1))
            fr_lex_fault(lexer, "the inserted vertices must rise along the curve");
        if (!has_edge(&cursor, next->edge))
            fr_lex_fault(lexer, "no kept edge starts at vertex %" PRIu32, next->edge + 1);
    }
}

static void read_round(Lexer *lexer, Record *record)
{
    need_line(lexer, "round", "'round'");
    record->round = (uint32_t)fr_lex_number(lexer, 0, UINT32_MAX, "a round");
    const Slice engine = fr_lex_word(lexer);
    if (!fr_engine_named(&record->engine, engine.at, engine.length))
        fr_lex_expected(lexer, "depth, dijkstra or sweep", engine);
    record->effort = fr_lex_number(lexer, 0, UINT64_MAX, "a count of cells");
    fr_lex_line(lexer);
}

static bool take_part(Slice *word, CellName *cell, int side)
{
    uint64_t edge, piece = 0;
    if (!fr_word_number(word, CURVE_MAX_VERTICES, &edge) || edge == 0 ||
        (fr_word_skip(word, '+') && !fr_word_number(word, UINT32_MAX - 1, &piece)))
        return false;
    cell->edge[side] = (Vertex)edge - 1;
    cell->piece[side] = (uint32_t)piece;
    return true;
}

/* A number that rises with the cell's place along one curve. */
static uint64_t rank(const CellName *cell, int side)
{
    return (uint64_t)cell->edge[side] << 32 | cell->piece[side];
}

static bool is_step(const CellName *from, const CellName *to)
{
    if (rank(from, SIDE_A) == rank(to, SIDE_A))
        return rank(from, SIDE_B) < rank(to, SIDE_B);
    return rank(from, SIDE_A) < rank(to, SIDE_A) && rank(from, SIDE_B) == rank(to, SIDE_B);
}

/* Must the path run from the first piece of this curve to its last? */
static bool is_spanned(const Record *record, int side)
{
    return side == SIDE_A || record->scope == SCOPE_WHOLE;
}

static void read_cell(Lexer *lexer, Record *record, Cursor cursor[SIDES])
{
    const Slice name = fr_lex_word(lexer);
    Slice rest = name;
    CellName *cell = ARRAY_PUSH(&lexer->arena, record->path);
    if (!take_part(&rest, cell, SIDE_A) || !fr_word_skip(&rest, ',') ||
        !take_part(&rest, cell, SIDE_B) || rest.length > 0)
        fr_lex_expected(lexer, "a cell such as 17+1,30", name);
    for (int side = 0; record->path.count == 1 && side < SIDES; side++)
        if (is_spanned(record, side) && rank(cell, side) != 0)
            fr_lex_expected(lexer,
                            is_spanned(record, SIDE_B) ? "the path to start at 1,1"
                                                       : "the path to start on edge 1 of a",
                            name);
    if (record->path.count > 1 && !is_step(cell - 1, cell))
        fr_lex_expected(lexer, "the path to advance on one curve and stay on the other", name);
    for (int side = 0; side < SIDES; side++)
        if (!has_edge(&cursor[side], cell->edge[side]) ||
            !has_piece(&cursor[side], cell->edge[side], cell->piece[side]))
            fr_lex_expected(lexer, "a cell of the kept and inserted vertices", name);
}

static void read_path(Lexer *lexer, Record *record)
{
    Cursor cursor[SIDES] = {{.record = record, .side = SIDE_A}, {.record = record, .side = SIDE_B}};
    need_line(lexer, "path", "'path'");
    for (; at_line(lexer, "path"); fr_lex_line(lexer))
        do
            read_cell(lexer, record, cursor);
        while (fr_lex_more(lexer));
    const CellName *last = &record->path.at[record->path.count - 1];
    for (int side = 0; side < SIDES; side++)
        if (is_spanned(record, side) &&
            (last->edge[side] != last_edge(record, side) ||
             has_piece(&cursor[side], last->edge[side], last->piece[side] + 1)))
            fr_lex_fault(lexer, "the path stops before the %s",
                         is_spanned(record, SIDE_B) ? "last cell" : "end of a");
}

/* Is `shown` the root of `square`, rounded down or up to BOUND_DIGITS digits? */
static bool is_rounded_root(Arena *arena, Length shown, Ratio square, Rounding rounding)
{
    if (shown.rounded || shown.digits == 0)
        return !shown.rounded && fr_sign(square.num) == 0;
    /* Its neighbour on the root's side is 1 away; below a power of ten the steps are finer. */
    const int step = rounding == ROUND_DOWN ? 1 : -1;
    const int64_t least = FULL_BOUND + (step < 0);
    for (; shown.digits < least; shown.digits *= 10)
        shown.exponent--;
    const Ratio scaled = fr_ratio_scale(arena, square, -2 * shown.exponent);
    const Ratio own = fr_ratio(fr_square(arena, fr_int(shown.digits)));
    const Ratio neighbour = fr_ratio(fr_square(arena, fr_int(shown.digits + step)));
    return step * fr_ratio_compare(arena, scaled, own) >= 0 &&
           step * fr_ratio_compare(arena, scaled, neighbour) < 0;
}

static Ratio read_bound(Lexer *lexer, Rounding rounding)
{
    const Length shown = fr_lex_length(lexer, FULL_BOUND);
    const Ratio square = fr_lex_fraction(lexer, "sqrt(", ")");
    if (!is_rounded_root(&lexer->arena, shown, square, rounding))
        fr_lex_fault(lexer, "the decimal is not the exact value rounded %s to %d digits",
                     rounding == ROUND_DOWN ? "down" : "up", BOUND_DIGITS);
    fr_lex_line(lexer);
    return square;
}

static WitnessKind read_witness_kind(Lexer *lexer)
{
    for (int kind = WITNESS_ENDPOINT; kind <= WITNESS_MONOTONICITY; kind++)
        if (fr_lex_accept(lexer, fr_witness_name((WitnessKind)kind)))
            return (WitnessKind)kind;
    fr_lex_expected(lexer, "endpoint, vertex, edge or monotonicity", fr_lex_word(lexer));
}

static Vertex read_vertex_of(Lexer *lexer, const Record *record, int side)
{
    if (!fr_lex_accept(lexer, fr_side_name(side)))
        fr_lex_expected(lexer, side == SIDE_A ? "'a'" : "'b'", fr_lex_word(lexer));
    return read_vertex(lexer, fr_curve_vertices(record->curve[side]));
}

static void read_witness(Lexer *lexer, Record *record)
{
    Witness *witness = &record->witness;
    witness->kind = read_witness_kind(lexer);
    if (witness->kind == WITNESS_ENDPOINT && record->scope == SCOPE_PART)
        fr_lex_fault(lexer, "the end points are no witness for a part; name a vertex or an edge");
    const bool on_edge = witness->kind == WITNESS_EDGE || witness->kind == WITNESS_MONOTONICITY;
    witness->side = on_edge && fr_lex_more(lexer) && *lexer->at == 'b' ? SIDE_B : SIDE_A;
    const Curve *own = record->curve[witness->side], *other = record->curve[1 - witness->side];
    witness->vertex = read_vertex_of(lexer, record, witness->side);
    if (witness->kind == WITNESS_MONOTONICITY) {
        witness->later = read_vertex(lexer, fr_curve_vertices(own));
        if (witness->later <= witness->vertex)
            fr_lex_fault(lexer, "the two vertices of a monotonicity event must rise");
    }
    witness->other = read_vertex_of(lexer, record, 1 - witness->side);
    if (on_edge &&
        read_vertex(lexer, fr_curve_vertices(other)) != fr_input_edge_end(other, witness->other))
        fr_lex_fault(lexer, "the witness's edge must join one vertex to the next");
    const bool first = witness->vertex == 0 && witness->other == 0;
    const bool last = witness->vertex + 1 == fr_curve_vertices(own) &&
                      witness->other + 1 == fr_curve_vertices(other);
    if (witness->kind == WITNESS_ENDPOINT && !first && !last)
        fr_lex_fault(lexer, "the end points must be both first or both last");
    fr_lex_line(lexer);
}

static void read_status(Lexer *lexer, Record *record)
{
    need_line(lexer, "status", "'status'");
    const Slice status = fr_lex_word(lexer);
    if (!fr_word_is(status, "open") && !fr_word_is(status, "exact"))
        fr_lex_expected(lexer, "open or exact", status);
    record->stage = fr_word_is(status, "open") ? STAGE_OPEN : STAGE_EXACT;
    const int gap = fr_ratio_compare(&lexer->arena, record->upper, record->lower);
    if (gap < 0)
        fr_lex_fault(lexer, "the lower bound is above the upper bound");
    if (record->stage == STAGE_EXACT && gap > 0)
        fr_lex_fault(lexer, "the status is exact but the bounds differ");
    if (record->stage == STAGE_EXACT && record->witness.kind == WITNESS_NONE)
        fr_lex_fault(lexer, "the status is exact but there is no witness");
    fr_lex_line(lexer);
}

static void read_result(Lexer *lexer, Record *record)
{
    for (int side = 0; side < SIDES; side++)
        read_insertions(lexer, record, side);
    read_round(lexer, record);
    read_path(lexer, record);
    need_line(lexer, "lower", "'lower'");
    record->lower = read_bound(lexer, ROUND_DOWN);
    need_line(lexer, "upper", "'upper'");
    record->upper = read_bound(lexer, ROUND_UP);
    for (int side = 0; side < SIDES; side++)
        read_simplification(lexer, record, side, true);
    if (at_line(lexer, "witness"))
        read_witness(lexer, record);
    read_status(lexer, record);
}

void fr_read_record(Lexer *lexer, Record *record)
{
    fr_lex_line(lexer);
    for (int side = 0; side < SIDES; side++)
        read_simplification(lexer, record, side, false);
    const bool searched = at_line(lexer, "insert") || at_line(lexer, "round");
    if (searched)
        read_result(lexer, record);
    need_line(lexer, "done", searched ? "'done'" : "'round' or 'done'");
}

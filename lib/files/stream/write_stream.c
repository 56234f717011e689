/* Items as text. */
#include "core/exact/print.h"
#include "files/stream/grammar.h"
#include "files/stream/stream.h"

enum { LIST_ITEMS_A_LINE = 20 };

static void put_word(Text *text, const char *word)
{
    fr_text_char(text, ' ');
    fr_text_put(text, word);
}

static void put_number(Text *text, uint64_t number)
{
    fr_text_char(text, ' ');
    fr_text_unsigned(text, number);
}

static void put_vertex(Text *text, Vertex vertex)
{
    put_number(text, vertex + 1);
}

/* Every line but an item's first is opened by ending the one before. */
static void open_line(Text *text, const char *keyword, const char *side)
{
    fr_text_char(text, '\n');
    fr_text_put(text, keyword);
    if (side)
        put_word(text, side);
}

static void put_curve(Text *text, CurveId id, const Curve *curve)
{
    fr_text_put(text, "curve");
    put_number(text, id);
    put_number(text, curve->dimension);
    put_number(text, fr_curve_vertices(curve));
    put_word(text, curve->earth ? "earth" : "planar");
    if (curve->name && *curve->name)
        put_word(text, curve->name);
    for (size_t index = 0; index < curve->numbers;) {
        fr_text_char(text, '\n');
        fr_text_char(text, 'p');
        for (size_t axis = 0; axis < curve->dimension; axis++) {
            Decimal number;
            fr_curve_number(&number, curve, index++);
            fr_text_char(text, ' ');
            fr_put_decimal(text, &number);
        }
    }
}

static void put_simplification(Text *text, const Record *record, int side, bool proof)
{
    const Simplification *from = proof ? &record->proof[side] : &record->current[side];
    if (fr_curve_vertices(record->curve[side]) == 1)
        return;
    for (size_t i = 0; i < from->kept.count; i++) {
        if (i % LIST_ITEMS_A_LINE == 0)
            open_line(text, proof ? "proof-keep" : "keep", fr_side_name(side));
        put_vertex(text, from->kept.at[i]);
    }
    for (size_t i = 0; i < from->weights.count; i++) {
        if (i % LIST_ITEMS_A_LINE == 0)
            open_line(text, proof ? "proof-weight" : "weight", fr_side_name(side));
        Decimal weight;
        fr_decimal_set(&weight, from->weights.at[i].digits, from->weights.at[i].exponent);
        fr_text_char(text, ' ');
        fr_put_decimal(text, &weight);
    }
}

static void put_insertions(Text *text, Arena *arena, const Record *record, int side)
{
    for (size_t i = 0; i < record->inserted[side].count; i++) {
        const Insertion *insertion = &record->inserted[side].at[i];
        open_line(text, "insert", fr_side_name(side));
        put_vertex(text, insertion->edge);
        fr_text_char(text, ' ');
        fr_put_fraction(text, arena, insertion->at);
    }
}

static void put_path(Text *text, const Record *record)
{
    for (size_t i = 0; i < record->path.count; i++) {
        const CellName *cell = &record->path.at[i];
        if (i % LIST_ITEMS_A_LINE == 0)
            open_line(text, "path", NULL);
        for (int side = 0; side < SIDES; side++) {
            fr_text_char(text, side == SIDE_A ? ' ' : ',');
            fr_text_unsigned(text, cell->edge[side] + 1);
            if (cell->piece[side] > 0) {
                fr_text_char(text, '+');
                fr_text_unsigned(text, cell->piece[side]);
            }
        }
    }
}

static void open_bound(Text *text, Arena *arena, Ratio square, Rounding rounding)
{
    open_line(text, rounding == ROUND_DOWN ? "lower " : "upper ", NULL);
    fr_put_root(text, arena, square, BOUND_DIGITS, rounding);
    fr_text_char(text, ' ');
}

static void put_bounds(Text *text, Arena *arena, const Record *record)
{
    open_bound(text, arena, record->lower, ROUND_DOWN);
    const size_t start = text->length;
    fr_put_exact_root(text, arena, record->lower);
    const size_t length = text->length - start;
    open_bound(text, arena, record->upper, ROUND_UP);
    /* Lowest terms are dear, so equal bounds share them. With room made, the text stays put. */
    if (fr_ratio_compare(arena, record->lower, record->upper) != 0)
        fr_put_exact_root(text, arena, record->upper);
    else if (fr_text_room(text, length))
        fr_text_add(text, text->bytes + start, length);
}

static void put_witness(Text *text, const Record *record)
{
    const Witness *witness = &record->witness;
    const bool on_edge = witness->kind == WITNESS_EDGE || witness->kind == WITNESS_MONOTONICITY;
    const int side = on_edge ? witness->side : SIDE_A;
    open_line(text, "witness", NULL);
    put_word(text, fr_witness_name(witness->kind));
    put_word(text, fr_side_name(side));
    put_vertex(text, witness->vertex);
    if (witness->kind == WITNESS_MONOTONICITY)
        put_vertex(text, witness->later);
    put_word(text, fr_side_name(1 - side));
    put_vertex(text, witness->other);
    if (on_edge)
        put_vertex(text, fr_input_edge_end(record->curve[1 - side], witness->other));
}

static void put_result(Text *text, Arena *arena, const Record *record)
{
    for (int side = 0; side < SIDES; side++)
        put_insertions(text, arena, record, side);
    open_line(text, "round", NULL);
    put_number(text, record->round);
    put_word(text, fr_engine_name(record->engine));
    put_number(text, record->effort);
    put_path(text, record);
    put_bounds(text, arena, record);
    for (int side = 0; side < SIDES; side++)
        put_simplification(text, record, side, true);
    if (record->witness.kind != WITNESS_NONE)
        put_witness(text, record);
    open_line(text, record->stage == STAGE_EXACT ? "status exact" : "status open", NULL);
}

static void put_pair(Text *text, Arena *arena, const Item *item)
{
    fr_text_put(text, "pair");
    for (int side = 0; side < SIDES; side++)
        put_number(text, item->id[side]);
    if (item->record->scope == SCOPE_PART)
        put_word(text, "part");
    for (int side = 0; side < SIDES; side++)
        put_simplification(text, item->record, side, false);
    if (item->record->stage != STAGE_PARSED)
        put_result(text, arena, item->record);
    open_line(text, "done", NULL);
}

void fr_put_item(Text *text, Arena *arena, const Item *item)
{
    switch (item->kind) {
    case ITEM_BEGIN:
        fr_text_put(text, "fr");
        put_number(text, item->allows_parts ? VERSION_PARTS : VERSION_WHOLE);
        break;
    case ITEM_CURVE:
        put_curve(text, item->id[0], item->curve);
        break;
    case ITEM_PAIR:
        put_pair(text, arena, item);
        break;
    case ITEM_RELEASE:
        fr_text_put(text, "release");
        put_number(text, item->id[0]);
        break;
    case ITEM_END:
        fr_text_put(text, "end");
        break;
    case ITEM_NONE:
        return;
    }
    fr_text_char(text, '\n');
}

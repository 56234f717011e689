/* The items of a stream, and the curves that stay between them. */
#include "files/stream/grammar.h"
#include "files/stream/read_record.h"
#include "files/stream/roster.h"

#include <inttypes.h>
#include <stdlib.h>

/* A `curve` line is believed up to this size; beyond it, memory follows the vertices that come. */
enum { TRUSTED_NUMBERS = 1 << 21 };

struct StreamReader {
    Lexer lexer;
    Roster curves;
    Record record;
    bool inside;       /* between `fr` and `end` */
    bool begun;        /* one `fr` line or more has been read */
    bool allows_parts; /* by the latest of them */
};

StreamReader *fr_stream_open(const char *file, StreamSource source, void *context)
{
    StreamReader *reader = fr_zeroed(1, sizeof *reader);
    if (reader) {
        reader->lexer.file = file;
        reader->lexer.source = source;
        reader->lexer.context = context;
        reader->lexer.arena.trap = &reader->lexer.trap;
    }
    return reader;
}

void fr_stream_close(StreamReader *reader)
{
    if (!reader)
        return;
    fr_text_free(&reader->lexer.buffer);
    fr_arena_free(&reader->lexer.arena);
    fr_roster_free(&reader->curves);
    fr_record_free(&reader->record);
    free(reader);
}

static ItemKind read_beginning(StreamReader *reader, LineStatus status)
{
    Lexer *lexer = &reader->lexer;
    if (status == LINE_NONE && reader->begun)
        return ITEM_NONE;
    if (status == LINE_NONE)
        fr_lex_fault(lexer, "the stream is empty; see whether the stage before failed");
    if (!fr_word_is(lexer->keyword, "fr")) {
        if (reader->begun)
            fr_lex_expected(lexer, "nothing after 'end', or a new 'fr 1',", lexer->keyword);
        fr_lex_fault(lexer, "this is not a stream, which starts with 'fr 1'; "
                            "pass curve files through fr-parse first");
    }
    fr_lex_need_whole(lexer, status);
    const uint64_t version = fr_lex_number(lexer, 1, UINT32_MAX, "a version");
    if (version > VERSION_PARTS)
        fr_lex_fault(lexer,
                     "the stream has version %" PRIu64 " but this program reads up to %d; "
                     "use a newer release of fr",
                     version, VERSION_PARTS);
    reader->allows_parts = version == VERSION_PARTS;
    reader->inside = reader->begun = true;
    return ITEM_BEGIN;
}

static CurveId read_id(Lexer *lexer)
{
    return fr_lex_number(lexer, 1, UINT64_MAX, "a curve id");
}

static Curve *read_known_curve(StreamReader *reader, CurveId *id)
{
    *id = read_id(&reader->lexer);
    Curve *curve = fr_roster_find(&reader->curves, *id);
    if (!curve)
        fr_lex_fault(&reader->lexer, "curve %" PRIu64 " was never sent, or has been released", *id);
    return curve;
}

static void read_space_and_name(Lexer *lexer, Curve *curve)
{
    const Slice space = fr_lex_word(lexer);
    curve->earth = fr_word_is(space, "earth");
    if (!curve->earth && !fr_word_is(space, "planar"))
        fr_lex_expected(lexer, "planar or earth", space);
    if (curve->earth && curve->dimension != 3)
        fr_lex_fault(lexer, "a curve on the Earth must have dimension 3");
    /* One blank parts the name from the word before; any others belong to it. */
    const char *name = space.at + space.length;
    name += name < lexer->end;
    if (!fr_curve_set_name(curve, name, (size_t)(lexer->end - name)))
        fr_out_of_memory(&lexer->arena);
    lexer->at = lexer->end;
}

static void read_vertices(Lexer *lexer, Curve *curve, size_t vertices)
{
    const size_t trusted = TRUSTED_NUMBERS / curve->dimension;
    if (!fr_curve_reserve(curve, vertices < trusted ? vertices : trusted))
        fr_out_of_memory(&lexer->arena);
    for (size_t vertex = 0; vertex < vertices; vertex++) {
        fr_lex_line(lexer);
        if (!fr_word_is(lexer->keyword, "p"))
            fr_lex_fault(lexer, "the curve has %zu 'p' lines but its 'curve' line says %zu", vertex,
                         vertices);
        for (size_t axis = 0; axis < curve->dimension; axis++) {
            Decimal number;
            fr_lex_coordinate(lexer, &number);
            if (!fr_curve_add(curve, &number))
                fr_out_of_memory(&lexer->arena);
        }
    }
}

static ItemKind read_curve(StreamReader *reader, Item *item)
{
    Lexer *lexer = &reader->lexer;
    item->id[0] = read_id(lexer);
    if (fr_roster_find(&reader->curves, item->id[0]))
        fr_lex_fault(lexer, "curve %" PRIu64 " is still in use; release it first", item->id[0]);
    const size_t dimension = (size_t)fr_lex_number(lexer, 1, CURVE_MAX_DIMENSION, "a dimension");
    const size_t vertices = (size_t)fr_lex_number(lexer, 1, CURVE_MAX_VERTICES, "a vertex count");
    Curve *curve = fr_curve_new(dimension);
    if (!curve || !fr_roster_add(&reader->curves, item->id[0], curve)) {
        fr_curve_free(curve);
        fr_out_of_memory(&lexer->arena);
    }
    read_space_and_name(lexer, curve);
    read_vertices(lexer, curve, vertices);
    item->curve = curve;
    return ITEM_CURVE;
}

static ItemKind read_pair(StreamReader *reader, Item *item)
{
    Record *record = &reader->record;
    fr_arena_clear(&reader->lexer.arena);
    fr_record_clear(record);
    for (int side = 0; side < SIDES; side++)
        record->curve[side] = read_known_curve(reader, &item->id[side]);
    record->scope = fr_lex_accept(&reader->lexer, "part") ? SCOPE_PART : SCOPE_WHOLE;
    if (record->scope == SCOPE_PART && !reader->allows_parts)
        fr_lex_fault(&reader->lexer, "a pair with 'part' needs a stream that starts with 'fr 2'");
    Error mismatch;
    if (!fr_curves_comparable(record->curve[SIDE_A], record->curve[SIDE_B], &mismatch))
        fr_lex_fault(&reader->lexer, "%s", mismatch.text);
    fr_read_record(&reader->lexer, record);
    item->record = record;
    return ITEM_PAIR;
}

static ItemKind read_content(StreamReader *reader, Item *item, LineStatus status)
{
    Lexer *lexer = &reader->lexer;
    fr_lex_need_whole(lexer, status);
    if (fr_word_is(lexer->keyword, "pair"))
        return read_pair(reader, item);
    if (fr_word_is(lexer->keyword, "curve"))
        return read_curve(reader, item);
    if (fr_word_is(lexer->keyword, "release")) {
        read_known_curve(reader, &item->id[0]);
        fr_roster_release(&reader->curves, item->id[0]);
        return ITEM_RELEASE;
    }
    if (fr_word_is(lexer->keyword, "fr"))
        fr_lex_fault(lexer, "a stream begins here, so the one before it was cut short");
    if (fr_word_is(lexer->keyword, "p"))
        fr_lex_fault(lexer, "there are more 'p' lines than the 'curve' line says");
    if (!fr_word_is(lexer->keyword, "end"))
        fr_lex_expected(lexer, "'curve', 'pair', 'release' or 'end'", lexer->keyword);
    fr_roster_free(&reader->curves);
    reader->inside = false;
    return ITEM_END;
}

static void read_item(StreamReader *reader, Item *item)
{
    Lexer *lexer = &reader->lexer;
    const LineStatus status = fr_lex_try_line(lexer);
    *item = (Item){.file = lexer->file, .line = lexer->line};
    item->kind =
        reader->inside ? read_content(reader, item, status) : read_beginning(reader, status);
    item->allows_parts = reader->allows_parts;
    fr_lex_end_line(lexer);
}

bool fr_stream_next(StreamReader *reader, Item *item, Error *error)
{
    reader->lexer.error = error;
    switch (setjmp(reader->lexer.trap)) {
    case TRAP_MEMORY:
        return fr_fail(error, "%s:%" PRIu64 ": out of memory", reader->lexer.file,
                       reader->lexer.line);
    case TRAP_FAULT:
        return false;
    default:
        read_item(reader, item);
        return true;
    }
}

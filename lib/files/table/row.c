#include "files/table/row.h"

#include "files/text/names.h"
#include "files/text/numeral.h"
#include "files/track/wkt.h"

typedef struct {
    const char *at;
    const char *end; /* of the view */
    bool drained;
    bool starved; /* the row may go on after the view */
    char separator;
    uint64_t lines;
} Splitter;

static bool is_separator(const Splitter *splitter, char c)
{
    return c == splitter->separator || (c == '\t' && splitter->separator == BLANKS);
}

static bool ends_row(Splitter *splitter, const char *at)
{
    splitter->starved |= at == splitter->end && !splitter->drained;
    return at == splitter->end || *at == '\n';
}

static bool ends_cell(Splitter *splitter, const char *at)
{
    return ends_row(splitter, at) || is_separator(splitter, *at);
}

static const char *skip_padding(Splitter *splitter, const char *at)
{
    while (!ends_cell(splitter, at) && fr_is_blank(*at))
        at++;
    return at;
}

static const char *line_end(Splitter *splitter, const char *at)
{
    while (!ends_row(splitter, at))
        at++;
    return at;
}

/* The first quote from `at` on that is not doubled, or NULL. */
static const char *closing_quote(Splitter *splitter, const char *at)
{
    while ((at = memchr(at, '"', (size_t)(splitter->end - at)))) {
        if (ends_row(splitter, at + 1) || at[1] != '"')
            return at;
        at += 2;
    }
    splitter->starved |= !splitter->drained;
    return NULL;
}

/* A quote that does not close at the end of a cell is just a character. */
static bool take_quoted(Splitter *splitter, Slice *cell)
{
    const char *start = splitter->at + 1, *close = closing_quote(splitter, start);
    const char *end = close ? skip_padding(splitter, close + 1) : NULL;
    if (!close || !ends_cell(splitter, end))
        return false;
    *cell = fr_between(start, close);
    for (size_t i = 0; i < cell->length; i++)
        splitter->lines += cell->at[i] == '\n';
    splitter->at = end;
    return true;
}

/* WKT needs no quotes: it lasts until its parentheses close, or up to its word EMPTY. */
static const char *skip_geometry(Splitter *splitter, const char *at)
{
    enum { TELLING_BYTES = 48 };
    const size_t room = (size_t)(splitter->end - at);
    if (room == 0 || !fr_is_letter(*at))
        return at;
    Slice head = {at, room < TELLING_BYTES ? room : TELLING_BYTES};
    head = fr_cut(&head, '\n');
    const WktKind kind = fr_wkt_kind(head);
    while (kind == WKT_EMPTY && head.length && !fr_has_prefix(head, "empty"))
        head = fr_after(head, 1);
    if (kind == WKT_NONE || kind == WKT_EMPTY)
        return head.at;
    for (ptrdiff_t open = 0; !ends_row(splitter, at); at++) {
        open += (*at == '(') - (*at == ')');
        if (*at == ')' && open <= 0)
            break;
    }
    return at;
}

/* A '#' after a number and a blank starts a comment. */
static Slice take_plain(Splitter *splitter, bool may_end_row)
{
    const char *start = splitter->at, *at = skip_geometry(splitter, start);
    const char separator = splitter->separator, *end = splitter->end;
    /* Most bytes are above all that may end a cell, but for its separator. */
    while (at<end && * at> '#' && *at != separator)
        at++;
    while (!ends_cell(splitter, at) && *at != '#')
        at++;
    Decimal number;
    if (may_end_row && at > start && !ends_cell(splitter, at) && fr_is_blank(at[-1]) &&
        fr_read_numeral(&number, fr_between(start, at)).status == DECIMAL_OK) {
        splitter->at = line_end(splitter, at);
        return fr_between(start, at);
    }
    while (!ends_cell(splitter, at))
        at++;
    splitter->at = at;
    return fr_between(start, at);
}

/* Moves to the next cell of a row parted by blanks. False if there is none. */
static bool skip_blanks(Splitter *splitter)
{
    while (!ends_row(splitter, splitter->at) && fr_is_blank(*splitter->at))
        splitter->at++;
    if (!ends_row(splitter, splitter->at) && *splitter->at == '#' &&
        fr_is_comment(fr_between(splitter->at, splitter->end)))
        splitter->at = line_end(splitter, splitter->at);
    return !ends_row(splitter, splitter->at);
}

static void add_cell(Row *row, Arena *arena, Slice cell)
{
    if (row->count == row->capacity) {
        row->capacity = row->capacity ? 2 * row->capacity : 16;
        Slice *cells = fr_arena_take(arena, row->capacity * sizeof *cells);
        if (row->count)
            memcpy(cells, row->cells, row->count * sizeof *cells);
        row->cells = cells;
    }
    row->cells[row->count++] = cell;
    if (cell.length)
        row->filled = row->count;
}

static void split(Row *row, Arena *arena, Splitter *splitter)
{
    row->count = row->filled = 0;
    while ((row->count <= ROW_MAX_CELLS || row->unbounded) &&
           (splitter->separator != BLANKS || skip_blanks(splitter))) {
        Slice cell;
        splitter->at = skip_padding(splitter, splitter->at);
        if (ends_cell(splitter, splitter->at) || *splitter->at != '"' ||
            !take_quoted(splitter, &cell))
            cell = take_plain(splitter, row->count + 1 >= row->least);
        add_cell(row, arena, fr_trim(cell));
        if (ends_row(splitter, splitter->at))
            return;
        splitter->at++;
    }
    splitter->at = line_end(splitter, splitter->at);
}

void fr_split_row(Row *row, Source *source, size_t offset, char separator)
{
    for (;; fr_source_widen(source)) {
        Splitter splitter = {
            source->at + offset, source->end, source->drained, false, separator, 1};
        split(row, source->arena, &splitter);
        if (!splitter.starved) {
            row->end = (size_t)(splitter.at - source->at) + 1;
            row->lines = splitter.lines;
            return;
        }
    }
}

Slice fr_undouble_quotes(Arena *arena, Slice cell)
{
    if (!fr_contains(cell, "\"\""))
        return cell;
    char *bytes = fr_arena_take(arena, cell.length);
    size_t length = 0;
    for (size_t i = 0; i < cell.length; i++) {
        bytes[length++] = cell.at[i];
        i += fr_has_prefix(fr_after(cell, i), "\"\"");
    }
    return (Slice){bytes, length};
}

Row fr_keep_row(Arena *arena, const Row *row)
{
    Row copy = {.end = row->end, .lines = row->lines};
    for (size_t i = 0; i < row->count; i++)
        add_cell(&copy, arena, fr_keep(arena, row->cells[i]));
    return copy;
}

#include "read/table/groups.h"

#include "read/table/header.h"
#include "read/text/numeral.h"

enum { ROWS_SAMPLED = 1000 };

/* True if the first rows, two at least, all differ in the column. */
static bool numbers_rows(Reading *reading, const Layout *layout, size_t column)
{
    Names values = {0};
    Row row = {0};
    Slice line;
    size_t rows = 0;
    for (size_t offset = 0; rows < ROWS_SAMPLED && values.count == rows &&
                            fr_line_ahead(&reading->source, offset, &line);) {
        if (fr_line_kind(line) != LINE_ROW) {
            offset += line.length + 1;
            continue;
        }
        fr_split_row(&row, &reading->source, offset, layout->separator);
        offset = row.end;
        if (column < row.filled)
            fr_names_enter(&values, &reading->arena, row.cells[column], rows++);
    }
    return rows > 1 && values.count == rows;
}

/* A navigator's "track" is a heading. */
static bool is_heading(const Layout *layout, size_t column)
{
    return fr_is_word(layout->header.cells[column], "track") && column < layout->sample.count &&
           fr_resembles_number(layout->sample.cells[column]) &&
           fr_contains(layout->sample.cells[column], ".");
}

/* Names are suspects only if there is no plainer column. */
static void find_suspects(Groups *groups, Reading *reading, const Columns *columns)
{
    const Row *header = &groups->layout->header;
    groups->suspects = fr_arena_take(&reading->arena, header->filled * sizeof *groups->suspects);
    bool plain = false;
    Identity best_label = IDENTITY_NONE;
    for (size_t column = 0; column < header->filled; column++) {
        const Identity identity = fr_identity_of(header->cells[column]);
        if (identity == IDENTITY_NONE || columns->axis[column] != NO_COLUMN ||
            is_heading(groups->layout, column))
            continue;
        if (identity > best_label) {
            best_label = identity;
            groups->label_column = column;
        }
        if (identity == IDENTITY_NAME && plain)
            continue;
        if (identity != IDENTITY_NAME && !plain) {
            plain = true;
            groups->suspect_count = 0;
        }
        groups->suspects[groups->suspect_count++] =
            (Suspect){.column = column, .may_number_rows = identity != IDENTITY_TRACK};
    }
}

Groups fr_find_groups(Reading *reading, const Layout *layout, const Columns *columns)
{
    Groups groups = fr_groups_by(layout, NO_COLUMN);
    find_suspects(&groups, reading, columns);
    if (groups.suspect_count != 1)
        return groups;
    const size_t column = groups.suspects[0].column;
    const Identity identity = fr_identity_of(layout->header.cells[column]);
    if (identity == IDENTITY_TRACK ||
        (identity == IDENTITY_SERIAL && !numbers_rows(reading, layout, column))) {
        groups.column = column;
        groups.suspect_count = 0;
    }
    return groups;
}

static bool may_identify(Slice name)
{
    return fr_identity_of(name) != IDENTITY_NONE;
}

static void watch(Suspect *suspect, const Groups *groups, Reading *reading, Slice value)
{
    if (value.length == 0)
        return;
    fr_names_enter(&suspect->values, &reading->arena, value, suspect->rows++);
    const size_t count = suspect->values.count;
    if (count > 1 && !(suspect->may_number_rows && count == suspect->rows))
        fr_refuse(&reading->source,
                  "the rows may belong to several curves, by %s; give -i and the column that "
                  "tells them apart, or -i 0 for one curve",
                  fr_list_names(&groups->layout->header, may_identify).text);
}

Slice fr_group_row(Groups *groups, Reading *reading, const Row *row)
{
    for (size_t i = 0; i < groups->suspect_count; i++)
        watch(&groups->suspects[i], groups, reading, row->cells[groups->suspects[i].column]);
    const Slice none = fr_slice("");
    if (groups->column == NO_COLUMN)
        return none;
    const Slice id = row->cells[groups->column];
    const size_t known = groups->tracks.count;
    reading->current = fr_names_enter(&groups->tracks, &reading->arena, id, known).value;
    if (reading->current < known)
        return none;
    if (known && fr_names_find(&groups->tracks, none))
        fr_refuse(&reading->source,
                  "column %zu names the curve in some rows but is empty in others; fill it in, or "
                  "give -i another column, or -i 0 for one curve",
                  groups->column + 1);
    return fr_undouble_quotes(&reading->arena, id);
}

void fr_note_groups(const Groups *groups, const Reading *reading)
{
    for (size_t i = 0; i < groups->suspect_count; i++) {
        const Slice name = groups->layout->header.cells[groups->suspects[i].column];
        if (groups->suspects[i].values.count > 1) {
            fr_note(
                reading,
                "column %s differs in every row, so it does not part curves; -i 0 silences this",
                fr_quote(name).text);
            return;
        }
    }
}

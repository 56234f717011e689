#include "files/track/records.h"

#include "files/text/rewrite.h"

#include <stdio.h>

/* On the stack, a cell is its name, '\0', its value, '\0'. A coordinate's name has this first. */
enum { COORDINATE = '\1', LONGEST_NAME = 64 };

typedef struct RecordRow {
    struct RecordRow *next;
    Slice row;
    size_t cells;
} RecordRow;

static const char *const coordinate_names[AXES] = {"\1x", "\1y", "\1z", "\1lon", "\1lat"};

static Slice text_of(const Records *records, const Text *text)
{
    if (text->failed)
        fr_out_of_memory(&records->reading->arena);
    return text->length ? (Slice){text->bytes, text->length} : fr_slice("");
}

static void push_text(Text *stack, Slice text, char end)
{
    for (size_t i = 0; i < text.length; i++)
        fr_text_char(stack, (char)((unsigned char)text.at[i] < ' ' ? ' ' : text.at[i]));
    fr_text_char(stack, end);
}

void fr_push_cell(Records *records, Slice prefix, Slice key, Slice value)
{
    Text *stack = &records->reading->scratch;
    if (value.length > RECORD_MAX_VALUE || prefix.length + key.length > LONGEST_NAME)
        return;
    if (prefix.length)
        push_text(stack, prefix, '.');
    push_text(stack, key, '\0');
    push_text(stack, value, '\0');
}

void fr_push_coordinate(Records *records, NamedAxis axis, Slice value)
{
    Text *stack = &records->reading->scratch;
    fr_text_add(stack, coordinate_names[axis], strlen(coordinate_names[axis]) + 1);
    push_text(stack, value, '\0');
}

static Slice cells_above(const Records *records, size_t mark)
{
    return fr_after(text_of(records, &records->reading->scratch), mark);
}

static size_t axes_of(Records *records, Slice name)
{
    const NameEntry *known = fr_names_find(&records->meanings, name);
    if (known)
        return known->value;
    const Meaning meaning = fr_meaning_of(name);
    size_t axes = 0;
    for (NamedAxis axis = 0; axis < AXES; axis++)
        axes |= (size_t)(meaning.fit[axis] != FIT_NONE) << axis |
                (size_t)(meaning.fit[axis] > FIT_LOOSE) << (AXES + axis);
    return fr_names_enter(&records->meanings, &records->reading->lasting, name, axes).value;
}

static bool is_coordinate(Slice name)
{
    return name.length && name.at[0] == COORDINATE;
}

Slice fr_cell_named(const Records *records, size_t mark, const char *name)
{
    for (Slice rest = cells_above(records, mark); rest.length; fr_cut(&rest, '\0'))
        if (fr_is_word(fr_cut(&rest, '\0'), name))
            return fr_cut(&rest, '\0');
    return fr_slice("");
}

static bool has_pair(size_t axes)
{
    const size_t planar = 1 << AXIS_X | 1 << AXIS_Y;
    const size_t geographic = 1 << AXIS_LONGITUDE | 1 << AXIS_LATITUDE;
    return (axes & planar) == planar || (axes & geographic) == geographic;
}

RecordKind fr_kind_of_cells(Records *records, size_t mark)
{
    size_t axes = 0;
    for (Slice rest = cells_above(records, mark); rest.length; fr_cut(&rest, '\0')) {
        const Slice name = fr_cut(&rest, '\0');
        if (is_coordinate(name))
            return RECORD_POINT;
        axes |= axes_of(records, name);
    }
    return has_pair(axes >> AXES) ? RECORD_OBJECT : has_pair(axes) ? RECORD_LOOSE : RECORD_NONE;
}

/* RECORD_MAX_COLUMNS if the cell is left out, as is a property that would rival a coordinate. */
static size_t column_of(Records *records, Slice name)
{
    Arena *arena = &records->reading->lasting;
    const size_t count = records->columns.count;
    const NameEntry *known = fr_names_find(&records->columns, name);
    if (known)
        return known->value;
    if (count == RECORD_MAX_COLUMNS || name.length == 0 ||
        (records->kind == RECORD_POINT && !is_coordinate(name) && axes_of(records, name)))
        return RECORD_MAX_COLUMNS;
    if (!records->names)
        records->names = fr_arena_items(arena, RECORD_MAX_COLUMNS, sizeof *records->names);
    name = fr_names_enter(&records->columns, arena, name, count).name;
    records->names[count] = fr_after(name, is_coordinate(name));
    return count;
}

/* These two return the number of cells. */
static size_t put_by_name(Records *records, Text *row, Slice cells)
{
    Slice values[RECORD_MAX_COLUMNS];
    size_t count = 0;
    while (cells.length) {
        const size_t column = column_of(records, fr_cut(&cells, '\0'));
        const Slice value = fr_cut(&cells, '\0');
        if (column == RECORD_MAX_COLUMNS)
            continue;
        while (count <= column)
            values[count++] = fr_slice("");
        values[column] = fr_is_word(value, "null") ? fr_slice("") : value;
    }
    if (count == 0)
        values[count++] = fr_slice("");
    for (size_t i = 0; i < count; i++)
        fr_put_cell(row, values[i], i == 0);
    return count;
}

static size_t put_in_order(Text *row, Slice cells)
{
    size_t count = 0;
    for (; cells.length; count++) {
        fr_cut(&cells, '\0');
        fr_put_cell(row, fr_cut(&cells, '\0'), count == 0);
    }
    return count;
}

static RecordList *list_for(Records *records, size_t array, Slice label)
{
    Arena *arena = &records->reading->lasting;
    if (records->last && records->last->array == array)
        return records->last;
    RecordList *list = fr_arena_take(arena, sizeof *list);
    *list = (RecordList){.array = array, .label = fr_keep(arena, label)};
    *(records->last ? &records->last->next : &records->first) = list;
    return records->last = list;
}

void fr_add_record(Records *records, RecordKind kind, size_t mark, size_t array, Slice label)
{
    Reading *reading = records->reading;
    if (kind < records->kind)
        return;
    if (kind >= RECORD_SERIES)
        reading->source.refusal = REFUSAL_DAMAGED;
    if (kind > records->kind)
        *records = (Records){.reading = reading, .kind = kind, .meanings = records->meanings};
    Text *row = &reading->rewritten;
    row->length = 0;
    const Slice cells = cells_above(records, mark);
    const size_t count =
        kind == RECORD_ARRAY ? put_in_order(row, cells) : put_by_name(records, row, cells);
    RecordRow *record = fr_arena_take(&reading->lasting, sizeof *record);
    *record = (RecordRow){NULL, fr_keep(&reading->lasting, text_of(records, row)), count};
    RecordList *list = list_for(records, array, label);
    *(list->last ? &list->last->next : &list->first) = record;
    list->last = record;
    records->count++;
}

void fr_name_lists(Records *records, RecordList *before, Slice name)
{
    RecordList *list = before ? before->next : records->first;
    if (list)
        name = fr_keep(&records->reading->lasting, name);
    for (; list; list = list->next) {
        list->label = list->named ? list->label : name;
        list->named = true;
    }
}

static void put_list(const Records *records, Text *table, const RecordList *list)
{
    if (records->first != records->last) {
        fr_text_put(table, "> ");
        push_text(table, list->label, '\n');
    }
    for (const RecordRow *record = list->first; record; record = record->next) {
        fr_text_add(table, record->row.at, record->row.length);
        if (record->cells < records->columns.count)
            fr_text_repeat(table, '\t', records->columns.count - record->cells);
        fr_text_char(table, '\n');
    }
}

static void put_name(Records *records, Text *table, size_t column, bool in_radians)
{
    char text[2 * LONGEST_NAME];
    const Slice name = records->names[column];
    const size_t angles = 1 << AXIS_LONGITUDE | 1 << AXIS_LATITUDE;
    const char *unit = in_radians && axes_of(records, name) & angles ? " (rad)" : "";
    snprintf(text, sizeof text, "%.*s%s", (int)name.length, name.at, unit);
    fr_put_cell(table, fr_slice(text), column == 0);
}

void fr_read_records(Records *records, bool in_radians)
{
    Reading *reading = records->reading;
    Text *table = &reading->rewritten;
    const size_t columns = records->columns.count;
    table->length = 0;
    for (size_t i = 0; i < columns; i++)
        put_name(records, table, i, in_radians);
    fr_text_repeat(table, '\n', columns > 0);

    for (const RecordList *list = records->first; list; list = list->next)
        put_list(records, table, list);
    fr_source_replace(&reading->source, text_of(records, table), "item");
    reading->source.line = columns ? 0 : 1;
    ReadOptions *options = fr_arena_take(&reading->lasting, sizeof *options);
    *options = *reading->options;
    options->transposed &= records->kind == RECORD_ARRAY;
    if (records->kind == RECORD_POINT)
        options->columns = NULL;
    reading->options = options;
    reading->rank = RANK_LINE;
    fr_begin_curve(reading);
    fr_read_table(reading);
}

/* The rows of a table, once its layout and its columns are known. */
#include "read/table/bare.h"
#include "read/table/choice.h"
#include "read/table/clock.h"
#include "read/table/groups.h"
#include "read/table/parts.h"
#include "read/table/point.h"
#include "read/text/numeral.h"
#include "read/track/wkt.h"

#include <inttypes.h>

typedef struct {
    Reading *reading;
    Source *source;
    Layout layout;
    size_t least_cells; /* the layout's width, or more if columns beyond it are chosen */
    Columns columns;
    Groups groups;
    Parts parts;
    PointReader points;
    Wkt wkt;
    Row row;
    bool doubts_columns; /* the clock test is running */
    ClockTest clock;
    uint64_t rows_in_comments;
} Table;

static void check_clock(Table *table)
{
    const size_t *index = table->columns.index, last = table->columns.count - 1;
    table->doubts_columns = false;
    const bool first = fr_looks_like_clock(&table->clock, TREND_FIRST);
    if (!first && (table->reading->geographic || !fr_looks_like_clock(&table->clock, TREND_LAST)))
        return;
    table->source->line = table->layout.start_line;
    fr_refuse(table->source,
              "column %zu looks like a clock or an id; choose the coordinates with -c, such as "
              "-c %zu%c%zu, or -c %zu-%zu if it is one of them",
              index[first ? 0 : last] + 1, index[first] + 1, last == 2 ? ',' : '-',
              index[last - !first] + 1, index[0] + 1, index[last] + 1);
}

static void add_point(Table *table)
{
    Reading *reading = table->reading;
    if (table->doubts_columns) {
        fr_clock_observe(&table->clock, table->points.point, table->columns.count,
                         reading->current < fr_curves_read(reading));
        if (table->clock.rows == CLOCK_ROWS)
            check_clock(table);
    }
    fr_add_point(reading, table->points.point, table->columns.count);
}

/* The row with the first decimal point is left to read_row, which compares it with any commas. */
static void read_bare_rows(Table *table)
{
    Source *source = table->source;
    BareRow bare = {table->layout.separator, table->columns.axis, table->layout.width,
                    table->points.point, false};
    for (const char *next; (next = fr_scan_bare_row(&bare, source->at, source->end));) {
        if (bare.has_point && !table->points.has_point)
            return;
        add_point(table);
        source->at = next;
        source->line++;
    }
}

/* Makes current the curve that the row's point belongs to. Returns its label if it is new. */
static Slice choose_curve(Table *table)
{
    if (table->parts.after_blank && table->groups.column == NO_COLUMN)
        fr_cross_blank(&table->parts, table->reading);
    table->parts.after_blank = false;
    return fr_group_row(&table->groups, table->reading, &table->row);
}

static void read_point_row(Table *table)
{
    Reading *reading = table->reading;
    if (!fr_read_point(&table->points, &table->row)) {
        reading->without_fix++;
        return;
    }
    const Slice lead = table->row.cells[0];
    if (lead.length && fr_is_letter(lead.at[0]) && fr_is_among(lead, "total totals total: sum") &&
        !(reading->options->id_column && table->groups.column == 0))
        fr_refuse(table->source, "%s starts a row of totals, not a point; remove the row",
                  fr_quote(lead).text);
    const size_t first = fr_curves_read(reading);
    const Slice label = choose_curve(table);
    add_point(table);
    fr_label_curves(reading, first, label);
}

static void read_geometry_row(Table *table)
{
    Reading *reading = table->reading;
    const Slice cell = table->row.cells[table->columns.index[0]];
    const WktKind kind = fr_wkt_kind(cell);
    const size_t first = fr_curves_read(reading), label_column = table->groups.label_column;
    Slice label = fr_slice("");
    if (kind == WKT_EMPTY || fr_is_missing(cell)) {
        reading->without_fix++;
        return;
    }
    if (kind == WKT_POINT && !table->wkt.has_lines)
        label = choose_curve(table);
    else if (label_column != NO_COLUMN)
        label = fr_undouble_quotes(&reading->arena, table->row.cells[label_column]);
    const bool had_lines = table->wkt.has_lines;
    fr_wkt_read_cell(&table->wkt, cell);
    fr_label_curves(reading, had_lines == table->wkt.has_lines ? first : 0, label);
}

static bool split_fits(Table *table, char separator)
{
    fr_split_row(&table->row, table->source, 0, separator);
    return table->row.count >= table->least_cells && fr_row_fits(&table->layout, &table->row);
}

/* Rows of plain numbers may mix blanks and commas, where no comma can be a decimal mark. */
static bool split_otherwise(Table *table)
{
    const Layout *layout = &table->layout;
    if (layout->separator == ';' || table->points.comma_line || layout->header.count ||
        layout->width == 1)
        return false;
    for (const char *separator = " ,"; *separator; separator++)
        if (split_fits(table, *separator) && table->row.filled == layout->width)
            return true;
    return false;
}

static _Noreturn void refuse_ragged(Table *table)
{
    const Layout *layout = &table->layout;
    split_fits(table, layout->separator);
    const Row *row = &table->row;
    const size_t count = row->count < table->least_cells ? row->count : row->filled;
    const bool may_be_title = table->source->line == layout->start_line && !layout->header.count;
    fr_refuse(table->source, "the row has %s%zu column%s, but the %s has %zu; %s",
              count > ROW_MAX_CELLS ? "at least " : "", count, fr_plural(count),
              layout->header.count ? "header" : "table", table->least_cells,
              may_be_title ? "start the line with # if it is a title" : "correct or remove it");
}

static void read_row(Table *table)
{
    const Row *row = &table->row;
    if (!split_fits(table, table->layout.separator) && row->filled && !split_otherwise(table))
        refuse_ragged(table);
    if (row->filled == 0)
        table->reading->without_fix++;
    else if (table->columns.kind == COLUMNS_WKT)
        read_geometry_row(table);
    else
        read_point_row(table);
    fr_pass(table->source, row->end, row->lines);
}

/* A first cell such as #12 makes a row look like a comment. */
static bool hides_row(Table *table, Slice line)
{
    const char separator = table->layout.separator;
    return table->columns.axis[0] == NO_COLUMN && separator != BLANKS && line.length > 1 &&
           !fr_is_blank(line.at[1]) && split_fits(table, separator) &&
           fr_resembles_number(table->row.cells[table->columns.index[0]]);
}

/* Files that were joined end to end repeat their header. */
static bool repeats_header(const Table *table, Slice line)
{
    const Reading *reading = table->reading;
    if (!table->layout.header.count || !fr_same(fr_trim(line), table->layout.header_line))
        return false;
    if (table->groups.column == NO_COLUMN && !table->wkt.has_lines && !table->parts.after_blank &&
        reading->current < fr_curves_read(reading))
        fr_refuse(table->source, "the header comes again; put a '>' line before it to start "
                                 "another curve, or remove it");
    return true;
}

/* A tab for each gap between columns makes a row of empty cells, not a blank line. */
static bool is_bare_tabs(const Table *table, Slice line)
{
    return table->layout.separator == '\t' && line.length + 1 == table->layout.most_cells &&
           fr_has_prefix(line, "\t");
}

static void read_line(Table *table, Slice line)
{
    const LineKind kind = fr_line_kind(line);
    if (kind == LINE_ROW ? !repeats_header(table, line)
                         : kind == LINE_BLANK && is_bare_tabs(table, line)) {
        read_row(table);
        return;
    }
    if (kind == LINE_SECTION && table->groups.column != NO_COLUMN)
        fr_refuse(table->source,
                  "both '>' lines and column %zu part the curves; give -i 0 to go by the lines",
                  table->groups.column + 1);
    if (kind == LINE_SECTION)
        fr_start_section(&table->parts, table->reading, line);
    table->rows_in_comments += kind == LINE_COMMENT && hides_row(table, line);
    table->parts.after_blank |= kind == LINE_BLANK;
    fr_pass(table->source, line.length + 1, 1);
}

/* Of all that is above the first row, only a '>' line matters. */
static void pass_preamble(Table *table)
{
    Source *source = table->source;
    for (Slice line; source->line < table->layout.start_line && fr_line_ahead(source, 0, &line);
         fr_pass(source, line.length + 1, 1))
        if (fr_line_kind(line) == LINE_SECTION)
            fr_start_section(&table->parts, table->reading, line);
}

static void need_column(Table *table, size_t column)
{
    if (column != NO_COLUMN && column >= table->least_cells)
        table->least_cells = column + 1;
}

static void prepare(Table *table)
{
    Reading *reading = table->reading;
    const Layout *layout = &table->layout;
    const Columns *columns = &table->columns;
    if (layout->most_cells > ROW_MAX_CELLS)
        fr_refuse(table->source, "the table has more than %d columns", ROW_MAX_CELLS);
    const char *choice = reading->options->id_column;
    const size_t id = choice ? fr_chosen_id_column(choice, layout, table->source) : NO_COLUMN;
    table->columns = fr_find_columns(reading, layout, id);
    table->groups = choice || table->parts.in_sections ? fr_groups_by(layout, id)
                                                       : fr_find_groups(reading, layout, columns);
    table->least_cells = layout->width;
    need_column(table, id);
    for (size_t axis = 0; axis < columns->count; axis++)
        need_column(table, columns->index[axis]);
    table->points = (PointReader){.reading = reading, .columns = columns};
    table->points.point = fr_arena_take(&reading->arena, columns->count * sizeof(Decimal));
    table->doubts_columns = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (columns->kind == COLUMNS_WKT)
        table->wkt = fr_wkt_new(reading);
}

static bool may_have_bare_rows(const Table *table)
{
    return table->groups.column == NO_COLUMN && table->groups.suspect_count == 0 &&
           table->columns.kind != COLUMNS_WKT && table->least_cells == table->layout.width;
}

static void finish(Table *table)
{
    Reading *reading = table->reading;
    const uint64_t hidden = table->rows_in_comments;
    if (fr_curves_read(reading) == 0 && reading->without_fix)
        REFUSE_FILE(table->source, "no row has all its coordinates; choose other columns with -c");
    if (table->doubts_columns)
        check_clock(table);
    fr_check_commas(&table->points, table->layout.separator);
    fr_finish_parts(&table->parts, reading);
    fr_note_columns(&table->columns, reading, &table->layout);
    fr_note_groups(&table->groups, reading);
    if (table->points.comma_line && table->layout.separator == BLANKS)
        fr_note(reading, "taking the commas as decimal marks, since blanks part the columns");
    if (hidden)
        fr_note(reading,
                "skipped %" PRIu64 " comment%s in the shape of a row; quote a first cell that "
                "starts with #",
                hidden, fr_plural(hidden));
}

void fr_read_table(Reading *reading)
{
    Table table = {.reading = reading, .source = &reading->source};
    if (!fr_find_layout(&table.layout, reading))
        return;
    pass_preamble(&table);
    prepare(&table);
    const bool bare = may_have_bare_rows(&table);
    for (Slice line; fr_line_ahead(table.source, 0, &line);) {
        read_line(&table, line);
        if (bare && !table.parts.after_blank && !table.points.has_letters)
            read_bare_rows(&table);
    }
    finish(&table);
}

/* The rows of a table, once its layout and its columns are known. */
#include "read/numeral.h"
#include "read/table_bare.h"
#include "read/table_choice.h"
#include "read/table_clock.h"
#include "read/table_groups.h"
#include "read/wkt.h"

#include <inttypes.h>

/* What the coordinates so far show of their decimal mark. */
typedef struct {
    bool point;
    bool comma;
    bool sure_comma;     /* one that cannot part thousands */
    uint64_t comma_line; /* of the first comma */
} Marks;

typedef struct {
    Reading *reading;
    Source *source;
    Layout layout;
    Columns columns;
    Groups groups;
    size_t least_cells; /* the layout's width, or more if columns without a name are chosen */
    Row row;
    Decimal *point;
    Wkt wkt;
    Marks marks;
    bool doubts_columns; /* the clock test is running */
    ClockTest clock;

    bool in_sections; /* a '>' line has been seen */
    size_t section_start;
    Slice section_label;
    bool after_blank;     /* a blank line came after the last point */
    uint64_t inner_blank; /* the line of the first point that followed one, or 0 */
    uint64_t rows_in_comments;
} Table;

static void check_clock(Table *table)
{
    const Columns *columns = &table->columns;
    table->doubts_columns = false;
    const bool first = fr_looks_like_clock(&table->clock, TREND_FIRST);
    if (!first && (table->reading->geographic || !fr_looks_like_clock(&table->clock, TREND_LAST)))
        return;
    const size_t *kept = columns->index + first, last = columns->count - 2;
    table->source->line = table->layout.start_line;
    fr_refuse(table->source,
              "column %zu looks like a clock or an id; choose the coordinates with -c, such as "
              "-c %zu%c%zu, or -c %zu-%zu if it is one of them",
              columns->index[first ? 0 : last + 1] + 1, kept[0] + 1, last == 1 ? ',' : '-',
              kept[last] + 1, columns->index[0] + 1, columns->index[last + 1] + 1);
}

/* Blank lines part curves only where nothing else does. */
static void cross_blank(Table *table)
{
    Reading *reading = table->reading;
    table->after_blank = false;
    if (table->in_sections || table->groups.column != NO_COLUMN || fr_curves_read(reading) == 0)
        return;
    if (!table->inner_blank)
        table->inner_blank = table->source->line;
    if (reading->options->only_input)
        fr_begin_curve(reading);
}

static void add_point(Table *table)
{
    Reading *reading = table->reading;
    if (table->doubts_columns) {
        fr_clock_observe(&table->clock, table->point, table->columns.count,
                         reading->current < fr_curves_read(reading));
        if (table->clock.rows == CLOCK_ROWS)
            check_clock(table);
    }
    fr_add_point(reading, table->point, table->columns.count);
}

/* A row with the first decimal point is left to read_row, which compares it with any commas. */
static void read_bare_rows(Table *table)
{
    Source *source = table->source;
    BareRow bare = {table->layout.separator, table->columns.axis, table->layout.width, table->point,
                    false};
    for (const char *next; (next = fr_scan_bare_row(&bare, source->at, source->end)) &&
                           bare.has_point <= table->marks.point;) {
        add_point(table);
        source->at = next;
        source->line++;
    }
}

static _Noreturn void refuse_cell(const Table *table, size_t column, DecimalStatus status)
{
    const Slice cell = table->row.cells[column];
    const char *advice = "";
    if (status != DECIMAL_NOT_A_NUMBER)
        advice = "; round it";
    else if (fr_resembles_number(cell) && fr_contains(cell, ",") && fr_contains(cell, "."))
        advice = "; write it without separators between thousands";
    else if (fr_curves_read(table->reading) || table->columns.kind != COLUMNS_UNNAMED)
        advice = "; correct it, or write NA to skip the row";
    else
        advice = "; choose the coordinates with -c, or start the line with # if it is a title";
    fr_refuse(table->source, "%s in column %zu %s%s", fr_quote(cell).text, column + 1,
              fr_decimal_problem(status), advice);
}

static void take_mark(Table *table, Numeral numeral)
{
    Marks *marks = &table->marks;
    if (numeral.mark == ',' && !marks->comma)
        marks->comma_line = table->source->line;
    marks->point |= numeral.mark == '.';
    marks->comma |= numeral.mark == ',';
    marks->sure_comma |= numeral.mark == ',' && !numeral.groupable;
    if (marks->point && marks->comma)
        fr_refuse(table->source, "the numbers have both points and commas, so one may part "
                                 "thousands; write them with one decimal mark and no other");
}

static void check_hemisphere(const Table *table, size_t axis, char hemisphere)
{
    const Reading *reading = table->reading;
    if (reading->geographic ? fr_is_north_south(hemisphere) != (axis == 1)
                            : reading->options->space != SPACE_PLANAR)
        fr_refuse(table->source, "the hemisphere of %s does not fit its column; %s",
                  fr_quote(table->row.cells[table->columns.index[axis]]).text,
                  reading->geographic ? "longitude is E or W, latitude N or S"
                                      : "give -g if the columns are longitude and latitude");
}

static void apply_letter_beside(Table *table, size_t axis)
{
    const Slice letter = table->row.cells[table->columns.index[axis] + 1];
    Decimal *number = &table->point[axis];
    if (!fr_is_among(letter, axis ? "n s" : "e w"))
        fr_refuse(table->source, "%s is not %s", fr_quote(letter).text, axis ? "N or S" : "E or W");
    if (fr_is_among(letter, "s w") && number->mantissa > 0)
        number->mantissa = -number->mantissa;
}

/* False if the row has no fix. */
static bool read_coordinates(Table *table)
{
    bool fix = true;
    for (size_t axis = 0; axis < table->columns.count; axis++) {
        const size_t column = table->columns.index[axis];
        const Slice cell = table->row.cells[column];
        if (fr_is_missing(cell)) {
            fix = fix && table->reading->geographic && axis == 2;
            fr_decimal_set(&table->point[axis], 0, 0);
            continue;
        }
        const Numeral numeral = fr_read_numeral(&table->point[axis], cell);
        if (numeral.status != DECIMAL_OK)
            refuse_cell(table, column, numeral.status);
        take_mark(table, numeral);
        if (numeral.hemisphere)
            check_hemisphere(table, axis, numeral.hemisphere);
    }
    for (size_t axis = 0; fix && table->columns.hemisphere_beside && axis < 2; axis++)
        apply_letter_beside(table, axis);
    return fix;
}

/* Makes current the curve that the row's point belongs to. Returns its label. */
static Slice choose_curve(Table *table)
{
    if (table->after_blank)
        cross_blank(table);
    return fr_group_row(&table->groups, table->reading, &table->row);
}

static void read_point_row(Table *table)
{
    Reading *reading = table->reading;
    if (!read_coordinates(table)) {
        reading->without_fix++;
        return;
    }
    if (fr_is_among(table->row.cells[0], "total totals total: sum average mean") &&
        !(reading->options->id_column && table->groups.column == 0))
        fr_refuse(table->source, "%s starts a row of totals, not a point; remove the row",
                  fr_quote(table->row.cells[0]).text);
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
    if (kind == WKT_EMPTY || fr_is_missing(cell)) {
        reading->without_fix++;
    } else if (kind == WKT_POINT && !table->wkt.has_lines) {
        const Slice label = choose_curve(table);
        fr_wkt_read_cell(&table->wkt, cell, label);
        fr_label_curves(reading, first, label);
    } else {
        fr_wkt_read_cell(&table->wkt, cell,
                         label_column == NO_COLUMN ? fr_slice("") : table->row.cells[label_column]);
    }
}

static bool fits(const Table *table)
{
    return table->row.count >= table->least_cells && fr_row_fits(&table->layout, &table->row);
}

/* Rows of plain numbers may mix blanks and commas, where no comma can be a decimal mark. */
static bool split_to_fit(Table *table)
{
    const Layout *layout = &table->layout;
    fr_split_row(&table->row, table->source, 0, layout->separator);
    if (table->row.filled == 0 || fits(table))
        return true;
    if (layout->separator != ';' && !table->marks.comma && layout->header.count == 0)
        for (const char *other = " ,"; *other; other++) {
            fr_split_row(&table->row, table->source, 0, *other);
            if (fits(table) && table->row.filled == layout->width)
                return true;
        }
    fr_split_row(&table->row, table->source, 0, layout->separator);
    return false;
}

static void read_row(Table *table)
{
    const Row *row = &table->row;
    if (!split_to_fit(table)) {
        const size_t count = row->count < table->least_cells ? row->count : row->filled;
        fr_refuse(table->source, "the row has %zu column%s, but %s %zu; %s", count,
                  fr_plural(count), table->layout.header.count ? "the header has" : "the table has",
                  table->least_cells,
                  table->source->line == table->layout.start_line && !table->layout.header.count
                      ? "start the line with # if it is a title"
                      : "complete or remove it");
    }
    if (row->filled == 0)
        table->reading->without_fix++;
    else if (table->columns.kind == COLUMNS_WKT)
        read_geometry_row(table);
    else
        read_point_row(table);
    fr_pass(table->source, row->end, row->lines);
}

static void start_section(Table *table, Slice line)
{
    Reading *reading = table->reading;
    if (table->groups.column != NO_COLUMN)
        fr_refuse(table->source,
                  "both '>' lines and column %zu part the curves; give -i 0 to go "
                  "by the lines",
                  table->groups.column + 1);
    if (table->inner_blank)
        fr_refuse(table->source, "both blank lines and '>' lines part the curves; start the first "
                                 "curve with '>' too");
    fr_label_curves(reading, table->section_start, table->section_label);
    table->in_sections = true;
    table->section_start = fr_begin_curve(reading);
    table->section_label = fr_keep(&reading->arena, fr_after(fr_trim(line), 1));
}

/* A first cell such as #12 makes a row look like a comment. */
static bool hides_row(Table *table, Slice line)
{
    if (table->columns.axis[0] != NO_COLUMN || line.length < 2 || fr_is_blank(line.at[1]) ||
        table->layout.separator == BLANKS)
        return false;
    fr_split_row(&table->row, table->source, 0, table->layout.separator);
    return fits(table) && fr_resembles_number(table->row.cells[table->columns.index[0]]);
}

/* Files that were joined end to end repeat their header. */
static bool repeats_header(const Table *table, Slice line)
{
    const Reading *reading = table->reading;
    if (!table->layout.header.count || !fr_same(fr_trim(line), table->layout.header_line))
        return false;
    if (table->groups.column == NO_COLUMN && table->columns.kind != COLUMNS_WKT &&
        !table->after_blank && reading->current < fr_curves_read(reading))
        fr_refuse(table->source, "the header comes again; put a '>' line before it to start "
                                 "another curve, or remove it");
    return true;
}

static void read_line(Table *table, Slice line)
{
    const LineKind kind = fr_line_kind(line);
    if (kind == LINE_ROW && !repeats_header(table, line)) {
        read_row(table);
        return;
    }
    if (kind == LINE_SECTION)
        start_section(table, line);
    else if (kind == LINE_COMMENT)
        table->rows_in_comments += hides_row(table, line);
    else if (kind == LINE_BLANK && table->layout.separator == '\t' && line.length &&
             line.at[0] == '\t' && line.length + 1 == table->layout.width)
        table->reading->without_fix++;
    else if (kind == LINE_BLANK)
        table->after_blank = true;
    fr_pass(table->source, line.length + 1, 1);
}

/* Of all that is above the first row, only a '>' line matters. */
static void pass_preamble(Table *table)
{
    for (Slice line;
         table->source->line < table->layout.start_line && fr_line_ahead(table->source, 0, &line);
         fr_pass(table->source, line.length + 1, 1))
        if (fr_line_kind(line) == LINE_SECTION)
            start_section(table, line);
}

static void prepare(Table *table)
{
    Reading *reading = table->reading;
    const Layout *layout = &table->layout;
    table->groups.column = NO_COLUMN;
    pass_preamble(table);
    if (layout->most_cells > ROW_MAX_CELLS)
        fr_refuse(table->source, "the table has more than %d columns", ROW_MAX_CELLS);
    const char *choice = reading->options->id_column;
    const size_t id_column =
        choice ? fr_chosen_id_column(choice, layout, table->source) : NO_COLUMN;
    const Columns *columns = &table->columns;
    table->columns = fr_find_columns(reading, layout, id_column);
    table->groups = fr_find_groups(reading, layout, columns, id_column);
    table->least_cells =
        id_column != NO_COLUMN && id_column >= layout->width ? id_column + 1 : layout->width;
    for (size_t i = 0; i < columns->count; i++)
        if (columns->index[i] >= table->least_cells)
            table->least_cells = columns->index[i] + 1;
    table->point = fr_arena_take(&reading->arena, columns->count * sizeof *table->point);
    table->doubts_columns = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (columns->kind == COLUMNS_WKT)
        table->wkt = fr_wkt_new(reading);
}

static void check_whole(Table *table)
{
    const Reading *reading = table->reading;
    const Marks *marks = &table->marks;
    if (fr_curves_read(reading) == 0 && reading->without_fix)
        REFUSE_FILE(table->source, "no row has all its coordinates; choose other columns with -c");
    if (table->doubts_columns)
        check_clock(table);
    if (marks->comma && !marks->sure_comma && table->layout.separator != ';' &&
        !reading->geographic) {
        table->source->line = marks->comma_line;
        fr_refuse(table->source, "a comma before three digits may be a decimal mark or part "
                                 "thousands; write the numbers with a point, or without the comma");
    }
}

static void note_guesses(const Table *table)
{
    const Reading *reading = table->reading;
    const Columns *columns = &table->columns;
    const Slice *names = table->layout.header.cells;
    if (columns->kind == COLUMNS_UNNAMED && columns->count >= 3 && reading->geographic)
        fr_note(reading, "taking the 3 columns as longitude, latitude and an ignored height; -c "
                         "chooses columns and silences this");
    else if (columns->kind == COLUMNS_UNNAMED && columns->count >= 3)
        fr_note(reading,
                "taking all %zu columns as coordinates; -c chooses columns and silences this",
                columns->count);
    else if (columns->kind == COLUMNS_LOOSE)
        fr_note(reading, "taking %s and %s as coordinates; -c chooses columns and silences this",
                fr_quote(names[columns->index[0]]).text, fr_quote(names[columns->index[1]]).text);
    if (table->marks.comma && table->layout.separator == BLANKS)
        fr_note(reading, "taking the commas as decimal marks, since blanks part the columns");
    if (table->inner_blank && !reading->options->only_input)
        fr_note(reading,
                "the blank line above line %" PRIu64 " parts no curves, since there are "
                "other inputs; add #1 to the name for the first part alone",
                table->inner_blank);
    if (table->rows_in_comments)
        fr_note(reading,
                "skipped %" PRIu64 " comment%s in the shape of a row; quote a first cell "
                "that starts with #",
                table->rows_in_comments, fr_plural(table->rows_in_comments));
    fr_note_groups(&table->groups, reading);
}

void fr_read_table(Reading *reading)
{
    Table table = {.reading = reading, .source = &reading->source};
    if (!fr_find_layout(&table.layout, reading))
        return;
    prepare(&table);
    const bool may_be_bare =
        table.groups.column == NO_COLUMN && table.groups.suspect_count == 0 &&
        table.columns.kind != COLUMNS_WKT && !table.columns.hemisphere_beside &&
        table.least_cells == table.layout.width && strchr(SEPARATORS, table.layout.separator);
    for (Slice line; fr_line_ahead(table.source, 0, &line);) {
        read_line(&table, line);
        if (may_be_bare && !table.after_blank)
            read_bare_rows(&table);
    }
    fr_label_curves(reading, table.section_start, table.section_label);
    check_whole(&table);
    note_guesses(&table);
}

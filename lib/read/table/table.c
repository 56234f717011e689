/* The rows of a table, once its layout and its columns are known. */
#include "read/table/bare.h"
#include "read/table/choice.h"
#include "read/table/doubt.h"
#include "read/table/groups.h"
#include "read/table/hints.h"
#include "read/table/labels.h"
#include "read/table/numbered.h"
#include "read/table/parts.h"
#include "read/table/point.h"
#include "read/table/restart.h"
#include "read/table/survey.h"
#include "read/table/transposed.h"
#include "read/text/numeral.h"
#include "read/track/point_list.h"
#include "read/track/wkt.h"

#include <inttypes.h>

typedef enum { STALL_NONE, STALL_TIE, STALL_BACK } Stall;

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
    size_t label_column; /* of a row that is a curve by itself */
    size_t order_column;
    Clock clock;
    bool watches_restarts;
    RestartWatch restarts;
    Stall stall;         /* of the last row, if it is to be looked into */
    bool doubts_columns; /* the trends are being followed */
    Trends trends;
    BareRow bare;  /* without `use` if the table can have no bare rows */
    bool is_plain; /* its coordinates stand side by side, in order */
    uint64_t rows_in_comments;
} Table;

static void check_trends(Table *table)
{
    table->doubts_columns = false;
    fr_check_trends(&table->trends, table->reading, &table->layout, &table->columns);
}

static bool add_point(Table *table)
{
    Reading *reading = table->reading;
    if (table->doubts_columns) {
        const bool continues = reading->current < fr_curves_read(reading) &&
                               fr_draft_points(fr_current_draft(reading)) > 0;
        fr_observe_trends(&table->trends, table->points.point, table->columns.count, continues);
        if (table->trends.rows == TREND_ROWS)
            check_trends(table);
    }
    return fr_add_point(reading, table->points.point, table->columns.count);
}

/* For the point that was just added to the draft. */
static void add_time(Table *table, const Draft *draft, Time time)
{
    if (time.kind == TIME_NONE)
        return;
    const bool tie = time.at == draft->latest.at;
    if (table->watches_restarts && draft->latest.kind != TIME_NONE && time.at <= draft->latest.at &&
        fr_stall_matters(&table->restarts, table->source->line, tie))
        table->stall = tie ? STALL_TIE : STALL_BACK;
    fr_time_last_point(table->reading, time);
}

static void add_time_and_key(Table *table)
{
    Reading *reading = table->reading;
    Draft *draft = fr_current_draft(reading);
    if (table->clock.column != NO_COLUMN)
        add_time(table, draft, fr_time_in_row(&table->clock, &table->row, draft->latest));
    if (table->order_column != NO_COLUMN) {
        const SortKey key = fr_key_in_row(table->source, &table->row, table->order_column);
        *ARRAY_PUSH(&reading->arena, draft->keys) = key;
    }
}

/* True if the point may go straight to the coordinates of the current draft. */
static bool takes_coordinates(const Table *table)
{
    const Reading *reading = table->reading;
    return !table->doubts_columns && !reading->geographic &&
           reading->current < fr_curves_read(reading) &&
           reading->drafts.at[reading->current].written;
}

/* A time that goes on, and is not kept, need only replace the one before. */
static inline void add_bare_time(Table *table, Draft *draft, bool keeps_times)
{
    if (table->bare.time.at > draft->latest.at && !keeps_times)
        draft->latest = table->bare.time;
    else
        add_time(table, draft, table->bare.time);
}

static void read_planar_rows(Table *table)
{
    Source *source = table->source;
    BareRow *bare = &table->bare;
    Draft *draft = fr_current_draft(table->reading);
    Curve *curve = draft->written;
    const Decimal *end = bare->point + curve->dimension;
    const bool timed = table->clock.column != NO_COLUMN,
               keeps_times = fr_keeps_times(table->reading);
    /* After a row that the plain way could not take, it is tried ever more rarely. */
    for (uint64_t plain_line = table->is_plain && !(timed && keeps_times) ? 0 : UINT64_MAX,
                  pause = 1;
         !table->stall;) {
        if (source->line >= plain_line) {
            const uint64_t line = source->line;
            fr_add_plain_rows(bare, source, curve, timed ? &draft->latest : NULL);
            pause = source->line - line > 1 ? 1 : 2 * pause;
            plain_line = source->line + pause;
        }
        const char *next = fr_scan_bare_row(bare, source->at, source->end);
        if (!next)
            return;
        for (const Decimal *number = bare->point; number < end; number++)
            if (!fr_curve_add(curve, number))
                fr_out_of_memory(&table->reading->arena);
        if (timed)
            add_bare_time(table, draft, keeps_times);
        source->at = next;
        source->line++;
    }
}

/* The row with the first decimal point is left to read_row, which compares it with any commas. */
static void read_bare_rows(Table *table)
{
    Source *source = table->source;
    BareRow *bare = &table->bare;
    const bool keeps_times = fr_keeps_times(table->reading);
    bare->allows_point = table->points.has_point;
    bare->id = table->groups.last.name;
    while (!table->stall && !takes_coordinates(table)) {
        const char *next = fr_scan_bare_row(bare, source->at, source->end);
        if (!next)
            return;
        if (add_point(table) && table->clock.column != NO_COLUMN)
            add_bare_time(table, &table->reading->drafts.at[table->reading->current], keeps_times);
        source->at = next;
        source->line++;
    }
    if (!table->stall)
        read_planar_rows(table);
}

/* Makes current the curve that the row's point belongs to. */
static void choose_curve(Table *table)
{
    if (table->parts.after_blank && table->groups.column == NO_COLUMN)
        fr_cross_blank(&table->parts, table->reading);
    table->parts.after_blank = false;
    fr_group_row(&table->groups, table->reading, &table->row);
}

static void read_point_row(Table *table)
{
    Reading *reading = table->reading;
    if (!fr_read_point(&table->points, &table->row)) {
        reading->tally.without_fix++;
        return;
    }
    const Slice lead = table->row.cells[0];
    if (lead.length && fr_lower(lead.at[0]) >= 's' &&
        fr_is_among(lead, "total totals total: sum") &&
        !(reading->options->id_column && table->groups.column == 0))
        fr_refuse(table->source, "%s starts a row of totals, not a point; remove the row",
                  fr_quote(lead).text);
    choose_curve(table);
    if (add_point(table))
        add_time_and_key(table);
}

static void read_shape_row(Table *table)
{
    Reading *reading = table->reading;
    const Slice cell = table->row.cells[table->columns.index[0]];
    const WktKind kind = fr_wkt_kind(cell);
    if (kind == WKT_EMPTY || fr_is_missing(cell) || fr_is_word(cell, "[]")) {
        reading->tally.without_fix++;
        return;
    }
    if (kind == WKT_POINT && !reading->has_lines)
        choose_curve(table);
    const size_t first = fr_curves_read(reading);
    if (cell.at[0] == '[')
        fr_read_point_list(reading, cell);
    else
        fr_wkt_read_cell(&table->wkt, cell);
    if (kind == WKT_POINT && table->wkt.has_point)
        add_time_and_key(table);
    else if (kind != WKT_POINT && table->label_column != NO_COLUMN)
        fr_label_curves(reading, first,
                        fr_undouble_quotes(&reading->arena, table->row.cells[table->label_column]));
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
        table->reading->tally.without_fix++;
    else if (table->columns.kind == COLUMNS_SHAPES)
        read_shape_row(table);
    else
        read_point_row(table);
    fr_pass(table->source, row->end, row->lines);
}

/* A first cell such as #12 or >50 makes a row look like a comment, or the start of a curve. */
static bool hides_row(Table *table, Slice line)
{
    const char separator = table->layout.separator;
    return table->columns.axis[0] == NO_COLUMN && (separator != BLANKS || line.at[0] == '>') &&
           line.length > 1 && !fr_is_blank(line.at[1]) && split_fits(table, separator) &&
           fr_resembles_number(table->row.cells[table->columns.index[0]]);
}

/* Files that were joined end to end repeat their header. */
static bool repeats_header(const Table *table, Slice line)
{
    const Reading *reading = table->reading;
    if (!table->layout.header.count || !fr_same(fr_trim(line), table->layout.header_line))
        return false;
    if (table->groups.column == NO_COLUMN && !reading->has_lines && !table->parts.after_blank &&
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
    if (kind == LINE_SECTION && hides_row(table, line)) {
        read_row(table);
        return;
    }
    if (kind == LINE_ROW ? !repeats_header(table, line)
                         : kind == LINE_BLANK && is_bare_tabs(table, line)) {
        read_row(table);
        return;
    }
    if (kind == LINE_SECTION && table->groups.column != NO_COLUMN)
        fr_refuse(table->source,
                  "both '>' lines and column %zu part the curves; give -i 0 to go by the lines",
                  table->groups.column + 1);
    if (kind == LINE_SECTION && fr_line_ahead(table->source, 0, &line))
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

/* -o may say "time" for the clock, whatever that is called. GTFS has an order of its own. */
static size_t find_order_column(const Table *table)
{
    const Layout *layout = &table->layout;
    const char *choice = table->reading->options->order_column;
    if (table->reading->sorts_by_time && !fr_choice_named_in(choice, &layout->header))
        return NO_COLUMN;
    if (choice)
        return fr_chosen_column(choice, 'o', layout, table->source);
    for (size_t column = 0; column < layout->header.count; column++)
        if (fr_role_of(layout, column) == ROLE_SEQUENCE)
            return column;
    return NO_COLUMN;
}

/* A time of day is sorted together with its date. */
static void settle_order(Table *table)
{
    Reading *reading = table->reading;
    const Clock *clock = &table->clock;
    const bool has_times = clock->column != NO_COLUMN && clock->kind != TIME_GUESSED;
    if (reading->sorts_by_time && table->order_column == NO_COLUMN && !has_times)
        table->order_column =
            fr_chosen_column(reading->options->order_column, 'o', &table->layout, table->source);
    if (table->order_column == clock->column && clock->date_column != NO_COLUMN) {
        reading->sorts_by_time = has_times;
        table->order_column = has_times ? NO_COLUMN : clock->date_column;
    }
    reading->sorts_by_time &= table->order_column == NO_COLUMN;
}

static void prepare_groups(Table *table, size_t id)
{
    Reading *reading = table->reading;
    const Layout *layout = &table->layout;
    const Columns *columns = &table->columns;
    const bool chosen = reading->options->id_column != NULL, sections = table->parts.in_sections;
    table->groups = chosen || sections ? fr_groups_by(layout, id)
                                       : fr_find_groups(reading, layout, columns, &table->clock);
    table->label_column = chosen || sections || columns->kind != COLUMNS_SHAPES
                              ? id
                              : fr_find_label_column(reading, layout, columns);
    /* A counter that starts again says nothing against a column that is plainly the ID. */
    if ((chosen || table->groups.column != NO_COLUMN) && table->clock.column != NO_COLUMN &&
        table->clock.numeric && table->clock.kind == TIME_GUESSED)
        table->clock.column = NO_COLUMN;
    table->restarts = (RestartWatch){.layout = layout,
                                     .columns = columns,
                                     .clock = &table->clock,
                                     .id_column = table->groups.column};
    table->watches_restarts = !chosen && fr_may_restart(&table->restarts);
    table->source->keeps_history = table->watches_restarts;
}

static void prepare_bare_rows(Table *table)
{
    const Columns *columns = &table->columns;
    const Clock *clock = &table->clock;
    const size_t width = table->layout.width, id = table->groups.column;
    const bool timed = clock->column != NO_COLUMN;
    if (table->groups.suspect_count || columns->kind == COLUMNS_SHAPES || columns->semicircles ||
        table->least_cells != width || table->order_column != NO_COLUMN ||
        clock->date_column != NO_COLUMN || (id != NO_COLUMN && columns->axis[id] != NO_COLUMN) ||
        (timed && columns->axis[clock->column] != NO_COLUMN))
        return;
    size_t *use = fr_arena_items(&table->reading->arena, width, sizeof *use);
    memcpy(use, columns->axis, width * sizeof *use);
    if (id != NO_COLUMN)
        use[id] = BARE_ID;
    if (timed)
        use[clock->column] = BARE_CLOCK;
    table->bare = (BareRow){.separator = table->layout.separator,
                            .use = use,
                            .width = width,
                            .point = table->points.point,
                            .clock = &table->clock};
    table->is_plain = true;
    for (size_t column = 0; column < columns->count; column++)
        table->is_plain &= columns->index[column] == columns->index[0] + column;
}

static void prepare(Table *table)
{
    Reading *reading = table->reading;
    const Layout *layout = &table->layout;
    const Columns *columns = &table->columns;
    if (layout->most_cells > ROW_MAX_CELLS)
        fr_refuse(table->source, "the table has more than %d columns; " TRANSPOSED_HINT,
                  ROW_MAX_CELLS);
    const char *choice = reading->options->id_column;
    const size_t id = choice ? fr_chosen_column(choice, 'i', layout, table->source) : NO_COLUMN;
    table->order_column = find_order_column(table);
    table->columns = fr_find_columns(reading, layout, id, table->order_column);
    table->clock = fr_find_clock(reading, layout, columns, id);
    settle_order(table);
    prepare_groups(table, id);
    table->least_cells = layout->width;
    table->row.least = layout->header.filled;
    need_column(table, id);
    need_column(table, table->order_column);
    for (size_t axis = 0; axis < columns->count; axis++)
        need_column(table, columns->index[axis]);
    table->points = (PointReader){.reading = reading, .columns = columns};
    table->points.point = fr_arena_items(&reading->arena, columns->count, sizeof(Decimal));
    table->doubts_columns = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (columns->kind == COLUMNS_SHAPES)
        table->wkt = fr_wkt_new(reading);
    prepare_bare_rows(table);
}

static void finish(Table *table)
{
    Reading *reading = table->reading;
    const uint64_t hidden = table->rows_in_comments;
    if (fr_best_rank(reading) == RANK_NONE && reading->tally.without_fix)
        REFUSE_FILE(table->source, "no row has all its coordinates; choose other columns with -c");
    if (table->doubts_columns)
        check_trends(table);
    if (table->order_column != NO_COLUMN)
        reading->tally.steps_back = 0;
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

static void read_rows(Table *table)
{
    const bool grouped = table->groups.column != NO_COLUMN;
    for (Slice line; fr_line_ahead(table->source, 0, &line);) {
        read_line(table, line);
        if (table->bare.use && !table->parts.after_blank && !table->points.has_letters &&
            (!grouped || table->groups.tracks.count))
            read_bare_rows(table);
        if (table->stall)
            fr_check_restart(&table->restarts, table->reading, table->groups.last.name,
                             table->stall == STALL_TIE);
        table->stall = STALL_NONE;
    }
}

void fr_read_table(Reading *reading)
{
    Table table = {.reading = reading, .source = &reading->source};
    if (reading->options->transposed && fr_find_layout(&table.layout, reading))
        fr_transpose(reading, table.layout.separator);
    if (!fr_find_layout(&table.layout, reading))
        return;
    table.source->keeps_history = true;
    pass_preamble(&table);
    fr_pass_numbered_header(reading, &table.layout);
    prepare(&table);
    read_rows(&table);
    finish(&table);
}

/* The rows of a table, once its layout and its columns are known. */
#include "files/table/find_layout.h"
#include "files/table/intake.h"
#include "files/table/numbered.h"
#include "files/table/prepare.h"
#include "files/table/transposed.h"
#include "files/text/numeral.h"
#include "files/track/point_list.h"

#include <inttypes.h>

/* Makes current the curve that the row's point belongs to. */
static void choose_curve(Table *table)
{
    if (table->sections.after_blank && table->groups.column == NO_COLUMN)
        fr_cross_blank(&table->sections, table->reading);
    table->sections.after_blank = false;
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
    if (fr_add_row_point(table, table->row.cells))
        fr_add_time_and_key(table);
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
    if (kind == WKT_POINT && table->details.wanted)
        fr_take_segment(&table->details, reading, table->row.cells);
    if (cell.at[0] == '[')
        fr_read_point_list(reading, cell);
    else
        fr_wkt_read_cell(&table->wkt, cell);
    if (kind == WKT_POINT && table->wkt.has_point) {
        fr_add_time_and_key(table);
        if (table->details.wanted)
            fr_take_details(&table->details, reading, table->row.cells);
    }
    if (kind != WKT_POINT && table->details.wanted)
        fr_take_captions(&table->details, reading, table->row.cells, first,
                         fr_curves_read(reading));
    if (kind != WKT_POINT && table->label_column != NO_COLUMN)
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
    if (table->may_be_summary)
        table->source->refusal = REFUSAL_NO_TRACK;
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
    if (table->groups.column == NO_COLUMN && !reading->has_lines && !table->sections.after_blank &&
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
        fr_start_section(&table->sections, table->reading, line);
    table->rows_in_comments += kind == LINE_COMMENT && hides_row(table, line);
    table->sections.after_blank |= kind == LINE_BLANK;
    fr_pass(table->source, line.length + 1, 1);
}

/* Of all that is above the first row, only a '>' line matters. */
static void pass_preamble(Table *table)
{
    Source *source = table->source;
    for (Slice line; source->line < table->layout.start_line && fr_line_ahead(source, 0, &line);
         fr_pass(source, line.length + 1, 1))
        if (fr_line_kind(line) == LINE_SECTION)
            fr_start_section(&table->sections, table->reading, line);
}

static void finish(Table *table)
{
    Reading *reading = table->reading;
    const uint64_t hidden = table->rows_in_comments;
    if (fr_best_rank(reading) == RANK_NONE && reading->tally.without_fix)
        REFUSE_AS(table->source, REFUSAL_NO_POSITIONS,
                  "no row has all its coordinates; choose other columns with -c");
    if (table->follows_trends)
        fr_judge_trends(table);
    if (table->order_column != NO_COLUMN)
        reading->tally.steps_back = 0;
    fr_check_commas(&table->points, table->layout.separator);
    if (fr_keeps_times(reading))
        fr_finish_clock(&table->clock, reading, &table->layout);
    fr_finish_sections(&table->sections, reading);
    fr_note_columns(&table->columns, reading, &table->layout);
    fr_note_groups(&table->groups, reading);
    if (table->points.comma_line && table->layout.separator == BLANKS)
        fr_note(reading, "taking the commas as decimal marks, since blanks part the columns");
    if (table->details.unread_heights)
        fr_note(reading, "column %zu holds no plain number for the height in %" PRIu64 " row%s",
                table->details.column[DETAIL_HEIGHT] + 1, table->details.unread_heights,
                fr_plural(table->details.unread_heights));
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
        if (table->bare.use && !table->sections.after_blank && !table->points.has_letters &&
            (!grouped || table->groups.tracks.count))
            fr_read_bare_rows(table);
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
    fr_prepare_table(&table);
    read_rows(&table);
    finish(&table);
}

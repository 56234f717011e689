#include "files/table/survey.h"

#include "files/table/axes.h"
#include "files/table/choice.h"
#include "files/text/names.h"
#include "files/text/numeral.h"
#include "files/track/point_list.h"
#include "files/track/wkt.h"

static void count_cell(SplitLine *line, Slice cell)
{
    Decimal number;
    /* A semicolon cuts "SRID=4326;POINT(8 50)" inside its quotes. */
    const bool shape = (fr_wkt_kind(cell) != WKT_NONE && cell.at[cell.length - 1] != '"') ||
                       fr_is_point_list(cell);
    const bool numeric = shape || fr_read_numeral(&number, cell).status != DECIMAL_NOT_A_NUMBER;
    const bool missing = !numeric && fr_is_missing(cell);
    line->numbers += numeric;
    line->shapes += shape;
    line->words += !numeric && !missing;
    line->numberlike += numeric || (missing ? cell.length > 0 : fr_resembles_number(cell));
}

SplitLine fr_split_line(Survey *survey, const SplitLine *start, char separator)
{
    const Row *row = &survey->row;
    fr_split_row(&survey->row, survey->source, start->offset, separator);
    SplitLine line = {.offset = start->offset, .number = start->number, .separator = separator};
    line.end = row->end;
    line.lines = row->lines;
    line.cells = row->count;
    line.width = row->filled;
    for (size_t i = 0; i < row->filled; i++)
        count_cell(&line, row->cells[i]);
    line.leads_with_number = row->filled && fr_resembles_number(row->cells[0]);
    return line;
}

bool fr_is_full_line(const SplitLine *line)
{
    return line->numbers && line->numbers == line->width;
}

/* Blanks part the words of any text, so they win only where nothing else finds numbers. */
static bool is_better(const SplitLine *line, const SplitLine *best)
{
    /* Another separator may cut a geometry into many numbers. */
    if (best->shapes)
        return line->shapes >= best->shapes && line->width > best->width && best->width < 2;
    if (line->shapes)
        return true;
    if (line->words == 0 || best->words == 0)
        return best->words > 0 || (line->words == 0 && line->numbers > best->numbers);
    if (best->width < 2)
        return line->width >= 2;
    return line->numbers > best->numbers && (line->separator != BLANKS || best->numbers < 2);
}

static SplitLine split_best(Survey *survey, const SplitLine *start)
{
    SplitLine best = {0};
    for (const char *next = survey->declared[0] ? survey->declared : SEPARATORS; *next; next++) {
        Slice text;
        fr_line_ahead(survey->source, start->offset, &text);
        if (next[1] && !memchr(text.at, *next, text.length))
            continue;
        const SplitLine line = fr_split_line(survey, start, *next);
        if (!best.separator || is_better(&line, &best))
            best = line;
    }
    return best;
}

void fr_split_names(Survey *survey, SplitLine *line)
{
    Row *row = &survey->row;
    fr_split_row(row, survey->source, line->offset, line->separator);
    if (line->separator != BLANKS)
        return;
    size_t kept = 0;
    for (size_t i = 0; i < row->filled; i++)
        if (i == 0 || !fr_has_prefix(row->cells[i], "( ["))
            row->cells[kept++] = row->cells[i];
    line->width = row->count = row->filled = kept;
}

static bool is_prose(const Row *row)
{
    for (size_t i = 0; i < row->filled; i++)
        if (fr_is_among(row->cells[i], "and of the in for from are vs vs."))
            return true;
    return false;
}

static bool chooses_columns(Survey *survey, SplitLine *line)
{
    const ReadOptions *options = survey->options;
    if (line->words == 0)
        return false;
    fr_split_names(survey, line);
    const Row *row = &survey->row;
    if (line->separator == BLANKS && is_prose(row))
        return false;
    if (options->columns && fr_choice_named_in(options->columns, row))
        return true;
    if (line->leads_with_number || (line->numbers && options->columns))
        return false;
    AxisColumn axes[AXES];
    const ArenaMark mark = fr_arena_mark(survey->source->arena);
    fr_find_axes(axes, fr_meanings_of(survey->source->arena, row), row->count);
    fr_arena_release(survey->source->arena, mark);
    return fr_numbered_axes(row) || (axes[AXIS_X].fit && axes[AXIS_Y].fit) ||
           (axes[AXIS_LONGITUDE].fit && axes[AXIS_LATITUDE].fit);
}

/* A header may be a comment: "# x y", or "# columns: x y". */
static void survey_comment(Survey *survey, SplitLine start, Slice text)
{
    Slice names = fr_trim(text);
    while (fr_strip_prefix(&names, "# % / columns: fields:"))
        names = fr_trim(names);
    start.offset += (size_t)(names.at - text.at);
    if (names.length == 0)
        return;
    SplitLine line = split_best(survey, &start);
    if (chooses_columns(survey, &line))
        survey->comment = line;
}

/* Excel's first line, "sep=;". */
static bool take_declaration(Survey *survey, Slice text)
{
    fr_strip_prefix(&text, "\"");
    if (!fr_strip_prefix(&text, "sep=") || text.length == 0)
        return false;
    const Slice mark = fr_has_prefix(text, "\\t") ? fr_slice("\t") : text;
    if (mark.at[0] == '\0' || !strchr(SEPARATORS ":~^", mark.at[0]))
        return false;
    survey->declared[0] = mark.at[0];
    return true;
}

bool fr_is_row_of_units(Survey *survey, const SplitLine *line)
{
    if (fr_split_line(survey, line, survey->header->separator).numbers)
        return false;
    for (size_t i = 0; i < survey->row.filled; i++) {
        const Slice cell = survey->row.cells[i];
        if (fr_has_prefix(cell, "( [ deg \xc2\xb0 \xb0") ||
            fr_is_among(cell, "- cm mm px pixels") || fr_unit_named(cell) > UNIT_UNKNOWN)
            return true;
    }
    return false;
}

/* Returns false once enough is known. */
static bool survey_row(Survey *survey, SplitLine *line)
{
    *line = split_best(survey, line);
    if (line->width == 0)
        return true;
    SplitLine *kept = &survey->lines[survey->count++];
    *kept = *line;
    if (survey->header ? line->numbers > 0 : fr_is_full_line(line))
        return ++survey->rows < ROWS_SURVEYED && line->numbers + line->words < line->cells;
    if (survey->rows == 0 && !(survey->header && fr_is_row_of_units(survey, kept)) &&
        chooses_columns(survey, kept)) {
        survey->header = kept;
        survey->row.least = kept->width;
    }
    return true;
}

/* A first cell such as >50 starts no curve. */
static bool is_row_after_all(Survey *survey, const SplitLine *line, Slice text)
{
    if (!survey->header || text.length < 2 || fr_is_blank(text.at[1]))
        return false;
    const SplitLine row = fr_split_line(survey, line, survey->header->separator);
    return row.cells >= survey->header->width && row.numbers >= 2;
}

void fr_survey_lines(Survey *survey)
{
    SplitLine line = {.number = survey->source->line};
    Slice text;
    for (bool more = true; more && survey->count < LINES_SURVEYED &&
                           fr_line_ahead(survey->source, line.offset, &text);) {
        line.end = line.offset + text.length + 1;
        line.lines = 1;
        LineKind kind = fr_line_kind(text);
        if (kind == LINE_SECTION && is_row_after_all(survey, &line, text))
            kind = LINE_ROW;
        if (kind == LINE_COMMENT && survey->count == 0)
            survey_comment(survey, line, text);
        else if (kind == LINE_ROW && (survey->count || !take_declaration(survey, text)))
            more = survey_row(survey, &line);
        line = (SplitLine){.offset = line.end, .number = line.number + line.lines};
    }
}

#include "files/table/survey.h"

#include "files/table/axes.h"
#include "files/table/choice.h"
#include "files/text/names.h"
#include "files/text/numeral.h"
#include "files/track/point_list.h"
#include "files/track/wkt.h"

/* The most lines that are looked at; and the most rows of data, in search of one without gaps. */
enum { LINES_SURVEYED = 100, ROWS_SURVEYED = 8 };

/* A line as one separator splits it. */
typedef struct {
    size_t offset;
    uint64_t number;
    size_t end;
    uint64_t lines;
    char separator;
    size_t cells;
    size_t width; /* without the empty cells at its end */
    size_t numbers;
    size_t shapes; /* those of the numbers that are geometries */
    size_t words;
    size_t numberlike; /* the cells that are numbers, faulty numbers or NA */
    bool leads_with_number;
} SplitLine;

typedef struct {
    Source *source;
    const ReadOptions *options;
    Row row;
    char declared[2]; /* the separator of a "sep=" line */
    SplitLine lines[LINES_SURVEYED];
    size_t count;
    size_t rows;             /* the lines that are surely data */
    const SplitLine *header; /* the last line whose names choose columns */
    SplitLine comment;       /* the last such comment; its width is 0 if there is none */
} Survey;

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

/* Leaves the cells in the survey's row. */
static SplitLine split_by(Survey *survey, const SplitLine *start, char separator)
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

static bool is_full(const SplitLine *line)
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
        const SplitLine line = split_by(survey, start, *next);
        if (!best.separator || is_better(&line, &best))
            best = line;
    }
    return best;
}

/* Leaves the names in the survey's row. Between blanks, "x (m)" is one name. */
static void split_names(Survey *survey, SplitLine *line)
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
    split_names(survey, line);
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

static bool is_row_of_units(Survey *survey, const SplitLine *line)
{
    if (split_by(survey, line, survey->header->separator).numbers)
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
    if (survey->header ? line->numbers > 0 : is_full(line))
        return ++survey->rows < ROWS_SURVEYED && line->numbers + line->words < line->cells;
    if (survey->rows == 0 && !(survey->header && is_row_of_units(survey, kept)) &&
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
    const SplitLine row = split_by(survey, line, survey->header->separator);
    return row.cells >= survey->header->width && row.numbers >= 2;
}

static void survey_lines(Survey *survey)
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

/* The line, from `first` on, that shows best what a row of data is like. */
static const SplitLine *model_line(const Survey *survey, const SplitLine *first)
{
    const SplitLine *model = first;
    for (const SplitLine *line = first; line < survey->lines + survey->count; line++)
        if (line->numbers > model->numbers ||
            (line->numbers == model->numbers && is_full(line) && !is_full(model)))
            model = line;
    return model;
}

/* pandas writes ",0,1" above a table whose columns have no names. */
static bool numbers_columns(Survey *survey, const SplitLine *line)
{
    if (line->leads_with_number || line->width < 2 || line->numbers != line->width - 1)
        return false;
    split_by(survey, line, line->separator);
    for (size_t i = 1, number; i < survey->row.filled; i++)
        if (!fr_whole_number(&number, survey->row.cells[i]) || number != i - 1)
            return false;
    return survey->row.cells[0].length == 0;
}

/* A line that may be a faulty row is taken for one: it must not pass for a title. */
static bool may_be_data(Survey *survey, const SplitLine *line, const SplitLine *model)
{
    if (numbers_columns(survey, line))
        return false;
    if (line->leads_with_number || line->numbers >= model->numbers)
        return true;
    const SplitLine alike = split_by(survey, line, model->separator);
    return alike.numberlike && (alike.width == model->width || alike.words == 0);
}

/* Between blanks, a unit in brackets follows its name as a cell of its own. */
static void keep_units(Layout *layout, Survey *survey, const SplitLine *header)
{
    Row *row = &survey->row;
    fr_split_row(row, survey->source, header->offset, BLANKS);
    size_t names = 0;
    for (size_t i = 0; i < row->filled; i++)
        if (i > 0 && fr_has_prefix(row->cells[i], "( ["))
            row->cells[names - 1] = row->cells[i];
        else
            row->cells[names++] = fr_slice("");
    row->count = names;
    layout->units = fr_keep_row(survey->source->arena, row);
}

static void keep_header(Layout *layout, Survey *survey, SplitLine header)
{
    Slice text;
    fr_line_ahead(survey->source, header.offset, &text);
    layout->header_line = fr_keep(survey->source->arena, fr_trim(text));
    if (header.separator == BLANKS && !layout->units.count)
        keep_units(layout, survey, &header);
    split_names(survey, &header);
    layout->header = fr_keep_row(survey->source->arena, &survey->row);
    layout->width = layout->header.filled;
    layout->most_cells = layout->header.count;
}

/* R gives no name to the row names that it puts first. They are in quotes, or count from 1. */
static bool has_row_names(const Survey *survey, const SplitLine *header, const SplitLine *row)
{
    const Slice view = fr_view(survey->source);
    const Slice names = fr_after(view, header->offset), cells = fr_after(view, row->offset);
    if (header->numbers || row->width != header->width + 1)
        return false;
    if (fr_has_prefix(names, "\""))
        return fr_has_prefix(cells, "\"");
    return cells.length > 1 && cells.at[0] == '1' && fr_is_blank(cells.at[1]) &&
           (header == survey->header || fr_has_prefix(names, "v1 x1"));
}

static void name_row_names(Layout *layout, Survey *survey)
{
    Row *header = &layout->header;
    Slice *names = fr_arena_take(survey->source->arena, (header->count + 1) * sizeof *names);
    names[0] = fr_slice("");
    memcpy(names + 1, header->cells, header->count * sizeof *names);
    *header = (Row){.cells = names, .count = header->count + 1, .filled = header->filled + 1};
    layout->width++;
    layout->most_cells++;
}

/* Returns the first line of data, or NULL. */
static const SplitLine *lay_out_under_header(Layout *layout, Survey *survey, SplitLine *model)
{
    const SplitLine *first = survey->header + 1, *end = survey->lines + survey->count;
    if (first < end && is_row_of_units(survey, first)) {
        layout->units = fr_keep_row(survey->source->arena, &survey->row);
        first++;
    }
    if (first == end)
        return NULL;
    keep_header(layout, survey, *survey->header);
    const SplitLine *own = model_line(survey, first);
    *model = split_by(survey, own, survey->header->separator);
    if (!fr_row_fits(layout, &survey->row) && is_full(own) && own->width == layout->width &&
        (own->separator != ',' || survey->header->separator != ';'))
        *model = *own;
    const SplitLine top = split_by(survey, first, model->separator);
    if (has_row_names(survey, survey->header, &top))
        name_row_names(layout, survey);
    return first;
}

/*
 * The nearest line above `first` with a name for each column, but perhaps the first. Lines with
 * fewer words between the two are rows without a fix.
 */
static const SplitLine *find_header_above(Survey *survey, const SplitLine *first,
                                          const SplitLine *model, SplitLine *header)
{
    while (first > survey->lines) {
        *header = split_by(survey, --first, model->separator);
        const bool gapless = header->words + header->numbers + 1 >= header->width;
        split_names(survey, header);
        if (gapless && header->width >= model->width && header->width <= model->cells)
            return first;
        if (header->cells != model->cells)
            break;
    }
    return NULL;
}

/* True if tabs part a header in a comment, and give the row as many cells, empty or not. */
static bool fills_comment(Survey *survey, const SplitLine *row)
{
    return survey->comment.width && survey->comment.separator == '\t' && row->leads_with_number &&
           split_by(survey, row, '\t').cells == survey->comment.width;
}

/* Here any header has names that mean nothing to us, or is a comment. */
static const SplitLine *lay_out_by_data(Layout *layout, Survey *survey, SplitLine *model)
{
    const SplitLine *first = survey->lines, *own = model_line(survey, first);
    const bool fits_comment = fills_comment(survey, first);
    *model = fits_comment ? split_by(survey, own, '\t') : *own;
    /* Where no row fills the gaps between tabs, they only align the columns. */
    if (own->separator == '\t' && own->words == 0 && !is_full(own) && !fits_comment &&
        !survey->options->columns && !survey->source->line_name)
        *model = split_by(survey, own, BLANKS);
    while (first < own && !may_be_data(survey, first, model))
        first++;
    layout->width = model->width;
    layout->most_cells = survey->options->columns ? model->cells : model->width;
    SplitLine header;
    const SplitLine *above = find_header_above(survey, first, model, &header);
    if (above) {
        keep_header(layout, survey, header);
        return above + 1;
    }
    if (first > survey->lines && has_row_names(survey, first - 1, first)) {
        keep_header(layout, survey, first[-1]);
        name_row_names(layout, survey);
    } else if (fits_comment || survey->comment.width == model->width)
        keep_header(layout, survey, survey->comment);
    return first;
}

bool fr_find_layout(Layout *layout, Reading *reading)
{
    Survey *survey = fr_arena_take(&reading->arena, sizeof *survey);
    survey->source = &reading->source;
    survey->options = reading->options;
    survey->row = (Row){0};
    survey->declared[0] = reading->source.line_name ? '\t' : '\0';
    survey->declared[1] = '\0';
    survey->count = survey->rows = survey->comment.width = 0;
    survey->header = NULL;
    survey_lines(survey);
    if (survey->count == 0)
        return false;
    *layout = (Layout){0};
    SplitLine model;
    const SplitLine *first =
        (survey->header ? lay_out_under_header : lay_out_by_data)(layout, survey, &model);
    if (!first) {
        reading->source.refusal = REFUSAL_NO_POSITIONS;
        return false;
    }
    fr_split_row(&survey->row, survey->source, model.offset, model.separator);
    /* A sample wider than its header is refused when its turn comes, and chooses no column. */
    if (survey->row.count > layout->most_cells)
        survey->row.count = layout->most_cells;
    layout->sample = fr_keep_row(&reading->arena, &survey->row);
    layout->separator = model.separator;
    layout->meanings = fr_meanings_of(&reading->arena, &layout->header);
    layout->start_line = first->number;
    return true;
}

#include "files/table/find_layout.h"

#include "files/table/axes.h"
#include "files/table/survey.h"
#include "files/text/names.h"

/* The line, from `first` on, that shows best what a row of data is like. */
static const SplitLine *model_line(const Survey *survey, const SplitLine *first)
{
    const SplitLine *model = first;
    for (const SplitLine *line = first; line < survey->lines + survey->count; line++)
        if (line->numbers > model->numbers ||
            (line->numbers == model->numbers && fr_is_full_line(line) && !fr_is_full_line(model)))
            model = line;
    return model;
}

/* pandas writes ",0,1" above a table whose columns have no names. */
static bool numbers_columns(Survey *survey, const SplitLine *line)
{
    if (line->leads_with_number || line->width < 2 || line->numbers != line->width - 1)
        return false;
    fr_split_line(survey, line, line->separator);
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
    const SplitLine alike = fr_split_line(survey, line, model->separator);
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
    fr_split_names(survey, &header);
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
    if (first < end && fr_is_row_of_units(survey, first)) {
        layout->units = fr_keep_row(survey->source->arena, &survey->row);
        first++;
    }
    if (first == end)
        return NULL;
    keep_header(layout, survey, *survey->header);
    const SplitLine *own = model_line(survey, first);
    *model = fr_split_line(survey, own, survey->header->separator);
    if (!fr_row_fits(layout, &survey->row) && fr_is_full_line(own) && own->width == layout->width &&
        (own->separator != ',' || survey->header->separator != ';'))
        *model = *own;
    const SplitLine top = fr_split_line(survey, first, model->separator);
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
        *header = fr_split_line(survey, --first, model->separator);
        const bool gapless = header->words + header->numbers + 1 >= header->width;
        fr_split_names(survey, header);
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
           fr_split_line(survey, row, '\t').cells == survey->comment.width;
}

/* Here any header has names that mean nothing to us, or is a comment. */
static const SplitLine *lay_out_by_data(Layout *layout, Survey *survey, SplitLine *model)
{
    const SplitLine *first = survey->lines, *own = model_line(survey, first);
    const bool fits_comment = fills_comment(survey, first);
    *model = fits_comment ? fr_split_line(survey, own, '\t') : *own;
    /* Where no row fills the gaps between tabs, they only align the columns. */
    if (own->separator == '\t' && own->words == 0 && !fr_is_full_line(own) && !fits_comment &&
        !survey->options->columns && !survey->source->line_name)
        *model = fr_split_line(survey, own, BLANKS);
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
    fr_survey_lines(survey);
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

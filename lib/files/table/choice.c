#include "files/table/choice.h"

/* Columns from 1, both included. The last of "2-" is NO_COLUMN. */
typedef struct {
    size_t first;
    size_t last;
} ColumnRange;

/* False if the item is a name. */
static bool parse_range(ColumnRange *range, Slice item)
{
    const bool open = item.length && item.at[item.length - 1] == '-';
    if (!fr_whole_number(&range->first, fr_cut(&item, '-')))
        return false;
    range->last = open ? NO_COLUMN : range->first;
    return item.length == 0 || fr_whole_number(&range->last, item);
}

static Slice next_item(Slice *list)
{
    return fr_trim(fr_cut(list, ','));
}

bool fr_choice_valid(const char *list, Error *error)
{
    Slice rest = fr_slice(list);
    bool valid = rest.length && list[rest.length - 1] != ',';
    for (size_t count = 0; valid && rest.length;) {
        const Slice item = next_item(&rest);
        ColumnRange range;
        if (!parse_range(&range, item))
            range = (ColumnRange){1, 1};
        valid = item.length && range.first >= 1 && range.first <= range.last;
        count += range.last == NO_COLUMN ? 1 : range.last - range.first + 1;
        if (valid && count > CURVE_MAX_DIMENSION)
            return fr_fail(error, "-c %s: more than %d dimensions", list, CURVE_MAX_DIMENSION);
    }
    return valid ||
           fr_fail(error, "-c %s: not a list of columns; write it as 1,2 or 1-3 or east,north",
                   list);
}

/* The first column of that name, or else of one like it. Counts the columns that are as good. */
static size_t find_name(const Row *header, Slice name, size_t *matches)
{
    size_t found = NO_COLUMN;
    *matches = 0;
    for (int alike = 0; alike <= 1 && *matches == 0; alike++)
        for (size_t column = header->filled; column-- > 0;)
            if ((alike ? fr_names_alike : fr_same)(header->cells[column], name)) {
                found = column;
                ++*matches;
            }
    return found;
}

bool fr_choice_named_in(const char *list, const Row *header)
{
    bool named = false;
    for (Slice rest = fr_slice(list); rest.length;) {
        const Slice item = next_item(&rest);
        ColumnRange range;
        size_t matches;
        if (parse_range(&range, item))
            continue;
        if (find_name(header, item, &matches) == NO_COLUMN)
            return false;
        named = true;
    }
    return named;
}

static size_t named_column(Slice name, char option, const Layout *layout, const Source *source)
{
    size_t matches;
    const size_t column = find_name(&layout->header, name, &matches);
    if (layout->header.count == 0)
        fr_refuse(source, "no header names a column %s; give -%c a number", fr_quote(name).text,
                  option);
    if (matches == 0)
        fr_refuse(source, "no column is named %s; give -%c one of %s", fr_quote(name).text, option,
                  fr_list_names(layout, NULL).text);
    if (matches > 1)
        fr_refuse(source, "%zu columns are named %s; give -%c a number", matches,
                  fr_quote(name).text, option);
    return column;
}

static void check_column(size_t number, char option, const Layout *layout, const Source *source)
{
    if (number > layout->most_cells)
        fr_refuse(source, "-%c asks for column %zu, but the table has %zu", option, number,
                  layout->most_cells);
}

size_t fr_chosen_columns(size_t *columns, const char *list, const Layout *layout,
                         const Source *source)
{
    size_t count = 0;
    for (Slice rest = fr_slice(list); rest.length;) {
        const Slice item = next_item(&rest);
        ColumnRange range;
        if (!parse_range(&range, item))
            range.first = range.last = named_column(item, 'c', layout, source) + 1;
        if (range.last == NO_COLUMN)
            range.last = range.first > layout->width ? range.first : layout->width;
        check_column(range.last, 'c', layout, source);
        for (size_t number = range.first; number <= range.last; number++, count++)
            if (columns)
                columns[count] = number - 1;
    }
    return count;
}

size_t fr_chosen_column(const char *choice, char option, const Layout *layout, const Source *source)
{
    const Slice name = fr_trim(fr_slice(choice));
    size_t number;
    if (!fr_whole_number(&number, name))
        return named_column(name, option, layout, source);
    check_column(number, option, layout, source);
    return number ? number - 1 : NO_COLUMN;
}

#include "files/table/labels.h"

#include "files/table/window.h"
#include "files/text/names.h"
#include "files/text/numeral.h"

enum { BYTES_SEEN = 1 << 20, ROWS_SEEN = 1000, MOST_COLUMNS = 64, LONGEST_NAME = 64 };

/* True if there are two rows at least, and no value comes twice. Only a name may be left out. */
static bool differs_in_all(Reading *reading, const Layout *layout, size_t column)
{
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    const bool is_name = fr_is_id_role(fr_role_of(layout, column));
    RowWindow window = fr_open_window(&reading->source, layout, BYTES_SEEN, false);
    Names values = {0};
    size_t rows = 0;
    while (values.count == rows && window.rows < ROWS_SEEN && fr_next_row(&window)) {
        const Slice cell = window.row.cells[column];
        if (cell.length && (is_name || cell.length <= LONGEST_NAME))
            fr_names_enter(&values, &reading->arena, cell, 0);
        rows += cell.length || !is_name;
    }
    fr_arena_release(&reading->arena, mark);
    return values.count == rows && (rows > 1 || is_name);
}

/* A column of numbers that has no name for it, such as a length, would only hide the places. */
static int worth_of(const Layout *layout, size_t column, bool has_id)
{
    const Role role = fr_role_of(layout, column);
    if (fr_is_id_role(role))
        return (int)role;
    if (role == ROLE_COUNTER || role == ROLE_INDEX)
        return has_id ? 1 : 0;
    return role == ROLE_NONE && !fr_resembles_number(fr_cell(&layout->sample, column)) ? 2 : 0;
}

size_t fr_find_label_column(Reading *reading, const Layout *layout, const Columns *columns)
{
    const size_t width = layout->width < MOST_COLUMNS ? layout->width : MOST_COLUMNS;
    size_t named = NO_COLUMN, best = NO_COLUMN;
    Role plainest = ROLE_TIME;
    for (size_t column = 0; column < layout->width; column++)
        if (fr_role_of(layout, column) > plainest && columns->axis[column] == NO_COLUMN)
            plainest = fr_role_of(layout, named = column);
    if (named != NO_COLUMN && differs_in_all(reading, layout, named))
        return named;
    int most = 0;
    for (size_t column = 0; column < width; column++) {
        const int worth = worth_of(layout, column, named != NO_COLUMN);
        if (worth > most && columns->axis[column] == NO_COLUMN &&
            differs_in_all(reading, layout, column)) {
            best = column;
            most = worth;
        }
    }
    return best == NO_COLUMN ? named : best;
}

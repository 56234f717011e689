#include "files/table/groups.h"

#include "files/table/window.h"
#include "files/text/numeral.h"

enum { BYTES_SEEN = 1 << 20, ROWS_SEEN = 1000 };

/* True if the first rows, two at least, all differ in the column. */
static bool numbers_rows(Reading *reading, const Layout *layout, size_t column)
{
    RowWindow window = fr_open_window(&reading->source, layout, BYTES_SEEN, false);
    Names values = {0};
    size_t rows = 0;
    while (rows < ROWS_SEEN && values.count == rows && fr_next_row(&window))
        if (column < window.row.filled)
            fr_names_enter(&values, &reading->arena, window.row.cells[column], rows++);
    return rows > 1 && values.count == rows;
}

/* How a column goes from row to row, as long as it only counts up and starts over. */
typedef struct {
    size_t rises, resets;
    size_t timed_rises; /* at which the clock goes on */
    bool clock_restarts;
    bool *steady; /* for each other column: it changes at the resets, and nowhere else */
} Counting;

static void follow(Counting *counting, const RowWindow *window, Clock *clock, bool rises)
{
    ++*(rises ? &counting->rises : &counting->resets);
    for (size_t i = 0; i < window->layout->width; i++)
        counting->steady[i] &= fr_same(window->before.cells[i], window->row.cells[i]) == rises;
    if (clock->column == NO_COLUMN)
        return;
    const Time before = fr_time_in_row(clock, &window->before, NO_TIME);
    const bool goes_on = fr_time_in_row(clock, &window->row, before).at > before.at;
    counting->timed_rises += rises && goes_on;
    counting->clock_restarts |= !rises && !goes_on;
}

/*
 * 1 2 3 1 2 3 is three interleaved curves, or the points of two. It is the latter if time goes on
 * while the column rises, and the clock or another column shows a new curve where it starts over.
 */
static bool counts_points(Reading *reading, const Layout *layout, const Columns *columns,
                          Clock *clock, size_t column)
{
    RowWindow window = fr_open_window(&reading->source, layout, BYTES_SEEN, false);
    if (!fr_next_row(&window))
        return false;
    const Slice start = window.row.cells[column];
    Counting counting = {.steady = fr_arena_items(&reading->arena, layout->width, sizeof(bool))};
    for (size_t i = 0; i < layout->width; i++)
        counting.steady[i] = columns->axis[i] == NO_COLUMN && i != clock->column;
    while (window.rows < ROWS_SEEN && fr_next_row(&window)) {
        const bool rises = fr_is_next_number(window.before.cells[column], window.row.cells[column]);
        if (!rises && (counting.rises == 0 || !fr_same(window.row.cells[column], start)))
            return false;
        follow(&counting, &window, clock, rises);
    }
    bool shown = counting.clock_restarts;
    for (size_t i = 0; i < layout->width; i++)
        shown |= counting.steady[i];
    return counting.resets > 0 && shown &&
           (clock->column == NO_COLUMN || 2 * counting.timed_rises > counting.rises);
}

/* A navigator's "track" is a heading. */
static bool is_heading(const Layout *layout, size_t column)
{
    return fr_is_word(layout->header.cells[column], "track") && column < layout->sample.count &&
           fr_resembles_number(layout->sample.cells[column]) &&
           fr_contains(layout->sample.cells[column], ".");
}

/* ROLE_NONE for a column that cannot tell curves apart. */
static Role candidate_role(Reading *reading, const Layout *layout, const Columns *columns,
                           Clock *clock, size_t column)
{
    const Role role = fr_role_of(layout, column);
    if (!fr_is_id_role(role) || columns->axis[column] != NO_COLUMN || is_heading(layout, column) ||
        (role == ROLE_MODE && clock->column != NO_COLUMN))
        return ROLE_NONE;
    if (role != ROLE_SERIAL || !counts_points(reading, layout, columns, clock, column))
        return role;
    if (clock->column == NO_COLUMN)
        *clock = fr_counting_clock(column);
    return ROLE_NONE;
}

/* Names are candidates only if there is no plainer column. */
static void find_candidates(RowGroups *groups, Reading *reading, const Columns *columns,
                            Clock *clock)
{
    const Row *header = &groups->layout->header;
    groups->candidates =
        fr_arena_items(&reading->arena, header->filled, sizeof *groups->candidates);
    bool plain = false;
    for (size_t column = 0; column < header->filled; column++) {
        const Role role = candidate_role(reading, groups->layout, columns, clock, column);
        if (role == ROLE_NONE || (role < ROLE_SERIAL && plain))
            continue;
        if (role >= ROLE_SERIAL && !plain) {
            plain = true;
            groups->candidate_count = 0;
        }
        groups->candidates[groups->candidate_count++] =
            (IdCandidate){.column = column, .may_number_rows = role != ROLE_TRACK};
    }
}

RowGroups fr_find_groups(Reading *reading, const Layout *layout, const Columns *columns,
                         Clock *clock)
{
    RowGroups groups = fr_groups_by(layout, NO_COLUMN);
    find_candidates(&groups, reading, columns, clock);
    if (groups.candidate_count != 1)
        return groups;
    const size_t column = groups.candidates[0].column;
    const Role role = fr_role_of(layout, column);
    if (role == ROLE_TRACK || (role == ROLE_SERIAL && !numbers_rows(reading, layout, column))) {
        groups.column = column;
        groups.candidate_count = 0;
    }
    return groups;
}

static void watch(IdCandidate *candidate, const RowGroups *groups, Reading *reading, Slice value)
{
    if (value.length == 0)
        return;
    fr_names_enter(&candidate->values, &reading->arena, value, candidate->rows++);
    const size_t count = candidate->values.count;
    if (count > 1 && !(candidate->may_number_rows && count == candidate->rows))
        fr_refuse(&reading->source,
                  "the rows may belong to several curves, by %s; give -i and the column that "
                  "tells them apart, or -i 0 for one curve",
                  fr_list_names(groups->layout, fr_is_id_role).text);
}

void fr_group_row(RowGroups *groups, Reading *reading, const Row *row)
{
    for (size_t i = 0; i < groups->candidate_count; i++)
        watch(&groups->candidates[i], groups, reading, row->cells[groups->candidates[i].column]);
    if (groups->column == NO_COLUMN)
        return;
    const Slice id = row->cells[groups->column];
    const size_t known = groups->tracks.count, next = fr_curves_read(reading);
    groups->last = fr_names_enter(&groups->tracks, &reading->arena, id, next);
    reading->current = groups->last.value;
    if (reading->current < next)
        return;
    if (known && fr_names_find(&groups->tracks, fr_slice("")))
        fr_refuse(&reading->source,
                  "column %zu names the curve in some rows but is empty in others; fill it in, or "
                  "give -i another column, or -i 0 for one curve",
                  groups->column + 1);
    fr_current_draft(reading);
    fr_label_curves(reading, next, fr_undouble_quotes(&reading->arena, id));
}

void fr_note_groups(const RowGroups *groups, const Reading *reading)
{
    for (size_t i = 0; i < groups->candidate_count; i++) {
        const Slice name = groups->layout->header.cells[groups->candidates[i].column];
        if (groups->candidates[i].values.count > 1) {
            fr_note(
                reading,
                "column %s differs in every row, so it does not part curves; -i 0 silences this",
                fr_quote(name).text);
            return;
        }
    }
}

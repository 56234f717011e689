#include "files/table/prepare.h"

#include "files/table/choice.h"
#include "files/table/find_clock.h"
#include "files/table/hints.h"
#include "files/table/labels.h"
#include "files/text/numeral.h"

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
    const bool has_times = clock->kind != TIME_NONE && clock->kind != TIME_GUESSED;
    /* Whatever their unit, numbers sort. */
    if (reading->sorts_by_time && table->order_column == NO_COLUMN && clock->doubt &&
        clock->form == CLOCK_COUNT)
        table->order_column = clock->column;
    if (reading->sorts_by_time && table->order_column == NO_COLUMN && !has_times &&
        !reading->options->columns_optional)
        table->order_column =
            fr_chosen_column(reading->options->order_column, 'o', &table->layout, table->source);
    if (table->order_column == clock->column &&
        (clock->date_column != NO_COLUMN || clock->form == CLOCK_MINUTES_SECONDS)) {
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
    const bool chosen = reading->options->id_column != NULL, sections = table->sections.in_sections;
    table->groups = chosen || sections ? fr_groups_by(layout, id)
                                       : fr_find_groups(reading, layout, columns, &table->clock);
    table->label_column = chosen || sections || columns->kind != COLUMNS_SHAPES
                              ? id
                              : fr_find_label_column(reading, layout, columns);
    /* A counter that starts again says nothing against a column that is plainly the ID. */
    if ((chosen || table->groups.column != NO_COLUMN) && fr_only_counts(&table->clock))
        table->clock = fr_clock_at(NO_COLUMN);
    /* A table that names all three has its segments within its curves. */
    const size_t *detail = table->details.column;
    const bool full = detail[DETAIL_TITLE] != NO_COLUMN && detail[DETAIL_SPORT] != NO_COLUMN &&
                      detail[DETAIL_SEGMENT] != NO_COLUMN;
    table->restarts = (RestartWatch){.layout = layout,
                                     .columns = columns,
                                     .clock = &table->clock,
                                     .id_column = table->groups.column};
    table->watches_restarts = !chosen && !full && fr_may_restart(&table->restarts);
    table->source->keeps_history = table->watches_restarts;
}

/* False if some cell needs more than one look. */
static bool has_bare_rows(const Table *table)
{
    const Columns *columns = &table->columns;
    const Clock *clock = &table->clock;
    return !table->groups.candidate_count && columns->kind != COLUMNS_SHAPES &&
           columns->angles == ANGLES_DEGREES && !columns->negated[0] && !columns->negated[1] &&
           table->least_cells == table->layout.width && table->order_column == NO_COLUMN &&
           clock->date_column == NO_COLUMN && clock->form <= CLOCK_COUNT && clock->factor == 1;
}

/* False if the column has a use already. */
static bool give_use(size_t *use, size_t column, size_t what)
{
    if (column == NO_COLUMN)
        return true;
    const bool unused = use[column] == NO_COLUMN;
    use[column] = what;
    return unused;
}

static void prepare_bare_rows(Table *table)
{
    const Columns *columns = &table->columns;
    const size_t width = table->layout.width;
    if (!has_bare_rows(table))
        return;
    Arena *arena = &table->reading->arena;
    size_t *use = fr_arena_items(arena, width, sizeof *use);
    memcpy(use, columns->axis, width * sizeof *use);
    if (!give_use(use, table->groups.column, BARE_ID) ||
        !give_use(use, table->clock.column, BARE_CLOCK))
        return;
    for (RowDetail detail = 0; table->details.wanted && detail < DETAILS; detail++)
        if (!give_use(use, table->details.column[detail], BARE_KEPT))
            return;
    table->bare = (BareRow){.separator = table->layout.separator,
                            .use = use,
                            .width = width,
                            .clock = &table->clock,
                            .watches_clock = fr_keeps_times(table->reading),
                            .point = table->points.point,
                            .cells = fr_arena_items(arena, width, sizeof(Slice))};
    table->is_plain = true;
    for (size_t column = 0; column < columns->count; column++)
        table->is_plain &= columns->index[column] == columns->index[0] + column;
}

static bool lacks_name(const Layout *layout, const char *choice)
{
    size_t number;
    return choice && !fr_whole_number(&number, fr_trim(fr_slice(choice))) &&
           !fr_choice_named_in(choice, &layout->header);
}

static void drop_missing_columns(Reading *reading, const Layout *layout)
{
    ReadOptions *options = fr_arena_take(&reading->lasting, sizeof *options);
    *options = *reading->options;
    if (lacks_name(layout, options->id_column))
        options->id_column = NULL;
    if (lacks_name(layout, options->order_column) && !reading->sorts_by_time)
        options->order_column = NULL;
    reading->options = options;
}

/* A list of activities may say where each began, and a log of weights or pulses has a time first.
 */
static bool is_summary(const Table *table)
{
    const Columns *columns = &table->columns;
    const size_t first = columns->index[0];
    Decimal number;
    if (columns->kind == COLUMNS_LOOSE)
        return fr_has_word(table->layout.header.cells[first], "start begin home");
    return columns->kind == COLUMNS_UNNAMED && !table->reading->geographic && columns->count <= 2 &&
           fr_read_numeral(&number, fr_cell(&table->layout.sample, first)).status == DECIMAL_OK &&
           fr_unix_shift(&number) >= 0;
}

/* Says what a refusal would mean. */
static void judge_kind(Table *table)
{
    const ReadOptions *options = table->reading->options;
    const Columns *columns = &table->columns;
    if (options->descend && is_summary(table))
        REFUSE_AS(table->source, REFUSAL_NO_TRACK,
                  "looks like a summary, not a track; choose its coordinates with -c if it is one");
    table->may_be_summary = columns->kind == COLUMNS_UNNAMED && table->layout.header.count;
    if (columns->kind == COLUMNS_SHAPES ||
        fr_role_of(&table->layout, columns->index[0]) == ROLE_AXIS)
        table->source->refusal = REFUSAL_DAMAGED;
}

void fr_prepare_table(Table *table)
{
    Reading *reading = table->reading;
    const Layout *layout = &table->layout;
    const Columns *columns = &table->columns;
    if (reading->options->columns_optional)
        drop_missing_columns(reading, layout);
    if (layout->most_cells > ROW_MAX_CELLS)
        fr_refuse(table->source, "the table has more than %d columns; " TRANSPOSED_HINT,
                  ROW_MAX_CELLS);
    const char *choice = reading->options->id_column;
    const size_t id = choice ? fr_chosen_column(choice, 'i', layout, table->source) : NO_COLUMN;
    table->order_column = find_order_column(table);
    table->columns = fr_find_columns(reading, layout, id, table->order_column);
    judge_kind(table);
    table->clock = fr_find_clock(reading, layout, columns, id);
    table->details = fr_find_details(reading, layout, columns);
    prepare_groups(table, id);
    if (fr_keeps_times(reading) ||
        (table->order_column != NO_COLUMN && table->order_column == table->clock.column))
        fr_settle_clock(&table->clock, reading, layout, columns);
    settle_order(table);
    table->least_cells = layout->width;
    table->row.least = layout->header.filled;
    need_column(table, id);
    need_column(table, table->order_column);
    for (size_t axis = 0; axis < columns->count; axis++)
        need_column(table, columns->index[axis]);
    table->points = (PointReader){.reading = reading, .columns = columns};
    table->points.point = fr_arena_items(&reading->arena, columns->count, sizeof(Decimal));
    table->follows_trends = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (columns->kind == COLUMNS_SHAPES)
        table->wkt = fr_wkt_new(reading);
    prepare_bare_rows(table);
}

#include "files/table/prepare.h"

#include "files/table/choice.h"
#include "files/table/labels.h"
#include "files/table/unnamed.h"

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
    if (reading->sorts_by_time && table->order_column == NO_COLUMN && !has_times &&
        !reading->options->columns_optional)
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
    const bool chosen = reading->options->id_column != NULL, sections = table->sections.in_sections;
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
    if (table->groups.candidate_count || columns->kind == COLUMNS_SHAPES || columns->semicircles ||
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
    table->follows_trends = columns->kind == COLUMNS_UNNAMED && columns->count >= 3;
    if (columns->kind == COLUMNS_SHAPES)
        table->wkt = fr_wkt_new(reading);
    prepare_bare_rows(table);
}

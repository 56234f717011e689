#include "files/table/intake.h"

#include "files/table/unnamed.h"

void fr_judge_trends(Table *table)
{
    table->follows_trends = false;
    fr_check_trends(&table->trends, table->reading, &table->layout, &table->columns);
}

bool fr_add_row_point(Table *table, const Slice *cells)
{
    Reading *reading = table->reading;
    if (table->follows_trends) {
        const bool continues = reading->current < fr_curves_read(reading) &&
                               fr_draft_points(fr_current_draft(reading)) > 0;
        fr_observe_trends(&table->trends, table->points.point, table->columns.count, continues);
        if (table->trends.rows == TREND_ROWS)
            fr_judge_trends(table);
    }
    if (!table->details.wanted)
        return fr_add_point(reading, table->points.point, table->columns.count);
    fr_take_segment(&table->details, reading, cells);
    if (!fr_add_point(reading, table->points.point, table->columns.count))
        return false;
    fr_take_details(&table->details, reading, cells);
    return true;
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

/* True of a clock's 1,234 where the coordinates have decimal points, and of 1.234 beside commas. */
static bool may_part_thousands(const Table *table)
{
    const Slice cell = table->row.cells[table->clock.column];
    if (cell.length < 5 || cell.length > 7 || cell.at[0] == '0' || table->clock.form != CLOCK_COUNT)
        return false;
    const char mark = cell.at[cell.length - 4];
    return table->points.comma_line ? mark == '.' : mark == ',' && table->layout.separator != ';';
}

void fr_add_time_and_key(Table *table)
{
    Reading *reading = table->reading;
    Draft *draft = fr_current_draft(reading);
    if (table->clock.column != NO_COLUMN) {
        const Time time = fr_time_in_row(&table->clock, &table->row, draft->latest);
        if (fr_keeps_times(reading)) {
            fr_watch_clock(&table->clock, reading, &table->row, time);
            if (may_part_thousands(table))
                table->clock.doubt =
                    "its numbers may have a mark between thousands; write them without";
        }
        add_time(table, draft, time);
    }
    if (table->order_column != NO_COLUMN) {
        const SortKey key = fr_key_in_row(table->source, &table->row, table->order_column);
        *ARRAY_PUSH(&reading->arena, draft->keys) = key;
    }
}

/* True if the point may go straight to the coordinates of the current draft. */
static bool takes_coordinates(const Table *table)
{
    const Reading *reading = table->reading;
    return !table->follows_trends && !reading->geographic && !table->details.wanted &&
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
void fr_read_bare_rows(Table *table)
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
        if (fr_add_row_point(table, bare->cells) && table->clock.column != NO_COLUMN)
            add_bare_time(table, &table->reading->drafts.at[table->reading->current], keeps_times);
        source->at = next;
        source->line++;
    }
    if (!table->stall)
        read_planar_rows(table);
}

#include "files/table/restart.h"

#include "files/table/window.h"
#include "files/text/names.h"

/* After so many looks in vain, the gaps between them double, so a table in no order stays fast. */
enum { EAGER_LOOKS = 4, MOST_DOUBLINGS = 30 };

typedef struct TimedRow {
    struct TimedRow *next;
    Instant time;
    Slice cells[];
} TimedRow;

/* How one column goes with the clock, from each row to the next. */
typedef struct {
    size_t steps;
    size_t values;
    size_t changes;
    size_t restarts;   /* changes at which the clock goes back */
    size_t ties;       /* changes at which it stands */
    size_t advances;   /* steps at which it goes on */
    size_t increments; /* those of them at which the column grows by one */
    size_t own_backs;  /* rows that are earlier than the last row with their value */
    size_t own_ties;
} Evidence;

static bool is_candidate(const RestartWatch *watch, size_t column)
{
    return watch->columns->axis[column] == NO_COLUMN && column != watch->clock->column &&
           column != watch->clock->date_column && column != watch->id_column &&
           !fr_is_clock_role(fr_role_of(watch->layout, column));
}

bool fr_may_restart(const RestartWatch *watch)
{
    for (size_t column = 0; column < watch->layout->width; column++)
        if (is_candidate(watch, column))
            return watch->clock->column != NO_COLUMN;
    return false;
}

/* The rows of the window that have a time, and that now belong to the curve of the last row. */
static TimedRow *gather(const RestartWatch *watch, Reading *reading, RowWindow *window, Slice id)
{
    const size_t size = watch->layout->width * sizeof(Slice), id_column = watch->id_column;
    const bool blanks_part = reading->options->only_input && id_column == NO_COLUMN;
    TimedRow *first = NULL, **end = &first;
    Time latest = NO_TIME;
    while (fr_next_row(window)) {
        if (window->parted || (window->spaced && blanks_part)) {
            if (window->text.at > reading->source.at)
                break;
            first = NULL;
            end = &first;
        }
        const Time time = fr_time_in_row(watch->clock, &window->row, latest);
        if (time.kind == TIME_NONE ||
            (id_column != NO_COLUMN && !fr_same(fr_cell(&window->row, id_column), id)))
            continue;
        latest = time;
        TimedRow *row = *end = fr_arena_take(&reading->arena, sizeof *row + size);
        row->next = NULL;
        row->time = time.at;
        memcpy(row->cells, window->row.cells, size);
        end = &row->next;
    }
    return first;
}

/* 1, 0 or -1 as time goes on, stands or goes back. In a table with the newest first, it falls. */
static int course_of(Instant from, Instant to, int direction)
{
    return direction * ((to > from) - (to < from));
}

static Evidence weigh(Arena *arena, const TimedRow *rows, size_t count, size_t column,
                      int direction)
{
    Evidence evidence = {.steps = count - 1};
    Names values = {0};
    Instant *latest = fr_arena_items(arena, count, sizeof *latest);
    for (const TimedRow *row = rows, *before = NULL; row; before = row, row = row->next) {
        const Slice cell = row->cells[column];
        const size_t value = fr_names_enter(&values, arena, cell, evidence.values).value;
        const int own =
            value < evidence.values ? course_of(latest[value], row->time, direction) : 1;
        evidence.own_backs += own < 0;
        evidence.own_ties += own == 0;
        evidence.values = values.count;
        latest[value] = row->time;
        if (!before)
            continue;
        const int course = course_of(before->time, row->time, direction);
        const bool changes = !fr_same(cell, before->cells[column]);
        evidence.changes += changes;
        evidence.restarts += changes && course < 0;
        evidence.ties += changes && course == 0;
        evidence.advances += course > 0;
        evidence.increments += course > 0 && fr_is_next_number(before->cells[column], cell);
    }
    return evidence;
}

/*
 * Under each value time must run on, and the column must be no counter. Then either a good share of
 * its changes are restarts; or its values come in long runs, one each, too few to meet a restart
 * by chance; or the values take turns at equal times.
 */
static bool parts_tracks(Evidence e)
{
    if (2 * e.values > e.steps + 1 || 2 * e.increments > e.advances || e.advances == 0)
        return false;
    if (e.restarts > 0 && 4 * e.own_backs <= e.restarts - 1 + e.steps / 50 &&
        (4 * e.restarts >= e.changes || (e.changes < e.values && 20 * e.changes <= e.steps)))
        return true;
    return 2 * e.changes > e.steps && 4 * e.ties >= e.steps &&
           10 * (e.own_ties + e.own_backs) < e.ties;
}

/* Of the columns that part tracks, the one that changes least; or NO_COLUMN. */
static size_t parting_column(const RestartWatch *watch, Arena *arena, const TimedRow *rows)
{
    size_t count = 0, best = NO_COLUMN, fewest = SIZE_MAX;
    int trend = 0;
    for (const TimedRow *row = rows; row; row = row->next, count++)
        trend += row->next ? course_of(row->time, row->next->time, 1) : 0;
    for (size_t column = 0; count > 2 && column < watch->layout->width; column++) {
        if (!is_candidate(watch, column))
            continue;
        const ArenaMark mark = fr_arena_mark(arena);
        const Evidence evidence = weigh(arena, rows, count, column, trend < 0 ? -1 : 1);
        fr_arena_release(arena, mark);
        if (parts_tracks(evidence) && evidence.changes < fewest) {
            best = column;
            fewest = evidence.changes;
        }
    }
    return best;
}

static _Noreturn void ask_for_id(const RestartWatch *watch, Source *source, size_t column)
{
    const Slice name = fr_cell(&watch->layout->header, column);
    source->line--;
    fr_refuse(source,
              "column %zu starts again where column %zu%s%s changes, so the rows belong to several "
              "curves; give -i %zu, or -i %zu to %s",
              watch->clock->column + 1, column + 1, name.length ? " " : "",
              name.length ? fr_quote(name).text : "", column + 1, watch->id_column + 1,
              watch->id_column == NO_COLUMN ? "read one curve" : "go by that column alone");
}

void fr_check_restart(RestartWatch *watch, Reading *reading, Slice id, bool tie)
{
    Source *source = &reading->source;
    const ArenaMark mark = fr_arena_mark(&reading->arena);
    RowWindow window = fr_open_window(source, watch->layout, SOURCE_HISTORY, true);
    uint64_t lines = 0;
    for (const char *at = source->at; at < window.text.end; at++)
        lines += *at == '\n';
    const size_t column =
        parting_column(watch, &reading->arena, gather(watch, reading, &window, id));
    if (column != NO_COLUMN)
        ask_for_id(watch, source, column);
    fr_arena_release(&reading->arena, mark);
    watch->seen_tie |= tie;
    if (watch->looks < EAGER_LOOKS + MOST_DOUBLINGS)
        watch->looks++;
    const unsigned doublings = watch->looks > EAGER_LOOKS ? watch->looks - EAGER_LOOKS : 0;
    watch->next_line = source->line + (lines << doublings);
}

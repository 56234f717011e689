/* Whether the times that a clock gave can be believed. */
#include "files/table/clock.h"
#include "files/text/numeral.h"

#include <inttypes.h>

void fr_watch_clock(Clock *clock, Reading *reading, const Row *row, Time time)
{
    if (time.kind == TIME_NONE) {
        if (!fr_is_missing(row->cells[clock->column]) && clock->unread++ == 0)
            clock->unread_line = reading->source.line;
        return;
    }
    if (time.kind == TIME_GUESSED && !fr_only_counts(clock) && !clock->doubt)
        clock->doubt = "its dates are of two kinds; write them all as 2024-05-01";
    if (clock->date_column == NO_COLUMN || clock->order != DATES_UNKNOWN || clock->doubt)
        return;
    Arena *arena = &reading->arena;
    const Slice draft = {(const char *)&reading->current, sizeof reading->current};
    const size_t date =
        fr_names_enter(&clock->dates, arena, fr_date_in_row(clock, row), clock->dates.count).value;
    if (fr_names_enter(&clock->date_of_draft, arena, draft, date).value != date)
        clock->doubt = "the date changes within a curve, and by how much is not plain; write date "
                       "and time as 2024-05-01 10:30:00";
}

/* Before it is set, a clock shows 0, or counts up from there: early in 1970, beside 2001 or later.
 */
static void drop_unset_times(Draft *draft)
{
    const Instant soon = 10000000 * INSTANT_SECOND, set = 1000000000 * INSTANT_SECOND;
    Instant *const times = draft->times.at;
    bool is_set = false;
    for (size_t i = 0; i < draft->times.count; i++) {
        if (times[i] != NO_INSTANT && (times[i] < -soon || (times[i] > soon && times[i] < set)))
            return;
        is_set |= times[i] >= set;
    }
    for (size_t i = 0; is_set && i < draft->times.count; i++)
        if (times[i] < set) {
            times[i] = NO_INSTANT;
            draft->latest.kind = TIME_FULL;
        }
}

typedef struct {
    uint64_t rises, falls, stands;
    bool has_hours; /* some time is not at midnight */
} ClockSteps;

static void count_steps(ClockSteps *steps, const Draft *draft)
{
    Instant last = NO_INSTANT;
    for (size_t i = 0; i < draft->times.count; i++) {
        const Instant time = draft->times.at[i];
        if (time == NO_INSTANT)
            continue;
        if (last != NO_INSTANT)
            ++*(time > last ? &steps->rises : time < last ? &steps->falls : &steps->stands);
        steps->has_hours |= time % INSTANT_DAY != 0;
        last = time;
    }
}

/* NULL if the times run as those of points do. Dated ones may be in any order. */
static const char *fault_of_course(const Clock *clock, ClockSteps steps)
{
    const uint64_t moves = steps.rises + steps.falls;
    const uint64_t against = steps.falls < steps.rises ? steps.falls : steps.rises;
    if (steps.stands > moves && !steps.has_hours && clock->kind >= TIME_GUESSED)
        return "it holds dates, but no time of day";
    if (steps.stands > 0 && moves == 0)
        return "it stands still along each curve";
    if (clock->kind < TIME_GUESSED && 10 * against > moves)
        return "it goes up and down; name it time if it is the clock";
    return NULL;
}

void fr_finish_clock(Clock *clock, Reading *reading, const Layout *layout)
{
    if (clock->column == NO_COLUMN || fr_only_counts(clock))
        return;
    ClockSteps steps = {0};
    for (size_t i = 0; i < fr_curves_read(reading); i++) {
        if (clock->kind != TIME_COUNT)
            drop_unset_times(&reading->drafts.at[i]);
        if (clock->must_run)
            count_steps(&steps, &reading->drafts.at[i]);
    }
    const Slice name = fr_cell(&layout->header, clock->column);
    if (clock->doubt && reading->sorts_by_time)
        REFUSE_FILE(&reading->source, "-o cannot sort by column %zu: %s", clock->column + 1,
                    clock->doubt);
    if (!clock->doubt && clock->must_run && !reading->sorts_by_time)
        clock->doubt = fault_of_course(clock, steps);
    for (size_t i = 0; clock->doubt && i < fr_curves_read(reading); i++)
        reading->drafts.at[i].times.count = 0;
    if (clock->doubt) {
        reading->tally.steps_back = 0;
        fr_note(reading, "column %zu%s%s gives no times: %s", clock->column + 1,
                name.length ? " " : "", name.length ? fr_quote(name).text : "", clock->doubt);
    } else if (clock->unread) {
        fr_note(reading,
                "column %zu holds no time that can be read in %" PRIu64
                " row%s, first at %s %" PRIu64 "; write it as 2024-05-01T10:30:00Z",
                clock->column + 1, clock->unread, fr_plural(clock->unread),
                reading->source.line_name ? reading->source.line_name : "line", clock->unread_line);
    } else if (clock->dates.count && clock->form != CLOCK_COUNT) {
        fr_note(reading,
                "the dates in column %zu are not plain, so the times have none; write them as "
                "2024-05-01",
                clock->date_column + 1);
    }
}

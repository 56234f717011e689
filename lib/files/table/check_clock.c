/* Whether the times that a clock gave can be believed. */
#include "core/curve/along.h"
#include "core/earth/earth.h"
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

/*
 * Taken for seconds, thousandths give long steps that are all slower than a stroll, and days or
 * hours give steps that are faster than an orbit.
 */
static bool may_be_seconds(const Reading *reading)
{
    const double long_step = 20, stroll = 0.3, orbit = 1e4, metres_per_degree = 111e3;
    uint64_t odd = 0, usual = 0;
    for (size_t d = 0; d < fr_curves_read(reading); d++) {
        const Draft *draft = &reading->drafts.at[d];
        const Instant *times = draft->times.at;
        for (size_t i = 1; i < draft->times.count && i < draft->places.count; i++) {
            if (times[i - 1] == NO_INSTANT || times[i] <= times[i - 1])
                continue;
            const double seconds = rough_seconds(times[i - 1], times[i]);
            const double way = fr_rough_degrees(draft->places.at[i - 1], draft->places.at[i]);
            const double speed = metres_per_degree * way / seconds;
            if (way > 0)
                ++*(speed > orbit || (speed < stroll && seconds >= long_step) ? &odd : &usual);
        }
    }
    return odd < 10 || odd < 50 * usual;
}

void fr_finish_clock(Clock *clock, Reading *reading, const Layout *layout)
{
    if (clock->column == NO_COLUMN || fr_only_counts(clock))
        return;
    ClockSteps steps = {0};
    for (size_t i = 0; clock->must_run && i < fr_curves_read(reading); i++)
        count_steps(&steps, &reading->drafts.at[i]);
    if (!clock->doubt && clock->lacks_unit && !may_be_seconds(reading))
        clock->doubt = "in seconds, its speeds would be odd; name it as in time (ms) or time (s)";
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

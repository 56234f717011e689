#include "files/table/find_clock.h"

#include "files/table/window.h"
#include "files/text/numeral.h"

enum { BYTES_SEEN = 1 << 14, BYTES_SEARCHED = 1 << 20, MOST_CLOCKS = 16 };

/* How surely a column is the clock. */
typedef enum {
    CLAIM_NONE,
    CLAIM_COUNTER,
    CLAIM_FRAME,
    CLAIM_DATE,    /* dates alone */
    CLAIM_OTHER,   /* received_time */
    CLAIM_UNDATED, /* a unit of time or a time of day, under any name */
    CLAIM_COUNT,   /* "time", with numbers of no unit */
    CLAIM_DATED,   /* dates and times, under any name */
    CLAIM_GPS,     /* gps_time */
    CLAIM_NAME     /* "time" */
} ClockClaim;

typedef struct {
    Clock clock;
    ClockClaim claim;

    /* In the first rows. */
    Time latest;
    size_t rises, falls;
} ClockCandidate;

/* ROLE_TIME, ROLE_SOME_TIME or ROLE_DATE, also where a unit hides it: "elapsed_min". */
static Role role_of_clock(const Layout *layout, size_t column)
{
    const Role role = fr_role_of(layout, column);
    const UnitName name = fr_name_of(layout, column);
    if (name.unit == UNIT_NONE || (role != ROLE_NONE && role != ROLE_SOME_TIME))
        return role;
    const Role inner = fr_meaning_of(name.stem).role;
    /* t_min is a temperature. */
    if (fr_is_word(name.stem, "t") && name.unit == UNIT_MINUTE)
        return role;
    return inner == ROLE_TIME || inner == ROLE_SOME_TIME ? inner : role;
}

static bool names_time(Role role)
{
    return role >= ROLE_DATE && role <= ROLE_TIME;
}

static bool says_nothing(Slice cell, Role role)
{
    return fr_is_missing(cell) || (names_time(role) && fr_is_unset_time(cell));
}

/* The sample row, with its gaps filled from the rows around it. */
static Slice *find_samples(Reading *reading, const Layout *layout, const Columns *columns)
{
    Slice *samples = fr_arena_items(&reading->arena, layout->width, sizeof *samples);
    size_t *open = fr_arena_items(&reading->arena, layout->width, sizeof *open), count = 0;
    size_t size = BYTES_SEEN;
    for (size_t column = 0; column < layout->width; column++) {
        const Role role = fr_role_of(layout, column);
        samples[column] = fr_cell(&layout->sample, column);
        if (columns->axis[column] == NO_COLUMN && says_nothing(samples[column], role)) {
            open[count++] = column;
            size =
                role >= ROLE_SOME_TIME && role <= ROLE_TIME && !fr_resembles_number(samples[column])
                    ? BYTES_SEARCHED
                    : size;
        }
    }
    if (count == 0)
        return samples;
    RowWindow window = fr_open_window(&reading->source, layout, size, false);
    while (count && fr_next_row(&window))
        for (size_t i = count; i-- > 0;) {
            const Slice cell = window.row.cells[open[i]];
            if (!says_nothing(cell, fr_role_of(layout, open[i]))) {
                samples[open[i]] = fr_keep(&reading->arena, cell);
                open[i] = open[--count];
            }
        }
    return samples;
}

/* `unix_shift` is that of the sample. It stands in for a missing unit, and dates one that agrees.
 */
static void count_in(Clock *clock, ColumnUnit unit, int unix_shift)
{
    static const struct {
        int shift, factor;
    } sizes[] = {
        [UNIT_NONE] = {9, 1},        [UNIT_NANOSECOND] = {0, 1}, [UNIT_MICROSECOND] = {3, 1},
        [UNIT_MILLISECOND] = {6, 1}, [UNIT_SECOND] = {9, 1},     [UNIT_MINUTE] = {9, 60},
        [UNIT_HOUR] = {9, 3600},     [UNIT_DAY] = {9, 86400}};
    clock->form = CLOCK_COUNT;
    clock->shift = unit == UNIT_NONE && unix_shift >= 0 ? unix_shift : sizes[unit].shift;
    clock->factor = sizes[unit].factor;
    clock->kind = clock->shift == unix_shift && clock->factor == 1 ? TIME_FULL : TIME_COUNT;
}

static ClockClaim claim_of_number(Clock *clock, const Layout *layout, Role role,
                                  const Decimal *number)
{
    const bool is_unix = fr_unix_shift(number) >= 0;
    /* Under a name that says nothing, what looks like a Unix time may be a serial number. */
    if (role == ROLE_FRAME || role == ROLE_COUNTER ||
        (layout->header.count && role == ROLE_NONE && is_unix)) {
        *clock = fr_counting_clock(clock->column);
        return role == ROLE_FRAME ? CLAIM_FRAME : CLAIM_COUNTER;
    }
    if (layout->header.count && !names_time(role))
        return CLAIM_NONE;
    const ColumnUnit unit = fr_name_of(layout, clock->column).unit;
    const bool has_unit = unit >= UNIT_NANOSECOND && unit <= UNIT_DAY;
    count_in(clock, has_unit ? unit : UNIT_NONE, fr_unix_shift(number));
    const bool is_plain = has_unit || unit == UNIT_HHMMSS || unit == UNIT_HHMM;
    if (role == ROLE_TIME)
        return is_unix || is_plain ? CLAIM_NAME : CLAIM_COUNT;
    return clock->kind == TIME_FULL ? CLAIM_DATED : is_plain ? CLAIM_UNDATED : CLAIM_NONE;
}

static ClockClaim claim_of_text(Clock *clock, Role role, Slice cell)
{
    clock->kind = fr_read_time(cell).kind;
    if (clock->kind == TIME_NONE)
        return CLAIM_NONE;
    if (!memchr(cell.at, ':', cell.length) && clock->kind != TIME_FULL)
        return CLAIM_DATE;
    return role == ROLE_TIME            ? CLAIM_NAME
           : clock->kind == TIME_OF_DAY ? CLAIM_UNDATED
                                        : CLAIM_DATED;
}

static ClockCandidate candidate_at(const Layout *layout, size_t column, Slice sample)
{
    ClockCandidate found = {fr_clock_at(column), CLAIM_NONE, NO_TIME, 0, 0};
    const Role role = role_of_clock(layout, column);
    const Slice name = fr_cell(&layout->header, column);
    Decimal number;
    if (fr_is_id_role(role) || sample.length == 0 || fr_is_letter(sample.at[0]))
        return found;
    found.claim = fr_read_numeral(&number, sample).status == DECIMAL_OK
                      ? claim_of_number(&found.clock, layout, role, &number)
                      : claim_of_text(&found.clock, role, sample);
    const bool by_look = found.claim == CLAIM_UNDATED || found.claim == CLAIM_DATED;
    found.clock.must_run = by_look || found.claim == CLAIM_DATE;
    if (found.claim == CLAIM_UNDATED && fr_has_word(name, SPAN_WORDS))
        found.claim = CLAIM_NONE;
    else if (by_look && fr_has_word(name, OTHER_TIME_WORDS))
        found.claim = CLAIM_OTHER;
    else if (by_look &&
             fr_has_word(name, "utc gmt gps gpstime gnss fix position location recorded"))
        found.claim = CLAIM_GPS;
    return found;
}

static bool is_date(const Layout *layout, size_t column, Slice sample)
{
    return candidate_at(layout, column, sample).claim == CLAIM_DATE &&
           !fr_has_word(fr_cell(&layout->header, column), OTHER_TIME_WORDS);
}

static size_t moves_of(const ClockCandidate *candidate)
{
    return candidate->rises + candidate->falls;
}

static void count_moves(ClockCandidate *candidates, size_t count, RowWindow window)
{
    while (fr_next_row(&window))
        for (ClockCandidate *next = candidates; next < candidates + count; next++) {
            const Time time = fr_time_in_row(&next->clock, &window.row, next->latest);
            if (time.kind == TIME_NONE)
                continue;
            next->rises += next->latest.kind != TIME_NONE && time.at > next->latest.at;
            next->falls += time.at < next->latest.at;
            next->latest = time;
        }
}

/* True if the two take the same steps, but for rounding to seconds and a rare restart. */
static bool keep_step(Clock *a, Clock *b, RowWindow window)
{
    Time first[2] = {NO_TIME, NO_TIME}, last[2] = {NO_TIME, NO_TIME};
    size_t slips = 0, rows = 0;
    while (fr_next_row(&window)) {
        const Time now[] = {fr_time_in_row(a, &window.row, last[0]),
                            fr_time_in_row(b, &window.row, last[1])};
        if (now[0].kind == TIME_NONE || now[1].kind == TIME_NONE)
            continue;
        const double apart =
            ((double)now[0].at - (double)first[0].at) - ((double)now[1].at - (double)first[1].at);
        const bool slipped = rows > 0 && (apart > 1.5e9 || apart < -1.5e9);
        if (rows++ == 0 || slipped)
            memcpy(first, now, sizeof first);
        memcpy(last, now, sizeof last);
        slips += slipped;
    }
    return 10 * slips <= rows;
}

/* Its moves, if they or its name make it a clock of the rows. */
static size_t sound_moves(const ClockCandidate *candidate)
{
    const size_t moves = moves_of(candidate);
    const size_t against =
        candidate->falls < candidate->rises ? candidate->falls : candidate->rises;
    const bool vouched = !candidate->clock.must_run || candidate->claim == CLAIM_GPS;
    return vouched || (candidate->claim != CLAIM_OTHER && 10 * against <= moves) ? moves : 0;
}

/* A column that stands while another runs, such as the start of the trip, is the lesser. */
static int worth_of(const ClockCandidate *candidate, size_t most_moves)
{
    const size_t moves = sound_moves(candidate);
    const bool runs = moves > 0 && (!candidate->clock.must_run || 10 * moves >= most_moves);
    return (int)candidate->claim + (runs ? CLAIM_NAME : 0);
}

/* Of clocks that keep step, the finest is taken, and then one with dates. */
static Clock choose(ClockCandidate *candidates, size_t count, RowWindow window)
{
    count_moves(candidates, count, window);
    ClockCandidate *best = candidates, *const end = candidates + count;
    size_t most = 0;
    for (const ClockCandidate *next = candidates; next < end; next++)
        most = sound_moves(next) > most ? sound_moves(next) : most;
    for (ClockCandidate *next = candidates; next < end; next++)
        best = worth_of(next, most) > worth_of(best, most) ? next : best;
    const ClockCandidate *taken = best;
    for (ClockCandidate *next = candidates; next < end; next++) {
        const bool rivals = worth_of(next, most) == worth_of(best, most);
        const bool better = next->clock.kind != TIME_GUESSED && next->claim > CLAIM_OTHER &&
                            2 * moves_of(next) + (next->clock.kind == TIME_FULL) >
                                2 * moves_of(taken) + (taken->clock.kind == TIME_FULL);
        if (next == best || !(rivals || better))
            continue;
        if (keep_step(&best->clock, &next->clock, window)) {
            taken = better ? next : taken;
        } else if (rivals) {
            best->clock.doubt = "another column has other times; name the right one time, and the "
                                "wrong one other_time";
            return best->clock;
        }
    }
    return taken->clock;
}

Clock fr_find_clock(Reading *reading, const Layout *layout, const Columns *columns,
                    size_t id_column)
{
    const Slice *samples = find_samples(reading, layout, columns);
    ClockCandidate candidates[MOST_CLOCKS], best = {.clock = fr_clock_at(NO_COLUMN)};
    Clock date = fr_clock_at(NO_COLUMN);
    size_t count = 0;
    for (size_t column = 0; column < layout->width && count < MOST_CLOCKS; column++) {
        const bool named = reading->options->keep_points && fr_role_of(layout, column) == ROLE_TIME;
        if (column == id_column || (columns->axis[column] != NO_COLUMN && !named))
            continue;
        const ClockCandidate found = candidate_at(layout, column, samples[column]);
        if (found.claim == CLAIM_DATE && date.column == NO_COLUMN &&
            is_date(layout, column, samples[column]))
            date = found.clock;
        if (found.claim > CLAIM_DATE)
            candidates[count++] = found;
        if (found.claim > best.claim)
            best = found;
    }
    if (count > 1) {
        const RowWindow window = fr_open_window(&reading->source, layout, BYTES_SEEN, false);
        best.clock = choose(candidates, count, window);
    }
    /* Of a local date and one in UTC, each stands before its time. */
    const size_t before = best.clock.column - 1;
    if (best.clock.kind == TIME_OF_DAY && before < layout->width &&
        is_date(layout, before, samples[before]))
        date = candidate_at(layout, before, samples[before]).clock;
    if (best.clock.kind == TIME_OF_DAY && date.column != NO_COLUMN) {
        best.clock.date_column = date.column;
        best.clock.kind = date.kind == TIME_DATE ? TIME_FULL : TIME_GUESSED;
    }
    return best.clock;
}
